//! Blocks so large that each has a mapping of its own.
//!
//! jemalloc copies such a block whenever it grows, and keeps its address space when it is freed.
//! The kernel moves a mapping without a copy, and takes it back at once.

use core::{
    ffi::c_void,
    ptr,
    sync::atomic::{
        AtomicPtr, AtomicUsize,
        Ordering::{AcqRel, Acquire, Relaxed, Release},
    },
};

/// From this size on jemalloc too gives a freed block's pages straight back, so none is reused.
const SMALLEST: usize = 8 << 20;
/// No system has smaller pages, or larger ones.
const LEAST_PAGE: usize = 4 << 10;
const GREATEST_PAGE: usize = 64 << 10;

/// An entry of [`MAPPINGS`]. Only the block's owner uses the size.
pub struct Mapping {
    /// Null if the entry is vacant. It never names an address that is not mapped, which jemalloc
    /// might come to use.
    start: AtomicPtr<c_void>,
    size: AtomicUsize,
}

const BUSY: *mut c_void = ptr::dangling_mut();

/// This tells our blocks from jemalloc's, as a header cannot, because C may rewrite one. There is
/// no lock, so `fork` needs no care. While all are taken, jemalloc serves large blocks too.
static MAPPINGS: [Mapping; 256] =
    [const { Mapping { start: AtomicPtr::new(ptr::null_mut()), size: AtomicUsize::new(0) } }; _];
/// No entry from here on has ever been taken.
static REACHED: AtomicUsize = AtomicUsize::new(0);

/// The start of the last block to be freed stays mapped, so that a second free finds its mark.
static LAST_FREED: AtomicPtr<c_void> = AtomicPtr::new(ptr::null_mut());

/// `None` if the block is too small, or cannot be mapped.
#[inline(always)]
pub fn allocate(size: usize) -> Option<*mut c_void> {
    if size < SMALLEST { None } else { map(size) }
}

#[cold]
fn map(size: usize) -> Option<*mut c_void> {
    let take = |mapping: &Mapping| {
        mapping.start.compare_exchange(ptr::null_mut(), BUSY, Acquire, Relaxed).is_ok()
    };
    let index = MAPPINGS.iter().position(take)?;
    REACHED.fetch_max(index + 1, Relaxed);
    let (access, kind) = (libc::PROT_READ | libc::PROT_WRITE, libc::MAP_PRIVATE | libc::MAP_ANON);
    // SAFETY: a new anonymous mapping disturbs nothing.
    let start = unsafe { libc::mmap(ptr::null_mut(), size, access, kind, -1, 0) };
    MAPPINGS[index].record(start, size, ptr::null_mut())
}

impl Mapping {
    /// The entry of a live block, unless the block is jemalloc's.
    #[inline(always)]
    pub fn at(block: *mut c_void) -> Option<&'static Self> {
        if !block.addr().is_multiple_of(LEAST_PAGE) {
            return None;
        }
        crate::platform::hint::cold_path();
        let mut used = MAPPINGS.iter().take(REACHED.load(Relaxed));
        used.find(|mapping| mapping.start.load(Relaxed) == block)
    }

    pub fn size(&self) -> usize {
        self.size.load(Relaxed)
    }

    /// Takes the result of a system call into a busy entry, or `otherwise` if the call failed.
    fn record(
        &self,
        start: *mut c_void,
        size: usize,
        otherwise: *mut c_void,
    ) -> Option<*mut c_void> {
        let start = (start != libc::MAP_FAILED).then_some(start);
        if start.is_some() {
            self.size.store(size, Relaxed);
        }
        self.start.store(start.unwrap_or(otherwise), Release);
        start
    }

    /// `None`, with the block as it was, if it would be too small or cannot be moved.
    ///
    /// # Safety
    /// The caller owns the block.
    pub unsafe fn resize(&self, size: usize) -> Option<*mut c_void> {
        if size < SMALLEST {
            return None;
        }
        let old = self.start.swap(BUSY, Relaxed);
        let new = cfg_select! {
            // SAFETY: the caller's promise.
            target_os = "linux" => unsafe { libc::mremap(old, self.size(), size, libc::MREMAP_MAYMOVE) },
            _ => libc::MAP_FAILED,
        };
        self.record(new, size, old)
    }

    /// # Safety
    /// The caller owns the block, and does not use it again.
    #[cold]
    pub unsafe fn free(&self) {
        let size = self.size();
        let start = self.start.swap(ptr::null_mut(), Release);
        // SAFETY: the caller's promise, and whoever takes a start out of `LAST_FREED` owns it.
        unsafe {
            libc::munmap(start.byte_add(GREATEST_PAGE), size - GREATEST_PAGE);
            let earlier = LAST_FREED.swap(start, AcqRel);
            if !earlier.is_null() {
                libc::munmap(earlier, GREATEST_PAGE);
            }
        }
    }
}
