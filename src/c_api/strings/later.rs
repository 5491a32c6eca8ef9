//! What the `sds.h` of Redis 8 and of Valkey 9 add. The swap keeps those that its tree has.

use core::{
    ffi::{c_char, c_int},
    mem::MaybeUninit,
    ptr::NonNull,
};

use super::split::give_list;
use crate::{
    c_api::{
        arguments::{OwnedSds, OwnedUntypedSds, Source, bytes, store},
        sds,
    },
    platform::{fatal, version::VERSION},
    text::args::Arguments,
    values::string::{
        block, compose,
        header::{HeaderKind, KIND_MASK},
    },
};

/// Servers place a key or a short value for nearly every command. With one of their two header
/// kinds as a constant, the checks shrink to a few comparisons.
#[inline(always)]
unsafe fn place(
    buffer: *mut c_char,
    size: usize,
    kind: c_char,
    init: *const c_char,
    len: usize,
    function: &str,
) -> sds {
    const TINY: u8 = HeaderKind::Tiny as u8;
    const U8: u8 = HeaderKind::U8 as u8;
    // SAFETY: the caller passes the buffer and the bytes, and `block::place` checks that the string fits.
    let placed = unsafe {
        let buffer = NonNull::new_unchecked(buffer.cast());
        let fill = Source::new(init, len).filler();
        match kind as u8 & KIND_MASK {
            TINY => block::place(buffer, size, HeaderKind::Tiny, len, fill),
            U8 => block::place(buffer, size, HeaderKind::U8, len, fill),
            wide => block::place(buffer, size, HeaderKind::from_flags(wide), len, fill),
        }
    };
    let Some(string) = placed else {
        fatal::broken(function, "the string does not fit the buffer, or the buffer its type")
    };
    string.data().as_ptr().cast()
}

/// Writes a string of `len` bytes from `init`, as for `sdsnewlen`, into the caller's `size` bytes,
/// and returns it. `kind` is its SDS_TYPE. It can be neither grown nor freed. Aborts if the string
/// does not fit, or the header cannot record the rest of the room.
#[unsafe(export_name = symbol!(sdsnewplacement))]
pub unsafe extern "C" fn sdsnewplacement(
    room: *mut c_char,
    size: usize,
    kind: c_char,
    init: *const c_char,
    len: usize,
) -> sds {
    // SAFETY: the caller passes the buffer and the bytes.
    unsafe { place(room, size, kind, init, len, "sdsnewplacement") }
}

/// Valkey's name for `sdsnewplacement`.
#[unsafe(export_name = symbol!(sdswrite))]
pub unsafe extern "C" fn sdswrite(
    room: *mut c_char,
    size: usize,
    kind: c_char,
    init: *const c_char,
    len: usize,
) -> sds {
    // SAFETY: the caller passes the buffer and the bytes.
    unsafe { place(room, size, kind, init, len, "sdswrite") }
}

/// Returns the SDS_TYPE that Redis 8 and Valkey give a string of `len` bytes.
#[unsafe(export_name = symbol!(sdsReqType))]
pub extern "C" fn sdsReqType(len: usize) -> c_char {
    // The standalone library's own strings have the headers of Redis 7.2, which has no such export.
    let fits =
        |kind: &HeaderKind| len <= kind.limit_if(!cfg!(sds_in_server) || VERSION.full_capacity);
    let narrow = [HeaderKind::Tiny, HeaderKind::U8, HeaderKind::U16, HeaderKind::U32];
    let widest = if usize::BITS == 64 { HeaderKind::U64 } else { HeaderKind::U32 };
    narrow.into_iter().find(fits).unwrap_or(widest) as c_char
}

/// Returns the size of the header that an SDS_TYPE or a flags byte describes.
#[unsafe(export_name = symbol!(sdsHdrSize))]
pub extern "C" fn sdsHdrSize(flags: c_char) -> c_int {
    HeaderKind::from_flags(flags as u8).size() as c_int
}

/// `sdsfree` with the type of a container's destructor.
#[unsafe(export_name = symbol!(sdsfreegeneric))]
pub extern "C" fn sdsfreegeneric(s: OwnedUntypedSds) {
    drop(s);
}

/// Valkey's name for `sdsfreegeneric`.
#[unsafe(export_name = symbol!(sdsfreeVoid))]
pub extern "C" fn sdsfreeVoid(s: OwnedUntypedSds) {
    drop(s);
}

/// `sdsfree` that sets `*usable` to the size of the block, unless either is NULL.
#[unsafe(export_name = symbol!(sdsfreeusable))]
pub extern "C" fn sdsfreeusable(s: OwnedSds, usable: Option<&mut MaybeUninit<usize>>) {
    // SAFETY: a string that is given up has a block of its own.
    let size = s.map(|s| unsafe { block::measured_size(s.header()) });
    store(size, usable);
}

/// `sdssplitargs` on at most `len` bytes, which need no terminator.
#[unsafe(export_name = symbol!(sdsnsplitargs))]
pub unsafe extern "C" fn sdsnsplitargs(
    line: *const c_char,
    len: usize,
    count: &mut MaybeUninit<c_int>,
) -> *mut sds {
    // SAFETY: the caller passes that many bytes, or a NUL before their end.
    let text = unsafe { bytes(line, libc::strnlen(line, len)) };
    let arguments = if text.len() == len { Arguments::counted(text) } else { Arguments::new(text) };
    give_list(compose::arguments(arguments), count)
}
