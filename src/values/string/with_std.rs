//! [`Sds`] and the types of `std`. Its header rules out taking over a buffer, so these all copy.

#![forbid(unsafe_code)]

use std::{io, str::Utf8Error, string::String, vec::Vec};

use super::Sds;

/// ```
/// assert_eq!(sds::Sds::from(vec![1, 2]), vec![1, 2]);
/// ```
impl From<Vec<u8>> for Sds {
    fn from(bytes: Vec<u8>) -> Self {
        bytes[..].into()
    }
}

/// ```
/// assert_eq!(sds::Sds::from(12.to_string()), 12.to_string());
/// ```
impl From<String> for Sds {
    fn from(text: String) -> Self {
        text.as_bytes().into()
    }
}

/// ```
/// assert_eq!(Vec::from(sds::Sds::from("ab")), b"ab");
/// ```
impl From<Sds> for Vec<u8> {
    fn from(string: Sds) -> Self {
        string.to_vec()
    }
}

/// ```
/// # use sds::Sds;
/// assert_eq!(String::try_from(Sds::from("café")).unwrap(), "café");
/// assert!(String::try_from(Sds::from(b"\xff")).is_err());
/// ```
impl TryFrom<Sds> for String {
    type Error = Utf8Error;

    fn try_from(string: Sds) -> Result<Self, Utf8Error> {
        string.to_str().map(Self::from)
    }
}

/// Appends. The only error is [`io::ErrorKind::OutOfMemory`].
///
/// ```
/// use std::io::{self, Write};
///
/// let mut reply = sds::Sds::default();
/// write!(reply, "${}\r\n", 2)?;
/// io::copy(&mut &b"\x00\xff"[..], &mut reply)?;
/// assert_eq!(reply, b"$2\r\n\x00\xff");
/// # Ok::<(), io::Error>(())
/// ```
impl io::Write for Sds {
    #[inline]
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.append(bytes).map_err(|_| io::ErrorKind::OutOfMemory)?;
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}
