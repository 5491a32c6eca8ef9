//! Which allocator the strings come from. The first of these that applies is chosen, for good:
//!
//! 1. one that the program installs;
//! 2. that of another sds in the process;
//! 3. the built-in one;
//! 4. if that declines to start, the C library's in its stead.

use core::{
    cell::UnsafeCell,
    ffi::c_void,
    ptr,
    sync::atomic::{
        AtomicBool, AtomicPtr,
        Ordering::{AcqRel, Acquire, Relaxed, Release},
    },
};

use super::{builtin, neighbour};

/// Functions that behave as `malloc` and its kin do.
#[derive(Clone, Copy)]
pub struct Allocator {
    pub allocate: unsafe extern "C" fn(usize) -> *mut c_void,
    pub reallocate: unsafe extern "C" fn(*mut c_void, usize) -> *mut c_void,
    pub free: unsafe extern "C" fn(*mut c_void),
    pub usable_size: Option<unsafe extern "C" fn(*mut c_void) -> usize>,
}

pub static LIBC: Allocator = Allocator {
    allocate: libc::malloc,
    reallocate: libc::realloc,
    free: libc::free,
    usable_size: None,
};

/// Is asked for the built-in allocator's size classes, so that capacities are the same.
static STAND_IN: Allocator = LIBC;

/// Leaves `UNDECIDED` once, at the first allocation or installation, and never changes again.
/// There is no state to wait in, so a `fork` cannot catch it half way.
static CHOICE: AtomicPtr<Allocator> = AtomicPtr::new(UNDECIDED);
const UNDECIDED: *mut Allocator = ptr::dangling_mut();
const BUILTIN: *mut Allocator = ptr::null_mut();

struct Slot {
    claimed: AtomicBool,
    allocator: UnsafeCell<Allocator>,
}

// SAFETY: only the thread that wins `claimed` writes, and readers come through `CHOICE`.
unsafe impl Sync for Slot {}

static INSTALLED: Slot = Slot { claimed: AtomicBool::new(false), allocator: UnsafeCell::new(LIBC) };

/// Returns false, and changes nothing, once an allocator is in use.
///
/// # Safety
/// The functions behave as `malloc` and its kin do, on any thread, for as long as they are used.
pub unsafe fn install(allocator: Allocator) -> bool {
    if INSTALLED.claimed.swap(true, Relaxed) {
        return false;
    }
    let slot = INSTALLED.allocator.get();
    // SAFETY: this thread won the claim, and nobody reads before the exchange below.
    unsafe { *slot = allocator };
    CHOICE.compare_exchange(UNDECIDED, slot, Release, Relaxed).is_ok()
}

#[inline]
pub fn builtin_is_chosen() -> bool {
    CHOICE.load(Acquire) == BUILTIN
}

#[inline]
pub fn stand_in_is_chosen() -> bool {
    ptr::eq(CHOICE.load(Relaxed), &STAND_IN)
}

/// The allocator, unless it is the built-in one. If nothing is decided yet, this decides.
#[inline]
pub fn chosen() -> Option<&'static Allocator> {
    let choice = CHOICE.load(Acquire);
    // SAFETY: a choice is null or a static, which was written before it was published.
    unsafe { if choice == UNDECIDED { decide() } else { choice }.as_ref() }
}

/// [`chosen`], when a block is to be made that a neighbour might come to free.
#[inline]
pub fn for_allocating() -> Option<&'static Allocator> {
    chosen().inspect(|&allocator| {
        if ptr::eq(allocator, INSTALLED.allocator.get()) {
            neighbour::check_can_share(allocator);
        }
    })
}

#[cold]
fn decide() -> *mut Allocator {
    let other = neighbour::heap().or_else(|| (!builtin::start()).then_some(&STAND_IN));
    let choice = other.map_or(BUILTIN, |other| ptr::from_ref(other).cast_mut());
    CHOICE.compare_exchange(UNDECIDED, choice, AcqRel, Acquire).err().unwrap_or(choice)
}
