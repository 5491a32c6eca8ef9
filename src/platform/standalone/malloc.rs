//! The process's own `malloc`, which is also the built-in allocator. There is nothing to start.

use core::ffi::c_void;

/// Functions that behave as `malloc` and its kin do.
#[derive(Clone, Copy)]
pub struct Allocator {
    pub allocate: unsafe extern "C" fn(usize) -> *mut c_void,
    pub reallocate: unsafe extern "C" fn(*mut c_void, usize) -> *mut c_void,
    pub free: unsafe extern "C" fn(*mut c_void),
    pub usable_size: Option<unsafe extern "C" fn(*mut c_void) -> usize>,
}

pub const LIBC: Allocator = Allocator {
    allocate: libc::malloc,
    reallocate: libc::realloc,
    free: libc::free,
    usable_size: None,
};

pub const ALLOCATOR: Allocator = LIBC;
pub const IS_LIBC: bool = true;

pub fn start() -> bool {
    true
}

/// Asks the C library to return its free pages to the system. Only glibc can be asked, and only if
/// its `malloc` is the one in use: `malloc_trim` would start a second heap, with no lock.
pub fn release() {
    #[cfg(all(target_os = "linux", target_env = "gnu"))]
    {
        // A strong reference would bring glibc's `malloc` into a static link, beside another.
        let trim = super::symbols::weak!("malloc_trim");
        // Not `malloc`, for which an executable that takes its address has a stand-in.
        if super::module::any(|it| it.holds(trim) && it.holds(libc::calloc as _)) {
            // SAFETY: that is its type, and it has no precondition.
            unsafe { core::mem::transmute::<*const c_void, extern "C" fn(usize) -> i32>(trim)(0) };
        }
    }
}
