//! A string's heap block: making it, growing it, resizing it and freeing it.
//!
//! Which header and capacity a string ends up with can be seen from C, and a server's memory
//! figures depend on it, so these rules are those of the version being reproduced.

use core::ptr::{self, NonNull};

use super::header::{Header, HeaderKind};
use crate::{
    platform::{
        heap::{self, AllocError, Block, OnFailure},
        version::VERSION,
    },
    text::kernel::copy,
};

/// Greedy growth doubles up to this length, and adds this much from there on.
pub const MAX_PREALLOCATION: usize = 1024 * 1024;

/// A block this small mostly moves when it changes class, and an allocator takes several times
/// longer to find that out in `realloc` than to allocate one and free another.
const ALWAYS_MOVES: usize = 4096;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Growth {
    /// Leave room to spare, so that appending stays amortised.
    Greedy,
    Exact,
}

/// Makes a terminated string of `len` bytes, which `fill` is given the chance to write.
#[inline(always)]
pub fn create(
    len: usize,
    on_failure: OnFailure,
    fill: impl FnOnce(*mut u8),
) -> Result<Header, AllocError> {
    // An empty string is made to be appended to, so it is never tiny.
    let header = if (1..=HeaderKind::Tiny.limit()).contains(&len) {
        let block = heap::allocate(HeaderKind::Tiny.block_size(len), on_failure)?;
        // SAFETY: the block was sized for this.
        unsafe { Header::write(block, HeaderKind::Tiny, len, len) }
    } else if len <= HeaderKind::U8.limit() {
        allocate(HeaderKind::U8, len, len, on_failure)?
    } else {
        allocate_long(len, on_failure)?
    };
    // SAFETY: the block has a byte after the `len`.
    unsafe { header.data().add(len).write(0) };
    fill(header.data().as_ptr());
    Ok(header)
}

#[inline(never)]
fn allocate_long(len: usize, on_failure: OnFailure) -> Result<Header, AllocError> {
    if len <= HeaderKind::U16.limit() {
        allocate(HeaderKind::U16, len, len, on_failure)
    } else {
        allocate(HeaderKind::growable(len), len, len, on_failure)
    }
}

/// A new block with a header for `len` bytes out of at least `capacity`.
#[inline(always)]
fn allocate(
    kind: HeaderKind,
    len: usize,
    capacity: usize,
    on_failure: OnFailure,
) -> Result<Header, AllocError> {
    let Block { start, size } = heap::allocate_usable(kind.block_size(capacity), on_failure)?;
    // SAFETY: both results of `widened` and `capacity_in` fit the block and each other.
    Ok(unsafe {
        match widened(kind, size) {
            None => Header::write(start, kind, len, capacity_in(kind, size)),
            Some(wider) => Header::write(start, wider, len, capacity_in(wider, size)),
        }
    })
}

/// The kind to use instead, if a version that records full capacity cannot do so with `kind`.
///
/// The wider header is at most `kind.size()` bytes longer, which `HeaderKind::limit` set aside.
#[inline]
fn widened(kind: HeaderKind, block_size: usize) -> Option<HeaderKind> {
    let capacity = block_size - kind.block_size(0);
    if !VERSION.full_capacity || kind == HeaderKind::Tiny || capacity <= kind.max() {
        return None;
    }
    crate::platform::hint::cold_path();
    Some(HeaderKind::growable(capacity))
}

#[inline]
fn capacity_in(kind: HeaderKind, block_size: usize) -> usize {
    (block_size - kind.block_size(0)).min(kind.max())
}

/// Makes room for `additional` more bytes than the length. The spare room's contents are lost.
///
/// # Safety
/// The caller owns the string. After a success it must use only the result.
#[inline(never)]
pub unsafe fn grow(old: Header, additional: usize, growth: Growth) -> Result<Header, AllocError> {
    let len = old.len();
    let needed = len.saturating_add(additional);
    let capacity = match growth {
        Growth::Greedy => needed.saturating_add(needed.min(MAX_PREALLOCATION)),
        Growth::Exact => needed,
    };
    let kind = HeaderKind::growable(capacity);
    // SAFETY: the caller's promise, and the capacity is at least the length.
    unsafe {
        if kind == old.kind() {
            reallocate(old, kind, len, capacity)
        } else {
            relocate(old, kind, len, capacity)
        }
    }
}

/// [`grow_short`] takes lengths up to this.
pub const LONGEST_SHORT: usize = ALWAYS_MOVES / 2;

/// What a greedy [`grow`] and a write would do, in one step: the string comes to hold its first
/// `kept` bytes and `count` more, which `fill` writes while the old block is still there.
///
/// # Safety
/// As for [`grow`]. The string has `kept` bytes, and the sum is at most [`LONGEST_SHORT`].
#[inline(always)]
pub unsafe fn grow_short(
    old: Header,
    kept: usize,
    count: usize,
    fill: impl FnOnce(*mut u8),
) -> Result<Header, AllocError> {
    let len = kept + count;
    let kind = if 2 * len <= HeaderKind::U8.limit() { HeaderKind::U8 } else { HeaderKind::U16 };
    // SAFETY: the new block has room for `len` bytes and a terminator, and the caller owns the old.
    unsafe {
        replace(
            old,
            kind,
            len,
            2 * len,
            #[inline(always)]
            |data| {
                data.add(len).write(0);
                copy::bytes(old.data().as_ptr(), data, kept);
                fill(data.add(kept));
            },
        )
    }
}

/// Changes the capacity, and cuts the string if it no longer fits. With `stays_growable` the
/// result is never tiny.
///
/// # Safety
/// As for [`grow`].
#[inline]
pub unsafe fn resize(
    old: Header,
    capacity: usize,
    stays_growable: bool,
) -> Result<Header, AllocError> {
    if old.capacity() == capacity {
        return Ok(old);
    }
    // SAFETY: the caller's promise.
    unsafe { resize_block(old, capacity, stays_growable) }
}

#[inline(never)]
unsafe fn resize_block(
    old: Header,
    capacity: usize,
    stays_growable: bool,
) -> Result<Header, AllocError> {
    let (old_kind, len) = (old.kind(), old.len().min(capacity));
    let kind = if stays_growable {
        HeaderKind::growable(capacity)
    } else {
        HeaderKind::for_capacity(capacity)
    };
    // A few header bytes are not worth moving a long string for.
    let keeps_header = kind == old_kind || (HeaderKind::U8 < kind && kind < old_kind);

    // SAFETY: the caller's promise; `len` is within the old string and the new capacity.
    unsafe {
        let new = if !keeps_header {
            relocate(old, kind, len, capacity)?
        } else if has_size_class(old, old_kind.block_size(capacity)) {
            old
        } else {
            reallocate(old, old_kind, len, capacity)?
        };
        new.end_at(len);
        if !VERSION.full_capacity {
            new.set_capacity(capacity);
        }
        Ok(new)
    }
}

/// Whether asking for `size` bytes would only get a block like the one that the string has.
#[inline]
unsafe fn has_size_class(string: Header, size: usize) -> bool {
    heap::size_class(size).is_some_and(|class| {
        // SAFETY: the caller passes a string that is a heap block.
        class
            == unsafe {
                if VERSION.full_capacity { recorded_size(string) } else { measured_size(string) }
            }
    })
}

/// Resizes the block, keeping the header, its flags and the first `len` bytes with the byte after.
#[inline(always)]
unsafe fn reallocate(
    old: Header,
    kind: HeaderKind,
    len: usize,
    capacity: usize,
) -> Result<Header, AllocError> {
    // SAFETY: the caller owns the block, and the new one is sized for `kind` and `capacity`.
    unsafe {
        if capacity <= ALWAYS_MOVES {
            return relocate(old, kind, len, capacity);
        }
        let Block { start, size } = heap::reallocate(old.block(), kind.block_size(capacity))?;
        let data = start.add(kind.size());
        if let Some(wider) = widened(kind, size) {
            ptr::copy(data.as_ptr(), start.add(wider.size()).as_ptr(), len + 1);
            return Ok(Header::write(start, wider, len, capacity_in(wider, size)));
        }
        let new = Header::at(data);
        new.set_capacity(capacity_in(kind, size));
        Ok(new)
    }
}

/// Moves the first `len` bytes and the byte after them to a new block.
#[inline(always)]
unsafe fn relocate(
    old: Header,
    kind: HeaderKind,
    len: usize,
    capacity: usize,
) -> Result<Header, AllocError> {
    // SAFETY: both blocks hold `len + 1` bytes of data, and the caller owns the old one.
    unsafe {
        replace(
            old,
            kind,
            len,
            capacity,
            #[inline(always)]
            |data| copy::bytes(old.data().as_ptr(), data, len + 1),
        )
    }
}

/// Has `fill` write a new block, and then frees the old one. As with `realloc`, a header that stays
/// the same keeps its flags.
#[inline(always)]
unsafe fn replace(
    old: Header,
    kind: HeaderKind,
    len: usize,
    capacity: usize,
    fill: impl FnOnce(*mut u8),
) -> Result<Header, AllocError> {
    let new = if kind == HeaderKind::U8 {
        allocate(HeaderKind::U8, len, capacity, OnFailure::Report)?
    } else {
        allocate(kind, len, capacity, OnFailure::Report)?
    };
    // SAFETY: every header ends in its flags, and the caller owns the old block.
    unsafe {
        if kind != HeaderKind::Tiny && old.kind() == kind && new.kind() == kind {
            new.data().sub(1).write(old.data().sub(1).read());
        }
        fill(new.data().as_ptr());
        free(old);
    }
    Ok(new)
}

/// The block's size as the header gives it. Some versions ask the heap about a tiny string, which
/// has no capacity to go by.
///
/// # Safety
/// In those versions, a tiny string is a heap block of its own.
#[inline]
pub unsafe fn recorded_size(string: Header) -> usize {
    if VERSION.measures_tiny && string.kind() == HeaderKind::Tiny {
        // SAFETY: the caller's promise.
        return unsafe { measured_size(string) };
    }
    size_in_header(string)
}

/// The block's size as the heap gives it, or if that cannot be asked, as the header does.
///
/// # Safety
/// The string is a heap block of its own.
#[inline]
pub unsafe fn measured_size(string: Header) -> usize {
    // SAFETY: the caller's promise.
    unsafe { heap::usable_size(string.block()) }.unwrap_or_else(|| size_in_header(string))
}

#[inline]
fn size_in_header(string: Header) -> usize {
    string.data().addr().get() - string.block().addr().get() + string.capacity() + 1
}

/// # Safety
/// The caller owns the string, and does not use it again.
#[inline(always)]
pub unsafe fn free(string: Header) {
    // SAFETY: the caller's promise.
    unsafe { heap::free(string.block()) }
}

/// Makes a string in memory that the caller manages, with all of it as capacity.
/// Fails if the string does not fit, or the header cannot record that capacity.
///
/// # Safety
/// `buffer` is writable for `size` bytes.
#[inline(always)]
pub unsafe fn place(
    buffer: NonNull<u8>,
    size: usize,
    kind: HeaderKind,
    len: usize,
    fill: impl FnOnce(*mut u8),
) -> Option<Header> {
    let capacity = size.checked_sub(kind.block_size(0))?;
    let recorded = if kind == HeaderKind::Tiny { len } else { capacity };
    if len > capacity || recorded > kind.max() {
        return None;
    }
    // SAFETY: the header, `len` bytes and a terminator fit. The bytes come first, because their
    // source may be in the buffer.
    unsafe {
        let data = buffer.add(kind.size());
        fill(data.as_ptr());
        data.add(len).write(0);
        Some(Header::write(buffer, kind, len, capacity))
    }
}
