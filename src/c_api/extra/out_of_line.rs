//! What the inline bodies in `sds_extra.h` fall back on. A body cannot call the symbol that it stands for.

use core::ffi::{c_char, c_int};

use libc::size_t;

use super::view::{sdsNextField, sdsViewTrim};
use crate::c_api::arguments::sdsView;

/// `sdsNextField`, for the body below alone.
#[unsafe(export_name = symbol!(next_field))]
pub unsafe extern "C" fn next_field<'call>(
    rest: *mut sdsView<'call>,
    separator: *const c_char,
    len: size_t,
    field: *mut sdsView<'call>,
) -> c_int {
    // SAFETY: the caller's promise is the same.
    unsafe { sdsNextField(rest, separator, len, field) }
}

/// `sdsViewTrim`, for the body below alone.
#[unsafe(export_name = symbol!(trim_view))]
pub unsafe extern "C" fn trim_view(view: sdsView, set: *const c_char, len: size_t) -> sdsView {
    // SAFETY: the caller's promise is the same.
    unsafe { sdsViewTrim(view, set, len) }
}
