//! jemalloc as the built-in allocator, with the largest blocks mapped apart from it.

#[cfg(sds_staticlib)]
mod copies;
mod mapped;
#[cfg(sds_staticlib)]
mod private;
mod process;

use core::{
    ffi::c_void,
    ptr,
    sync::atomic::{AtomicBool, Ordering::Relaxed},
};

use tikv_jemalloc_sys as jemalloc;

use super::{
    allocator::{Allocator, Choice},
    neighbour,
};
use mapped::Mapping;

/// Its functions may be called once [`start`] has chosen it.
pub const ALLOCATOR: Allocator = Allocator { allocate, reallocate, free, usable_size: None };
pub const IS_LIBC: bool = false;

static HAS_NEIGHBOUR: AtomicBool = AtomicBool::new(false);

#[cfg(target_os = "linux")]
pub fn on_load(has_neighbour: bool) {
    HAS_NEIGHBOUR.store(has_neighbour, Relaxed);
    process::stay_loaded();
    #[cfg(sds_staticlib)]
    private::prepare();
}

/// Declines if this process is better served by `malloc`.
pub fn start() -> Choice {
    if HAS_NEIGHBOUR.load(Relaxed) {
        return Choice::Exact;
    }
    if process::has_heap_checker() {
        return Choice::StandIn;
    }
    #[cfg(sds_staticlib)]
    if !private::start() {
        return Choice::StandIn;
    }
    Choice::Builtin
}

/// Returns the free pages to the system.
pub fn release() {
    let null = ptr::null_mut();
    // Arena 4096 stands for all of them.
    for command in [c"thread.tcache.flush", c"arena.4096.purge"] {
        // SAFETY: neither command reads or writes a value.
        unsafe { jemalloc::mallctl(command.as_ptr(), null, null.cast(), null, 0) };
    }
}

#[inline(always)]
unsafe extern "C" fn allocate(size: usize) -> *mut c_void {
    // SAFETY: `malloc` has no precondition.
    mapped::allocate(size).unwrap_or_else(|| unsafe { jemalloc::malloc(size) })
}

unsafe extern "C" fn reallocate(old: *mut c_void, size: usize) -> *mut c_void {
    // SAFETY: the caller passes a live block, which is freed once its bytes are in the new one.
    unsafe {
        let (new, old_size) = if let Some(mapping) = Mapping::at(old) {
            if let Some(resized) = mapping.resize(size) {
                return resized;
            }
            (allocate(size), mapping.size())
        } else if let Some(new) = mapped::allocate(size) {
            (new, tikv_jemallocator::usable_size(old))
        } else {
            return jemalloc::realloc(old, size);
        };
        if !new.is_null() {
            ptr::copy_nonoverlapping(old.cast::<u8>(), new.cast(), old_size.min(size));
            free(old);
        }
        new
    }
}

#[inline(always)]
unsafe extern "C" fn free(block: *mut c_void) {
    // SAFETY: the caller gives up a live block.
    unsafe {
        match Mapping::at(block) {
            Some(mapping) => mapping.free(),
            None => jemalloc::free(block),
        }
    }
}

#[test]
fn our_classes_are_jemallocs() {
    use jemalloc::nallocx;

    let edges = (4..46).flat_map(|shift| (4..8).map(move |step| step << shift));
    for size in (65..70_000).chain(edges.flat_map(|edge| edge - 1..=edge + 1)) {
        let class = super::classes::of(size);
        // SAFETY: `nallocx` only computes.
        let (for_size, for_class) = unsafe { (nallocx(size, 0), nallocx(class, 0)) };
        // From 32 KiB on, this jemalloc has more classes than Redis's.
        assert!(for_size == class || (size > 32 << 10 && for_size < class), "{size}");
        assert_eq!(for_class, class);
    }
}
