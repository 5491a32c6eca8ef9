//! An object's value as text, whatever its encoding.

use core::{
    ffi::{CStr, c_char, c_int},
    fmt,
    ops::Deref,
    slice,
};

use super::{StringObject, handle::Value};
use crate::{platform::clib, text::kernel::Decimal};

/// The bytes of a [`StringObject`]: borrowed from it, or the digits of its integer.
pub struct ObjectBytes<'a>(Source<'a>);

enum Source<'a> {
    Text(&'a [u8]),
    Digits(Decimal),
}

impl Deref for ObjectBytes<'_> {
    type Target = [u8];

    #[inline]
    fn deref(&self) -> &[u8] {
        match &self.0 {
            Source::Text(text) => text,
            Source::Digits(digits) => digits.as_bytes(),
        }
    }
}

impl AsRef<[u8]> for ObjectBytes<'_> {
    #[inline]
    fn as_ref(&self) -> &[u8] {
        self
    }
}

impl fmt::Debug for ObjectBytes<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "b\"{}\"", self.escape_ascii())
    }
}

impl StringObject {
    /// The value as text. It does not allocate, even for an integer.
    #[inline]
    pub fn bytes(&self) -> ObjectBytes<'_> {
        ObjectBytes(match self.text() {
            Some(text) => Source::Text(text),
            None => Source::Digits(Decimal::signed(self.as_int().unwrap_or_default())),
        })
    }

    /// The difference of the first bytes that differ, or else of the lengths, which saturates.
    #[inline(always)]
    pub(crate) fn compare(&self, other: &Self) -> c_int {
        #[inline(always)]
        fn texts(a: &[u8], b: &[u8]) -> c_int {
            match clib::compare(a, b) {
                0 => (a.len() as isize - b.len() as isize)
                    .clamp(c_int::MIN as isize, c_int::MAX as isize) as c_int,
                difference => difference,
            }
        }

        #[inline(never)]
        fn with_digits(a: &StringObject, b: &StringObject) -> c_int {
            texts(&a.bytes(), &b.bytes())
        }

        if self.0 == other.0 {
            return 0;
        }
        match (self.text(), other.text()) {
            (Some(a), Some(b)) => texts(a, b),
            _ => with_digits(self, other),
        }
    }

    #[inline]
    pub(crate) fn collate(&self, other: &Self) -> c_int {
        if self.0 == other.0 {
            return 0;
        }
        let (mut a, mut b) = (None, None);
        // SAFETY: strings and decimals both end in a NUL.
        unsafe { libc::strcoll(self.c_string(&mut a), other.c_string(&mut b)) }
    }

    /// The value, if it is encoded as a string and holds no NUL.
    pub(super) fn c_text(&self) -> Option<&CStr> {
        let (Value::Embedded(string) | Value::Raw(string)) = self.value() else { return None };
        // SAFETY: as in `text`, and a terminator follows the string.
        let bytes = unsafe { slice::from_raw_parts(string.data().as_ptr(), string.len() + 1) };
        CStr::from_bytes_with_nul(bytes).ok()
    }

    /// The value as a C string, which for an integer is put in `digits`.
    #[inline]
    fn c_string(&self, digits: &mut Option<Decimal>) -> *const c_char {
        match self.value() {
            Value::Int(value) => {
                digits.insert(Decimal::signed(value)).with_terminator().as_ptr().cast()
            }
            Value::Embedded(string) | Value::Raw(string) => string.data().as_ptr().cast(),
        }
    }
}
