//! A buffer that is filled in steps of a known greatest size.

use core::mem::MaybeUninit;

use super::Cursor;

/// Each step gets a [`Cursor`] of its own. Where the step's size is a constant, the checks of all
/// its writes fold into one comparison.
pub struct Stage<'a> {
    buffer: &'a mut [MaybeUninit<u8>],
    /// This many bytes have been written.
    len: usize,
}

impl<'a> Stage<'a> {
    #[inline(always)]
    pub fn new(buffer: &'a mut [MaybeUninit<u8>]) -> Self {
        Self { buffer, len: 0 }
    }

    #[inline(always)]
    pub fn written(&self) -> &[u8] {
        // SAFETY: that part of the buffer has been written.
        unsafe { core::slice::from_raw_parts(self.buffer.as_ptr().cast(), self.len) }
    }

    #[inline(always)]
    pub fn has_room(&self, count: usize) -> bool {
        count <= self.buffer.len() && self.len <= self.buffer.len() - count
    }

    #[inline(always)]
    pub fn clear(&mut self) {
        self.len = 0;
    }

    /// Lets `write` push up to `most` bytes. Panics unless there is room for them.
    #[inline(always)]
    pub fn step(&mut self, most: usize, write: impl FnOnce(&mut Cursor<'_>)) {
        assert!(self.has_room(most));
        // SAFETY: there is room.
        let mut cursor =
            Cursor::new(unsafe { self.buffer.get_unchecked_mut(self.len..self.len + most) });
        let start = cursor.written().as_ptr();
        write(&mut cursor);
        assert!(cursor.written().as_ptr() == start);
        self.len += cursor.written().len();
    }
}
