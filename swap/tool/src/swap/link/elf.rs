//! Edits a profile's object, so that no binutils for its CPU are needed.
//!
//! All that the swap links is 64-bit and little-endian.

use object::elf::{self, FileHeader64, SectionHeader64, Sym64};
use object::read::elf::{FileHeader, SectionHeader};
use object::{LittleEndian as LE, pod};

type Header = FileHeader64<LE>;

/// The object, giving the linker only the names in `exported`. The others get a prefix and are
/// hidden: the library still calls its own, and the tree's do not clash with them.
///
/// Imports for which `is_optional` holds become weak. None if the object is damaged, or lacks one
/// of `exported`.
pub fn restrict(
    object: &[u8],
    exported: &[&str],
    is_optional: impl Fn(&str) -> bool,
) -> Option<Vec<u8>> {
    let table = Header::parse(object).ok()?.sections(LE, object).ok()?;
    let symbols = table.symbols(LE, object, elf::SHT_SYMTAB).ok()?;
    let mut sections: Vec<_> = table.iter().copied().collect();
    let mut names = sections[symbols.string_section().0].data(LE, object).ok()?.to_vec();

    let (mut edited, mut missing): (Vec<Sym64<LE>>, _) =
        (symbols.symbols().into(), exported.to_vec());
    for symbol in edited.iter_mut().filter(|symbol| symbol.st_bind() != elf::STB_LOCAL) {
        let name = String::from_utf8_lossy(symbols.symbol_name(LE, symbol).ok()?);
        if symbol.st_shndx.get(LE) == elf::SHN_UNDEF {
            if is_optional(&name) {
                symbol.set_st_info(elf::STB_WEAK, symbol.st_type());
            }
        } else if exported.contains(&&*name) {
            missing.retain(|wanted| *wanted != name);
        } else {
            symbol.st_name.set(LE, names.len().try_into().ok()?);
            symbol.st_other = symbol.st_other.with_visibility(elf::STV_HIDDEN);
            names.extend(format!("sds_rs_own_{name}\0").bytes());
        }
    }
    let mut copy = object.to_vec();
    replace(&mut copy, &mut sections[symbols.section().0], pod::bytes_of_slice(&edited));
    replace(&mut copy, &mut sections[symbols.string_section().0], &names);
    let start = append(&mut copy, pod::bytes_of_slice(&sections));
    pod::from_bytes_mut::<Header>(&mut copy).ok()?.0.e_shoff.set(LE, start);
    missing.is_empty().then_some(copy)
}

/// The address of each symbol in a program. There are none if it is stripped.
pub fn addresses(program: &[u8]) -> Option<Vec<(u64, String)>> {
    let table = Header::parse(program).ok()?.sections(LE, program).ok()?;
    let symbols = table.symbols(LE, program, elf::SHT_SYMTAB).ok()?;
    let name = |symbol| Some(String::from_utf8_lossy(symbols.symbol_name(LE, symbol).ok()?).into());
    symbols.iter().map(|symbol| Some((symbol.st_value.get(LE), name(symbol)?))).collect()
}

/// The CPU that an object is for. None for other files, such as Clang's under LTO.
pub fn machine(object: &[u8]) -> Option<elf::Machine> {
    // A 32-bit header has it in the same place.
    let (header, _) = pod::from_bytes::<Header>(object).ok()?;
    (header.e_ident.magic == elf::ELFMAG).then(|| header.e_machine(LE))
}

/// Gives a section new contents, at the end of the file.
fn replace(object: &mut Vec<u8>, section: &mut SectionHeader64<LE>, bytes: &[u8]) {
    section.sh_offset.set(LE, append(object, bytes));
    section.sh_size.set(LE, bytes.len() as u64);
}

fn append(object: &mut Vec<u8>, bytes: &[u8]) -> u64 {
    let start = object.len().next_multiple_of(8);
    object.resize(start, 0);
    object.extend(bytes);
    start as u64
}
