//! Another sds in the process: hiredis's, or a copy that something else carries.
//!
//! Strings pass between the two, because a call by a plain name reaches whichever comes first, and
//! because hiredis hands out strings. The layout is the same, so all is well if the heap is too.

use core::{
    ffi::c_void,
    sync::atomic::{AtomicBool, Ordering::Relaxed},
};

use super::{
    allocator::{Allocator, LIBC},
    process::weak,
};
use crate::ground::fatal;

/// Whether there is another sds.c, and whether the plain names are its.
static EXISTS: AtomicBool = AtomicBool::new(false);
static COMES_FIRST: AtomicBool = AtomicBool::new(false);

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Hiredis {
    Version0,
    Version1,
}

/// The hiredis whose `sds.h` a caller of the plain names has seen, if there is one.
#[inline]
pub fn hiredis() -> Option<Hiredis> {
    let version = if !hooks().is_null() {
        Hiredis::Version1
    } else if !weak!("redisReaderFeed").is_null() {
        Hiredis::Version0
    } else {
        return None;
    };
    mingles().then_some(version)
}

/// The heap that a neighbour's strings are on.
pub fn heap() -> Option<&'static Allocator> {
    match hiredis() {
        Some(Hiredis::Version1) => Some(&HOOKED),
        Some(Hiredis::Version0) => Some(&LIBC),
        None => EXISTS.load(Relaxed).then_some(&LIBC),
    }
}

/// Ends the process if a neighbour would free the blocks of the program's allocator with another.
/// This is asked at each allocation, because hiredis's hooks may be set at any time.
#[inline]
pub fn check_can_share(allocator: &Allocator) {
    if !COMES_FIRST.load(Relaxed) {
        return;
    }
    // SAFETY: hiredis defines the hooks, and nobody sets them while strings are in use.
    let theirs = unsafe { hooks().as_ref() }.map_or(LIBC.free, |hooks| hooks.free);
    if !core::ptr::fn_addr_eq(theirs, allocator.free) {
        fatal::broken(
            "sdsSetAllocator",
            "another sds, such as hiredis's, comes first in this process and frees with another \
             function; link libsds before it, give both one allocator, or use SYMBOL_PREFIX",
        );
    }
}

/// False for a prefixed copy, and inside a Redis or Valkey server, which hands no sds to a module.
#[inline]
fn mingles() -> bool {
    #[cfg(sds_staticlib)]
    let has_plain_names = !search::linked_sdsfree().is_null();
    #[cfg(not(sds_staticlib))]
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
fn hooks() -> *const Hooks {
    weak!("hiredisAllocFns").cast()
}

/// Reads the hooks at each call, as hiredis does.
static HOOKED: Allocator = {
    unsafe extern "C" fn allocate(size: usize) -> *mut c_void {
        // SAFETY: this heap is chosen only if the hooks exist.
        unsafe { ((*hooks()).malloc)(size) }
    }
    unsafe extern "C" fn reallocate(block: *mut c_void, size: usize) -> *mut c_void {
        // SAFETY: as above, and the caller passes a live block.
        unsafe { ((*hooks()).realloc)(block, size) }
    }
    unsafe extern "C" fn free(block: *mut c_void) {
        // SAFETY: as above.
        unsafe { ((*hooks()).free)(block) }
    }
    Allocator { allocate, reallocate, free, usable_size: None }
};

#[cfg(sds_staticlib)]
pub use search::search;

/// In a cargo build the plain names are strong, so another sds.c is the linker's to report.
#[cfg(sds_staticlib)]
mod search;
