//! Edits a row's object, so that no binutils for its CPU are needed.
//!
//! The object is ours, and so is always 64-bit and little-endian.

pub const MAGIC: &[u8] = b"\x7fELF";
const SECTION_SIZE: usize = 64;
const SYMBOL_SIZE: usize = 24;
const SYMBOL_TABLE: usize = 2;
const LOCAL: u8 = 0;
const WEAK: u8 = 2;
const HIDDEN: u8 = 2;
const X86_64: usize = 62;

/// The object, giving the linker only the names in `exported`. The others get a prefix and are
/// hidden: the library still calls its own, and the tree's do not clash with them.
///
/// Imports for which `is_optional` holds become weak. None if the object is damaged, or lacks one
/// of `exported`.
pub fn restrict(
    mut object: Vec<u8>,
    exported: &[&str],
    is_optional: impl Fn(&str) -> bool,
) -> Option<Vec<u8>> {
    let (first, count) = (field(&object, 0x28, 8)?, field(&object, 0x3c, 2)?);
    let section = |index| first + index * SECTION_SIZE;
    let table =
        (0..count).map(section).find(|at| field(&object, at + 4, 4) == Some(SYMBOL_TABLE))?;
    let names_section = section(field(&object, table + 40, 4)?);
    let mut names = object.get(extent(&object, names_section)?)?.to_vec();

    let mut missing = exported.to_vec();
    for at in extent(&object, table)?.step_by(SYMBOL_SIZE) {
        let symbol = object.get_mut(at..at + SYMBOL_SIZE)?;
        let name = names.get(field(symbol, 0, 4)?..)?.split(|&byte| byte == 0).next()?;
        let name = String::from_utf8_lossy(name).into_owned();
        let is_import = field(symbol, 6, 2)? == 0;
        if symbol[4] >> 4 == LOCAL {
            continue;
        } else if is_import {
            if is_optional(&name) {
                symbol[4] = WEAK << 4 | symbol[4] & 0xf;
            }
        } else if exported.contains(&name.as_str()) {
            missing.retain(|wanted| *wanted != name);
        } else {
            symbol[..4].copy_from_slice(&u32::try_from(names.len()).ok()?.to_le_bytes());
            symbol[5] = symbol[5] & !3 | HIDDEN;
            names.extend(format!("sds_rs_own_{name}\0").bytes());
        }
    }

    // The table of names has grown, so it moves to the end.
    let extent = [object.len(), names.len()].map(|number| (number as u64).to_le_bytes());
    object[names_section + 24..][..16].copy_from_slice(extent.as_flattened());
    object.extend(names);
    missing.is_empty().then_some(object)
}

/// Adds the note that lets an x86-64 program keep its mark for shadow stacks. The library never
/// unwinds, switches stacks or touches a return address. It has no landing pads, so it claims no IBT.
pub fn with_shadow_stack_mark(mut object: Vec<u8>) -> Option<Vec<u8>> {
    const NAME: &[u8] = b".note.gnu.property\0";
    // One GNU property note, which holds X86_FEATURE_1_AND with the bit for SHSTK.
    const NOTE: [u32; 8] = [4, 16, 5, u32::from_le_bytes(*b"GNU\0"), 0xc000_0002, 4, 2, 0];
    let (first, count) = (field(&object, 0x28, 8)?, field(&object, 0x3c, 2)?);
    let names_at = field(&object, 0x3e, 2)? * SECTION_SIZE;
    let mut names = object.get(extent(&object, first + names_at)?)?.to_vec();
    if machine(&object) != Some(X86_64) || memchr::memmem::find(&names, NAME).is_some() {
        return Some(object);
    }
    let mut sections = object.get(first..first + count * SECTION_SIZE)?.to_vec();
    let mut append = |bytes: &[u8]| {
        let start = object.len().next_multiple_of(8);
        object.resize(start, 0);
        object.extend(bytes);
        [start as u64, bytes.len() as u64]
    };

    let [start, size] = append(NOTE.map(u32::to_le_bytes).as_flattened());
    // Its name and type, then that it is loaded, no address, its extent, no links and its alignment.
    let header = [names.len() as u64 | 7 << 32, 2, 0, start, size, 0, 8, 0];
    sections.extend(header.map(u64::to_le_bytes).as_flattened());
    names.extend(NAME);
    let extent = append(&names).map(u64::to_le_bytes);
    sections.get_mut(names_at + 24..names_at + 40)?.copy_from_slice(extent.as_flattened());
    let [first, _] = append(&sections);
    object[0x28..0x30].copy_from_slice(&first.to_le_bytes());
    object[0x3c..0x3e].copy_from_slice(&u16::try_from(count + 1).ok()?.to_le_bytes());
    Some(object)
}

/// The CPU that an object is for. None for other files, such as Clang's under LTO.
pub fn machine(object: &[u8]) -> Option<usize> {
    field(object, 0x12, 2).filter(|_| object.starts_with(MAGIC))
}

/// The bytes of the section whose header is at `header`.
fn extent(object: &[u8], header: usize) -> Option<std::ops::Range<usize>> {
    let start = field(object, header + 24, 8)?;
    Some(start..start.checked_add(field(object, header + 32, 8)?)?)
}

fn field(bytes: &[u8], at: usize, size: usize) -> Option<usize> {
    let bytes = bytes.get(at..)?.get(..size)?;
    Some(bytes.iter().rfold(0, |number, &byte| number << 8 | usize::from(byte)))
}
