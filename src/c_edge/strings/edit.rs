//! Changing a string in place, and looking at its bytes.

use core::ffi::{c_char, c_int};

use libc::{size_t, ssize_t};

use crate::c_edge::{borrow, bytes, c_string, sds, sds_bytes};
use crate::{
    ground::clib,
    text::{quote, select, translate},
};

/// Empties `s` in place and keeps its capacity. It stays the caller's.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sdsclear(s: sds) {
    // SAFETY: the edge's rules.
    unsafe { borrow(s).clear() }
}

/// Sets the length of `s` to that of the C string in it. It stays the caller's.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sdsupdatelen(s: sds) {
    // SAFETY: the edge's rules, and the terminator is in the block.
    unsafe { borrow(s).header().set_len(c_string(s).len()) }
}

/// Removes the bytes of the C string `set`, and NULs, from both ends in place.
/// Returns `s`, which has not moved and stays the caller's.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sdstrim(s: sds, set: *const c_char) -> sds {
    // SAFETY: the edge's rules. The set is last read before the string changes.
    unsafe {
        let kept = select::trimmed(sds_bytes(s), c_string(set));
        borrow(s).keep_selected(|_| kept);
    }
    s
}

/// Keeps up to `len` bytes from `start`, in place. `s` stays the caller's.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sdssubstr(s: sds, start: size_t, len: size_t) {
    // SAFETY: the edge's rules.
    unsafe { borrow(s).keep_selected(|all| select::substring(all, start, len)) }
}

/// Keeps the bytes from `start` to `end` inclusive, in place; -1 is the last byte. An index before
/// the first byte leaves nothing. `s` stays the caller's.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sdsrange(s: sds, start: ssize_t, end: ssize_t) {
    // SAFETY: the edge's rules.
    unsafe { borrow(s).keep_selected(|len| select::inclusive(len, start, end)) }
}

/// Makes ASCII letters lower case, in place. `s` stays the caller's.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sdstolower(s: sds) {
    // SAFETY: the edge's rules.
    unsafe { translate::to_lowercase(&mut borrow(s)) }
}

/// Makes ASCII letters upper case, in place. `s` stays the caller's.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sdstoupper(s: sds) {
    // SAFETY: the edge's rules.
    unsafe { translate::to_uppercase(&mut borrow(s)) }
}

/// Replaces each of the `count` bytes of `from` by the byte of `to` at the same index, in place;
/// the first match counts. Returns `s`, which has not moved and stays the caller's.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sdsmapchars(
    s: sds,
    from: *const c_char,
    to: *const c_char,
    count: size_t,
) -> sds {
    // SAFETY: the edge's rules. The sets are last read before the string is borrowed.
    unsafe {
        if let Some(mapping) =
            translate::Mapping::new(bytes(from, count), bytes(to, count), &mut None)
        {
            mapping.apply(&mut borrow(s));
        }
    }
    s
}

/// Orders two strings as `memcmp` does, the shorter first if one begins with the other.
/// Both stay the caller's.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sdscmp(a: sds, b: sds) -> c_int {
    // SAFETY: the edge's rules.
    let (a, b) = unsafe { (sds_bytes(a), sds_bytes(b)) };
    match clib::compare(a, b) {
        0 => a.len().cmp(&b.len()) as c_int,
        difference => difference,
    }
}

/// Returns 1 if `s` holds a space or a byte that `sdscatrepr` escapes, else 0.
/// It stays the caller's.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sdsneedsrepr(s: sds) -> c_int {
    // SAFETY: the edge's rules.
    unsafe { quote::is_needed(sds_bytes(s)).into() }
}
