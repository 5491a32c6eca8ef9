//! Which allocator the strings come from. The first of these that applies is chosen, for good:
//!
//! 1. one that the program installs;
//! 2. the hooks of hiredis or libvalkey;
//! 3. `malloc`, for a program written for antirez/sds;
//! 4. the built-in one, which is `malloc` too unless the build has jemalloc.

use core::{
    cell::UnsafeCell,
    mem,
    sync::atomic::{
        AtomicBool, AtomicU8,
        Ordering::{AcqRel, Acquire, Relaxed},
    },
};

use super::{
    builtin, hooks,
    malloc::{Allocator, LIBC},
    msan,
};

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd)]
#[repr(u8)]
pub enum Choice {
    /// The built-in allocator, asked for Redis's size classes.
    Builtin,
    /// `malloc`, asked for no more than is needed, as any other sds asks.
    Exact,
    /// `malloc` on the slow path, in the stead of the built-in one, and asked for the same classes.
    StandIn,
    /// The hooks of hiredis or libvalkey, or else `malloc`, asked for the same classes or for exact sizes.
    Hooked,
    HookedExact,
    Installed,
    Undecided,
}

/// Leaves `Undecided` once, at the first allocation or installation, and never changes again.
/// There is no state to wait in, so a `fork` cannot catch it half way.
static CHOICE: AtomicU8 = AtomicU8::new(Choice::Undecided as u8);
static PREFERS_EXACT: AtomicBool = AtomicBool::new(false);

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
    // SAFETY: this thread won the claim, and nobody reads before the choice is published.
    unsafe { *INSTALLED.allocator.get() = allocator };
    Choice::Installed.publish() == Choice::Installed
}

/// Asks for [`Choice::Exact`], unless an allocator is in use or comes to be installed.
pub fn prefer_exact() {
    PREFERS_EXACT.store(true, Relaxed);
}

impl Choice {
    #[inline(always)]
    pub fn so_far() -> Self {
        // SAFETY: only a `Choice` is ever stored there.
        unsafe { mem::transmute(CHOICE.load(Acquire)) }
    }

    /// The choice. If there is none yet, this makes it.
    #[inline]
    pub fn made() -> Self {
        match Self::so_far() {
            Self::Undecided => Self::decide().publish(),
            choice => choice,
        }
    }

    #[cold]
    fn decide() -> Self {
        match (hooks::exist(), PREFERS_EXACT.load(Relaxed)) {
            (true, false) => Self::Hooked,
            (true, true) => Self::HookedExact,
            (false, true) if msan::is_watching() => Self::HookedExact,
            (false, true) => Self::Exact,
            (false, false) if !msan::is_watching() && builtin::start() => Self::Builtin,
            (false, false) => Self::StandIn,
        }
    }

    /// Returns the choice that stands, which is another if that was published first.
    fn publish(self) -> Self {
        _ = CHOICE.compare_exchange(Self::Undecided as u8, self as u8, AcqRel, Acquire);
        Self::so_far()
    }

    /// Whether its functions are those of [`builtin`], which can be called directly.
    #[inline(always)]
    pub fn is_direct(self) -> bool {
        self <= if builtin::IS_LIBC { Self::Exact } else { Self::Builtin }
    }

    #[inline(always)]
    pub fn has_classes(self) -> bool {
        matches!(self, Self::Builtin | Self::StandIn | Self::Hooked)
    }

    #[inline]
    pub fn allocator(self) -> Allocator {
        match self {
            Self::Builtin => builtin::ALLOCATOR,
            Self::Hooked | Self::HookedExact => hooks::ALLOCATOR,
            // SAFETY: it was written before this choice was published.
            Self::Installed => unsafe { *INSTALLED.allocator.get() },
            _ => LIBC,
        }
    }
}
