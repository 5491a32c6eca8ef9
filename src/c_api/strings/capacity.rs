//! Spare room, and the heap beneath it.

use core::{
    ffi::{c_int, c_void},
    ptr::{self, NonNull},
};

use libc::{size_t, ssize_t};

use crate::{
    c_api::{
        arguments::{BorrowedSds, EditedSds, MovingSds},
        sds,
    },
    platform::{
        fatal,
        heap::{self, OnFailure},
    },
    values::string::{
        block::{self, Growth},
        header::HeaderKind,
    },
};

/// Makes room for `count` more bytes. If it must grow, it asks for twice the needed length, or for
/// 1 MiB more from 1 MiB on. Takes `s` and returns it, or NULL.
#[must_use]
#[unsafe(export_name = symbol!(sdsMakeRoomFor))]
pub extern "C" fn sdsMakeRoomFor(s: MovingSds, count: size_t) -> sds {
    s.edit(|s| s.reserve(count))
}

/// Makes room for `count` more bytes, and asks for no more. Takes `s` and returns it, or NULL.
#[must_use]
#[unsafe(export_name = symbol!(sdsMakeRoomForNonGreedy))]
pub extern "C" fn sdsMakeRoomForNonGreedy(s: MovingSds, count: size_t) -> sds {
    s.edit(|s| s.reserve_exact(count))
}

/// `sdsMakeRoomFor` if `greedy` is 1, else the other form. Takes `s` and returns it, or NULL.
#[must_use]
#[unsafe(export_name = symbol!(_sdsMakeRoomFor))]
pub extern "C" fn _sdsMakeRoomFor(s: MovingSds, count: size_t, greedy: c_int) -> sds {
    s.edit(|s| s.make_room(count, if greedy == 1 { Growth::Greedy } else { Growth::Exact }))
}

/// Adds `change` to the length and writes the terminator, after the caller has filled spare room or
/// to drop bytes. Aborts if the length would be below zero or past the capacity. SDS_TYPE_5 records
/// no capacity, so there it may regrow only as far as it once reached. `s` is borrowed.
#[unsafe(export_name = symbol!(sdsIncrLen))]
pub unsafe extern "C" fn sdsIncrLen(s: EditedSds, change: ssize_t) {
    // SAFETY: the new length is within the capacity. A tiny string records none, so there the
    // caller answers for regrowing it only as far as it once reached.
    let fits = unsafe {
        let header = s.header();
        header.update_len(
            #[inline(always)]
            |len, capacity| {
                let is_tiny = header.kind() == HeaderKind::Tiny;
                let limit = if is_tiny { HeaderKind::Tiny.max() } else { capacity };
                // A length below zero wraps to one above every limit.
                let len = Some(len.wrapping_add_signed(change)).filter(|&len| len <= limit)?;
                header.data().add(len).write(0);
                Some(len)
            },
        )
    };
    if fits.is_none() {
        fatal::broken("sdsIncrLen", "the new length is below zero or past the capacity");
    }
}

/// Frees the spare room. With `would_regrow` the header stays one that can record some.
/// Takes `s` and returns it, or NULL.
#[must_use]
#[unsafe(export_name = symbol!(sdsRemoveFreeSpace))]
pub extern "C" fn sdsRemoveFreeSpace(s: MovingSds, would_regrow: c_int) -> sds {
    s.edit(|s| s.resize(s.len(), would_regrow != 0))
}

/// Sets the capacity to `size`, and cuts the string if it is longer. `would_regrow` is as for
/// `sdsRemoveFreeSpace`. Takes `s` and returns it, or NULL.
#[must_use]
#[unsafe(export_name = symbol!(sdsResize))]
pub extern "C" fn sdsResize(s: MovingSds, size: size_t, would_regrow: c_int) -> sds {
    s.edit(|s| s.resize(size, would_regrow != 0))
}

/// Returns the size of the header, the capacity and the terminator. `s` is borrowed.
#[unsafe(export_name = symbol!(sdsAllocSize))]
pub unsafe extern "C" fn sdsAllocSize(s: BorrowedSds) -> size_t {
    // SAFETY: a version that asks the heap is given only strings with a block of their own.
    unsafe { block::recorded_size(s.header()) }
}

/// Returns where the header starts. The block still belongs to `s`.
#[unsafe(export_name = symbol!(sdsAllocPtr))]
pub extern "C" fn sdsAllocPtr(s: BorrowedSds) -> *mut c_void {
    // SAFETY: the string outlives the call.
    unsafe { s.header() }.block().as_ptr().cast()
}

/// Allocates from the strings' heap, aligned to 8 bytes, or returns NULL. The caller owns the
/// block, and frees it with `sds_free`.
#[unsafe(export_name = symbol!(sds_malloc))]
pub extern "C" fn sds_malloc(size: size_t) -> *mut c_void {
    heap::allocate(size.max(1), OnFailure::Report)
        .map_or(ptr::null_mut(), |start| start.as_ptr().cast())
}

/// Takes a block of `sds_malloc`, or NULL, and returns it resized. Size 0 frees it and returns
/// NULL. Otherwise NULL is a failure, and the block is left as it was.
#[must_use]
#[unsafe(export_name = symbol!(sds_realloc))]
pub unsafe extern "C" fn sds_realloc(block: *mut c_void, size: size_t) -> *mut c_void {
    let Some(start) = NonNull::new(block.cast()) else {
        return sds_malloc(size);
    };
    // SAFETY: the caller gives the block up.
    unsafe {
        if size == 0 {
            heap::free(start);
            return ptr::null_mut();
        }
        heap::reallocate(start, size).map_or(ptr::null_mut(), |block| block.start.as_ptr().cast())
    }
}

/// Takes a block of `sds_malloc` and frees it. NULL is allowed.
#[unsafe(export_name = symbol!(sds_free))]
pub unsafe extern "C" fn sds_free(block: *mut c_void) {
    if let Some(start) = NonNull::new(block.cast()) {
        // SAFETY: the caller gives the block up.
        unsafe { heap::free(start) }
    }
}
