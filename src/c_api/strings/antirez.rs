//! What antirez/sds has, or does differently. `SDS_ANTIREZ` maps its names onto these.

use core::ffi::{c_char, c_int, c_longlong, c_ulonglong};

use libc::ssize_t;

use crate::{
    c_api::{
        arguments::{EditedSds, MovingSds},
        numbers::integers::{UNBOUNDED, write_decimal},
        sds,
    },
    text::select,
    values::string::Sds,
};

/// The one-argument `sdsRemoveFreeSpace`. Takes `s` and returns it, or NULL.
#[must_use]
#[unsafe(export_name = symbol!(sdsAntirezRemoveFreeSpace))]
pub extern "C" fn sdsAntirezRemoveFreeSpace(s: MovingSds) -> sds {
    s.edit(Sds::shrink_to_fit)
}

/// The `sdsrange` in which an index before the first byte means the first byte.
/// `s` is borrowed.
#[unsafe(export_name = symbol!(sdsAntirezRange))]
pub extern "C" fn sdsAntirezRange(mut s: EditedSds, start: ssize_t, end: ssize_t) {
    s.keep_selected(|len| select::inclusive_clamped(len, start, end));
}

/// Writes `value` in decimal and a terminator to the caller's 21 bytes. Returns the length.
#[unsafe(export_name = symbol!(sdsll2str))]
pub unsafe extern "C" fn sdsll2str(buffer: *mut c_char, value: c_longlong) -> c_int {
    // SAFETY: the caller passes room for any number.
    unsafe { write_decimal(buffer, UNBOUNDED, value < 0, value.unsigned_abs()) }
}

/// `sdsll2str` for an unsigned value. The buffer is the caller's.
#[unsafe(export_name = symbol!(sdsull2str))]
pub unsafe extern "C" fn sdsull2str(buffer: *mut c_char, value: c_ulonglong) -> c_int {
    // SAFETY: the caller passes room for any number.
    unsafe { write_decimal(buffer, UNBOUNDED, false, value) }
}
