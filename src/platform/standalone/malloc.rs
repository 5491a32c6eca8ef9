//! The process's own `malloc`, as the built-in allocator. There is nothing to start.

use super::allocator::{Allocator, Choice, LIBC};

pub const ALLOCATOR: Allocator = LIBC;
pub const IS_LIBC: bool = true;

/// A neighbour is on this heap already.
#[allow(dead_code, reason = "not every build has a constructor")]
pub fn on_load(_has_neighbour: bool) {}

pub fn start() -> Choice {
    Choice::Builtin
}

/// Asks the C library to return its free pages to the system. Only glibc can be asked.
pub fn release() {
    #[cfg(all(target_os = "linux", target_env = "gnu"))]
    // SAFETY: it has no precondition.
    unsafe {
        libc::malloc_trim(0);
    }
}
