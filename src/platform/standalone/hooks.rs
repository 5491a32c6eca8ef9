//! The allocator of hiredis or libvalkey, which the strings share so that they can pass between us.

use core::{
    ffi::c_void,
    ptr,
    sync::atomic::{AtomicBool, AtomicPtr, AtomicU32, Ordering::Relaxed},
};

use super::{
    malloc::{Allocator, LIBC},
    symbols::{is_prefixed, weak},
};
use crate::platform::fatal;

/// `hiredisAllocFuncs` and `valkeyAllocFuncs`.
#[repr(C)]
struct Hooks {
    malloc: unsafe extern "C" fn(usize) -> *mut c_void,
    _calloc: *const c_void,
    realloc: unsafe extern "C" fn(*mut c_void, usize) -> *mut c_void,
    _strdup: *const c_void,
    free: unsafe extern "C" fn(*mut c_void),
}

static FOLLOWS_LIBVALKEY: AtomicBool = AtomicBool::new(false);

/// libvalkey hands out no strings of its own, so its hooks count only once it calls our functions.
#[cfg(target_os = "linux")]
pub fn follow_libvalkey() {
    FOLLOWS_LIBVALKEY.store(true, Relaxed);
}

/// Whether the process has a hiredis that hands out strings. The one in Redis's `deps` does not.
pub fn has_hiredis() -> bool {
    !weak!("redisReaderFeed").is_null() && weak!("hi_sdsnewlen").is_null() && !is_prefixed()
}

fn table() -> Option<&'static Hooks> {
    let hiredis = Some(weak!("hiredisAllocFns")).filter(|_| has_hiredis());
    let libvalkey = Some(weak!("valkeyAllocFns")).filter(|_| FOLLOWS_LIBVALKEY.load(Relaxed));
    // SAFETY: those are their types, and nobody sets them during a call of ours.
    libvalkey.or(hiredis).and_then(|table| unsafe { table.cast::<Hooks>().as_ref() })
}

pub fn exist() -> bool {
    table().is_some()
}

fn current() -> Allocator {
    table().map_or(LIBC, |&Hooks { malloc, realloc, free, .. }| Allocator {
        allocate: malloc,
        reallocate: realloc,
        free,
        usable_size: None,
    })
}

/// Ends the process if hiredis would free the blocks of the program's allocator with another.
/// This is asked at each allocation, because its hooks may be set at any time.
#[inline]
pub fn check_can_share(allocator: &Allocator) {
    // A server hands no sds to its modules.
    let shares = (has_hiredis() || exist()) && weak!("RM_Alloc").is_null();
    if shares && !ptr::fn_addr_eq(current().free, allocator.free) {
        fatal::broken(
            "sdsSetAllocator",
            "another sds, that of hiredis or libvalkey, is in this process and frees with another \
             function; give both one allocator, or use SYMBOL_PREFIX",
        );
    }
}

/// The hooks as they are at each call.
pub const ALLOCATOR: Allocator = Allocator { allocate, reallocate, free, usable_size: None };

/// The `free` that the live blocks need, and how many of them we know of.
static NEEDED_FREE: AtomicPtr<c_void> = AtomicPtr::new(ptr::null_mut());
static LIVE: AtomicU32 = AtomicU32::new(0);
/// Hooks are set as a program starts. Past this many blocks some count as live for good, so that
/// busy threads share no counter.
const MOST_COUNTED: u32 = 1 << 16;
static MADE: AtomicU32 = AtomicU32::new(0);

/// [`current`], unless that would be handed the blocks of another allocator.
fn checked() -> Allocator {
    let hooks = current();
    if NEEDED_FREE.load(Relaxed) != hooks.free as *mut c_void {
        if LIVE.load(Relaxed) > 0 {
            fatal::broken(
                "hiredisSetAllocators or valkeySetAllocators",
                "the allocator was changed while strings from the earlier one may be live; set it \
                 before the first string is made",
            );
        }
        NEEDED_FREE.store(hooks.free as *mut c_void, Relaxed);
    }
    hooks
}

unsafe extern "C" fn allocate(size: usize) -> *mut c_void {
    // SAFETY: the hook behaves as `malloc` does.
    let block = unsafe { (checked().allocate)(size) };
    if !block.is_null() && MADE.load(Relaxed) < MOST_COUNTED {
        LIVE.fetch_add(1, Relaxed);
        MADE.fetch_add(1, Relaxed);
    }
    block
}

unsafe extern "C" fn reallocate(block: *mut c_void, size: usize) -> *mut c_void {
    // SAFETY: the caller passes a live block.
    unsafe { (checked().reallocate)(block, size) }
}

unsafe extern "C" fn free(block: *mut c_void) {
    // SAFETY: the caller gives up a live block.
    unsafe { (checked().free)(block) };
    if MADE.load(Relaxed) < MOST_COUNTED {
        // hiredis's own blocks were never counted.
        _ = LIVE.fetch_update(Relaxed, Relaxed, |live| live.checked_sub(1));
    }
}
