//! The calling thread's `errno`.

use core::ffi::c_int;

use super::target::errno_location as location;

#[inline]
pub fn get() -> c_int {
    // SAFETY: the location is this thread's own.
    unsafe { *location() }
}

#[inline]
pub fn set(value: c_int) {
    // SAFETY: the location is this thread's own.
    unsafe { *location() = value }
}

/// Runs `work`, and undoes what it did to `errno`.
#[inline]
pub fn kept<T>(work: impl FnOnce() -> T) -> T {
    // SAFETY: the location is this thread's own.
    unsafe {
        let errno = location();
        let before = *errno;
        let result = work();
        *errno = before;
        result
    }
}
