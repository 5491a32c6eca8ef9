//! Adding bytes to a string, even bytes that come from the string itself.
//!
//! Safe Rust cannot pass such bytes, but C can. The raw forms take a pointer, and act as if the
//! source had been copied first.

use core::{mem::ManuallyDrop, ptr};

use super::{Sds, block, header::Header, write_all};
use crate::{
    platform::heap::{AllocError, OnFailure},
    text::{
        kernel::{Cursor, copy},
        quote::Quoted,
    },
};

impl Sds {
    /// Appends `bytes`, in amortised linear time.
    #[inline]
    pub fn append(&mut self, bytes: impl AsRef<[u8]>) -> Result<(), AllocError> {
        let bytes = bytes.as_ref();
        // SAFETY: a slice is readable.
        unsafe { self.append_raw(bytes.as_ptr(), bytes.len()) }
    }

    /// Replaces the contents with `bytes`, in the same block if they fit.
    #[inline]
    pub fn assign(&mut self, bytes: impl AsRef<[u8]>) -> Result<(), AllocError> {
        let bytes = bytes.as_ref();
        // SAFETY: a slice is readable.
        unsafe { self.assign_raw(bytes.as_ptr(), bytes.len()) }
    }

    /// Appends `bytes` between double quotes, with all that is not printable ASCII escaped.
    ///
    /// ```
    /// let mut string = sds::Sds::default();
    /// string.append_quoted(b"a\n\xff")?;
    /// assert_eq!(&string[..], br#""a\n\xff""#);
    /// # Ok::<(), sds::AllocError>(())
    /// ```
    #[inline]
    pub fn append_quoted(&mut self, bytes: impl AsRef<[u8]>) -> Result<(), AllocError> {
        let quoted = Quoted::new(bytes.as_ref());
        self.append_with(quoted.len(), |out| quoted.write(out))
    }

    /// Appends `count` bytes, all of which `write` must push.
    #[inline(always)]
    pub(crate) fn append_with(
        &mut self,
        count: usize,
        write: impl FnOnce(Cursor<'_>) -> Cursor<'_>,
    ) -> Result<(), AllocError> {
        let mut len = 0;
        // SAFETY: the string is borrowed exclusively, has the room or is given it, and is filled
        // to its new length before anything reads it.
        unsafe {
            let in_place = self.0.update_len(|old_len, capacity| {
                len = old_len;
                (count <= capacity - len).then(|| len + count)
            });
            if in_place.is_none() {
                self.reserve(count)?;
                self.0.set_len(len + count);
            }
            let end = self.0.data().as_ptr().add(len);
            write_all(end, count, write);
            *end.add(count) = 0;
        }
        Ok(())
    }

    /// Appends what `write` pushes to the spare room, of which it is given `most` bytes or all.
    #[cfg(not(sds_in_server))]
    #[inline(always)]
    pub(crate) fn append_up_to<T>(
        &mut self,
        most: usize,
        write: impl FnOnce(&mut Cursor<'_>) -> T,
    ) -> T {
        let (len, capacity) = self.0.sizes();
        // SAFETY: the string is borrowed exclusively, and grows by bytes of its own spare room that
        // have been written.
        unsafe {
            let end = self.0.data().as_ptr().add(len);
            let room = core::slice::from_raw_parts_mut(end.cast(), most.min(capacity - len));
            let mut cursor = Cursor::new(room);
            let result = write(&mut cursor);
            assert!(cursor.written().as_ptr() == end);
            self.0.end_at(len + cursor.written().len());
            result
        }
    }

    /// # Safety
    /// `source` is readable for `count` bytes, or `count` is too large to exist.
    #[inline(always)]
    pub(crate) unsafe fn append_raw(
        &mut self,
        source: *const u8,
        count: usize,
    ) -> Result<(), AllocError> {
        // SAFETY: the caller's promise.
        unsafe { self.put::<true>(source, count) }
    }

    /// # Safety
    /// As for [`Self::append_raw`].
    #[inline(always)]
    pub(crate) unsafe fn assign_raw(
        &mut self,
        source: *const u8,
        count: usize,
    ) -> Result<(), AllocError> {
        // SAFETY: the caller's promise.
        unsafe { self.put::<false>(source, count) }
    }

    /// Writes the source after the string's bytes or over them. A short one that fits takes no
    /// call.
    #[inline(always)]
    unsafe fn put<const APPENDS: bool>(
        &mut self,
        source: *const u8,
        count: usize,
    ) -> Result<(), AllocError> {
        let data = self.0.data().as_ptr();
        // SAFETY: the caller's promise, and the closure writes only within the capacity.
        unsafe {
            if count < copy::SHORT {
                let in_place = self.0.update_len(
                    #[inline(always)]
                    move |len, capacity| {
                        let offset = if APPENDS { len } else { 0 };
                        if offset + count > capacity {
                            return None;
                        }
                        copy::short(source, data.add(offset), count);
                        *data.add(offset + count) = 0;
                        Some(offset + count)
                    },
                );
                if in_place.is_some() {
                    return Ok(());
                }
            }
            self.0 = put_general::<APPENDS>(self.0, source, count)?;
        }
        Ok(())
    }
}

#[inline(never)]
unsafe fn put_general<const APPENDS: bool>(
    string: Header,
    source: *const u8,
    count: usize,
) -> Result<Header, AllocError> {
    let (len, capacity) = string.sizes();
    let offset = if APPENDS { len } else { 0 };
    // SAFETY: the caller's promise, and the capacity is checked.
    unsafe {
        if count > capacity - offset {
            return if offset.saturating_add(count) <= block::LONGEST_SHORT {
                move_and_write(string, offset, source, count)
            } else {
                grow_and_write(string, offset, source, count)
            };
        }
        write_tail(string, offset, source, count);
    }
    Ok(string)
}

/// [`grow_and_write`] for a string that stays short.
#[inline(never)]
unsafe fn move_and_write(
    string: Header,
    offset: usize,
    source: *const u8,
    count: usize,
) -> Result<Header, AllocError> {
    // SAFETY: the caller's promise. The source is read before the old block is freed.
    unsafe { block::grow_short(string, offset, count, |tail| copy::bytes(source, tail, count)) }
}

/// Makes the string end with the source at `offset`, where it does not fit yet.
#[inline(never)]
unsafe fn grow_and_write(
    string: Header,
    offset: usize,
    source: *const u8,
    count: usize,
) -> Result<Header, AllocError> {
    let additional = count - (string.len() - offset);
    let mut string = ManuallyDrop::new(Sds(string));
    // SAFETY: the source is read only once room for it exists, and never from a freed block.
    unsafe {
        let saved =
            if string.0.overlaps(source, count) { Some(save(source, count)?) } else { None };
        string.reserve(additional)?;
        write_tail(string.0, offset, saved.as_ref().map_or(source, |saved| saved.as_ptr()), count);
    }
    Ok(string.0)
}

/// A copy of a source that growth would free.
///
/// # Safety
/// As for [`Sds::append_raw`].
#[cold]
#[inline(never)]
unsafe fn save(source: *const u8, count: usize) -> Result<Sds, AllocError> {
    // SAFETY: the caller's promise, and all of the new string is written.
    unsafe {
        Sds::filled_by(count, OnFailure::Report, |data| {
            ptr::copy_nonoverlapping(source, data, count)
        })
    }
}

/// Makes the string end with the source at `offset`, where it fits.
#[inline]
unsafe fn write_tail(string: Header, offset: usize, source: *const u8, count: usize) {
    // SAFETY: the caller's promise. The source may hold the old terminator, so it is read first.
    unsafe {
        copy::bytes(source, string.data().as_ptr().add(offset), count);
        string.end_at(offset + count);
    }
}
