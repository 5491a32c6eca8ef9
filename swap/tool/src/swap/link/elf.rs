//! Edits a profile's object, so that no binutils for its CPU are needed.
//!
//! The object is ours, and so is always 64-bit and little-endian.

use object::{
    LittleEndian as LE, U32, U64,
    elf::{self, FileHeader64, SectionHeader64, Sym64},
    pod,
    read::elf::{FileHeader, SectionHeader},
};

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
    with_sections(copy, &sections).filter(|_| missing.is_empty())
}

/// Adds the note that lets an x86-64 program keep its mark for shadow stacks. The library never
/// unwinds, switches stacks or touches a return address. It has no landing pads, so it claims no IBT.
pub fn with_shadow_stack_mark(object: Vec<u8>) -> Option<Vec<u8>> {
    const NAME: &[u8] = b".note.gnu.property";
    // One GNU property note, which holds X86_FEATURE_1_AND with the bit for SHSTK.
    const NOTE: [u32; 8] = [4, 16, 5, u32::from_le_bytes(*b"GNU\0"), 0xc000_0002, 4, 2, 0];
    let header = Header::parse(&*object).ok()?;
    let table = header.sections(LE, &*object).ok()?;
    if header.e_machine(LE) != elf::EM_X86_64 || table.section_by_name(LE, NAME).is_some() {
        return Some(object);
    }
    let (mut copy, mut sections) = (object.clone(), table.iter().copied().collect::<Vec<_>>());
    let names_at = header.shstrndx(LE, &*object).ok()? as usize;
    let names = sections[names_at].data(LE, &*object).ok()?;
    let mut note = SectionHeader64 {
        sh_name: U32::new(LE, names.len().try_into().ok()?),
        sh_type: U32::new(LE, elf::SHT_NOTE),
        sh_flags: U64::new(LE, elf::SHF_ALLOC),
        sh_addralign: U64::new(LE, 8),
        // The first section is all zeros.
        ..sections[0]
    };
    replace(&mut copy, &mut note, NOTE.map(u32::to_le_bytes).as_flattened());
    replace(&mut copy, &mut sections[names_at], &[names, NAME, b"\0"].concat());
    sections.push(note);
    with_sections(copy, &sections)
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

fn with_sections(mut object: Vec<u8>, sections: &[SectionHeader64<LE>]) -> Option<Vec<u8>> {
    let start = append(&mut object, pod::bytes_of_slice(sections));
    let (header, _) = pod::from_bytes_mut::<Header>(&mut object).ok()?;
    header.e_shoff.set(LE, start);
    header.e_shnum.set(LE, sections.len().try_into().ok()?);
    Some(object)
}

fn append(object: &mut Vec<u8>, bytes: &[u8]) -> u64 {
    let start = object.len().next_multiple_of(8);
    object.resize(start, 0);
    object.extend(bytes);
    start as u64
}
