//! An array of strings on the string heap, which C can take over.

use core::{ffi::c_int, mem::ManuallyDrop, ptr::NonNull};

use super::Sds;
use crate::platform::heap::{self, AllocError, OnFailure};

pub struct SdsList {
    items: NonNull<Option<Sds>>,
    len: usize,
    capacity: usize,
}

impl SdsList {
    /// C counts the strings in an `int`.
    pub const MAX_LEN: usize = c_int::MAX as usize;
    /// Enough for most lines, since a `realloc` costs as much as several fields.
    pub const FIRST_CAPACITY: usize = 15;

    #[inline]
    pub fn new() -> Result<Self, AllocError> {
        Self::with_capacity(Self::FIRST_CAPACITY)
    }

    #[inline]
    pub fn with_capacity(capacity: usize) -> Result<Self, AllocError> {
        let items = heap::allocate(capacity.saturating_mul(size_of::<Sds>()), OnFailure::Report)?;
        Ok(Self { items: items.cast(), len: 0, capacity })
    }

    /// # Safety
    /// `items` is a heap block that holds `len` strings or nulls, and the caller owns all of it.
    #[inline]
    pub unsafe fn from_raw(items: NonNull<Option<Sds>>, len: usize) -> Self {
        Self { items, len, capacity: len }
    }

    #[inline]
    pub fn into_raw(self) -> (NonNull<Option<Sds>>, usize) {
        let list = ManuallyDrop::new(self);
        (list.items, list.len)
    }

    #[inline]
    pub fn push(&mut self, string: Sds) -> Result<(), AllocError> {
        // SAFETY: the block is ours, and has a free slot once it has grown.
        unsafe {
            if self.len == self.capacity {
                let capacity = self.capacity * 2 + 1;
                self.items = regrown(self.items, capacity)?;
                self.capacity = capacity;
            }
            self.items.add(self.len).write(Some(string));
        }
        self.len += 1;
        Ok(())
    }
}

#[inline(never)]
unsafe fn regrown(
    items: NonNull<Option<Sds>>,
    capacity: usize,
) -> Result<NonNull<Option<Sds>>, AllocError> {
    // SAFETY: the caller owns the block.
    Ok(unsafe { heap::reallocate(items.cast(), capacity * size_of::<Sds>()) }?.start.cast())
}

impl Drop for SdsList {
    fn drop(&mut self) {
        // SAFETY: the first `len` slots are filled, and this is the last use of them and the block.
        unsafe {
            for i in (0..self.len).rev() {
                self.items.add(i).drop_in_place();
            }
            heap::free(self.items.cast());
        }
    }
}
