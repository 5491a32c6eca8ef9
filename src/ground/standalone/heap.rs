//! The standalone heap: the built-in allocator, unless the program installs its own first.

use core::{
    cell::UnsafeCell,
    ffi::c_void,
    mem,
    ptr::{self, NonNull},
    sync::atomic::{
        AtomicBool, AtomicPtr, AtomicU8,
        Ordering::{AcqRel, Acquire, Relaxed, Release},
    },
};

use super::builtin;
use crate::ground::heap::{Block, OnFailure};

pub type OomHandler = unsafe extern "C" fn(size: usize);

/// A program's own allocator.
#[derive(Clone, Copy)]
pub struct Allocator {
    pub allocate: unsafe extern "C" fn(usize) -> *mut c_void,
    pub reallocate: unsafe extern "C" fn(*mut c_void, usize) -> *mut c_void,
    pub free: unsafe extern "C" fn(*mut c_void),
    pub usable_size: Option<unsafe extern "C" fn(*mut c_void) -> usize>,
}

/// Leaves `UNDECIDED` once, at the first allocation or installation, and never changes again.
/// There is no state to wait in, so a `fork` cannot catch it half way.
static CHOICE: AtomicU8 = AtomicU8::new(UNDECIDED);
const BUILTIN: u8 = 0;
const INSTALLED: u8 = 1;
const UNDECIDED: u8 = 2;

struct Slot {
    claimed: AtomicBool,
    allocator: UnsafeCell<Option<Allocator>>,
}

// SAFETY: only the thread that wins `claimed` writes, and readers wait for `INSTALLED`.
unsafe impl Sync for Slot {}

static SLOT: Slot = Slot { claimed: AtomicBool::new(false), allocator: UnsafeCell::new(None) };

static OOM_HANDLER: AtomicPtr<c_void> = AtomicPtr::new(ptr::null_mut());

/// Returns false, and changes nothing, once an allocator is in use.
///
/// # Safety
/// The functions behave as `malloc` and its kin do, on any thread, for as long as they are used.
pub unsafe fn install(allocator: Allocator) -> bool {
    if SLOT.claimed.swap(true, Relaxed) {
        return false;
    }
    // SAFETY: this thread won the claim, and nobody reads before the exchange below.
    unsafe { *SLOT.allocator.get() = Some(allocator) };
    CHOICE.compare_exchange(UNDECIDED, INSTALLED, Release, Relaxed).is_ok()
}

/// # Safety
/// The handler may be called on any thread until it is replaced.
pub unsafe fn set_oom_handler(handler: Option<OomHandler>) {
    OOM_HANDLER.store(handler.map_or(ptr::null_mut(), |f| f as *mut c_void), Release);
}

#[inline(always)]
fn builtin_is_chosen() -> bool {
    CHOICE.load(Relaxed) == BUILTIN
}

/// The program's allocator. If nothing is decided yet, this decides for the built-in one.
#[inline(always)]
fn installed() -> Option<&'static Allocator> {
    let mut choice = CHOICE.load(Acquire);
    if choice == UNDECIDED {
        choice = CHOICE.compare_exchange(UNDECIDED, BUILTIN, AcqRel, Acquire).err()?;
    }
    // SAFETY: the slot was written before `INSTALLED` was published, and never is again.
    (choice == INSTALLED).then(|| unsafe { &*SLOT.allocator.get() }.as_ref())?
}

#[inline(always)]
pub fn allocate(size: usize, on_failure: OnFailure) -> *mut u8 {
    let start = if builtin_is_chosen() {
        // SAFETY: `malloc` has no precondition.
        unsafe { builtin::malloc(size) }.cast()
    } else {
        obtain_elsewhere(None, size).start
    };
    report_null(start, size, on_failure);
    start
}

#[inline(always)]
pub fn allocate_usable(size: usize, on_failure: OnFailure) -> Block<*mut u8> {
    obtain(None, size, on_failure)
}

#[inline(always)]
pub unsafe fn reallocate(start: NonNull<u8>, size: usize) -> Block<*mut u8> {
    obtain(Some(start), size, OnFailure::Report)
}

/// Allocates, or resizes `old`, which is a live block of the chosen allocator.
#[inline(always)]
fn obtain(old: Option<NonNull<u8>>, size: usize, on_failure: OnFailure) -> Block<*mut u8> {
    let block =
        if builtin_is_chosen() { obtain_builtin(old, size) } else { obtain_elsewhere(old, size) };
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
fn obtain_elsewhere(old: Option<NonNull<u8>>, size: usize) -> Block<*mut u8> {
    let Some(allocator) = installed() else {
        return obtain_builtin(old, size);
    };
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
        unsafe { installed().map_or(builtin::free as _, |allocator| allocator.free)(start) }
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
#[inline(always)]
pub unsafe fn free_sized(start: NonNull<u8>, _size: usize) {
    // SAFETY: the caller passes a live block.
    unsafe { free(start) }
}

/// The size of a live block of the built-in allocator. It is asked for only after
/// [`size_class`] has answered, which it does for no other.
#[inline(always)]
pub unsafe fn usable_size(start: NonNull<u8>) -> usize {
    // SAFETY: the caller's promise.
    unsafe { builtin::usable_size(start.as_ptr().cast()) }
}

/// The size of the block that a request would get, if the allocator can tell.
#[inline(always)]
pub fn size_class(size: usize) -> Option<usize> {
    if builtin_is_chosen() { builtin::size_class(size) } else { None }
}

#[inline(always)]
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
