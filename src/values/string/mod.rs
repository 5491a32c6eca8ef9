//! The owned string.

mod append;
pub mod block;
pub mod builder;
pub mod compose;
mod edit;
pub mod header;
pub mod list;
#[cfg(not(sds_in_server))]
pub mod read;
pub mod text;
mod traits;
#[cfg(all(feature = "std", not(sds_in_server)))]
mod with_io;
#[cfg(feature = "std")]
mod with_std;

use core::{
    ffi::c_char,
    marker::PhantomData,
    mem::{ManuallyDrop, MaybeUninit},
    ops::{Range, RangeBounds},
    ptr::NonNull,
    slice,
};

use block::Growth;
use header::Header;

use crate::{
    platform::heap::{AllocError, OnFailure},
    text::{
        integer,
        kernel::{Cursor, copy, digits},
        select,
    },
};

/// An owned string of any bytes, laid out as Redis's `sds`.
///
/// It is one pointer wide. The length and the capacity sit in front of the bytes and a NUL
/// follows them, so C can read it as either kind of string. It dereferences to `[u8]`, and its methods
/// take a `&str` or anything else that is `AsRef<[u8]>` for bytes.
///
/// ```
/// use sds::Sds;
///
/// let mut line = Sds::from("  GET key\r\n");
/// line.trim(" \r\n");
/// line.make_ascii_lowercase();
/// line.append(b" \0")?;
/// assert_eq!(&line[..], b"get key \0");
/// # Ok::<(), sds::AllocError>(())
/// ```
#[repr(transparent)]
pub struct Sds(Header);

// SAFETY: it owns its block, which any thread may free, and changes only through `&mut`.
unsafe impl Send for Sds {}
// SAFETY: as above.
unsafe impl Sync for Sds {}

impl Sds {
    /// Copies `bytes` into a new string. `Sds::from` does the same, but aborts on failure.
    #[inline]
    pub fn new(bytes: impl AsRef<[u8]>) -> Result<Self, AllocError> {
        Self::copy_of(bytes.as_ref(), OnFailure::Report)
    }

    /// Takes over a string that C made with this library, or that [`Self::into_raw`] gave up.
    ///
    /// # Safety
    /// `raw` is such a string, its bytes have been written, and nothing else will use or free it.
    /// The string inside an embedded object is not one: it has no block of its own.
    #[inline]
    pub unsafe fn from_raw(raw: *mut c_char) -> Self {
        // SAFETY: the caller's promise.
        Self(unsafe { Header::at(NonNull::new_unchecked(raw.cast())) })
    }

    /// Gives the string to C, which frees it with `sdsfree`.
    ///
    /// ```
    /// # use sds::Sds;
    /// let string = Sds::from("no copy");
    /// let address = string.as_ptr();
    /// let raw = string.into_raw();
    /// // SAFETY: `raw` has just come from `into_raw`.
    /// let string = unsafe { Sds::from_raw(raw) };
    /// assert_eq!(string.as_ptr(), address);
    /// ```
    #[inline]
    #[must_use = "the string leaks unless it is freed"]
    pub fn into_raw(self) -> *mut c_char {
        ManuallyDrop::new(self).as_raw().cast_mut()
    }

    /// Lends the string to C code that only reads it, header and terminator included.
    #[inline]
    pub fn as_raw(&self) -> *const c_char {
        self.0.data().as_ptr().cast()
    }

    /// The length that the string can reach without allocating.
    #[inline]
    pub fn capacity(&self) -> usize {
        self.0.capacity()
    }

    /// Makes room for `additional` more bytes, and for further appends after those.
    #[inline]
    pub fn reserve(&mut self, additional: usize) -> Result<(), AllocError> {
        self.make_room(additional, Growth::Greedy)
    }

    /// Makes room for `additional` more bytes, and only what the allocator adds.
    #[inline]
    pub fn reserve_exact(&mut self, additional: usize) -> Result<(), AllocError> {
        self.make_room(additional, Growth::Exact)
    }

    /// Gives the spare room back to the allocator.
    #[inline]
    pub fn shrink_to_fit(&mut self) -> Result<(), AllocError> {
        self.resize(self.len(), false)
    }

    /// Appends zero bytes until the string is at least `len` long.
    #[inline]
    pub fn pad_to(&mut self, len: usize) -> Result<(), AllocError> {
        let old_len = self.len();
        if len > old_len {
            self.reserve(len - old_len)?;
            // SAFETY: there is room for `len` bytes.
            unsafe {
                self.0.end_at(len);
                self.0.data().add(old_len).write_bytes(0, len - old_len);
            }
        }
        Ok(())
    }

    /// Empties the string and keeps its block.
    #[inline]
    pub fn clear(&mut self) {
        // SAFETY: every string has room for nothing.
        unsafe { self.0.end_at(0) }
    }

    /// Keeps the bytes in `range`, as far as the string has them, and keeps its block.
    ///
    /// ```
    /// let mut string = sds::Sds::from("hello");
    /// string.keep(1..100);
    /// assert_eq!(&string[..], b"ello");
    /// ```
    #[inline]
    pub fn keep(&mut self, range: impl RangeBounds<usize>) {
        self.keep_selected(|len| select::bounded(len, range));
    }

    /// Removes the bytes in `set` from both ends. NULs go too, as with `sdstrim`.
    #[inline]
    pub fn trim(&mut self, set: impl AsRef<[u8]>) {
        let kept = select::trimmed(self, set.as_ref());
        self.keep_selected(|_| kept);
    }
}

impl Sds {
    #[inline(always)]
    pub(crate) fn copy_of(bytes: &[u8], on_failure: OnFailure) -> Result<Self, AllocError> {
        // SAFETY: the new string has room for the bytes.
        let fill = |data| unsafe { copy::bytes(bytes.as_ptr(), data, bytes.len()) };
        block::create(bytes.len(), on_failure, fill).map(Self)
    }

    /// A string of `len` bytes that `fill` may write.
    ///
    /// # Safety
    /// Bytes that it leaves unwritten are not read.
    #[inline(always)]
    pub(crate) unsafe fn filled_by(
        len: usize,
        on_failure: OnFailure,
        fill: impl FnOnce(*mut u8),
    ) -> Result<Self, AllocError> {
        block::create(len, on_failure, fill).map(Self)
    }

    /// A string of `len` bytes, all of which `write` must push.
    #[inline(always)]
    pub(crate) fn written_by(
        len: usize,
        write: impl FnOnce(Cursor<'_>) -> Cursor<'_>,
    ) -> Result<Self, AllocError> {
        // SAFETY: the new string has room for `len` bytes.
        block::create(len, OnFailure::Report, |data| unsafe { write_all(data, len, write) })
            .map(Self)
    }

    #[inline]
    pub(crate) fn from_int(value: i64) -> Result<Self, AllocError> {
        let (negative, magnitude) = (value < 0, value.unsigned_abs());
        // SAFETY: the string has room for just these digits.
        let fill = |data| _ = unsafe { digits::write(data, negative, magnitude) };
        block::create(integer::decimal_len(negative, magnitude), OnFailure::Report, fill).map(Self)
    }

    /// # Safety
    /// The result is not used once the string has moved or been freed.
    #[inline]
    pub(crate) unsafe fn header(&self) -> Header {
        self.0
    }

    #[inline]
    pub(crate) fn extent(&self) -> Extent<'_> {
        Extent(self.0, PhantomData)
    }

    #[inline]
    pub(crate) fn make_room(
        &mut self,
        additional: usize,
        growth: Growth,
    ) -> Result<(), AllocError> {
        if self.0.spare() < additional {
            // SAFETY: this string is ours, and the old pointer is replaced.
            self.0 = unsafe { block::grow(self.0, additional, growth) }?;
        }
        Ok(())
    }

    #[inline]
    pub(crate) fn resize(
        &mut self,
        capacity: usize,
        stays_growable: bool,
    ) -> Result<(), AllocError> {
        // SAFETY: this string is ours, and the old pointer is replaced.
        self.0 = unsafe { block::resize(self.0, capacity, stays_growable) }?;
        Ok(())
    }

    /// Keeps the range that `select` picks, given the length.
    #[inline(always)]
    pub(crate) fn keep_selected(&mut self, select: impl FnOnce(usize) -> Range<usize>) {
        let data = self.0.data().as_ptr();
        let mut kept = 0..0;
        // SAFETY: the range lies in the string, and the result is no longer than it was.
        unsafe {
            self.0.update_len(
                #[inline(always)]
                |len, _| {
                    kept = select(len);
                    assert!(kept.start <= kept.end && kept.end <= len);
                    Some(kept.len())
                },
            );
            if kept.start > 0 {
                copy::bytes(data.add(kept.start), data, kept.len());
            }
            *data.add(kept.len()) = 0;
        }
    }
}

/// Where a string's block lies, while the string is borrowed.
#[derive(Clone, Copy)]
pub(crate) struct Extent<'a>(Header, PhantomData<&'a Sds>);

impl Extent<'_> {
    #[inline(always)]
    pub fn overlaps(self, bytes: &[u8]) -> bool {
        self.0.overlaps(bytes.as_ptr(), bytes.len())
    }
}

impl Drop for Sds {
    #[inline]
    fn drop(&mut self) {
        // SAFETY: this string is ours, and this is its last use.
        unsafe { block::free(self.0) }
    }
}

/// Has `write` fill `len` bytes at `to`, and checks that it did.
///
/// # Safety
/// Those bytes are writable, and nothing else refers to them.
#[inline(always)]
unsafe fn write_all(to: *mut u8, len: usize, write: impl FnOnce(Cursor<'_>) -> Cursor<'_>) {
    // SAFETY: the caller's promise.
    let buffer = unsafe { slice::from_raw_parts_mut(to.cast::<MaybeUninit<u8>>(), len) };
    let cursor = write(Cursor::new(buffer));
    assert!(cursor.written().as_ptr() == to && cursor.room() == 0);
}

impl core::ops::Deref for Sds {
    type Target = [u8];

    #[inline]
    fn deref(&self) -> &[u8] {
        // SAFETY: the header counts bytes that have been written.
        unsafe { slice::from_raw_parts(self.0.data().as_ptr(), self.0.len()) }
    }
}

impl core::ops::DerefMut for Sds {
    #[inline]
    fn deref_mut(&mut self) -> &mut [u8] {
        // SAFETY: as in `deref`, and the string is borrowed exclusively.
        unsafe { slice::from_raw_parts_mut(self.0.data().as_ptr(), self.0.len()) }
    }
}
