//! The parts of the C library whose answers must be the C library's own.

use core::{
    ffi::{CStr, c_char, c_int},
    hint::black_box,
    ptr,
};

#[cfg(target_os = "linux")]
use libc::__errno_location as errno_location;
#[cfg(not(target_os = "linux"))]
use libc::__error as errno_location;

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
    // `fegetround` would bring in libm. Any other mode moves one of these sums off 1.
    let nudge = black_box(f64::EPSILON / 8.0);
    1.0 + nudge == 1.0 - nudge
}

/// Whether `printf` would now write a full stop before the decimals.
#[inline]
pub fn point_is_full_stop() -> bool {
    // SAFETY: the result is a terminated string; its second byte is read only after a first.
    unsafe {
        let point = libc::nl_langinfo(libc::RADIXCHAR).cast::<u8>();
        *point == b'.' && *point.add(1) == 0
    }
}

/// Runs `convert` with this thread in the "C" locale, whatever the program has chosen.
pub fn in_c_locale<T>(convert: impl FnOnce() -> T) -> T {
    // SAFETY: the locale is freed once it is out of use. Were it null, `uselocale` would change
    // nothing; glibc allocates nothing for this one, and musl's numbers follow no locale.
    unsafe {
        let categories = libc::LC_NUMERIC_MASK | libc::LC_CTYPE_MASK;
        let plain = libc::newlocale(categories, c"C".as_ptr(), ptr::null_mut());
        let chosen = libc::uselocale(plain);
        let result = convert();
        libc::uselocale(chosen);
        if !plain.is_null() {
            libc::freelocale(plain);
        }
        result
    }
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
    /// Calls `parser`, which is to read from `start`, with the place for the end of the number.
    pub fn by(start: *const c_char, parser: impl FnOnce(&mut *mut c_char) -> f64) -> Self {
        in_c_locale(|| {
            let mut end = start.cast_mut();
            clear_errno();
            let like = parser(&mut end);
            // SAFETY: the location is this thread's own.
            Self { like, len: end.addr() - start.addr(), errno: unsafe { *errno_location() } }
        })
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
    Parsed::by(start, |end| unsafe {
        if cfg!(sds_hosted) { sds_host_strtod(start, len, end) } else { libc::strtod(start, end) }
    })
}

/// [`parse_double`] for terminated text.
pub fn strtod(text: &CStr) -> Parsed {
    // SAFETY: it is terminated.
    unsafe { parse_double(text.as_ptr(), text.count_bytes()) }
}

#[inline]
pub fn clear_errno() {
    // SAFETY: the location is this thread's own.
    unsafe { *errno_location() = 0 }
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
