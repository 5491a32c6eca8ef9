//! Another sds in the process: hiredis's, or a copy that something else carries.
//!
//! Strings pass between the two, because a call by a plain name reaches whichever comes first, and
//! because hiredis hands out strings. The layout is the same, so all is well if the heap is too.

use core::{
    ffi::c_void,
    sync::atomic::{AtomicBool, Ordering::Relaxed},
};

use super::allocator::{Allocator, LIBC};
use crate::platform::fatal;
use symbols::weak;

/// Whether the plain names are those of another sds.c.
static COMES_FIRST: AtomicBool = AtomicBool::new(false);

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Hiredis {
    Version0,
    Version1,
}

/// The hiredis whose `sds.h` a caller of the plain names has seen, if there is one.
#[inline]
pub fn hiredis() -> Option<Hiredis> {
    let version = if !hook_table().is_null() {
        Hiredis::Version1
    } else if !weak!("redisReaderFeed").is_null() {
        Hiredis::Version0
    } else {
        return None;
    };
    // The hiredis in Redis's `deps` has renamed its sds.
    (mingles() && weak!("hi_sdsnewlen").is_null()).then_some(version)
}

#[inline]
pub fn comes_first() -> bool {
    COMES_FIRST.load(Relaxed)
}

/// Ends the process if a neighbour would free the blocks of the program's allocator with another.
/// This is asked at each allocation, because hiredis's hooks may be set at any time.
#[inline]
pub fn check_can_share(allocator: &Allocator) {
    if comes_first() && !core::ptr::fn_addr_eq(hooks().free, allocator.free) {
        fatal::broken(
            "sdsSetAllocator",
            "another sds, such as hiredis's, comes first in this process and frees with another \
             function; link libsds before it, give both one allocator, or use SYMBOL_PREFIX",
        );
    }
}

/// False for a prefixed copy, and inside a Redis or Valkey server, which hands no sds to a module.
#[inline]
pub fn mingles() -> bool {
    #[cfg(all(sds_staticlib, target_os = "linux"))]
    let has_plain_names = !search::linked_sdsfree().is_null();
    #[cfg(not(all(sds_staticlib, target_os = "linux")))]
    let has_plain_names = cfg!(feature = "c-abi");
    weak!("serverLogRaw").is_null() && has_plain_names
}

/// hiredis 1.x's `hiredisAllocFuncs`.
#[repr(C)]
struct Hooks {
    malloc: unsafe extern "C" fn(usize) -> *mut c_void,
    _calloc: *const c_void,
    realloc: unsafe extern "C" fn(*mut c_void, usize) -> *mut c_void,
    _strdup: *const c_void,
    free: unsafe extern "C" fn(*mut c_void),
}

#[inline]
fn hook_table() -> *const Hooks {
    weak!("hiredisAllocFns").cast()
}

/// The allocator that a neighbour uses now: hiredis's hooks, or else `malloc`.
#[inline]
pub fn hooks() -> Allocator {
    // SAFETY: hiredis defines the hooks, and nobody sets them while strings are in use.
    let hooks = unsafe { hook_table().as_ref() }.filter(|_| hiredis().is_some());
    hooks.map_or(LIBC, |&Hooks { malloc, realloc, free, .. }| Allocator {
        allocate: malloc,
        reallocate: realloc,
        free,
        usable_size: None,
    })
}

#[cfg(all(sds_staticlib, target_os = "linux"))]
pub use search::search;

/// In a cargo build the plain names are strong, so another sds.c is the linker's to report.
#[cfg(all(sds_staticlib, target_os = "linux"))]
mod search;
pub(super) mod symbols;
