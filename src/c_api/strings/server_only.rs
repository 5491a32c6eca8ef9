//! Names that only some servers' `sds.c` defines. The swap keeps those that its tree has.

use core::{
    ffi::{c_char, c_int},
    mem::MaybeUninit,
    ptr,
};

use super::later::sdsnsplitargs;
use crate::{
    c_api::{arguments::BorrowedSds, sds},
    platform::fatal,
    text::args,
};

/// Valkey 8.0: copies the header, bytes and terminator as they are, and returns their size.
/// With no room it only returns the size.
#[unsafe(export_name = symbol!(sdscopytobuffer))]
pub unsafe extern "C" fn sdscopytobuffer(
    room: *mut c_char,
    size: usize,
    s: BorrowedSds,
    header_size: *mut u8,
) -> usize {
    // SAFETY: the caller passes the room, whose size is checked.
    unsafe {
        let string = s.header();
        let needed = string.kind().block_size(string.len());
        if !room.is_null() {
            if size < needed {
                fatal::broken("sdscopytobuffer", "the string does not fit the buffer");
            }
            *header_size = string.kind().size() as u8;
            ptr::copy(string.block().as_ptr(), room.cast(), needed);
        }
        needed
    }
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
