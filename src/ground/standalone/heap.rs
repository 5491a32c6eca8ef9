//! The standalone heap: the built-in allocator on the quick path, and any other on a slow one.

use core::{
    ffi::c_void,
    mem,
    ptr::{self, NonNull},
    sync::atomic::{
        AtomicPtr,
        Ordering::{Acquire, Release},
    },
};

pub use super::allocator::{Allocator, install};
use super::{
    allocator::{self, builtin_is_chosen},
    builtin,
};
use crate::ground::heap::{Block, OnFailure};

pub type OomHandler = unsafe extern "C" fn(size: usize);

static OOM_HANDLER: AtomicPtr<c_void> = AtomicPtr::new(ptr::null_mut());

/// # Safety
/// The handler may be called on any thread until it is replaced.
pub unsafe fn set_oom_handler(handler: Option<OomHandler>) {
    OOM_HANDLER.store(handler.map_or(ptr::null_mut(), |f| f as *mut c_void), Release);
}

#[inline(always)]
pub fn allocate(size: usize, on_failure: OnFailure) -> *mut u8 {
    let start = if builtin_is_chosen() {
        // SAFETY: `malloc` has no precondition.
        unsafe { builtin::malloc(size) }.cast()
    } else {
        obtain_elsewhere(None, size, false).start
    };
    report_null(start, size, on_failure);
    start
}

#[inline(always)]
pub fn allocate_usable(size: usize, on_failure: OnFailure) -> Block<*mut u8> {
    obtain(None, size, on_failure)
}

#[inline]
pub unsafe fn reallocate(start: NonNull<u8>, size: usize) -> Block<*mut u8> {
    obtain(Some(start), size, OnFailure::Report)
}

/// Allocates, or resizes `old`, which is a live block of the chosen allocator.
#[inline(always)]
fn obtain(old: Option<NonNull<u8>>, size: usize, on_failure: OnFailure) -> Block<*mut u8> {
    let block = if builtin_is_chosen() {
        obtain_builtin(old, size)
    } else {
        obtain_elsewhere(old, size, true)
    };
    report_null(block.start, size, on_failure);
    block
}

#[inline(always)]
fn obtain_builtin(old: Option<NonNull<u8>>, size: usize) -> Block<*mut u8> {
    let class = builtin::size_class(size);
    let size = class.unwrap_or(size);
    // SAFETY: `old` is live, and so is a result that is not null.
    unsafe {
        let start = match old {
            None => builtin::malloc(size),
            Some(old) => builtin::realloc(old.as_ptr().cast(), size),
        };
        let known = class.is_some() || start.is_null();
        let size = if known { size } else { builtin::usable_size(start) };
        Block { start: start.cast(), size }
    }
}

#[cold]
#[inline(never)]
fn obtain_elsewhere(old: Option<NonNull<u8>>, size: usize, uses_slack: bool) -> Block<*mut u8> {
    let Some(allocator) = allocator::for_allocating() else {
        return obtain_builtin(old, size);
    };
    let size = size_class(size).filter(|_| uses_slack).unwrap_or(size);
    // SAFETY: as in `obtain_builtin`, by the promise made to `install`.
    unsafe {
        let start = match old {
            None => (allocator.allocate)(size),
            Some(old) => (allocator.reallocate)(old.as_ptr().cast(), size),
        };
        let measure = allocator.usable_size.filter(|_| !start.is_null());
        let size = measure.map_or(size, |measure| measure(start).max(size));
        Block { start: start.cast(), size }
    }
}

/// Frees a live block.
#[inline(always)]
pub unsafe fn free(start: NonNull<u8>) {
    #[cold]
    #[inline(never)]
    unsafe fn free_elsewhere(start: *mut c_void) {
        // SAFETY: the block came from the chosen allocator.
        unsafe {
            match allocator::chosen() {
                Some(allocator) => (allocator.free)(start),
                None => builtin::free(start),
            }
        }
    }

    let start = start.as_ptr().cast();
    // SAFETY: the block came from the chosen allocator.
    unsafe {
        if builtin_is_chosen() {
            builtin::free(start);
        } else {
            free_elsewhere(start);
        }
    }
}

/// Ignores the size: callers may rewrite a header, and a wrong size would corrupt the heap.
#[inline]
pub unsafe fn free_sized(start: NonNull<u8>, _size: usize) {
    // SAFETY: the caller passes a live block.
    unsafe { free(start) }
}

/// The size of a live block. It is asked for only after [`size_class`] has answered.
#[inline]
pub unsafe fn usable_size(start: NonNull<u8>) -> usize {
    let start = start.as_ptr().cast();
    // SAFETY: the caller's promise, and only these two heaps have classes.
    unsafe {
        if builtin_is_chosen() {
            builtin::usable_size(start)
        } else {
            builtin::libc_usable_size(start)
        }
    }
}

/// The size of the block that a request would get, if the allocator can tell.
#[inline]
pub fn size_class(size: usize) -> Option<usize> {
    builtin::size_class(size).filter(|_| builtin_is_chosen() || allocator::stand_in_is_chosen())
}

/// Returns free pages to the system. This chooses no allocator.
pub fn release() {
    if builtin_is_chosen() {
        // SAFETY: it was started before it was chosen.
        unsafe { builtin::release() }
    } else {
        builtin::libc_release();
    }
}

#[inline]
fn report_null(start: *mut u8, size: usize, on_failure: OnFailure) {
    if start.is_null() && on_failure != OnFailure::Quiet {
        report_impossible(size);
    }
}

/// Tells the program's handler that `size` bytes are not to be had.
#[cold]
#[inline(never)]
pub fn report_impossible(size: usize) {
    // SAFETY: the pointer is null or came from an `OomHandler`, which may be called at any time.
    unsafe {
        let handler = mem::transmute::<*mut c_void, Option<OomHandler>>(OOM_HANDLER.load(Acquire));
        if let Some(handler) = handler {
            handler(size);
        }
    }
}
