//! Reading into an [`Sds`] from the readers of `std`.

#![forbid(unsafe_code)]

use std::io::{self, BufRead, ErrorKind};

use super::{Sds, read::ReadError};
use crate::platform::input::{Input, Until};

impl Sds {
    /// Appends the next line, with its newline if it has one, and returns its length, which is 0
    /// at the end of the input.
    ///
    /// ```
    /// let (mut input, mut line) = (&b"one\na long line\n"[..], sds::Sds::default());
    /// assert_eq!(line.append_line(&mut input, 8)?, 4);
    /// assert_eq!(line.append_line(&mut input, 8).unwrap_err().kind(), ErrorKind::FileTooLarge);
    /// assert!(line == "one\n" && input == b"ine\n");
    /// # use std::io::ErrorKind;
    /// # Ok::<(), std::io::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`ErrorKind::FileTooLarge`] if the line has more than `limit` bytes, of which just `limit`
    /// have then been read; [`ErrorKind::OutOfMemory`]; or the reader's own, but for an
    /// interruption, after which it goes on. The string is then unchanged, and what was read is
    /// lost.
    pub fn append_line(&mut self, reader: impl BufRead, limit: usize) -> io::Result<usize> {
        Ok(self.append_input(Reader(reader), Until::Newline, limit)?)
    }

    /// Appends all that is left of the input, and returns its length.
    ///
    /// ```
    /// let mut text = sds::Sds::default();
    /// assert_eq!(text.append_file(&b"one\ntwo"[..], 1 << 20)?, 7);
    /// assert_eq!(text, "one\ntwo");
    /// # Ok::<(), std::io::Error>(())
    /// ```
    ///
    /// # Errors
    /// As for [`Self::append_line`].
    pub fn append_file(&mut self, reader: impl BufRead, limit: usize) -> io::Result<usize> {
        Ok(self.append_input(Reader(reader), Until::End, limit)?)
    }
}

impl From<ReadError<Self>> for io::Error {
    fn from(error: ReadError<Self>) -> Self {
        match error {
            ReadError::Input(error) => error,
            ReadError::OutOfMemory => ErrorKind::OutOfMemory.into(),
            ReadError::TooLong => ErrorKind::FileTooLarge.into(),
        }
    }
}

struct Reader<R>(R);

impl<R: BufRead> Reader<R> {
    /// Shows `look` the next bytes, of which there are none only at the end.
    fn peek<T>(&mut self, look: impl FnOnce(&[u8]) -> T) -> io::Result<T> {
        loop {
            match self.0.fill_buf() {
                Err(error) if error.kind() == ErrorKind::Interrupted => {}
                result => return result.map(look),
            }
        }
    }
}

impl<R: BufRead> Input for Reader<R> {
    type Error = io::Error;

    fn read(&mut self, room: &mut [u8], until: Until) -> io::Result<usize> {
        let (wanted, mut count) = (room.len() - 1, 0);
        while count < wanted && !until.is_reached(&room[..count]) {
            let taken = self.peek(|next| {
                let mut len = next.len().min(wanted - count);
                if until == Until::Newline {
                    len = memchr::memchr(b'\n', &next[..len]).map_or(len, |at| at + 1);
                }
                room[count..][..len].copy_from_slice(&next[..len]);
                len
            })?;
            if taken == 0 {
                break;
            }
            self.0.consume(taken);
            count += taken;
        }
        Ok(count)
    }

    fn is_at_end(&mut self) -> io::Result<bool> {
        self.peek(<[u8]>::is_empty)
    }
}
