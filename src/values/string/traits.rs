//! The standard traits of [`Sds`], which all follow its bytes.

#![forbid(unsafe_code)]

use core::{
    borrow::Borrow,
    cmp::Ordering,
    fmt::{self, Write},
    hash::{Hash, Hasher},
    iter,
    ops::{Add, AddAssign},
    slice,
    str::FromStr,
};

use super::Sds;
use crate::platform::{
    fatal,
    heap::{self, AllocError},
};

impl Sds {
    /// An empty string with room for at least `capacity` bytes. It aborts if there is no memory;
    /// [`reserve_exact`](Self::reserve_exact) returns an error instead.
    ///
    /// ```
    /// let string = sds::Sds::with_capacity(10);
    /// assert!(string.is_empty() && string.capacity() >= 10);
    /// ```
    #[must_use]
    pub fn with_capacity(capacity: usize) -> Self {
        let mut string = Self::default();
        string.reserve_exact(capacity).unwrap_or_else(|_| fatal::out_of_memory(capacity));
        string
    }

    fn append_or_abort(&mut self, bytes: &[u8]) {
        self.append(bytes).unwrap_or_else(|_| fatal::out_of_memory(self.len() + bytes.len()));
    }
}

impl From<&[u8]> for Sds {
    fn from(bytes: &[u8]) -> Self {
        heap::or_abort(|on_failure| Self::copy_of(bytes, on_failure))
    }
}

/// ```
/// assert_eq!(sds::Sds::from(b"\x00\xff").len(), 2);
/// ```
impl<const N: usize> From<&[u8; N]> for Sds {
    fn from(bytes: &[u8; N]) -> Self {
        bytes[..].into()
    }
}

/// ```
/// assert_eq!(sds::Sds::from([b'o', b'k']), "ok");
/// ```
impl<const N: usize> From<[u8; N]> for Sds {
    fn from(bytes: [u8; N]) -> Self {
        bytes[..].into()
    }
}

impl From<&str> for Sds {
    fn from(text: &str) -> Self {
        text.as_bytes().into()
    }
}

/// ```
/// assert_eq!("key".parse::<sds::Sds>()?, "key");
/// # Ok::<(), sds::AllocError>(())
/// ```
impl FromStr for Sds {
    type Err = AllocError;

    fn from_str(text: &str) -> Result<Self, AllocError> {
        Self::new(text)
    }
}

/// ```
/// let mut key = sds::Sds::from("user") + ":";
/// key += b"\xff";
/// key += 7.to_string();
/// assert_eq!(key, b"user:\xff7");
/// ```
impl<T: AsRef<[u8]>> AddAssign<T> for Sds {
    fn add_assign(&mut self, bytes: T) {
        self.append_or_abort(bytes.as_ref());
    }
}

impl<T: AsRef<[u8]>> Add<T> for Sds {
    type Output = Self;

    fn add(mut self, bytes: T) -> Self {
        self += bytes;
        self
    }
}

impl Default for Sds {
    fn default() -> Self {
        "".into()
    }
}

impl Clone for Sds {
    fn clone(&self) -> Self {
        self[..].into()
    }
}

impl AsRef<[u8]> for Sds {
    fn as_ref(&self) -> &[u8] {
        self
    }
}

/// ```
/// fn erase(mut bytes: impl AsMut<[u8]>) {
///     bytes.as_mut().fill(b'*');
/// }
///
/// let mut password = sds::Sds::from("abc");
/// erase(&mut password);
/// assert_eq!(password, "***");
/// ```
impl AsMut<[u8]> for Sds {
    fn as_mut(&mut self) -> &mut [u8] {
        self
    }
}

impl Borrow<[u8]> for Sds {
    fn borrow(&self) -> &[u8] {
        self
    }
}

/// A string also compares, either way round, with `str`, slices and arrays.
///
/// ```
/// let string = sds::Sds::from("key");
/// assert!(string == "key" && *"key" == string);
/// assert!(string == b"key" && string != [0; 3] && b"keys"[..3] == string);
/// assert!(string < "keys" && b"a" < string);
/// ```
impl PartialEq for Sds {
    fn eq(&self, other: &Self) -> bool {
        self[..] == other[..]
    }
}

impl Eq for Sds {}

impl PartialOrd for Sds {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl Ord for Sds {
    fn cmp(&self, other: &Self) -> Ordering {
        self[..].cmp(&other[..])
    }
}

/// Compares [`Sds`], both ways, with a type that is `AsRef<[u8]>`.
macro_rules! compare_with {
    (@ $left:ty, $right:ty $(, $len:ident)?) => {
        impl$(<const $len: usize>)? PartialEq<$right> for $left {
            #[inline]
            fn eq(&self, other: &$right) -> bool {
                AsRef::<[u8]>::as_ref(self) == AsRef::<[u8]>::as_ref(other)
            }
        }

        impl$(<const $len: usize>)? PartialOrd<$right> for $left {
            #[inline]
            fn partial_cmp(&self, other: &$right) -> Option<Ordering> {
                Some(<[u8]>::cmp(self.as_ref(), other.as_ref()))
            }
        }
    };
    ($other:ty $(, $len:ident)?) => {
        compare_with!(@ Sds, $other $(, $len)?);
        compare_with!(@ $other, Sds $(, $len)?);
    };
}

compare_with!(str);
compare_with!(&str);
compare_with!([u8]);
compare_with!(&[u8]);
compare_with!([u8; N], N);
compare_with!(&[u8; N], N);
#[cfg(feature = "std")]
compare_with!(std::string::String);
#[cfg(feature = "std")]
compare_with!(std::vec::Vec<u8>);

impl Hash for Sds {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self[..].hash(state);
    }
}

/// ```
/// let string = sds::Sds::from("ab");
/// assert!(string.iter().eq(&string));
/// ```
impl<'a> IntoIterator for &'a Sds {
    type Item = &'a u8;
    type IntoIter = slice::Iter<'a, u8>;

    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}

/// A string is extended by bytes, or by whole slices and `str`s.
///
/// ```
/// let mut string = sds::Sds::default();
/// string.extend(b'a'..=b'c');
/// string.extend(b"de");
/// string.extend(["f", "gh"]);
/// string.extend(b"i j".split(u8::is_ascii_whitespace));
/// assert_eq!(string, "abcdefghij");
/// ```
impl Extend<u8> for Sds {
    fn extend<I: IntoIterator<Item = u8>>(&mut self, bytes: I) {
        let mut batch = Batch { string: self, bytes: [0; 256], len: 0 };
        bytes.into_iter().for_each(|byte| batch.push(byte));
    }
}

/// Bytes on their way to a string. An append finds the header and rewrites it, which is too much to
/// do for every byte. The last ones arrive when this is dropped, so a panic loses none.
struct Batch<'a> {
    string: &'a mut Sds,
    bytes: [u8; 256],
    len: usize,
}

impl Batch<'_> {
    #[inline]
    fn push(&mut self, byte: u8) {
        if self.len >= self.bytes.len() {
            self.string.append_or_abort(&self.bytes);
            self.len = 0;
        }
        self.bytes[self.len] = byte;
        self.len += 1;
    }
}

impl Drop for Batch<'_> {
    #[inline]
    fn drop(&mut self) {
        self.string.append_or_abort(&self.bytes[..self.len]);
    }
}

impl<'a> Extend<&'a u8> for Sds {
    fn extend<I: IntoIterator<Item = &'a u8>>(&mut self, bytes: I) {
        self.extend(bytes.into_iter().copied());
    }
}

impl<'a> Extend<&'a [u8]> for Sds {
    fn extend<I: IntoIterator<Item = &'a [u8]>>(&mut self, parts: I) {
        parts.into_iter().for_each(|part| self.append_or_abort(part));
    }
}

impl<'a> Extend<&'a str> for Sds {
    fn extend<I: IntoIterator<Item = &'a str>>(&mut self, parts: I) {
        self.extend(parts.into_iter().map(str::as_bytes));
    }
}

/// Collects whatever a string can be extended by.
///
/// ```
/// # use sds::Sds;
/// assert_eq!(b"abc".iter().rev().collect::<Sds>(), "cba");
/// assert_eq!("a b c".split(' ').collect::<Sds>(), "abc");
/// ```
impl<T> FromIterator<T> for Sds
where
    Self: Extend<T>,
{
    fn from_iter<I: IntoIterator<Item = T>>(items: I) -> Self {
        let mut string = Self::default();
        string.extend(items);
        string
    }
}

impl fmt::Debug for Sds {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "b\"{}\"", self.escape_ascii())
    }
}

/// Shows the text that `String::from_utf8_lossy` would give, padded and cut as a `str` is.
///
/// ```
/// let string = sds::Sds::from(b"caf\xe9");
/// assert_eq!(format!("{string} [{string:>5}] {string:.2}"), "caf\u{fffd} [ caf\u{fffd}] ca");
/// ```
impl fmt::Display for Sds {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Ok(text) = self.to_str() {
            return f.pad(text);
        }
        let lossy = self.utf8_chunks().flat_map(|chunk| {
            chunk
                .valid()
                .chars()
                .chain(chunk.invalid().first().map(|_| char::REPLACEMENT_CHARACTER))
        });
        let shown = lossy.take(f.precision().unwrap_or(usize::MAX));
        let padding = f.width().map_or(0, |width| width.saturating_sub(shown.clone().count()));
        let before = match f.align() {
            Some(fmt::Alignment::Right) => padding,
            Some(fmt::Alignment::Center) => padding / 2,
            Some(fmt::Alignment::Left) | None => 0,
        };
        let [before, after] =
            [before, padding - before].map(|count| iter::repeat_n(f.fill(), count));
        before.chain(shown).chain(after).try_for_each(|character| f.write_char(character))
    }
}

/// ```
/// use core::fmt::Write;
///
/// let mut reply = sds::Sds::default();
/// write!(reply, ":{}\r\n", 42)?;
/// assert_eq!(reply, ":42\r\n");
/// # Ok::<(), core::fmt::Error>(())
/// ```
impl Write for Sds {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.append(text.as_bytes()).map_err(|_| fmt::Error)
    }
}

#[test]
fn an_iterator_that_panics_loses_no_byte() {
    let mut string = Sds::default();
    let bytes =
        (0..).map(|i| if i < 300 { i as u8 } else { std::panic::resume_unwind(Box::new(())) });
    assert!(
        std::panic::catch_unwind(std::panic::AssertUnwindSafe(|| string.extend(bytes))).is_err()
    );
    assert!(string.iter().copied().eq((0..300).map(|i| i as u8)));
}
