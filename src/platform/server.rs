//! A server as the host. `swap/host.c` and `swap/heap.c`, compiled in its tree, define these.

use core::{
    ffi::{CStr, c_char, c_void},
    ptr::NonNull,
};

use super::version::VERSION;

unsafe extern "C" {
    /// The 24 bits that mark an object as used now, under the eviction policy.
    #[link_name = "sds_host_access_stamp"]
    pub safe fn access_stamp() -> u32;

    /// Whether a script issued the current command.
    #[link_name = "sds_host_in_script"]
    pub safe fn in_script() -> bool;

    /// Frees what a live object of another type points to. False if the type is unknown.
    #[link_name = "sds_host_free_value"]
    pub fn free_value(object: NonNull<c_void>) -> bool;

    /// Gives the modules' slots of a new object their first values.
    #[link_name = "sds_host_reset_module_slots"]
    pub fn reset_module_slots(object: NonNull<c_void>);

    /// Hands what modules keep in one object's slots on to the object that replaces it.
    #[link_name = "sds_host_move_module_slots"]
    pub fn move_module_slots(old: NonNull<c_void>, new: NonNull<c_void>);

    /// Has modules free what they keep in the slots of an object whose last reference is gone.
    #[link_name = "sds_host_free_module_slots"]
    pub fn free_module_slots(object: NonNull<c_void>);

    safe fn sds_host_shares_integers() -> bool;
    fn sds_host_shared_integer(value: usize) -> NonNull<c_void>;
    fn sds_host_crash(message: *const c_char) -> !;
}

/// Whether the eviction policy lets keys share an integer object.
#[inline]
pub fn shares_integers() -> bool {
    !VERSION.values_never_share && sds_host_shares_integers()
}

/// The server's own object for `value`.
///
/// # Safety
/// `value` is below the number of shared integers.
#[inline]
pub unsafe fn shared_integer(value: usize) -> Option<NonNull<c_void>> {
    // SAFETY: the caller's promise.
    Some(unsafe { sds_host_shared_integer(value) })
}

/// Goes through the server's crash report.
pub fn crash(message: &CStr) -> ! {
    // SAFETY: the message is terminated.
    unsafe { sds_host_crash(message.as_ptr()) }
}

/// The server's `zmalloc` family, which runs its own out-of-memory handler.
pub mod heap {
    use core::ptr::NonNull;

    use crate::platform::heap::{Block, OnFailure};

    unsafe extern "C" {
        #[link_name = "sds_host_realloc"]
        pub fn reallocate(start: NonNull<u8>, size: usize) -> Block<*mut u8>;
        #[link_name = "sds_host_free"]
        pub fn free(start: NonNull<u8>);
        #[link_name = "sds_host_usable_size"]
        pub fn usable_size(start: NonNull<u8>) -> usize;

        safe fn sds_host_malloc(size: usize) -> Block<*mut u8>;
        safe fn sds_host_try_malloc(size: usize) -> Block<*mut u8>;
        safe fn sds_host_size_class(size: usize) -> usize;
    }

    #[inline]
    pub fn allocate(size: usize, on_failure: OnFailure) -> *mut u8 {
        allocate_usable(size, on_failure).start
    }

    #[inline]
    pub fn allocate_usable(size: usize, on_failure: OnFailure) -> Block<*mut u8> {
        match on_failure {
            OnFailure::Quiet => sds_host_try_malloc(size),
            _ => sds_host_malloc(size),
        }
    }

    /// The size of the block that a request would get, if the allocator can tell.
    #[inline]
    pub fn size_class(size: usize) -> Option<usize> {
        Some(sds_host_size_class(size)).filter(|&class| class != 0)
    }

    /// The handler is private to `zmalloc`; only a request that fails reaches it. This one is too
    /// large to succeed and too small to wrap when the server adds its prefix.
    #[cold]
    pub fn report_impossible(_size: usize) {
        sds_host_malloc(isize::MAX as usize);
    }
}
