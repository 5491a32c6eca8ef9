//! The standalone heap: small blocks of the built-in allocator on a quick path, and all else on one
//! that leaves `errno` alone.

use core::{
    ffi::c_void,
    mem,
    ptr::{self, NonNull},
    sync::atomic::{
        AtomicPtr,
        Ordering::{Acquire, Release},
    },
};

use super::{allocator::Choice, builtin, classes, hooks, malloc, msan};
pub use super::{
    allocator::{install, prefer_exact},
    malloc::Allocator,
};
use crate::platform::{
    errno,
    heap::{Block, OnFailure},
};

/// Below the size from which allocators map a block by itself.
const LARGEST_QUICK: usize = 64 << 10;

pub type OomHandler = unsafe extern "C" fn(size: usize);

static OOM_HANDLER: AtomicPtr<c_void> = AtomicPtr::new(ptr::null_mut());

/// # Safety
/// The handler may be called on any thread until it is replaced.
pub unsafe fn set_oom_handler(handler: Option<OomHandler>) {
    OOM_HANDLER.store(handler.map_or(ptr::null_mut(), |f| f as *mut c_void), Release);
}

#[inline(always)]
pub fn allocate(size: usize, on_failure: OnFailure) -> *mut u8 {
    obtain(size, false, on_failure).start
}

#[inline(always)]
pub fn allocate_usable(size: usize, on_failure: OnFailure) -> Block<*mut u8> {
    obtain(size, true, on_failure)
}

#[inline(always)]
fn obtain(size: usize, uses_slack: bool, on_failure: OnFailure) -> Block<*mut u8> {
    let choice = Choice::so_far();
    let block = if choice.is_direct() && size <= LARGEST_QUICK {
        let size = if uses_slack && choice.has_classes() { classes::of(size) } else { size };
        // SAFETY: the built-in allocator has been started.
        Block { start: unsafe { (builtin::ALLOCATOR.allocate)(size) }.cast(), size }
    } else {
        crate::platform::hint::cold_path();
        obtain_slowly(None, size, uses_slack)
    };
    report_null(block.start, size, on_failure);
    block
}

#[inline]
pub unsafe fn reallocate(start: NonNull<u8>, size: usize) -> Block<*mut u8> {
    let block = obtain_slowly(Some(start), size, true);
    report_null(block.start, size, OnFailure::Report);
    block
}

/// Allocates, or resizes `old`, which is a live block of the chosen allocator.
#[inline(never)]
fn obtain_slowly(old: Option<NonNull<u8>>, size: usize, uses_slack: bool) -> Block<*mut u8> {
    errno::kept(|| {
        let choice = Choice::made();
        let allocator = choice.allocator();
        if choice == Choice::Installed {
            hooks::check_can_share(&allocator);
        }
        // SAFETY: `old` stays live until a request succeeds, and a result that is not null is live.
        let ask = |size| unsafe {
            let start = match old {
                None => (allocator.allocate)(size),
                Some(old) => (allocator.reallocate)(old.as_ptr().cast(), size),
            };
            let measure = allocator.usable_size.filter(|_| uses_slack && !start.is_null());
            let size = measure.map_or(size, |measure| measure(start).max(size));
            msan::vouch_for(start.cast(), size);
            Block { start: start.cast::<u8>(), size }
        };
        // A class is up to a quarter larger, and is not worth failing for when memory is short.
        let class = size_class(size).filter(|&class| uses_slack && class > size);
        class.map(ask).filter(|block| !block.start.is_null()).unwrap_or_else(|| ask(size))
    })
}

/// Frees a live block.
#[inline(always)]
pub unsafe fn free(start: NonNull<u8>) {
    #[cold]
    #[inline(never)]
    unsafe fn free_slowly(start: *mut c_void) {
        // SAFETY: the block came from the chosen allocator.
        errno::kept(|| unsafe { (Choice::made().allocator().free)(start) });
    }

    let start = start.as_ptr().cast();
    // SAFETY: the block came from the chosen allocator.
    unsafe {
        if Choice::so_far().is_direct() {
            (builtin::ALLOCATOR.free)(start);
        } else {
            free_slowly(start);
        }
    }
}

/// The size of the block that a request would get, if requests are rounded to classes.
#[inline]
pub fn size_class(size: usize) -> Option<usize> {
    Choice::so_far().has_classes().then(|| classes::of(size))
}

/// Returns free pages to the system. This chooses no allocator.
pub fn release() {
    errno::kept(if Choice::so_far() == Choice::Builtin {
        builtin::release
    } else {
        malloc::release
    });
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
