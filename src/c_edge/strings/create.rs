//! Making and freeing strings.

use core::ffi::{c_char, c_int, c_longlong, c_void};

use libc::size_t;

use crate::c_edge::{NO_INIT, borrow, c_string, contents, give, sds};
use crate::{Sds, ground::heap::OnFailure};

/// Pass it as a constructor's `init` to leave the new bytes unwritten.
#[unsafe(no_mangle)]
pub static mut SDS_NOINIT: *const c_char = NO_INIT.as_ptr().cast();

#[inline(always)]
unsafe fn create(init: *const c_void, len: usize, on_failure: OnFailure) -> sds {
    // SAFETY: the edge's rules. C writes unwritten bytes before it reads them.
    give(unsafe { Sds::filled_by(len, on_failure, contents(init.cast(), len)) })
}

/// Returns a new string of `len` bytes copied from `init`, or NULL. A NULL `init` gives zeros.
/// The caller owns the string.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sdsnewlen(init: *const c_void, len: size_t) -> sds {
    // SAFETY: the edge's rules.
    unsafe { create(init, len, OnFailure::Report) }
}

/// `sdsnewlen` that never runs the out-of-memory handler. The caller owns the string.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sdstrynewlen(init: *const c_void, len: size_t) -> sds {
    // SAFETY: the edge's rules.
    unsafe { create(init, len, OnFailure::Quiet) }
}

/// `sdstrynewlen` if `quiet` is not 0, else `sdsnewlen`. The caller owns the string.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn _sdsnewlen(init: *const c_void, len: size_t, quiet: c_int) -> sds {
    // SAFETY: the edge's rules.
    unsafe { create(init, len, if quiet == 0 { OnFailure::Report } else { OnFailure::Quiet }) }
}

/// Returns a new copy of a C string, or NULL. A NULL `init` is empty. The caller owns the copy.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sdsnew(init: *const c_char) -> sds {
    // SAFETY: the edge's rules.
    unsafe {
        create(
            init.cast(),
            if init.is_null() { 0 } else { c_string(init).len() },
            OnFailure::Report,
        )
    }
}

/// Returns a new empty string, or NULL. The caller owns it.
#[unsafe(no_mangle)]
pub extern "C" fn sdsempty() -> sds {
    give(Sds::new(&[]))
}

/// Returns a new copy of `s`, or NULL. The caller owns both.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sdsdup(s: sds) -> sds {
    // SAFETY: the edge's rules.
    unsafe { give(Sds::new(&borrow(s))) }
}

/// Returns a new string with `value` in decimal, or NULL. The caller owns it.
#[unsafe(no_mangle)]
pub extern "C" fn sdsfromlonglong(value: c_longlong) -> sds {
    give(Sds::from_int(value))
}

/// Takes `s` and frees it. NULL is allowed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sdsfree(s: sds) {
    if !s.is_null() {
        // SAFETY: the edge's rules, and the caller gives the string up.
        drop(unsafe { Sds::from_raw(s) });
    }
}
