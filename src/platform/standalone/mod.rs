//! No server as the host: the library keeps the eviction policy and reads the clock itself.

mod allocator;
mod classes;
pub mod dialect;
pub mod heap;
mod hooks;
#[cfg(feature = "jemalloc")]
mod jemalloc;
#[cfg_attr(feature = "jemalloc", allow(dead_code))]
mod malloc;
#[cfg(target_os = "linux")]
mod module;
pub mod msan;
mod symbols;

use core::{
    ffi::c_void,
    ptr::{self, NonNull},
    sync::atomic::{AtomicBool, Ordering::Relaxed},
};

#[cfg(feature = "jemalloc")]
use jemalloc as builtin;
#[cfg(not(feature = "jemalloc"))]
use malloc as builtin;

pub use super::clib::abort_with as crash;

static SHARES_INTEGERS: AtomicBool = AtomicBool::new(true);
static COUNTS_FREQUENCY: AtomicBool = AtomicBool::new(false);

/// The bits of an access stamp.
pub const STAMP_BITS: u32 = 24;
/// The counter that a new object starts with under an LFU policy.
pub const INITIAL_FREQUENCY: u32 = 5;

pub fn set_policy(shares_integers: bool, counts_frequency: bool) {
    SHARES_INTEGERS.store(shares_integers, Relaxed);
    COUNTS_FREQUENCY.store(counts_frequency, Relaxed);
}

/// Whether the eviction policy lets keys share an integer object.
#[inline(always)]
pub fn shares_integers() -> bool {
    SHARES_INTEGERS.load(Relaxed)
}

/// The bits that mark an object as used now: seconds, or minutes and a counter.
pub fn access_stamp() -> u32 {
    // SAFETY: `time` accepts null.
    let seconds = unsafe { libc::time(ptr::null_mut()) };
    let stamp = if COUNTS_FREQUENCY.load(Relaxed) {
        ((seconds / 60) as u32) << 8 | INITIAL_FREQUENCY
    } else {
        seconds as u32
    };
    stamp & ((1 << STAMP_BITS) - 1)
}

/// There are no scripts without a server.
pub fn in_script() -> bool {
    false
}

/// Only a server can free lists, sets and the other types.
pub unsafe fn free_value(_object: NonNull<c_void>) -> bool {
    false
}

/// There is no server's table, so the object layer uses its own.
#[inline(always)]
pub unsafe fn shared_integer(_value: usize) -> Option<NonNull<c_void>> {
    None
}
