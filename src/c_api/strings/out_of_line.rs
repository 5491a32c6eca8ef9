//! What the inline bodies in `sds.h` fall back on. A body cannot call the symbol that it stands for.

use core::ffi::c_void;

use libc::size_t;

use crate::c_api::{
    arguments::{MovingSds, Source},
    sds,
};

/// `sdscatlen`, for the body below alone. Takes `s` and returns it, or NULL.
#[unsafe(export_name = symbol!(append))]
pub unsafe extern "C" fn append(s: MovingSds, t: *const c_void, len: size_t) -> sds {
    // Calling `sdscatlen` would add a jump to every append.
    // SAFETY: the caller passes that many bytes.
    s.append(unsafe { Source::new(t, len) })
}
