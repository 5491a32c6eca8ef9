//! The conversions, order and hash of [`StringObject`], which follow its value as text.

#![forbid(unsafe_code)]

use core::{
    cmp::Ordering,
    hash::{Hash, Hasher},
    mem::MaybeUninit,
};

use super::{Embed, StringObject};
use crate::{
    platform::heap,
    text::{float, kernel::Cursor},
};

impl StringObject {
    /// The value as a float, if Redis would take it for one: all of it is a number that `strtod`
    /// reads, in range and not NaN. The locale makes no difference.
    ///
    /// ```
    /// # use sds::StringObject;
    /// assert_eq!(StringObject::from("2.5e3").to_f64(), Some(2500.0));
    /// assert_eq!(StringObject::from(-7).to_f64(), Some(-7.0));
    /// assert_eq!(StringObject::from("2.5 kg").to_f64(), None);
    /// ```
    pub fn to_f64(&self) -> Option<f64> {
        match self.as_int() {
            Some(integer) => Some(integer as f64),
            None => float::parse(self.c_text()?),
        }
    }
}

/// Copies the bytes, as [`StringObject::new`] does.
///
/// ```
/// assert_eq!(sds::StringObject::from(&b"\x00\xff"[..]).len(), 2);
/// ```
impl From<&[u8]> for StringObject {
    fn from(bytes: &[u8]) -> Self {
        heap::or_abort(|on_failure| Self::copy_of(bytes, Embed::IfShort, on_failure))
    }
}

/// ```
/// assert_eq!(sds::StringObject::from(b"12").to_i64(), Some(12));
/// ```
impl<const N: usize> From<&[u8; N]> for StringObject {
    fn from(bytes: &[u8; N]) -> Self {
        bytes[..].into()
    }
}

/// ```
/// assert_eq!(*sds::StringObject::from("text").bytes(), *b"text");
/// ```
impl From<&str> for StringObject {
    fn from(text: &str) -> Self {
        text.as_bytes().into()
    }
}

/// Spells the number as Redis does a score. [`StringObject::to_f64`] reads back any but NaN.
///
/// ```
/// # use sds::StringObject;
/// assert_eq!(*StringObject::from(0.1).bytes(), *b"0.1");
/// assert_eq!(StringObject::from(3.0), StringObject::from(3));
/// ```
impl From<f64> for StringObject {
    fn from(value: f64) -> Self {
        let mut stage = [MaybeUninit::uninit(); float::SHORT_ROOM];
        let mut text = Cursor::new(&mut stage);
        float::print(value, &mut text);
        text.written().into()
    }
}

impl PartialOrd for StringObject {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

/// Orders by bytes, as Redis does, so integers too are in the order of their text.
///
/// ```
/// # use sds::StringObject;
/// assert!(StringObject::from(10) < StringObject::from(9));
/// assert!(StringObject::from(9) < StringObject::from("a"));
/// ```
impl Ord for StringObject {
    fn cmp(&self, other: &Self) -> Ordering {
        self.bytes().cmp(&other.bytes())
    }
}

/// Equal values hash alike, whatever their encodings.
///
/// ```
/// # use {sds::StringObject, std::collections::HashSet};
/// let set = HashSet::from([StringObject::from(12)]);
/// assert!(set.contains(&StringObject::from("12")));
/// ```
impl Hash for StringObject {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.bytes().hash(state);
    }
}
