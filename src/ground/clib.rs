//! The parts of the C library whose answers must be the C library's own.

use core::{
    ffi::{CStr, c_int},
    hint::black_box,
};

/// `memcmp` over the bytes that both slices have.
#[inline(always)]
pub fn compare(a: &[u8], b: &[u8]) -> c_int {
    // SAFETY: both slices hold that many bytes.
    unsafe { libc::memcmp(a.as_ptr().cast(), b.as_ptr().cast(), a.len().min(b.len())) }
}

/// Whether `printf` and `strtod` would now use a full stop and round to nearest. A program can
/// change either, and then only the C library gives the right answer.
#[inline]
pub fn floats_are_plain() -> bool {
    // `fegetround` would bring in libm. Any other mode moves one of these sums off 1.
    let (one, nudge) = black_box((1.0, f64::EPSILON / 8.0));
    // SAFETY: the result is a terminated string; its second byte is read only after a first.
    let full_stop = unsafe {
        let point = libc::nl_langinfo(libc::RADIXCHAR).cast::<u8>();
        *point == b'.' && *point.add(1) == 0
    };
    full_stop && one + nudge == one - nudge
}

#[inline(always)]
pub fn clear_errno() {
    // SAFETY: the location is this thread's own.
    unsafe { *libc::__errno_location() = 0 }
}

#[inline(always)]
pub fn errno() -> c_int {
    // SAFETY: the location is this thread's own.
    unsafe { *libc::__errno_location() }
}

/// Writes one line to standard error and aborts.
#[cfg_attr(sds_hosted, allow(dead_code))]
pub fn abort_with(message: &CStr) -> ! {
    for part in [message.to_bytes(), b"\n"] {
        // SAFETY: `part` is readable for its length.
        unsafe { libc::write(libc::STDERR_FILENO, part.as_ptr().cast(), part.len()) };
    }
    // SAFETY: it has no precondition.
    unsafe { libc::abort() }
}
