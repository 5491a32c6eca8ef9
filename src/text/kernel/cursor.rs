//! Safe writing into memory that holds nothing yet.

use core::{marker::PhantomData, mem::MaybeUninit, ptr, slice};

use super::{copy, digits};

/// Fills a buffer from its start. A write that does not fit panics.
pub struct Cursor<'a> {
    start: *mut u8,
    /// Everything from `start` to here has been written.
    next: *mut u8,
    end: *mut u8,
    buffer: PhantomData<&'a mut [MaybeUninit<u8>]>,
}

impl<'a> Cursor<'a> {
    pub const LONGEST_DECIMAL: usize = digits::MAX_LEN;

    #[inline(always)]
    pub fn new(buffer: &'a mut [MaybeUninit<u8>]) -> Self {
        let range = buffer.as_mut_ptr_range();
        let (start, end) = (range.start.cast(), range.end.cast());
        Self { start, next: start, end, buffer: PhantomData }
    }

    #[inline(always)]
    pub fn written(&self) -> &[u8] {
        // SAFETY: that part of the buffer has been written.
        unsafe { slice::from_raw_parts(self.start, self.next.offset_from(self.start) as usize) }
    }

    #[inline(always)]
    pub fn into_written(self) -> &'a [u8] {
        // SAFETY: the buffer is borrowed for that long, and nothing can write to it any more.
        unsafe { slice::from_raw_parts(self.start, self.written().len()) }
    }

    #[inline(always)]
    pub fn room(&self) -> usize {
        self.end.addr() - self.next.addr()
    }

    #[inline(always)]
    pub fn push(&mut self, bytes: &[u8]) {
        assert!(bytes.len() <= self.room());
        // SAFETY: there is room.
        unsafe {
            copy::bytes(bytes.as_ptr(), self.next, bytes.len());
            self.next = self.next.add(bytes.len());
        }
    }

    #[inline(always)]
    pub fn push_byte(&mut self, byte: u8) {
        self.push_prefix(&[byte], 1);
    }

    /// Pushes the first `len` bytes of `window` by writing all of it, so all of it must fit. With
    /// a window of constant size that is one move, whatever `len` is.
    #[inline(always)]
    pub fn push_prefix(&mut self, window: &[u8], len: usize) {
        assert!(len <= window.len() && window.len() <= self.room());
        // SAFETY: there is room, and the buffer is borrowed exclusively.
        unsafe {
            ptr::copy_nonoverlapping(window.as_ptr(), self.next, window.len());
            self.next = self.next.add(len);
        }
    }

    /// Lends the room to `fill`, which returns the start of it that it has written, and a result.
    #[cfg(not(sds_in_server))]
    #[inline(always)]
    pub fn push_with<T>(&mut self, fill: impl FnOnce(&mut [MaybeUninit<u8>]) -> (&[u8], T)) -> T {
        // SAFETY: the room is borrowed exclusively, and a `&[u8]` proves that its bytes are written.
        unsafe {
            let (written, result) = fill(slice::from_raw_parts_mut(self.next.cast(), self.room()));
            assert!(written.as_ptr() == self.next && written.len() <= self.room());
            self.next = self.next.add(written.len());
            result
        }
    }

    /// Pushes the first `len` bytes of a vector, and writes no others.
    #[inline(always)]
    pub fn push_lanes(&mut self, lanes: [u8; 16], len: usize) {
        assert!(len <= lanes.len() && len <= self.room());
        // SAFETY: there is room.
        unsafe {
            copy::lanes(&lanes, self.next, len);
            self.next = self.next.add(len);
        }
    }

    /// Pushes a number in decimal. Needs room for [`Self::LONGEST_DECIMAL`] bytes.
    #[inline(always)]
    pub fn push_decimal(&mut self, negative: bool, magnitude: u64) {
        assert!(self.room() >= Self::LONGEST_DECIMAL);
        // SAFETY: there is room.
        unsafe { self.next = self.next.add(digits::write_padded(self.next, negative, magnitude)) }
    }
}
