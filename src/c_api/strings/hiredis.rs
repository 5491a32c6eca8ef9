//! The plain names that hiredis's `sds.h` declares in its own way.
//!
//! A program that includes our header calls the `sdsrs_` names. So in a process with hiredis, a
//! caller of these has seen hiredis's header, and gets its functions. Elsewhere it gets Redis's.

use core::{
    ffi::{c_char, c_int},
    mem::MaybeUninit,
};

use libc::ssize_t;

use super::{antirez, capacity, empty_split, split};
use crate::{
    c_api::{arguments::EditedSds, sds},
    platform::host::neighbour::{Hiredis, hiredis},
    text::select,
};

/// An argument that was passed as an `int`, so that the rest of its register holds anything.
fn int(register: ssize_t) -> ssize_t {
    register as c_int as ssize_t
}

/// hiredis 1.x reads a result, and takes a negative one for a failure. Other callers ignore it.
#[unsafe(no_mangle)]
extern "C" fn sdsrange(mut s: EditedSds, start: ssize_t, end: ssize_t) -> c_int {
    match hiredis() {
        // `edit::sdsrange`, without the cost of a second call.
        None => s.keep_selected(|len| select::inclusive(len, start, end)),
        Some(Hiredis::Version0) => antirez::sdsAntirezRange(s, int(start), int(end)),
        Some(Hiredis::Version1) => antirez::sdsAntirezRange(s, start, end),
    }
    0
}

#[unsafe(no_mangle)]
unsafe extern "C" fn sdsIncrLen(s: EditedSds, change: ssize_t) {
    let is_int = change != int(change) && hiredis().is_some();
    // SAFETY: the caller's promise is the same.
    unsafe { capacity::sdsIncrLen(s, if is_int { int(change) } else { change }) }
}

#[unsafe(no_mangle)]
unsafe extern "C" fn sdssplitlen(
    text: *const c_char,
    len: ssize_t,
    separator: *const c_char,
    separator_len: c_int,
    count: &mut MaybeUninit<c_int>,
) -> *mut sds {
    // SAFETY: the caller's promise is the same.
    unsafe {
        if hiredis().is_some() {
            empty_split::sdsSplitLenAllowEmpty(text, int(len), separator, separator_len, count)
        } else {
            split::sdssplitlen(text, len, separator, separator_len, count)
        }
    }
}
