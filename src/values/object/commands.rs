//! What Redis's string commands do to a value. Each gives the bytes and the encoding of Redis 7.2,
//! and leaves the value as it was if it fails.

use core::fmt;

use super::{
    Embed, StringObject,
    handle::{Tag, Value, head_size, int_payload},
    shared::SHARED_INTEGERS,
};
use crate::{
    platform::{
        heap::{self, AllocError, OnFailure::Report},
        host, target,
    },
    values::string::{Sds, header::Header},
};

/// Why a command left a value as it was.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum CommandError {
    /// The value or the increment is not a number of the kind that the command needs.
    NotANumber,
    /// The sum is not an `i64`, or is not finite.
    Overflow,
    /// The value would be longer than [`StringObject::MAX_LEN`].
    TooLong,
    /// The heap could not supply a block.
    OutOfMemory,
}

impl fmt::Display for CommandError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::NotANumber => "not a number",
            Self::Overflow => "the sum would overflow",
            Self::TooLong => "the value would be longer than 512 MiB",
            Self::OutOfMemory => "out of memory",
        })
    }
}

impl core::error::Error for CommandError {}

impl From<AllocError> for CommandError {
    fn from(_: AllocError) -> Self {
        Self::OutOfMemory
    }
}

/// Where `len` bytes from `start` end, if a value may be that long.
pub(crate) fn end_of(start: usize, len: usize) -> Result<usize, CommandError> {
    start.checked_add(len).filter(|&end| end <= StringObject::MAX_LEN).ok_or(CommandError::TooLong)
}

impl StringObject {
    /// The longest value that a command makes: Redis's default `proto-max-bulk-len`.
    pub const MAX_LEN: usize = 512 << 20;

    /// APPEND. The value becomes raw. Returns its new length.
    ///
    /// ```
    /// use sds::{Encoding, StringObject};
    ///
    /// let mut value = StringObject::from(1);
    /// value.append("2")?;
    /// assert_eq!((&*value.bytes(), value.encoding()), (&b"12"[..], Encoding::Raw));
    /// assert_eq!(value.incr_by(30)?, 42);
    /// value.set_range(3, "!")?;
    /// assert_eq!(value.get_range(1, -1)?, b"2\0!");
    /// # Ok::<(), sds::CommandError>(())
    /// ```
    pub fn append(&mut self, bytes: impl AsRef<[u8]>) -> Result<usize, CommandError> {
        let bytes = bytes.as_ref();
        end_of(self.len(), bytes.len())?;
        self.edit(|string| string.append(bytes))
    }

    /// SETRANGE: writes `bytes` at `offset`, after zeros if the value is shorter than that. Unless
    /// there are no bytes, the value becomes raw. Returns its new length.
    pub fn set_range(
        &mut self,
        offset: usize,
        bytes: impl AsRef<[u8]>,
    ) -> Result<usize, CommandError> {
        let bytes = bytes.as_ref();
        if bytes.is_empty() {
            return Ok(self.len());
        }
        let end = end_of(offset, bytes.len())?;
        self.edit(|string| string.pad_to(end).map(|()| string[offset..end].copy_from_slice(bytes)))
    }

    /// GETRANGE: a copy of the bytes from `start` to `end` inclusive. -1 is the last byte, and an
    /// index before the first byte means the first.
    pub fn get_range(&self, start: i64, end: i64) -> Result<Sds, AllocError> {
        let bytes = self.bytes();
        let place =
            |index: i64| if index < 0 { (index + bytes.len() as i64).max(0) } else { index };
        let is_reversed = start < 0 && end < 0 && start > end;
        let [start, end] = [start, end].map(|index| target::to_size(place(index) as u64));
        let range = bytes.get(start..bytes.len().min(end.saturating_add(1)));
        Sds::new(range.filter(|_| !is_reversed).unwrap_or_default())
    }

    /// INCRBY. The value becomes an integer, which is returned.
    pub fn incr_by(&mut self, increment: i64) -> Result<i64, CommandError> {
        let value = self.to_i64().ok_or(CommandError::NotANumber)?;
        let sum = value.checked_add(increment).ok_or(CommandError::Overflow)?;
        let is_private_int = self.0.count() == 1 && self.as_int().is_some();
        match target::to_long(sum) {
            Some(long) if is_private_int && !(0..SHARED_INTEGERS as i64).contains(&sum) => {
                // SAFETY: it is an int, and this is the only reference, borrowed exclusively.
                unsafe { self.0.replace_value(Tag::INT, int_payload(long)) }
            }
            _ => self.replace(Self::int(sum, host::shares_integers, Report)?),
        }
        Ok(sum)
    }

    /// INCRBYFLOAT. The sum is made in C's `long double`, and the value becomes its text.
    ///
    /// ```
    /// let mut value = sds::StringObject::new("10.5")?;
    /// value.incr_by_float("0.25")?;
    /// assert_eq!(&*value.bytes(), b"10.75");
    /// # Ok::<(), sds::CommandError>(())
    /// ```
    #[cfg(any(feature = "long-double", sds_staticlib))]
    pub fn incr_by_float(&mut self, increment: impl AsRef<[u8]>) -> Result<(), CommandError> {
        use crate::{platform::errno, values::long_double::LongDouble};

        let increment = increment.as_ref();
        let sum = errno::kept(|| {
            let value = match self.as_int() {
                Some(value) => LongDouble::from_int(value),
                None => LongDouble::parse(&self.bytes())?,
            };
            Some(value.plus(&LongDouble::parse(increment)?))
        });
        let new = sum.ok_or(CommandError::NotANumber)?.with_text(|text| Self::new(text));
        self.replace(new.ok_or(CommandError::Overflow)??);
        Ok(())
    }

    /// The bytes of heap that the value holds, as MEMORY USAGE counts them without the key.
    pub fn memory_usage(&self) -> usize {
        let block = |size| heap::size_class(size).unwrap_or(size);
        let size_of = |string: Header| string.kind().block_size(string.capacity());
        match self.value() {
            Value::Int(_) => head_size(false),
            Value::Embedded(string) => block(head_size(false) + size_of(string)),
            Value::Raw(string) => head_size(false) + block(size_of(string)),
        }
    }

    pub(crate) fn overlaps(&self, bytes: &[u8]) -> bool {
        let (Value::Embedded(string) | Value::Raw(string)) = self.value() else { return false };
        string.overlaps(bytes.as_ptr(), bytes.len())
    }

    /// What APPEND makes of a key that does not exist.
    pub(crate) fn appended_to_nothing(bytes: &[u8]) -> Result<Self, CommandError> {
        let mut new = Self::new(bytes)?;
        new.compact();
        Ok(new)
    }

    /// What SETRANGE makes of a key that does not exist.
    pub(crate) fn written_on_nothing(offset: usize, bytes: &[u8]) -> Result<Self, CommandError> {
        let len = end_of(offset, bytes.len())?;
        // SAFETY: the zeros and the bytes are just what the object has room for.
        Ok(unsafe {
            Self::filled_by(len, Embed::Never, Report, |data| {
                data.write_bytes(0, offset);
                data.add(offset).copy_from_nonoverlapping(bytes.as_ptr(), bytes.len());
            })
        }?)
    }

    /// Changes the value's own string, or a raw copy, which then takes its place.
    fn edit(
        &mut self,
        edit: impl FnOnce(&mut Sds) -> Result<(), AllocError>,
    ) -> Result<usize, CommandError> {
        if self.is_private_raw() {
            edit(self.make_mut()?)?;
        } else {
            let mut copy = Self::copy_of(&self.bytes(), Embed::Never, Report)?;
            edit(copy.make_mut()?)?;
            self.replace(copy);
        }
        Ok(self.len())
    }
}
