//! The parts of the C library whose answers must be the C library's own.

use core::{
    ffi::{CStr, c_char, c_int},
    hint::black_box,
};

use super::{errno, target};

/// `memcmp` over the bytes that both slices have.
#[inline]
pub fn compare(a: &[u8], b: &[u8]) -> c_int {
    // SAFETY: both slices hold that many bytes.
    unsafe { libc::memcmp(a.as_ptr().cast(), b.as_ptr().cast(), a.len().min(b.len())) }
}

/// Whether the C library would now round to nearest. A program can change that, and then only the
/// C library gives the right answer.
#[inline]
pub fn rounds_to_nearest() -> bool {
    // `fegetround` would bring in libm. Any other mode moves one of these sums off 1, even in the
    // x87's precision.
    let nudge = black_box(f64::EPSILON * f64::EPSILON);
    1.0 + nudge == 1.0 - nudge
}

/// What a function like `strtod` made of some text.
pub struct Parsed {
    /// The value, or a `double` that is zero, infinite or NaN just when the value is.
    pub like: f64,
    /// The number of bytes that it took.
    pub len: usize,
    pub errno: c_int,
}

impl Parsed {
    /// Calls `parser` in the "C" locale, with the text and the place for the end of the number.
    ///
    /// # Safety
    /// Outside a server, the text is terminated.
    pub unsafe fn by(
        text: *const c_char,
        parser: impl FnOnce(*const c_char, &mut *mut c_char) -> f64,
    ) -> Self {
        let read = |start: *const c_char| {
            let mut end = start.cast_mut();
            clear_errno();
            let like = parser(start, &mut end);
            Self { like, len: end.addr() - start.addr(), errno: errno::get() }
        };
        // SAFETY: the caller's promise.
        unsafe { target::read_in_c_locale(text, read) }
    }
}

/// Reads a `double` with the C library's parser, or in a server with the one that it uses.
///
/// # Safety
/// `len` bytes can be read, and more up to a terminator unless the server's doubles are counted.
pub unsafe fn parse_double(start: *const c_char, len: usize) -> Parsed {
    unsafe extern "C" {
        /// In `swap/strtod.c`.
        fn sds_host_strtod(start: *const c_char, len: usize, end: *mut *mut c_char) -> f64;
    }
    // SAFETY: the caller's promise.
    unsafe {
        Parsed::by(start, |start, end| match cfg!(sds_in_server) {
            true => sds_host_strtod(start, len, end),
            false => target::strtod(start, end),
        })
    }
}

/// [`parse_double`] for terminated text.
pub fn strtod(text: &CStr) -> Parsed {
    // SAFETY: it is terminated.
    unsafe { parse_double(text.as_ptr(), text.count_bytes()) }
}

#[inline]
pub fn clear_errno() {
    errno::set(0);
}

/// Writes one line to standard error and aborts.
#[cfg_attr(sds_in_server, allow(dead_code))]
pub fn abort_with(message: &CStr) -> ! {
    const STANDARD_ERROR: c_int = 2;
    for part in [message.to_bytes(), b"\n"] {
        // SAFETY: `part` is readable for its length.
        unsafe { libc::write(STANDARD_ERROR, part.as_ptr().cast(), part.len() as _) };
    }
    // SAFETY: it has no precondition.
    unsafe { libc::abort() }
}
