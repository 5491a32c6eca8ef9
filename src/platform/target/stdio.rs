//! What a reader needs of a `FILE` beyond standard C: its lock, and a look into its buffer.
//!
//! Each function takes an open stream. For all but `lock`, no other thread can use it.

use core::ffi::{c_int, c_void};

use libc::FILE;

unsafe extern "C" {
    #[cfg_attr(not(windows), link_name = "flockfile")]
    #[cfg_attr(windows, link_name = "_lock_file")]
    #[cfg(not(target_os = "wasi"))]
    pub fn lock(stream: *mut FILE);
    #[cfg_attr(not(windows), link_name = "funlockfile")]
    #[cfg_attr(windows, link_name = "_unlock_file")]
    #[cfg(not(target_os = "wasi"))]
    pub fn unlock(stream: *mut FILE);
    #[cfg_attr(unix, link_name = "getc_unlocked")]
    #[cfg_attr(not(unix), link_name = "getc")]
    pub fn next_byte(stream: *mut FILE) -> c_int;
    /// Not 0 if the process is known to have one thread, which glibc tells from 2.32 on.
    #[link_name = "sds_shim_is_only_thread"]
    pub safe fn is_only_thread() -> c_int;
    /// Calls `read`. If the thread is cancelled in it, the stream is unlocked.
    #[link_name = "sds_shim_cancellable"]
    pub fn cancellable(
        stream: *mut FILE,
        read: unsafe extern "C" fn(*mut c_void),
        state: *mut c_void,
    );
    /// `fread`, in which the thread is not cancelled, since the count would be lost.
    #[link_name = "sds_shim_fread"]
    pub fn read_block(to: *mut u8, count: usize, stream: *mut FILE) -> usize;
}

/// WASI has no threads.
#[cfg(target_os = "wasi")]
pub unsafe fn lock(_: *mut FILE) {}
#[cfg(target_os = "wasi")]
pub use lock as unlock;

pub use library::*;

#[cfg(all(target_os = "linux", target_env = "gnu"))]
mod library {
    use super::{FILE, c_int};

    pub const SHOWS_BUFFER: bool = true;

    /// The start of a `FILE`. It cannot change, because `getc_unlocked` compiles it into programs.
    #[repr(C)]
    struct Start {
        flags: c_int,
        next: *const u8,
        end: *const u8,
    }

    /// The bytes that the stream has read ahead.
    #[inline(always)]
    pub unsafe fn buffered(stream: *mut FILE) -> (*const u8, usize) {
        // SAFETY: the caller's promise.
        let Start { next, end, .. } = unsafe { stream.cast::<Start>().read() };
        (next, end.addr().saturating_sub(next.addr()))
    }

    /// Takes `count` of the buffered bytes.
    #[inline(always)]
    pub unsafe fn consume(stream: *mut FILE, count: usize) {
        // SAFETY: the caller's promise.
        let next = unsafe { &mut (*stream.cast::<Start>()).next };
        *next = next.wrapping_add(count);
    }
}

#[cfg(all(target_os = "linux", target_env = "musl"))]
mod library {
    use super::FILE;

    pub const SHOWS_BUFFER: bool = true;

    unsafe extern "C" {
        fn __freadptr(stream: *mut FILE, count: &mut usize) -> *const u8;
        #[link_name = "__freadptrinc"]
        pub fn consume(stream: *mut FILE, count: usize);
    }

    pub unsafe fn buffered(stream: *mut FILE) -> (*const u8, usize) {
        let mut count = 0;
        // SAFETY: the caller's promise.
        (unsafe { __freadptr(stream, &mut count) }, count)
    }
}

#[cfg(not(all(target_os = "linux", any(target_env = "gnu", target_env = "musl"))))]
mod library {
    use super::FILE;

    pub const SHOWS_BUFFER: bool = false;

    pub unsafe fn buffered(_: *mut FILE) -> (*const u8, usize) {
        (core::ptr::null(), 0)
    }

    pub unsafe fn consume(_: *mut FILE, _: usize) {}
}

/// Whether the stream is one of wide characters, which Windows does not record.
pub unsafe fn is_wide(stream: *mut FILE) -> bool {
    unsafe extern "C" {
        fn fwide(stream: *mut FILE, mode: c_int) -> c_int;
    }
    // SAFETY: the caller's promise.
    !cfg!(windows) && unsafe { fwide(stream, 0) } > 0
}
