//! The allocator that a program gets when nothing calls for another: jemalloc, or the C library's.
//!
//! `start` must have returned true before a block is asked for, or `release` is called.

pub use selected::*;

/// The size of a live block of the C library's.
#[cfg(target_vendor = "apple")]
pub use libc::malloc_size as libc_usable_size;
#[cfg(not(target_vendor = "apple"))]
pub use libc::malloc_usable_size as libc_usable_size;

/// Asks the C library to return its free pages to the system. Only glibc can be asked.
pub fn libc_release() {
    #[cfg(all(target_os = "linux", target_env = "gnu"))]
    // SAFETY: it has no precondition.
    unsafe {
        libc::malloc_trim(0);
    }
}

#[cfg(feature = "jemalloc")]
mod selected {
    use core::{ffi::c_void, ptr::null_mut};

    pub use super::super::cache::{free, malloc, realloc};
    use super::super::{cache, classes, process};

    /// Returns false if this process is better served by the C library.
    pub fn start() -> bool {
        if process::has_heap_checker() {
            return false;
        }
        #[cfg(sds_staticlib)]
        if !super::super::private_jemalloc::start() {
            return false;
        }
        cache::start()
    }

    /// The size of the block that a request gets.
    #[inline]
    pub fn size_class(size: usize) -> Option<usize> {
        Some(classes::of(size))
    }

    pub unsafe fn usable_size(start: *mut c_void) -> usize {
        // SAFETY: the caller passes a live block.
        unsafe { tikv_jemallocator::usable_size(start) }
    }

    /// Returns the free pages to the system.
    pub unsafe fn release() {
        // SAFETY: the cache has been started, and neither command reads or writes a value.
        unsafe {
            cache::flush();
            // Arena 4096 stands for all of them.
            for command in [c"thread.tcache.flush", c"arena.4096.purge"] {
                tikv_jemalloc_sys::mallctl(command.as_ptr(), null_mut(), null_mut(), null_mut(), 0);
            }
        }
    }
}

#[cfg(not(feature = "jemalloc"))]
mod selected {
    pub use libc::{free, malloc, realloc};

    pub use super::libc_usable_size as usable_size;

    pub fn start() -> bool {
        true
    }

    /// The C library cannot say ahead of time.
    #[inline]
    pub fn size_class(_size: usize) -> Option<usize> {
        None
    }

    pub unsafe fn release() {
        super::libc_release();
    }
}
