//! Bytes that a call only reads.

use core::{
    ffi::{CStr, c_char},
    marker::PhantomData,
    ptr, slice,
};

use crate::{
    platform::{
        heap::{self, AllocError, OnFailure},
        hint::cold_path,
    },
    text::kernel::copy,
    values::string::Sds,
};

/// A terminated C string, in a call that changes no string.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct CText<'call>(SourceText<'call>);

/// One that a prototype gives without `const`.
pub type PlainCText<'call> = CText<'call>;

impl<'call> CText<'call> {
    pub fn bytes(self) -> &'call [u8] {
        // SAFETY: the call changes no string.
        unsafe { self.0.bytes() }
    }

    /// For the few functions that take NULL as the empty string.
    pub fn source_or_empty(self) -> Source<'call> {
        if self.0.0.is_null() { Source::of(&[], ptr::null()) } else { self.0.source() }
    }
}

/// A terminated C string, which may lie in a string that the call changes.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct SourceText<'call>(*const c_char, PhantomData<&'call CStr>);

impl<'call> SourceText<'call> {
    /// # Safety
    /// No string changes while the result is in use.
    pub unsafe fn bytes(self) -> &'call [u8] {
        // SAFETY: it is terminated.
        unsafe { c_string(self.0) }
    }

    pub fn source(self) -> Source<'call> {
        // SAFETY: the bytes are only measured.
        Source::of(unsafe { self.bytes() }, self.0)
    }
}

/// Bytes to be copied, which may lie in their destination.
#[derive(Clone, Copy)]
pub struct Source<'call> {
    start: *const u8,
    len: usize,
    call: PhantomData<&'call [u8]>,
}

/// What `SDS_NOINIT` points to.
pub static NO_INIT: [u8; 11] = *b"SDS_NOINIT\0";

impl<'call> Source<'call> {
    /// # Safety
    /// For the call, `start` is readable for `len` bytes, unless that is 0 or too large to exist.
    /// For [`Self::filler`] it may also be null or `SDS_NOINIT`.
    pub unsafe fn new<T>(start: *const T, len: usize) -> Self {
        Self { start: start.cast(), len, call: PhantomData }
    }

    /// `bytes`, by the pointer that C gave for them, which no borrow limits.
    pub(super) fn of(bytes: &[u8], start: *const c_char) -> Self {
        Self { start: start.cast(), len: bytes.len(), call: PhantomData }
    }

    pub(super) fn start(self) -> *const u8 {
        self.start
    }

    pub fn len(self) -> usize {
        self.len
    }

    /// The bytes, to be measured before they are copied. A length that no address space holds is
    /// the allocation failure that the copy would end in.
    ///
    /// # Safety
    /// No string that holds them changes while the result is in use.
    pub unsafe fn bytes(self) -> Result<&'call [u8], AllocError> {
        heap::check_size(self.len, OnFailure::Report)?;
        // SAFETY: a length that can exist is readable.
        Ok(unsafe { bytes(self.start.cast(), self.len) })
    }

    /// The bytes, where no change to `string` reaches them: in `copy`, if they lie in it.
    #[inline(always)]
    pub(super) fn apart_from(
        self,
        string: &Sds,
        copy: &'call mut Option<Sds>,
    ) -> Result<&'call [u8], AllocError> {
        // SAFETY: a call changes one string at most, and they are copied if they lie in it.
        let bytes = unsafe { self.bytes() }?;
        if !string.extent().overlaps(bytes) {
            return Ok(bytes);
        }
        cold_path();
        Ok(copy.insert(Sds::new(bytes)?))
    }

    /// Fills a new string as a constructor's `init` says: bytes, null for zeros, or `SDS_NOINIT`.
    ///
    /// # Safety
    /// The result is called with room for `self.len` bytes.
    #[inline(always)]
    pub unsafe fn filler(self) -> impl FnOnce(*mut u8) {
        // SAFETY: the caller's promise, and that of `new`.
        move |data| unsafe {
            if self.start.is_null() {
                data.write_bytes(0, self.len);
            } else if self.start != NO_INIT.as_ptr() {
                copy::bytes(self.start, data, self.len);
            }
        }
    }
}

/// A pointer and a length as a slice. The pointer may be null if the length is 0.
///
/// # Safety
/// That many bytes are readable, and do not change while the result is in use.
pub unsafe fn bytes<'call>(start: *const c_char, len: usize) -> &'call [u8] {
    // SAFETY: the caller's promise.
    if len == 0 { &[] } else { unsafe { slice::from_raw_parts(start.cast(), len) } }
}

/// # Safety
/// The text is terminated, and does not change while the result is in use.
pub unsafe fn c_string<'call>(start: *const c_char) -> &'call [u8] {
    // SAFETY: the caller's promise.
    unsafe { CStr::from_ptr(start) }.to_bytes()
}
