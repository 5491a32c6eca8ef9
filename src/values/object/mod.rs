//! The string object: a counted reference to an integer or a string.

pub mod block;
mod bytes;
#[cfg(not(sds_in_server))]
pub mod commands;
pub mod count;
mod encode;
pub mod handle;
#[cfg(sds_in_server)]
pub mod keyed;
pub mod layout;
pub mod shared;
mod traits;

use core::{ffi::c_void, fmt, mem::ManuallyDrop, ptr::NonNull};

use block::{EMBEDDED_LIMIT, EMBEDDED_MAX, Extras};
pub use bytes::ObjectBytes;
use count::Reference;
use handle::{Handle, STATIC_COUNT, Value};

use super::string::Sds;
use crate::{
    platform::{
        heap::{self, AllocError, OnFailure},
        target,
    },
    text::{
        integer,
        kernel::{copy, digits},
    },
};

/// How a [`StringObject`] holds its value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Encoding {
    /// An integer that fits in C's `long`, in place of a pointer.
    Int,
    /// A string in the object's own block, which cannot grow: Redis's `embstr`.
    Embedded,
    /// A pointer to an [`Sds`].
    Raw,
}

/// A counted reference to one of Redis's string objects, a `robj`.
///
/// Cloning shares the object, as with `Rc`. Its bytes can be changed only through
/// [`make_mut`](Self::make_mut), which first makes it private and raw.
///
/// ```
/// use sds::{Encoding, StringObject};
///
/// let mut value = StringObject::new(b"12345")?;
/// assert_eq!(value.encoding(), Encoding::Embedded);
/// value.compact();
/// assert_eq!((value.encoding(), value.to_i64()), (Encoding::Int, Some(12345)));
///
/// let before = value.clone();
/// value.make_mut()?.append(b"!")?;
/// assert_eq!(&*value.bytes(), b"12345!");
/// assert_eq!(&*before.bytes(), b"12345");
/// # Ok::<(), sds::AllocError>(())
/// ```
///
/// The count is not atomic, so an object stays on its thread:
///
/// ```compile_fail,E0277
/// let value = sds::StringObject::from(-1);
/// std::thread::spawn(move || drop(value));
/// ```
#[repr(transparent)]
pub struct StringObject(Handle);

impl StringObject {
    /// Copies `bytes` into a new object: embedded up to 44 bytes, and raw above.
    #[inline]
    pub fn new(bytes: impl AsRef<[u8]>) -> Result<Self, AllocError> {
        Self::copy_of(bytes.as_ref(), Embed::IfShort, OnFailure::Report)
    }

    /// Takes over one reference to a `robj`.
    ///
    /// # Safety
    /// `raw` is a string object of this library, its bytes have been written, and the caller gives
    /// up a reference to it. No other thread uses it, and C does not change it while it is shared.
    #[inline]
    pub unsafe fn from_raw(raw: *mut c_void) -> Self {
        // SAFETY: the caller's promise.
        Self(unsafe { Handle::at(NonNull::new_unchecked(raw)) })
    }

    /// Gives this reference to C as a `robj *`, to be released with `decrRefCount`.
    #[inline]
    #[must_use = "the object leaks unless it is released"]
    pub fn into_raw(self) -> *mut c_void {
        ManuallyDrop::new(self).as_raw()
    }

    /// Lends the object to C as a `robj *`.
    #[inline]
    pub fn as_raw(&self) -> *mut c_void {
        self.0.address().as_ptr()
    }

    /// How the value is held.
    #[inline]
    pub fn encoding(&self) -> Encoding {
        match self.value() {
            Value::Int(_) => Encoding::Int,
            Value::Embedded(_) => Encoding::Embedded,
            Value::Raw(_) => Encoding::Raw,
        }
    }

    /// The length of the value as text.
    #[inline]
    pub fn len(&self) -> usize {
        match self.value() {
            Value::Int(value) => integer::decimal_len(value < 0, value.unsigned_abs()),
            Value::Embedded(string) | Value::Raw(string) => string.len(),
        }
    }

    /// Whether the value is the empty string.
    #[inline]
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// The value as an integer, if it is one or spells one without `+`, `-0` or leading zeros.
    #[inline]
    pub fn to_i64(&self) -> Option<i64> {
        self.as_int().or_else(|| integer::parse(self.text()?))
    }

    /// The value's own growable string. An object that is shared, embedded or an integer is first
    /// replaced by a raw copy, as APPEND does.
    pub fn make_mut(&mut self) -> Result<&mut Sds, AllocError> {
        self.unshare(OnFailure::Report)?;
        // SAFETY: the object is raw, has a string, and this is the only reference to it.
        Ok(unsafe { &mut *self.0.raw_slot().cast() })
    }
}

/// When a new object keeps its string in its own block.
#[derive(Clone, Copy)]
pub(crate) enum Embed {
    Never,
    IfShort,
    IfPossible,
}

impl StringObject {
    /// An object of `len` bytes that `fill` may write.
    ///
    /// # Safety
    /// Bytes that it leaves unwritten are not read.
    #[inline(always)]
    pub(crate) unsafe fn filled_by(
        len: usize,
        embed: Embed,
        on_failure: OnFailure,
        fill: impl FnOnce(*mut u8),
    ) -> Result<Self, AllocError> {
        #[inline(never)]
        unsafe fn raw(
            len: usize,
            on_failure: OnFailure,
            fill: impl FnOnce(*mut u8),
        ) -> Result<Handle, AllocError> {
            // SAFETY: the caller's promise.
            block::create_raw(unsafe { Sds::filled_by(len, on_failure, fill) }?, on_failure)
        }

        let embedded = match embed {
            Embed::Never => false,
            Embed::IfShort => len <= EMBEDDED_LIMIT,
            Embed::IfPossible => len <= EMBEDDED_MAX,
        };
        if embedded {
            block::create_embedded(len, Extras::NONE, on_failure, fill).map(Self)
        } else {
            // SAFETY: the caller's promise.
            unsafe { raw(len, on_failure, fill) }.map(Self)
        }
    }

    #[inline(always)]
    pub(crate) fn copy_of(
        bytes: &[u8],
        embed: Embed,
        on_failure: OnFailure,
    ) -> Result<Self, AllocError> {
        // SAFETY: the new object has room for the bytes, and all of it is written.
        unsafe {
            Self::filled_by(bytes.len(), embed, on_failure, move |data| {
                copy::bytes(bytes.as_ptr(), data, bytes.len())
            })
        }
    }

    /// An integer object: the shared one if `may_share` agrees and there is one. A value that is
    /// too large for a `long` is spelled out.
    #[inline]
    pub(crate) fn int(
        value: i64,
        may_share: impl FnOnce() -> bool,
        on_failure: OnFailure,
    ) -> Result<Self, AllocError> {
        match (shared::integer(value, may_share), target::to_long(value)) {
            (Some(shared), _) => Ok(Self(shared)),
            (None, Some(value)) => block::create_int(value, on_failure).map(Self),
            (None, None) => Self::spelling(value, on_failure),
        }
    }

    /// An embedded string with `value` in decimal.
    #[inline]
    pub(crate) fn spelling(value: i64, on_failure: OnFailure) -> Result<Self, AllocError> {
        let (negative, magnitude) = (value < 0, value.unsigned_abs());
        // SAFETY: the object has room for just these digits.
        let fill = |data| _ = unsafe { digits::write(data, negative, magnitude) };
        block::create_embedded(
            integer::decimal_len(negative, magnitude),
            Extras::NONE,
            on_failure,
            fill,
        )
        .map(Self)
    }

    pub(crate) fn into_reference(self) -> Reference {
        // SAFETY: this value is one reference, and is not dropped.
        unsafe { Reference::new(ManuallyDrop::new(self).0) }
    }

    /// A private object with the same value and encoding.
    #[inline]
    pub(crate) fn duplicate(&self, on_failure: OnFailure) -> Result<Self, AllocError> {
        match self.value() {
            Value::Int(value) => Self::int(value, || false, on_failure),
            Value::Embedded(_) => Self::copy_of(&self.bytes(), Embed::IfPossible, on_failure),
            Value::Raw(_) => Self::copy_of(&self.bytes(), Embed::Never, on_failure),
        }
    }

    pub(crate) fn unshare(&mut self, on_failure: OnFailure) -> Result<(), AllocError> {
        if !self.is_private_raw() {
            self.replace(Self::copy_of(&self.bytes(), Embed::Never, on_failure)?);
        }
        Ok(())
    }

    fn is_private_raw(&self) -> bool {
        self.0.count() == 1 && self.0.is_raw()
    }

    /// Gives this reference up for another.
    fn replace(&mut self, new: Self) {
        let old = core::mem::replace(self, new);
        if old.0.count() == STATIC_COUNT {
            // An object on C's stack has no reference to give up.
            core::mem::forget(old);
        }
    }

    #[inline]
    pub(crate) fn value(&self) -> Value {
        // SAFETY: every constructor makes or demands a string object.
        unsafe { self.0.value() }
    }

    /// The value, if it is encoded as an integer.
    #[inline]
    pub(crate) fn as_int(&self) -> Option<i64> {
        match self.value() {
            Value::Int(value) => Some(value),
            _ => None,
        }
    }

    /// The value, if it is encoded as a string.
    #[inline]
    pub(crate) fn text(&self) -> Option<&[u8]> {
        match self.value() {
            Value::Int(_) => None,
            Value::Embedded(string) | Value::Raw(string) => {
                // SAFETY: the string lives, unchanged, for as long as this reference is borrowed.
                Some(unsafe { core::slice::from_raw_parts(string.data().as_ptr(), string.len()) })
            }
        }
    }
}

/// Makes a raw object of the string, without a copy.
impl From<Sds> for StringObject {
    fn from(string: Sds) -> Self {
        Self(heap::or_abort(|on_failure| block::create_raw(string, on_failure)))
    }
}

/// Makes an integer object. Those for 0 to 9999 are shared, and cost no allocation. Where C's
/// `long` has 32 bits, a value that needs more is embedded as text, as in Redis.
impl From<i64> for StringObject {
    #[inline]
    fn from(value: i64) -> Self {
        heap::or_abort(|on_failure| Self::int(value, || true, on_failure))
    }
}

impl Clone for StringObject {
    #[inline]
    fn clone(&self) -> Self {
        Self(Reference::another(self.0, "incrRefCount").handle())
    }
}

impl Drop for StringObject {
    #[inline]
    fn drop(&mut self) {
        // SAFETY: this value is one reference, and this is its last use.
        unsafe { Reference::new(self.0) }.release("decrRefCount");
    }
}

/// Compares values, whatever their encodings.
impl PartialEq for StringObject {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        if self.0 == other.0 {
            return true;
        }
        match (self.text(), other.text()) {
            (Some(a), Some(b)) => a == b,
            // Only one text spells a given integer.
            _ => self.to_i64() == other.to_i64(),
        }
    }
}

impl Eq for StringObject {}

impl fmt::Debug for StringObject {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:?}({:?})", self.encoding(), self.bytes())
    }
}
