//! The C library of Linux, macOS, FreeBSD and WASI.

use core::ffi::{c_char, c_int};

pub use libc::{snprintf, strtod};

cfg_if::cfg_if! {
    if #[cfg(all(target_os = "wasi", not(target_feature = "atomics")))] {
        // Older releases of wasi-libc have only the variable.
        pub unsafe fn errno_location() -> *mut c_int {
            unsafe extern "C" {
                static mut errno: c_int;
            }
            &raw mut errno
        }
    } else if #[cfg(any(target_os = "linux", target_os = "wasi"))] {
        pub use libc::__errno_location as errno_location;
    } else {
        pub use libc::__error as errno_location;
    }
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

/// Has `read` see the text as in the "C" locale, whatever the program has chosen. It may be given
/// a copy.
///
/// # Safety
/// Outside a server, the text is terminated.
pub unsafe fn read_in_c_locale<T>(text: *const c_char, read: impl FnOnce(*const c_char) -> T) -> T {
    in_c_locale(|| read(text))
}

/// Has `print` write as in the "C" locale, and passes on the length that it gives.
///
/// # Safety
/// `print` is an `snprintf` to that buffer, which has that size.
pub unsafe fn print_in_c_locale(
    _buffer: *mut c_char,
    _size: usize,
    print: impl FnOnce() -> c_int,
) -> c_int {
    in_c_locale(print)
}

#[cfg(not(target_os = "wasi"))]
fn in_c_locale<T>(convert: impl FnOnce() -> T) -> T {
    // The libc crate lacks musl's.
    #[cfg(target_env = "musl")]
    const LC_ALL_MASK: c_int = c_int::MAX;
    #[cfg(not(target_env = "musl"))]
    use libc::LC_ALL_MASK;

    // SAFETY: the locale is freed once it is out of use. Were it null, `uselocale` would change
    // nothing; with the whole mask, glibc and musl allocate nothing for this one.
    unsafe {
        let plain = libc::newlocale(LC_ALL_MASK, c"C".as_ptr(), core::ptr::null_mut());
        let chosen = libc::uselocale(plain);
        let result = convert();
        libc::uselocale(chosen);
        if !plain.is_null() {
            libc::freelocale(plain);
        }
        result
    }
}

/// WASI's numbers follow no locale.
#[cfg(target_os = "wasi")]
fn in_c_locale<T>(convert: impl FnOnce() -> T) -> T {
    convert()
}
