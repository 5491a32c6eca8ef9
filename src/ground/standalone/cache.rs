//! A few free blocks of each small size, which every thread keeps in front of jemalloc.
//!
//! In a shared library, a `malloc` and a `free` of jemalloc's look up thread-local storage six
//! times, and `free` walks a tree to learn the block's size. A header could give that size, but C
//! may rewrite a header. So [`PAGES`] remembers it, and a block that is reused costs two lookups.
//!
//! There is no lock here, so `fork` needs no care: the child only loses the other threads' blocks.

use core::{
    ffi::c_void,
    ptr::NonNull,
    sync::atomic::{
        AtomicUsize,
        Ordering::{AcqRel, Acquire, Relaxed},
    },
};

use tikv_jemalloc_sys as jemalloc;

use super::classes::{self, LARGEST_SMALL, STEP};

struct Cache {
    /// One for each multiple of `STEP`, though not every multiple is a class.
    bins: [Bin; LARGEST_SMALL / STEP],
    misses: u8,
}

#[repr(C)]
struct Bin {
    len: usize,
    blocks: [*mut c_void; 15],
}

/// Leads to each thread's cache. Stable Rust has no thread-local variables without `std`.
static KEY: AtomicUsize = AtomicUsize::new(NO_KEY);
const NO_KEY: usize = usize::MAX;

/// The address of a page plus the class of its blocks, or plus 0 if they are not small.
///
/// jemalloc keeps one class to a page for as long as a block there is live. Every allocation
/// corrects the entry if it is about the same page, so an entry about a live block's page is true.
static PAGES: [AtomicUsize; 4096] = [const { AtomicUsize::new(0) }; 4096];
/// No larger than any system's.
const PAGE: usize = 4096;
/// Only one miss in so many takes an entry from another page. Otherwise threads that range over
/// a large heap would keep writing to the same cache lines.
const MISSES_PER_ENTRY: u8 = 8;

/// Must have returned true before any other function here is called.
pub fn start() -> bool {
    let mut key = 0;
    // SAFETY: the key's values are caches, and a key that lost the race was never used.
    unsafe {
        if libc::pthread_key_create(&mut key, Some(discard)) != 0 {
            return false;
        }
        if KEY.compare_exchange(NO_KEY, key as usize, AcqRel, Acquire).is_err() {
            libc::pthread_key_delete(key);
        }
    }
    true
}

#[inline(always)]
pub unsafe fn malloc(size: usize) -> *mut c_void {
    // SAFETY: the cache is this thread's, and the blocks in a bin are free and of its class.
    unsafe {
        let Some(class) = classes::small(size) else { return large(size) };
        let cache = own_cache();
        if let Some(cache) = cache.as_mut() {
            let bin = cache.bin(class);
            if let Some(&block) = bin.blocks.get(bin.len.wrapping_sub(1)) {
                bin.len -= 1;
                return block;
            }
        }
        missed(cache, class)
    }
}

#[inline(never)]
fn large(size: usize) -> *mut c_void {
    // SAFETY: `malloc` has no precondition.
    noted(unsafe { jemalloc::malloc(size) }, 0)
}

#[inline(never)]
unsafe fn missed(cache: *mut Cache, class: usize) -> *mut c_void {
    // SAFETY: the cache is this thread's, or null.
    unsafe {
        let block = noted(jemalloc::malloc(class), class);
        let cache = NonNull::new(cache).or_else(|| new_cache());
        if let Some(mut cache) = cache.filter(|_| !block.is_null()) {
            let misses = &mut cache.as_mut().misses;
            *misses = (*misses + 1) % MISSES_PER_ENTRY;
            if *misses == 0 {
                Page::of(block).set_class(class);
            }
        }
        block
    }
}

pub unsafe fn realloc(old: *mut c_void, size: usize) -> *mut c_void {
    let class = classes::small(size);
    // SAFETY: the caller passes a live block.
    noted(unsafe { jemalloc::realloc(old, class.unwrap_or(size)) }, class.unwrap_or(0))
}

#[inline]
pub unsafe fn free(block: *mut c_void) {
    // SAFETY: the caller gives up a live block, so what is known of its page is true.
    unsafe {
        let Some(class @ 1..=LARGEST_SMALL) = Page::of(block).class() else {
            return jemalloc::free(block);
        };
        if let Some(cache) = own_cache().as_mut() {
            let bin = cache.bin(class);
            if let Some(slot) = bin.blocks.get_mut(bin.len) {
                *slot = block;
                bin.len += 1;
                return;
            }
        }
        jemalloc::sdallocx(block, class, 0);
    }
}

/// Hands this thread's blocks back to jemalloc.
pub unsafe fn flush() {
    // SAFETY: the cache is this thread's.
    if let Some(cache) = unsafe { own_cache().as_mut() } {
        cache.empty();
    }
}

impl Cache {
    #[inline]
    fn bin(&mut self, class: usize) -> &mut Bin {
        &mut self.bins[(class - 1) / STEP % (LARGEST_SMALL / STEP)]
    }

    fn empty(&mut self) {
        for bin in &mut self.bins {
            for &block in &bin.blocks[..bin.len] {
                // SAFETY: the bin owns the block, and forgets it below.
                unsafe { jemalloc::free(block) };
            }
            bin.len = 0;
        }
    }
}

#[inline]
unsafe fn own_cache() -> *mut Cache {
    // A call through this pointer saves the jump of a call through the PLT.
    static GET: unsafe extern "C" fn(libc::pthread_key_t) -> *mut c_void =
        libc::pthread_getspecific;
    // SAFETY: `start` has made the key.
    unsafe { (&raw const GET).read_volatile()(KEY.load(Relaxed) as _) }.cast()
}

#[cold]
unsafe fn new_cache() -> Option<NonNull<Cache>> {
    // SAFETY: `start` has made the key, and a cache of zeros is empty.
    unsafe {
        let cache = NonNull::new(jemalloc::calloc(1, size_of::<Cache>()))?;
        if libc::pthread_setspecific(KEY.load(Relaxed) as _, cache.as_ptr()) != 0 {
            jemalloc::free(cache.as_ptr());
            return None;
        }
        Some(cache.cast())
    }
}

/// Runs when a thread exits, after the C library has cleared its value.
unsafe extern "C" fn discard(cache: *mut c_void) {
    // SAFETY: this is the last use of a cache from `new_cache`.
    unsafe {
        (*cache.cast::<Cache>()).empty();
        jemalloc::free(cache);
    }
}

/// Returns a block that is new from jemalloc, once [`PAGES`] says nothing false about it.
#[inline]
fn noted(block: *mut c_void, class: usize) -> *mut c_void {
    let page = Page::of(block);
    if page.class().is_some_and(|known| known != class) {
        page.set_class(class);
    }
    block
}

/// Relaxed order is enough: jemalloc orders one use of a page after the last, and the program
/// orders a block's `free` after its `malloc`.
struct Page {
    start: usize,
    entry: &'static AtomicUsize,
}

impl Page {
    #[inline]
    fn of(block: *mut c_void) -> Self {
        let number = block.addr() / PAGE;
        Self { start: number * PAGE, entry: &PAGES[number % PAGES.len()] }
    }

    #[inline]
    fn class(&self) -> Option<usize> {
        Some(self.entry.load(Relaxed) ^ self.start).filter(|&class| class < PAGE)
    }

    #[inline]
    fn set_class(&self, class: usize) {
        self.entry.store(self.start | class, Relaxed);
    }
}
