//! Counting the copies of this library. Symbols cannot tell: whether an executable that holds the
//! archive exports any is its linker's choice. So each copy carries an ELF note.

use core::{
    ffi::{c_int, c_void},
    slice,
};

/// The sizes of its name and its text, its type, and the name.
#[used]
#[unsafe(link_section = ".note.sds-rs")]
static NOTE: [u32; 5] = [7, 0, 1, u32::from_ne_bytes(*b"sds-"), u32::from_ne_bytes(*b"rs\0\0")];

/// How many of the files in the process hold a copy with jemalloc.
pub fn count() -> usize {
    unsafe extern "C" fn visit(file: *mut libc::dl_phdr_info, _: usize, sum: *mut c_void) -> c_int {
        // SAFETY: the loader describes a file that is mapped, notes included, which are words.
        unsafe {
            let segments = slice::from_raw_parts((*file).dlpi_phdr, (*file).dlpi_phnum.into());
            let mut notes = segments.iter().filter(|segment| segment.p_type == libc::PT_NOTE);
            *sum.cast::<usize>() += usize::from(notes.any(|notes| {
                let start = (*file).dlpi_addr.wrapping_add(notes.p_vaddr) as *const u32;
                let words = slice::from_raw_parts(start, notes.p_memsz as usize / 4);
                words.windows(NOTE.len()).any(|words| words == NOTE)
            }));
        }
        0
    }
    let mut sum = 0;
    // SAFETY: the callback only reads the files, and writes the sum.
    unsafe { libc::dl_iterate_phdr(Some(visit), (&raw mut sum).cast()) };
    sum
}
