//! What C passes and gets back, as types that say what it promises.
//!
//! Each is a bare pointer to C, and `cbindgen.toml` gives it its C name. Only a C caller can make
//! one, so holding one is the proof of its promise, for the length of the call.
//!
//! Two rules hold for all of them, and the headers state both:
//!
//! - A string or an object is live, came from this library, and is used by one thread at a time.
//! - What is only read may lie inside a string that the call changes. So an export passes it down
//!   as a [`Source`], or is done with its slice before the string changes.

use core::{
    ffi::{CStr, c_char},
    mem::{ManuallyDrop, MaybeUninit},
    ops::{Deref, DerefMut},
    ptr, slice,
};

use super::sds;
use crate::platform::hint::cold_path;
use crate::{
    platform::{
        fatal,
        heap::{self, AllocError, OnFailure},
    },
    text::kernel::copy,
    values::{
        object::{StringObject, count::Reference, handle::Handle},
        string::Sds,
    },
};

/// A string that passes to the other side, or NULL.
pub type OwnedSds = Option<Sds>;

/// A string that is borrowed. It may be embedded in an object, so it is never grown.
#[repr(transparent)]
pub struct BorrowedSds(ManuallyDrop<Sds>);

impl BorrowedSds {
    pub fn as_c_text(&self) -> CText {
        CText(self.as_raw())
    }

    pub fn source(&self) -> Source {
        Source { start: self.as_raw().cast(), len: self.len() }
    }
}

impl Deref for BorrowedSds {
    type Target = Sds;

    fn deref(&self) -> &Sds {
        &self.0
    }
}

impl DerefMut for BorrowedSds {
    fn deref_mut(&mut self) -> &mut Sds {
        &mut self.0
    }
}

/// A string with a block of its own, which the caller will find again in the result.
#[repr(transparent)]
pub struct MovingSds(ManuallyDrop<Sds>);

impl MovingSds {
    /// Returns where the string is after the edit, or null if that failed and left it as it was.
    #[inline(always)]
    pub fn edit(mut self, edit: impl FnOnce(&mut Sds) -> Result<(), AllocError>) -> sds {
        edit(&mut self.0).map_or(ptr::null_mut(), |()| self.as_raw().cast_mut())
    }

    #[inline(always)]
    pub fn append(self, source: Source) -> sds {
        // SAFETY: a source is what `append_raw` asks for.
        self.edit(
            #[inline(always)]
            |s| unsafe { s.append_raw(source.start, source.len) },
        )
    }

    #[inline(always)]
    pub fn assign(self, source: Source) -> sds {
        // SAFETY: a source is what `assign_raw` asks for.
        self.edit(|s| unsafe { s.assign_raw(source.start, source.len) })
    }
}

impl Deref for MovingSds {
    type Target = Sds;

    fn deref(&self) -> &Sds {
        &self.0
    }
}

/// The caller's variable, which holds a string with a block of its own and follows it as it moves.
#[cfg(not(sds_in_server))]
pub type SdsVariable<'call> = &'call mut Sds;

/// A terminated C string.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct CText(*const c_char);

/// One that a prototype gives without `const`.
pub type PlainCText = CText;

impl CText {
    pub fn bytes<'call>(self) -> &'call [u8] {
        // SAFETY: it is terminated.
        unsafe { c_string(self.0) }
    }

    pub fn source(self) -> Source {
        Source { start: self.0.cast(), len: self.bytes().len() }
    }

    /// For the few functions that take NULL as the empty string.
    pub fn source_or_empty(self) -> Source {
        if self.0.is_null() { Source { start: ptr::null(), len: 0 } } else { self.source() }
    }
}

/// Bytes to be copied, which may lie in their destination.
#[derive(Clone, Copy)]
pub struct Source {
    start: *const u8,
    pub len: usize,
}

/// What `SDS_NOINIT` points to.
pub static NO_INIT: [u8; 11] = *b"SDS_NOINIT\0";

impl Source {
    /// # Safety
    /// `start` is readable for `len` bytes, unless that is 0 or too large to exist. For
    /// [`Self::filler`] it may also be null or `SDS_NOINIT`.
    pub unsafe fn new<T>(start: *const T, len: usize) -> Self {
        Self { start: start.cast(), len }
    }

    /// The bytes, to be measured before they are copied. A length that no address space holds is
    /// the allocation failure that the copy would end in.
    pub fn bytes<'call>(self) -> Result<&'call [u8], AllocError> {
        heap::check_size(self.len, OnFailure::Report)?;
        // SAFETY: a length that can exist is readable.
        Ok(unsafe { bytes(self.start.cast(), self.len) })
    }

    /// The bytes, where no change to `string` reaches them: in `copy`, if they lie in it.
    #[inline(always)]
    pub fn apart_from<'call>(
        self,
        string: &Sds,
        copy: &'call mut Option<Sds>,
    ) -> Result<&'call [u8], AllocError> {
        let bytes = self.bytes()?;
        if !string.header().overlaps(self.start, self.len) {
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
pub unsafe fn bytes<'call>(start: *const c_char, len: usize) -> &'call [u8] {
    // SAFETY: the caller passes that many bytes.
    if len == 0 { &[] } else { unsafe { slice::from_raw_parts(start.cast(), len) } }
}

pub unsafe fn c_string<'call>(start: *const c_char) -> &'call [u8] {
    // SAFETY: the caller passes a terminated string.
    unsafe { CStr::from_ptr(start) }.to_bytes()
}

pub unsafe fn sds_bytes<'call>(s: sds) -> &'call [u8] {
    // SAFETY: the caller passes a live string, which is not dropped here.
    unsafe { slice::from_raw_parts(s.cast(), ManuallyDrop::new(Sds::from_raw(s)).len()) }
}

/// Stores a result in a place that may be null. Returns whether there was a result.
pub fn store<T>(result: Option<T>, target: Option<&mut MaybeUninit<T>>) -> bool {
    let Some(value) = result else { return false };
    match target {
        Some(target) => _ = target.write(value),
        None => cold_path(),
    }
    true
}

/// A string object that passes to the caller, or NULL.
pub type NewObject = Option<StringObject>;

/// An object of any type that is borrowed.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct BorrowedObject(Handle);

pub type ConstObject = BorrowedObject;
pub type ObjectOrNull = Option<BorrowedObject>;
pub type ConstObjectOrNull = Option<BorrowedObject>;

impl BorrowedObject {
    /// The object as a string object. Any other is fatal to `function`.
    #[inline]
    pub fn string(self, function: &str) -> ManuallyDrop<StringObject> {
        if !self.0.has_value() {
            not_a_string(self.0, function);
        }
        // SAFETY: it is a string object, and the reference is not dropped.
        ManuallyDrop::new(unsafe { StringObject::from_raw(self.0.address().as_ptr()) })
    }

    pub fn handle(self) -> Handle {
        self.0
    }
}

/// One reference to an object of any type, which passes to the other side.
pub type OwnedObject = Reference;
/// One that a prototype gives as `void *`.
pub type OwnedUntypedObject = Reference;

/// The reference as one to a string object. Any other is fatal to `function`.
#[inline]
pub fn into_string(o: OwnedObject, function: &str) -> StringObject {
    ManuallyDrop::into_inner(BorrowedObject(o.handle()).string(function))
}

#[cold]
#[inline(never)]
fn not_a_string(object: Handle, function: &str) -> ! {
    let cause = if object.is_string() {
        "the object's encoding is not one of a string"
    } else {
        "the object's type is not OBJ_STRING"
    };
    fatal::broken(function, cause)
}
