//! What the inline bodies in `sds.h` fall back on. A body cannot call the symbol that it stands for.

use core::ffi::c_void;

use libc::size_t;

use super::append::sdscatlen;
use crate::c_edge::{arguments::MovingSds, sds};

/// `sdscatlen`, for the body below alone. Takes `s` and returns it, or NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sdsrs_append(s: MovingSds, t: *const c_void, len: size_t) -> sds {
    // SAFETY: the caller passes that many bytes.
    unsafe { sdscatlen(s, t, len) }
}
