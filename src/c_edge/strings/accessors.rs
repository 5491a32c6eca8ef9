//! The functions that `sds.h` has inline, as symbols for callers with no C compiler.

use libc::size_t;

use crate::c_edge::{borrow, sds};

/// Returns the length. `s` stays the caller's.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sdslen(s: sds) -> size_t {
    // SAFETY: the edge's rules.
    unsafe { borrow(s).len() }
}

/// Returns the spare room. `s` stays the caller's.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sdsavail(s: sds) -> size_t {
    // SAFETY: the edge's rules.
    unsafe { borrow(s).header().spare() }
}

/// Returns the capacity: the length and the spare room. `s` stays the caller's.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sdsalloc(s: sds) -> size_t {
    // SAFETY: the edge's rules.
    unsafe { borrow(s).capacity() }
}

/// Records a length, with no check and no terminator. `s` stays the caller's.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sdssetlen(s: sds, len: size_t) {
    // SAFETY: the edge's rules, and the caller answers for the length.
    unsafe { borrow(s).header().set_len(len) }
}

/// Adds to the length, with no check and no terminator. `s` stays the caller's.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sdsinclen(s: sds, count: size_t) {
    // SAFETY: the edge's rules, and the caller answers for the length.
    unsafe {
        borrow(s).header().update_len(|len, _| Some(len.wrapping_add(count)));
    }
}

/// Records a capacity, with no check. `s` stays the caller's.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sdssetalloc(s: sds, capacity: size_t) {
    // SAFETY: the edge's rules, and the caller answers for the capacity.
    unsafe { borrow(s).header().set_capacity(capacity) }
}
