//! The header that sits in front of a string's bytes.
//!
//! ```text
//! | len | capacity | flags | bytes ... | NUL | spare ... |
//!                          ^ the pointer that C holds
//! ```

use core::ptr::NonNull;

use crate::platform::hint::cold_path;
use crate::platform::{target, version::VERSION};

/// The low bits of the flags byte hold the kind.
pub const KIND_BITS: u32 = 3;
pub const KIND_MASK: u8 = (1 << KIND_BITS) - 1;

/// How wide the length and the capacity are.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[repr(u8)]
pub enum HeaderKind {
    /// The flags byte alone. Its other five bits are the length, and no capacity is recorded.
    Tiny,
    U8,
    U16,
    U32,
    U64,
}

impl HeaderKind {
    #[inline]
    pub fn from_flags(flags: u8) -> Self {
        match flags & KIND_MASK {
            0 => Self::Tiny,
            1 => Self::U8,
            2 => Self::U16,
            3 => Self::U32,
            _ => Self::U64,
        }
    }

    /// The narrowest kind for a string of `capacity` bytes.
    #[inline]
    pub fn for_capacity(capacity: usize) -> Self {
        if capacity <= Self::Tiny.limit() { Self::Tiny } else { Self::growable(capacity) }
    }

    /// The narrowest kind that can also record spare room.
    #[inline]
    pub fn growable(capacity: usize) -> Self {
        if capacity <= Self::U8.limit() {
            Self::U8
        } else if capacity <= Self::U16.limit() {
            Self::U16
        } else if capacity <= Self::U32.limit() {
            Self::U32
        } else {
            Self::U64
        }
    }

    /// The header's size in bytes.
    #[inline]
    pub const fn size(self) -> usize {
        1 << self as u8 | 1
    }

    /// The largest number that the header can record.
    #[inline]
    pub const fn max(self) -> usize {
        [31, u8::MAX as usize, u16::MAX as usize, u32::MAX as usize, usize::MAX][self as usize]
    }

    /// The largest capacity that this kind is chosen for.
    #[inline]
    pub const fn limit(self) -> usize {
        self.limit_if(VERSION.full_capacity)
    }

    /// [`Self::limit`] in a version that has `full_capacity`, or has not.
    #[inline]
    pub const fn limit_if(self, full_capacity: bool) -> usize {
        // The whole block then stays within a power of two, so its size class adds nothing.
        let fits_block = full_capacity && !matches!(self, Self::Tiny);
        self.max() - if fits_block { self.size() } else { 0 }
    }

    /// The size of a block with this header, `capacity` bytes and a terminator. It saturates.
    #[inline]
    pub fn block_size(self, capacity: usize) -> usize {
        capacity.saturating_add(self.size() + 1)
    }
}

/// Every header but the tiny one.
#[repr(C, packed)]
pub struct Fields<Width> {
    len: Width,
    capacity: Width,
    flags: u8,
}

/// Evaluates `$wide` with `$fields` pointing to the header of the right width, or else `$tiny`.
/// Tests in order of likelihood, which beats a jump table on both mixed and uniform strings.
macro_rules! by_width {
    ($header:expr, $kind:expr, |$fields:ident| $wide:expr, $tiny:expr) => {{
        let kind: u8 = $kind;
        if kind == HeaderKind::U8 as u8 {
            by_width!(@ $header, u8, $fields, $wide)
        } else if kind < HeaderKind::U8 as u8 {
            $tiny
        } else if kind == HeaderKind::U16 as u8 {
            by_width!(@ $header, u16, $fields, $wide)
        } else if kind == HeaderKind::U32 as u8 {
            by_width!(@ $header, u32, $fields, $wide)
        } else {
            cold_path();
            by_width!(@ $header, u64, $fields, $wide)
        }
    }};
    (@ $header:expr, $width:ty, $fields:ident, $wide:expr) => {{
        let $fields = $header.0.cast::<Fields<$width>>().as_ptr().sub(1);
        $wide
    }};
}

/// A pointer to the first byte of a live string. It does not own the string.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct Header(NonNull<u8>);

impl Header {
    /// # Safety
    /// `data` follows a valid header, and stays so for as long as the result is used.
    #[inline]
    pub unsafe fn at(data: NonNull<u8>) -> Self {
        Self(data)
    }

    /// Writes a header at the start of a block. It does not write the terminator.
    ///
    /// # Safety
    /// The block holds `kind.block_size(capacity)` bytes, and `len <= capacity <= kind.max()`.
    /// A tiny header ignores the capacity.
    #[inline(always)]
    pub unsafe fn write(block: NonNull<u8>, kind: HeaderKind, len: usize, capacity: usize) -> Self {
        // SAFETY: the caller's promise.
        unsafe {
            let header = Self(block.add(kind.size()));
            by_width!(
                header,
                kind as u8,
                |fields| fields.write(Fields {
                    len: len as _,
                    capacity: capacity as _,
                    flags: kind as u8
                }),
                block.write((len as u8) << KIND_BITS)
            );
            header
        }
    }

    #[inline]
    pub fn data(self) -> NonNull<u8> {
        self.0
    }

    #[inline]
    fn flags(self) -> u8 {
        // SAFETY: every header ends in its flags.
        unsafe { self.0.sub(1).read() }
    }

    #[inline]
    pub fn kind(self) -> HeaderKind {
        HeaderKind::from_flags(self.flags())
    }

    /// Where the header starts.
    #[inline]
    pub fn block(self) -> NonNull<u8> {
        // SAFETY: the header is part of the same block.
        unsafe {
            by_width!(
                self,
                self.flags() & KIND_MASK,
                |fields| in_own_branch(NonNull::new_unchecked(fields).cast()),
                in_own_branch(self.0.sub(1))
            )
        }
    }

    /// The length, without a look at the flags.
    ///
    /// # Safety
    /// The kind is [`HeaderKind::U8`].
    #[cfg(sds_in_server)]
    pub unsafe fn len_u8(self) -> usize {
        // SAFETY: the caller's promise.
        unsafe { by_width!(@ self, u8, fields, (*fields).len.into()) }
    }

    /// The length and the capacity.
    #[inline]
    pub fn sizes(self) -> (usize, usize) {
        let tiny_len = usize::from(self.flags() >> KIND_BITS);
        // SAFETY: the flags say which header there is.
        unsafe {
            by_width!(
                self,
                self.flags() & KIND_MASK,
                |fields| ((*fields).len as usize, (*fields).capacity as usize),
                (tiny_len, tiny_len)
            )
        }
    }

    #[inline]
    pub fn len(self) -> usize {
        self.sizes().0
    }

    #[inline]
    pub fn capacity(self) -> usize {
        self.sizes().1
    }

    #[inline]
    pub fn spare(self) -> usize {
        let (len, capacity) = self.sizes();
        capacity.wrapping_sub(len)
    }

    /// Decodes the header once for an edit: `edit` gets the length and the capacity, and returns
    /// the new length, or `None` to leave it, which is passed on.
    ///
    /// # Safety
    /// The block holds the new length, and nobody else is using the string.
    #[inline(always)]
    pub unsafe fn update_len(self, edit: impl FnOnce(usize, usize) -> Option<usize>) -> Option<()> {
        let tiny_len = usize::from(self.flags() >> KIND_BITS);
        // SAFETY: the flags say which header there is.
        unsafe {
            by_width!(
                self,
                self.flags() & KIND_MASK,
                |fields| (*fields).len =
                    edit((*fields).len as usize, (*fields).capacity as usize)? as _,
                self.0.sub(1).write((edit(tiny_len, tiny_len)? as u8) << KIND_BITS)
            );
        }
        Some(())
    }

    /// # Safety
    /// As for [`Self::update_len`].
    #[inline]
    pub unsafe fn set_len(self, len: usize) {
        // SAFETY: the caller's promise.
        unsafe { self.update_len(|_, _| Some(len)) };
    }

    /// Sets the length, and writes the terminator after it.
    ///
    /// # Safety
    /// As for [`Self::update_len`].
    #[inline]
    pub unsafe fn end_at(self, len: usize) {
        // SAFETY: a block has one byte more than its capacity.
        unsafe {
            self.set_len(len);
            self.0.add(len).write(0);
        }
    }

    /// Does nothing to a tiny header.
    ///
    /// # Safety
    /// The block holds that capacity, and nobody else is using the string.
    #[inline]
    pub unsafe fn set_capacity(self, capacity: usize) {
        // SAFETY: the flags say which header there is.
        unsafe {
            by_width!(
                self,
                self.flags() & KIND_MASK,
                |fields| (*fields).capacity = capacity as _,
                ()
            );
        }
    }

    /// Whether any of `len` bytes from `start` lie in this string's header, bytes or spare room.
    #[inline]
    pub fn overlaps(self, start: *const u8, len: usize) -> bool {
        let terminator = self.0.addr().get() + self.capacity();
        start.addr() <= terminator && start.addr().saturating_add(len) > self.block().addr().get()
    }
}

/// With a predicted branch, `free` can start on a block before its flags have been loaded.
#[inline]
fn in_own_branch<T>(value: T) -> T {
    target::keep_branch();
    value
}
