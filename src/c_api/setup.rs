//! The library's version, and a standalone program's say over the heap.

use core::ffi::{c_char, c_int, c_void};

use libc::size_t;

use super::status;
use crate::platform::host::heap::{self, Allocator};

/// Returns the version of the library that is running, in the form of SDS_VERSION. It is static.
#[unsafe(export_name = symbol!(sdsVersion))]
pub extern "C" fn sdsVersion() -> *const c_char {
    concat!(env!("CARGO_PKG_VERSION"), "\0").as_ptr().cast()
}

/// Makes the library allocate with the caller's functions, which must stay valid and align blocks
/// to 8 bytes. `usable_size_fn` may be NULL; strings then have no more capacity than they ask for.
/// Returns 0, or -1 and changes nothing if another function is NULL, an allocator is already
/// installed, or the library has already allocated. If another sds comes first in the process, as
/// hiredis's may, and frees with another function, the next allocation aborts with a message.
#[unsafe(export_name = symbol!(sdsSetAllocator))]
pub unsafe extern "C" fn sdsSetAllocator(
    malloc_fn: Option<unsafe extern "C" fn(size: size_t) -> *mut c_void>,
    realloc_fn: Option<unsafe extern "C" fn(block: *mut c_void, size: size_t) -> *mut c_void>,
    free_fn: Option<unsafe extern "C" fn(block: *mut c_void)>,
    usable_size_fn: Option<unsafe extern "C" fn(block: *mut c_void) -> size_t>,
) -> c_int {
    let (Some(allocate), Some(reallocate), Some(free)) = (malloc_fn, realloc_fn, free_fn) else {
        return status(false);
    };
    // SAFETY: the caller answers for the functions.
    status(unsafe {
        heap::install(Allocator { allocate, reallocate, free, usable_size: usable_size_fn })
    })
}

/// Has the caller's `handler` called with the size of each failed allocation, except in the `try`
/// functions. It may end the process; if it returns, the call fails as it would have without it.
/// It can be replaced at any time, and NULL removes it.
#[unsafe(export_name = symbol!(sdsSetOomHandler))]
pub unsafe extern "C" fn sdsSetOomHandler(handler: Option<unsafe extern "C" fn(size: size_t)>) {
    // SAFETY: the caller answers for the handler.
    unsafe { heap::set_oom_handler(handler) }
}

/// Returns the heap's free pages to the system at once, as far as the allocator can be asked: that
/// is glibc's, or the built-in jemalloc. Each other thread may keep a few for its cache.
#[unsafe(export_name = symbol!(sdsReleaseMemory))]
pub extern "C" fn sdsReleaseMemory() {
    heap::release();
}

/// Asks for strings from `malloc` with exact capacities, as antirez/sds has them. SDS_ANTIREZ calls
/// it before `main`. It does nothing once the library has allocated, and yields to
/// `sdsSetAllocator`.
#[unsafe(export_name = symbol!(sdsAntirezUseMalloc))]
pub extern "C" fn sdsAntirezUseMalloc() {
    heap::prefer_exact();
}
