//! The C library of Windows.
//!
//! msvcrt has one locale for all threads, so it is left alone, and the text is adapted to it.

use core::{
    ffi::{c_char, c_int},
    slice,
};

use crate::platform::fatal;

// MinGW's headers give a C program these in place of the system's, which are older than C99.
unsafe extern "C" {
    #[cfg_attr(target_env = "gnu", link_name = "__mingw_snprintf")]
    pub fn snprintf(buffer: *mut c_char, size: usize, format: *const c_char, ...) -> c_int;
    #[cfg_attr(target_env = "gnu", link_name = "__mingw_strtod")]
    pub fn strtod(text: *const c_char, end: *mut *mut c_char) -> f64;
    #[link_name = "_errno"]
    pub fn errno_location() -> *mut c_int;
    /// The first field of the result is the decimal point.
    fn localeconv() -> *const *const u8;
}

fn point() -> u8 {
    // SAFETY: the result is never null, and its point is a terminated string.
    unsafe { **localeconv() }
}

/// Turns each full stop into the locale's point, and that into a full stop.
fn exchange_points(text: &mut [u8]) {
    let point = point();
    for byte in text.iter_mut().filter(|byte| [b'.', point].contains(byte)) {
        *byte ^= b'.' ^ point;
    }
}

/// Whether `printf` would now write a full stop before the decimals.
#[inline]
pub fn point_is_full_stop() -> bool {
    point() == b'.'
}

/// Has `read` see the text as in the "C" locale, whatever the program has chosen. It may be given
/// a copy.
///
/// # Safety
/// The text is terminated.
pub unsafe fn read_in_c_locale<T>(text: *const c_char, read: impl FnOnce(*const c_char) -> T) -> T {
    if point_is_full_stop() {
        return read(text);
    }
    // SAFETY: the caller's promise, and the copy is as long as the text.
    unsafe {
        let (copy, len) = (libc::strdup(text), libc::strlen(text));
        if copy.is_null() {
            fatal::out_of_memory(len + 1);
        }
        exchange_points(slice::from_raw_parts_mut(copy.cast(), len));
        let result = read(copy);
        libc::free(copy.cast());
        result
    }
}

/// Has `print` write as in the "C" locale, and passes on the length that it gives.
///
/// # Safety
/// `print` is an `snprintf` to that buffer, which has that size.
pub unsafe fn print_in_c_locale(
    buffer: *mut c_char,
    size: usize,
    print: impl FnOnce() -> c_int,
) -> c_int {
    let len = print();
    if let Ok(written @ 1..) = usize::try_from(len).map(|len| len.min(size)) {
        // SAFETY: that many bytes were written.
        exchange_points(unsafe { slice::from_raw_parts_mut(buffer.cast(), written) });
    }
    len
}
