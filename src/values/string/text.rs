//! The text functions as Rust calls them: splitting, joining, mapping and matching.

#![forbid(unsafe_code)]

use core::{error::Error, fmt, iter, str::Utf8Error};

use super::Sds;
use crate::{
    platform::heap::AllocError,
    text::{
        args::{Argument, Arguments, Malformed},
        find, glob,
        translate::Mapping,
    },
};

impl Sds {
    /// The parts with `separator` between each two.
    ///
    /// ```
    /// # use sds::Sds;
    /// assert_eq!(Sds::join(["a", "b", "c"], ", ")?, "a, b, c");
    /// assert_eq!(Sds::join(sds::split(b"a.b", b"."), b"::")?, "a::b");
    /// # Ok::<(), sds::AllocError>(())
    /// ```
    pub fn join(
        parts: impl IntoIterator<Item: AsRef<[u8]>>,
        separator: impl AsRef<[u8]>,
    ) -> Result<Self, AllocError> {
        let (mut joined, separator) = (Self::new("")?, separator.as_ref());
        for (i, part) in parts.into_iter().enumerate() {
            if i > 0 {
                joined.append(separator)?;
            }
            joined.append(part)?;
        }
        Ok(joined)
    }

    /// The bytes as text, if they are UTF-8.
    ///
    /// ```
    /// # use sds::Sds;
    /// assert_eq!(Sds::from("café").to_str(), Ok("café"));
    /// assert_eq!(Sds::from(b"caf\xe9").to_str().unwrap_err().valid_up_to(), 3);
    /// ```
    pub fn to_str(&self) -> Result<&str, Utf8Error> {
        core::str::from_utf8(self)
    }

    /// Replaces each byte that is in `from` by the byte of `to` at the same index. The first match
    /// counts.
    ///
    /// ```
    /// let mut line = sds::Sds::from("one\r\ntwo");
    /// line.map_bytes(b"\r\n", b"; ");
    /// assert_eq!(line, "one; two");
    /// ```
    ///
    /// # Panics
    /// If the two sets differ in length.
    pub fn map_bytes(&mut self, from: impl AsRef<[u8]>, to: impl AsRef<[u8]>) {
        let (from, to) = (from.as_ref(), to.as_ref());
        assert!(from.len() == to.len(), "the two sets differ in length");
        if let Some(mapping) = Mapping::new(from, to, &mut None) {
            mapping.apply(self);
        }
    }
}

/// Where `needle` first occurs in `text`, in linear time. An empty one is found at the start.
///
/// ```
/// assert_eq!(sds::find(b"a\0b\0b", b"\0b"), Some(1));
/// assert_eq!(sds::find(b"abc", b"ac"), None);
/// ```
#[must_use]
pub fn find(text: impl AsRef<[u8]>, needle: impl AsRef<[u8]>) -> Option<usize> {
    find::first(text.as_ref(), needle.as_ref())
}

/// Where `needle` last occurs in `text`, in linear time. An empty one is found at the end.
///
/// ```
/// assert_eq!(sds::find_last(b"a.tar.gz", b"."), Some(5));
/// assert_eq!(sds::find_last(b"aaa", b"aa"), Some(1));
/// ```
#[must_use]
pub fn find_last(text: impl AsRef<[u8]>, needle: impl AsRef<[u8]>) -> Option<usize> {
    find::last(text.as_ref(), needle.as_ref())
}

/// Whether `text` begins with `prefix`, if ASCII letters match in either case.
///
/// ```
/// assert!(sds::starts_with_ignore_case(b"Content-Length: 3", b"content-length:"));
/// ```
#[must_use]
pub fn starts_with_ignore_case(text: impl AsRef<[u8]>, prefix: impl AsRef<[u8]>) -> bool {
    find::starts_with_ignore_case(text.as_ref(), prefix.as_ref())
}

/// Whether `text` ends with `suffix`, if ASCII letters match in either case.
///
/// ```
/// assert!(sds::ends_with_ignore_case(b"cover.JPG", b".jpg"));
/// ```
#[must_use]
pub fn ends_with_ignore_case(text: impl AsRef<[u8]>, suffix: impl AsRef<[u8]>) -> bool {
    find::ends_with_ignore_case(text.as_ref(), suffix.as_ref())
}

/// The parts of `text` between separators, without a copy. As with [`str::split`] they may be
/// empty, and there is always at least one. An empty separator is found nowhere.
///
/// ```
/// let fields: Vec<_> = sds::split(b"a--b----\xff", b"--").collect();
/// assert_eq!(fields, [&b"a"[..], b"b", b"", b"\xff"]);
/// ```
pub fn split<'a>(
    text: &'a (impl AsRef<[u8]> + ?Sized),
    separator: &(impl AsRef<[u8]> + ?Sized),
) -> impl Iterator<Item = &'a [u8]> + Clone {
    let (text, separator) = (text.as_ref(), separator.as_ref());
    let mut rest = Some(text);
    iter::from_fn(move || {
        let text = rest?;
        let end = find::first(text, separator).filter(|_| !separator.is_empty());
        rest = end.map(|end| &text[end + separator.len()..]);
        Some(&text[..end.unwrap_or(text.len())])
    })
}

/// The arguments of a line, as Redis reads an inline command or its configuration: spaces part
/// them, and quotes and escapes are decoded. It undoes [`Sds::append_quoted`]. A NUL is an ordinary
/// byte, and nothing follows an error.
///
/// ```
/// use sds::{SplitArgsError, split_args};
///
/// let arguments: Vec<_> = split_args(br#"SET 'a key' "\x00\n""#).collect::<Result<_, _>>()?;
/// assert_eq!(arguments, ["SET", "a key", "\0\n"]);
/// assert_eq!(split_args(b"GET 'open").last(), Some(Err(SplitArgsError::Malformed)));
/// # Ok::<(), SplitArgsError>(())
/// ```
pub fn split_args(
    line: &(impl AsRef<[u8]> + ?Sized),
) -> impl Iterator<Item = Result<Sds, SplitArgsError>> + Clone {
    let mut rest = Some(Arguments::new(line.as_ref()));
    iter::from_fn(move || {
        let argument = match rest.as_mut()?.next()? {
            Ok(argument) => decoded(argument).map_err(|_| SplitArgsError::OutOfMemory),
            Err(Malformed) => Err(SplitArgsError::Malformed),
        };
        Some(argument.inspect_err(|_| rest = None))
    })
}

fn decoded(argument: Argument<'_>) -> Result<Sds, AllocError> {
    match argument {
        Argument::Plain(bytes) => Sds::new(bytes),
        Argument::Encoded { source, len } => Sds::written_by(len, |out| source.write_first(out)),
    }
}

/// Why [`split_args`] stopped.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum SplitArgsError {
    /// A quote is left open, or text follows a closing quote.
    Malformed,
    /// There was no memory for an argument.
    OutOfMemory,
}

impl fmt::Display for SplitArgsError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Malformed => f.write_str("unbalanced quotes"),
            Self::OutOfMemory => AllocError.fmt(f),
        }
    }
}

impl Error for SplitArgsError {}

/// Whether all of `text` matches a pattern of Redis's `KEYS`: `*`, `?`, `[a-z]`, `[^a]` and `\`.
/// As in Redis, only an empty pattern matches an empty text.
///
/// ```
/// assert!(sds::glob_match(b"user:[0-9]*", b"user:42:name"));
/// assert!(!sds::glob_match(b"user:?", b"user:42"));
/// ```
#[must_use]
pub fn glob_match(pattern: impl AsRef<[u8]>, text: impl AsRef<[u8]>) -> bool {
    glob::matches(pattern.as_ref(), text.as_ref(), false)
}

/// [`glob_match`], but a letter matches in either case.
///
/// ```
/// assert!(sds::glob_match_ignore_case(b"max*", b"MAXMEMORY"));
/// ```
#[must_use]
pub fn glob_match_ignore_case(pattern: impl AsRef<[u8]>, text: impl AsRef<[u8]>) -> bool {
    glob::matches(pattern.as_ref(), text.as_ref(), true)
}
