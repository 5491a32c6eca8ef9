//! A view, which is a slice in C's terms.

use core::{ffi::c_char, marker::PhantomData, ops::Range, ptr, slice};

/// `len` bytes that are borrowed. The pointer is null only if there are none.
#[derive(Clone, Copy)]
#[repr(C)]
#[allow(non_camel_case_types)]
pub struct sdsView<'call> {
    ptr: *const c_char,
    len: usize,
    bytes: PhantomData<&'call [u8]>,
}

impl<'call> sdsView<'call> {
    pub const NULL: Self = Self { ptr: ptr::null(), len: 0, bytes: PhantomData };

    /// `None` if the pointer is null.
    #[inline(always)]
    pub fn get(self) -> Option<&'call [u8]> {
        // SAFETY: a view comes from a C caller, who passes that many bytes, or from a slice.
        (!self.ptr.is_null()).then(|| unsafe { slice::from_raw_parts(self.ptr.cast(), self.len) })
    }

    #[inline(always)]
    pub fn bytes(self) -> &'call [u8] {
        self.get().unwrap_or_default()
    }

    /// A part of it, which is null if it is.
    #[inline(always)]
    pub fn part(self, range: Range<usize>) -> Self {
        self.get().map_or(self, |bytes| bytes[range].into())
    }
}

impl<'call> From<&'call [u8]> for sdsView<'call> {
    #[inline(always)]
    fn from(bytes: &'call [u8]) -> Self {
        Self { ptr: bytes.as_ptr().cast(), len: bytes.len(), bytes: PhantomData }
    }
}
