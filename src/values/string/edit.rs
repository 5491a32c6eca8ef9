//! Edits that may lengthen a string. Each makes all its room first, so a failure changes nothing.

#![forbid(unsafe_code)]

use core::{mem::MaybeUninit, ops::RangeBounds};

use super::Sds;
use crate::{
    platform::heap::AllocError,
    text::{
        find,
        json::{JsonString, STAGE_LEN},
        select, split,
    },
};

impl Sds {
    /// Appends one byte.
    ///
    /// ```
    /// let mut line = sds::Sds::from("OK");
    /// line.append_byte(b'\n')?;
    /// assert_eq!(line, "OK\n");
    /// # Ok::<(), sds::AllocError>(())
    /// ```
    #[inline(always)]
    pub fn append_byte(&mut self, byte: u8) -> Result<(), AllocError> {
        self.append_with(1, |mut out| {
            out.push_byte(byte);
            out
        })
    }

    /// Appends `bytes` as a JSON string, with its quotes. The result is always valid JSON: what is
    /// not UTF-8 becomes `\ufffd`, as often as in `String::from_utf8_lossy`.
    ///
    /// ```
    /// let mut json = sds::Sds::default();
    /// json.append_json(b"\"caf\xc3\xa9\"\n\0\xff")?;
    /// assert_eq!(json, r#""\"café\"\n\u0000\ufffd""#);
    /// # Ok::<(), sds::AllocError>(())
    /// ```
    pub fn append_json(&mut self, bytes: impl AsRef<[u8]>) -> Result<(), AllocError> {
        let mut stage = [MaybeUninit::uninit(); STAGE_LEN];
        let json = JsonString::new(bytes.as_ref(), &mut stage);
        self.append_with(json.len(), |out| json.write(out))
    }

    /// Puts `bytes` in place of those in `range`, as far as the string has them.
    ///
    /// ```
    /// let mut string = sds::Sds::from("one two");
    /// string.splice(3..4, b", ")?;
    /// string.splice(..0, b"> ")?;
    /// assert_eq!(string, "> one, two");
    /// # Ok::<(), sds::AllocError>(())
    /// ```
    pub fn splice(
        &mut self,
        range: impl RangeBounds<usize>,
        bytes: impl AsRef<[u8]>,
    ) -> Result<(), AllocError> {
        let (len, bytes) = (self.len(), bytes.as_ref());
        let removed = select::bounded(len, range);
        let new_len = (len - removed.len()).saturating_add(bytes.len());
        self.pad_to(new_len)?;
        let buffer = &mut self[..];
        if new_len != len {
            buffer.copy_within(removed.end..len, removed.start + bytes.len());
        }
        buffer[removed.start..][..bytes.len()].copy_from_slice(bytes);
        self.keep(..new_len);
        Ok(())
    }

    /// Replaces every `from` by `to`, from left to right, in linear time. What is put in is not
    /// searched again, and an empty `from` changes nothing.
    ///
    /// ```
    /// let mut string = sds::Sds::from("a & b && c");
    /// string.replace_all("&", "&amp;")?;
    /// assert_eq!(string, "a &amp; b &amp;&amp; c");
    /// # Ok::<(), sds::AllocError>(())
    /// ```
    pub fn replace_all(
        &mut self,
        from: impl AsRef<[u8]>,
        to: impl AsRef<[u8]>,
    ) -> Result<(), AllocError> {
        let (from, to) = (from.as_ref(), to.as_ref());
        if from.is_empty() {
            return Ok(());
        }
        let (len, mut growth) = (self.len(), 0);
        if to.len() > from.len() {
            growth = (split::count(self, from) - 1).saturating_mul(to.len() - from.len());
            if growth == 0 {
                return Ok(());
            }
            self.pad_to(len.saturating_add(growth))?;
            self.copy_within(..len, growth);
        }
        let new_len = find::replace(self, growth, from, to);
        self.keep(..new_len);
        Ok(())
    }
}
