//! The text functions as Rust calls them: splitting, joining, mapping and matching.

#![forbid(unsafe_code)]

use core::{error::Error, fmt, iter};

use memchr::memmem;

use super::{Sds, compose};
use crate::{
    platform::heap::AllocError,
    text::{
        args::{Argument, Arguments, Malformed},
        glob,
        translate::Mapping,
    },
};

impl Sds {
    /// The parts with `separator` between each two, in one allocation.
    ///
    /// ```
    /// # use sds::Sds;
    /// assert_eq!(Sds::join(["a", "b", "c"], b", ")?, "a, b, c");
    /// assert_eq!(Sds::join(sds::split(b"a.b", b"."), b"::")?, "a::b");
    /// # Ok::<(), sds::AllocError>(())
    /// ```
    pub fn join<'a, T: AsRef<[u8]> + ?Sized + 'a>(
        parts: impl IntoIterator<Item = &'a T, IntoIter: Clone>,
        separator: &[u8],
    ) -> Result<Self, AllocError> {
        compose::join(parts.into_iter().map(T::as_ref), separator)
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
    pub fn map_bytes(&mut self, from: &[u8], to: &[u8]) {
        assert!(from.len() == to.len(), "the two sets differ in length");
        if let Some(mapping) = Mapping::new(from, to, &mut None) {
            mapping.apply(self);
        }
    }
}

/// The parts of `text` between separators, without a copy. As with [`str::split`] they may be
/// empty, and there is always at least one. An empty separator is found nowhere.
///
/// ```
/// let fields: Vec<_> = sds::split(b"a--b----\xff", b"--").collect();
/// assert_eq!(fields, [&b"a"[..], b"b", b"", b"\xff"]);
/// ```
pub fn split<'a>(text: &'a [u8], separator: &[u8]) -> impl Iterator<Item = &'a [u8]> + Clone {
    let searched = (!separator.is_empty()).then(|| memmem::find_iter(text, separator));
    let mut start = 0;
    searched.into_iter().flatten().chain([text.len()]).map(move |end| {
        let field = &text[start..end];
        start = end + separator.len();
        field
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
pub fn split_args(line: &[u8]) -> impl Iterator<Item = Result<Sds, SplitArgsError>> + Clone {
    let mut rest = Some(Arguments::new(line));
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
pub fn glob_match(pattern: &[u8], text: &[u8]) -> bool {
    glob::matches(pattern, text, false)
}

/// [`glob_match`], but a letter matches in either case.
///
/// ```
/// assert!(sds::glob_match_ignore_case(b"max*", b"MAXMEMORY"));
/// ```
#[must_use]
pub fn glob_match_ignore_case(pattern: &[u8], text: &[u8]) -> bool {
    glob::matches(pattern, text, true)
}
