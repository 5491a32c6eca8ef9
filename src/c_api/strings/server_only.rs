//! Names that only some servers' `sds.c` defines. The swap keeps those that its tree has.

use core::{
    ffi::{c_char, c_int},
    mem::MaybeUninit,
    ptr::{self, NonNull},
};

use super::split::give_list;
use crate::{
    c_api::{
        arguments::{BorrowedSds, OwnedSds, Source, bytes, store},
        sds,
    },
    platform::fatal,
    text::args::{self, Arguments},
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

/// Redis 8: writes a string with a header of type `kind` into the caller's buffer.
#[unsafe(export_name = symbol!(sdsnewplacement))]
pub unsafe extern "C" fn sdsnewplacement(
    buffer: *mut c_char,
    size: usize,
    kind: c_char,
    init: *const c_char,
    len: usize,
) -> sds {
    // SAFETY: the caller passes the buffer and the bytes.
    unsafe { place(buffer, size, kind, init, len, "sdsnewplacement") }
}

/// Valkey's name for `sdsnewplacement`.
#[unsafe(export_name = symbol!(sdswrite))]
pub unsafe extern "C" fn sdswrite(
    buffer: *mut c_char,
    size: usize,
    kind: c_char,
    init: *const c_char,
    len: usize,
) -> sds {
    // SAFETY: the caller passes the buffer and the bytes.
    unsafe { place(buffer, size, kind, init, len, "sdswrite") }
}

/// Valkey 8.0: copies the header, bytes and terminator as they are, and returns their size.
/// With a null buffer it only returns the size.
#[unsafe(export_name = symbol!(sdscopytobuffer))]
pub unsafe extern "C" fn sdscopytobuffer(
    buffer: *mut u8,
    size: usize,
    s: BorrowedSds,
    header_size: *mut u8,
) -> usize {
    // SAFETY: the caller passes the buffer, whose size is checked.
    unsafe {
        let string = s.header();
        let needed = string.kind().block_size(string.len());
        if !buffer.is_null() {
            if size < needed {
                fatal::broken("sdscopytobuffer", "the string does not fit the buffer");
            }
            *header_size = string.kind().size() as u8;
            ptr::copy(string.block().as_ptr(), buffer, needed);
        }
        needed
    }
}

/// The header type for a string of `len` bytes.
#[unsafe(export_name = symbol!(sdsReqType))]
pub extern "C" fn sdsReqType(len: usize) -> c_char {
    HeaderKind::for_capacity(len) as c_char
}

/// The size of the header that a flags byte describes.
#[unsafe(export_name = symbol!(sdsHdrSize))]
pub extern "C" fn sdsHdrSize(flags: c_char) -> c_int {
    HeaderKind::from_flags(flags as u8).size() as c_int
}

/// Redis's `sdsfree` with the type of a container's destructor.
#[unsafe(export_name = symbol!(sdsfreegeneric))]
pub extern "C" fn sdsfreegeneric(s: OwnedSds) {
    drop(s);
}

/// Valkey's name for `sdsfreegeneric`.
#[unsafe(export_name = symbol!(sdsfreeVoid))]
pub extern "C" fn sdsfreeVoid(s: OwnedSds) {
    drop(s);
}

/// Redis 8.6: `sdsfree` that tells the size of the block. `usable` may be null.
#[unsafe(export_name = symbol!(sdsfreeusable))]
pub extern "C" fn sdsfreeusable(s: OwnedSds, usable: Option<&mut MaybeUninit<usize>>) {
    // SAFETY: a string that is given up has a block of its own.
    let size = s.map(|s| unsafe { block::measured_size(s.header()) });
    store(size, usable);
}

/// Valkey 9.1: `sdssplitargs` on at most `len` bytes.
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

/// Valkey 9.1: `sdsnsplitargs` up to `end`, or `sdssplitargs` if that is null.
#[unsafe(export_name = symbol!(sdsnsplitargs_internal))]
pub unsafe extern "C" fn sdsnsplitargs_internal(
    line: *const c_char,
    end: *const c_char,
    count: &mut MaybeUninit<c_int>,
) -> *mut sds {
    let len = if end.is_null() { usize::MAX } else { end.addr().saturating_sub(line.addr()) };
    // SAFETY: a line with no end is terminated.
    unsafe { sdsnsplitargs(line, len, count) }
}

/// Whether `c` is a hexadecimal digit.
#[unsafe(export_name = symbol!(is_hex_digit))]
pub extern "C" fn is_hex_digit(c: c_char) -> c_int {
    args::hex_value(c as u8).is_some().into()
}

/// The value of a hexadecimal digit, or 0.
#[unsafe(export_name = symbol!(hex_digit_to_int))]
pub extern "C" fn hex_digit_to_int(c: c_char) -> c_int {
    args::hex_value(c as u8).unwrap_or(0).into()
}
