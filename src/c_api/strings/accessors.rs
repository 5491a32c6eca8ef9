//! The functions that `sds.h` has inline, as symbols for callers with no C compiler.

use libc::size_t;

use crate::c_api::arguments::{BorrowedSds, EditedSds};

/// Returns the length. `s` is borrowed.
#[unsafe(export_name = symbol!(sdslen))]
pub extern "C" fn sdslen(s: BorrowedSds) -> size_t {
    s.len()
}

/// Returns the spare room. `s` is borrowed.
#[unsafe(export_name = symbol!(sdsavail))]
pub extern "C" fn sdsavail(s: BorrowedSds) -> size_t {
    // SAFETY: the string outlives the call.
    unsafe { s.header() }.spare()
}

/// Returns the capacity: the length and the spare room. `s` is borrowed.
#[unsafe(export_name = symbol!(sdsalloc))]
pub extern "C" fn sdsalloc(s: BorrowedSds) -> size_t {
    s.capacity()
}

/// Records a length, with no check and no terminator. `s` is borrowed.
#[unsafe(export_name = symbol!(sdssetlen))]
pub unsafe extern "C" fn sdssetlen(s: EditedSds, len: size_t) {
    // SAFETY: the caller answers for the length.
    unsafe { s.header().set_len(len) }
}

/// Adds to the length, with no check and no terminator. `s` is borrowed.
#[unsafe(export_name = symbol!(sdsinclen))]
pub unsafe extern "C" fn sdsinclen(s: EditedSds, count: size_t) {
    // SAFETY: the caller answers for the length.
    unsafe { s.header().update_len(|len, _| Some(len.wrapping_add(count))) };
}

/// Records a capacity, with no check. `s` is borrowed.
#[unsafe(export_name = symbol!(sdssetalloc))]
pub unsafe extern "C" fn sdssetalloc(s: EditedSds, capacity: size_t) {
    // SAFETY: the caller answers for the capacity.
    unsafe { s.header().set_capacity(capacity) }
}

/// Returns the address of the first byte, which is that of `s`. `sdslen` bytes and a NUL are there,
/// until `s` moves or is freed.
#[cfg(not(sds_in_server))]
#[unsafe(export_name = symbol!(sdsBytes))]
pub extern "C" fn sdsBytes(s: BorrowedSds) -> *mut core::ffi::c_uchar {
    s.as_raw().cast_mut().cast()
}
