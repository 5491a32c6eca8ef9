//! MemorySanitizer, which does not see what the library writes.

use core::{ffi::c_void, mem};

use super::symbols::weak;

type Unpoison = unsafe extern "C" fn(*const u8, usize);

fn unpoison() -> Option<Unpoison> {
    // SAFETY: that is its type.
    unsafe { mem::transmute::<*const c_void, Option<Unpoison>>(weak!("__msan_unpoison")) }
}

pub fn is_watching() -> bool {
    unpoison().is_some()
}

/// Has a new block count as written. `sds_checks.h` takes that back for the bytes that are not.
///
/// # Safety
/// The block is null, or has that size.
#[inline]
pub unsafe fn vouch_for(start: *const u8, size: usize) {
    if let Some(unpoison) = unpoison().filter(|_| !start.is_null()) {
        // SAFETY: the caller's promise.
        unsafe { unpoison(start, size) }
    }
}

/// Has bytes that the C library wrote for itself count as written.
#[inline(always)]
pub fn written(bytes: &[u8]) -> &[u8] {
    // SAFETY: it is a slice.
    unsafe { vouch_for(bytes.as_ptr(), bytes.len()) };
    bytes
}
