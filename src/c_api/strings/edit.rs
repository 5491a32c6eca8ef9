//! Changing a string in place, and looking at its bytes.

use core::ffi::{c_char, c_int};

use libc::{size_t, ssize_t};

use crate::{
    c_api::arguments::{BorrowedSds, EditedSds, SourceText, bytes, c_string},
    platform::clib,
    text::{quote, select, translate},
};

/// Empties `s` in place and keeps its capacity. It is borrowed.
#[unsafe(export_name = symbol!(sdsclear))]
pub extern "C" fn sdsclear(mut s: EditedSds) {
    s.clear();
}

/// Sets the length of `s` to that of the C string in it. It is borrowed.
#[unsafe(export_name = symbol!(sdsupdatelen))]
pub extern "C" fn sdsupdatelen(s: EditedSds) {
    // SAFETY: the terminator is in the block.
    unsafe { s.header().set_len(c_string(s.header().data().as_ptr().cast()).len()) }
}

/// Removes the bytes of the C string `set`, and NULs, from both ends in place.
/// Returns `s`, which has not moved and is borrowed.
#[unsafe(export_name = symbol!(sdstrim))]
pub extern "C" fn sdstrim<'call>(mut s: EditedSds<'call>, set: SourceText) -> EditedSds<'call> {
    s.trim(set);
    s
}

/// Keeps up to `len` bytes from `start`, in place. `s` is borrowed.
#[unsafe(export_name = symbol!(sdssubstr))]
pub extern "C" fn sdssubstr(mut s: EditedSds, start: size_t, len: size_t) {
    s.keep_selected(|all| select::substring(all, start, len));
}

/// Keeps the bytes from `start` to `end` inclusive, in place; -1 is the last byte. An index before
/// the first byte leaves nothing. `s` is borrowed.
#[unsafe(export_name = symbol!(sdsrange))]
pub extern "C" fn sdsrange(mut s: EditedSds, start: ssize_t, end: ssize_t) {
    s.keep_selected(|len| select::inclusive(len, start, end));
}

/// Makes ASCII letters lower case, in place. `s` is borrowed.
#[unsafe(export_name = symbol!(sdstolower))]
pub extern "C" fn sdstolower(mut s: EditedSds) {
    translate::to_lowercase(&mut s);
}

/// Makes ASCII letters upper case, in place. `s` is borrowed.
#[unsafe(export_name = symbol!(sdstoupper))]
pub extern "C" fn sdstoupper(mut s: EditedSds) {
    translate::to_uppercase(&mut s);
}

/// Replaces each of the `count` bytes of `from` by the byte of `to` at the same index, in place;
/// the first match counts. Returns `s`, which has not moved and is borrowed.
#[unsafe(export_name = symbol!(sdsmapchars))]
pub unsafe extern "C" fn sdsmapchars(
    mut s: EditedSds,
    from: *const c_char,
    to: *const c_char,
    count: size_t,
) -> EditedSds {
    // SAFETY: the caller passes that many bytes of each. The mapping keeps a copy of them.
    let (from, to) = unsafe { (bytes(from, count), bytes(to, count)) };
    if let Some(mapping) = translate::Mapping::new(from, to, &mut None) {
        mapping.apply(&mut s);
    }
    s
}

/// Orders two strings as `memcmp` does, the shorter first if one begins with the other.
/// Both are borrowed.
#[unsafe(export_name = symbol!(sdscmp))]
pub extern "C" fn sdscmp(a: BorrowedSds, b: BorrowedSds) -> c_int {
    let (a, b) = (&a[..], &b[..]);
    match clib::compare(a, b) {
        0 => a.len().cmp(&b.len()) as c_int,
        difference => difference,
    }
}

/// Returns 1 if `s` holds a space or a byte that `sdscatrepr` escapes, else 0.
/// It is borrowed.
#[unsafe(export_name = symbol!(sdsneedsrepr))]
pub extern "C" fn sdsneedsrepr(s: BorrowedSds) -> c_int {
    quote::is_needed(&s).into()
}
