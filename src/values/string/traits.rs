//! The standard traits of [`Sds`], which all follow its bytes.

#![forbid(unsafe_code)]

use core::{
    borrow::Borrow,
    cmp::Ordering,
    fmt,
    hash::{Hash, Hasher},
};

use super::Sds;
use crate::ground::heap;

impl From<&[u8]> for Sds {
    fn from(bytes: &[u8]) -> Self {
        heap::or_abort(|on_failure| Self::copy_of(bytes, on_failure))
    }
}

impl From<&str> for Sds {
    fn from(text: &str) -> Self {
        text.as_bytes().into()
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

impl Borrow<[u8]> for Sds {
    fn borrow(&self) -> &[u8] {
        self
    }
}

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

impl Hash for Sds {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self[..].hash(state);
    }
}

impl fmt::Debug for Sds {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "b\"{}\"", self.escape_ascii())
    }
}

/// ```
/// use core::fmt::Write;
///
/// let mut reply = sds::Sds::default();
/// write!(reply, ":{}\r\n", 42)?;
/// assert_eq!(&reply[..], b":42\r\n");
/// # Ok::<(), core::fmt::Error>(())
/// ```
impl fmt::Write for Sds {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.append(text.as_bytes()).map_err(|_| fmt::Error)
    }
}
