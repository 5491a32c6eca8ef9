//! jemalloc as the built-in allocator.

#[cfg(all(sds_staticlib, target_os = "linux"))]
mod others;
#[cfg(all(sds_staticlib, target_os = "linux"))]
mod private;
mod process;

use core::ptr;

use tikv_jemalloc_sys as jemalloc;

use super::{hooks, malloc::Allocator};

/// Its functions may be called once [`start`] has agreed.
pub const ALLOCATOR: Allocator = Allocator {
    allocate: jemalloc::malloc,
    reallocate: jemalloc::realloc,
    free: jemalloc::free,
    usable_size: None,
};
pub const IS_LIBC: bool = false;

/// What cannot wait for the first allocation, because it calls the loader: `dlsym` frees the last
/// message of `dlerror`, which may be the very text to be copied. Priority 0 puts it before the
/// program's constructors.
#[cfg(target_os = "linux")]
#[used]
#[unsafe(link_section = ".init_array.00000")]
static ON_LOAD: extern "C" fn() = {
    extern "C" fn on_load() {
        crate::platform::errno::kept(|| {
            process::stay_loaded();
            #[cfg(sds_staticlib)]
            private::prepare();
        });
    }
    on_load
};

/// Declines if this process is better served by `malloc`.
pub fn start() -> bool {
    let is_welcome = !hooks::has_hiredis() && !process::has_heap_checker();
    #[cfg(all(sds_staticlib, target_os = "linux"))]
    let is_welcome = is_welcome && private::start();
    is_welcome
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
