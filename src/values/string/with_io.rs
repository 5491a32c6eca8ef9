//! Reading into an [`Sds`] from the readers of `std`.

#![forbid(unsafe_code)]

use std::io::{self, BufRead, ErrorKind};

use super::{
    Sds,
    read::{Input, ReadError, Until},
};
use crate::text::kernel::Cursor;

impl Sds {
    /// Appends the next line, with its newline if it has one, and returns how many bytes that
    /// was, which is 0 at the end of the input.
    ///
    /// ```
    /// let (mut input, mut line) = (&b"one\na long line\n"[..], sds::Sds::default());
    /// assert_eq!(line.append_line(&mut input, 8)?, 4);
    /// assert_eq!(line.append_line(&mut input, 8).unwrap_err().kind(), ErrorKind::FileTooLarge);
    /// assert!(line == "one\na long l" && input == b"ine\n");
    /// # use std::io::ErrorKind;
    /// # Ok::<(), std::io::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`ErrorKind::FileTooLarge`] if `limit` bytes have been appended and the line has more;
    /// [`ErrorKind::OutOfMemory`]; or the reader's own, but for an interruption, after which it goes
    /// on. Every byte that was taken from the reader is in the string, so another call can go on
    /// from there.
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

    fn read(&mut self, room: &mut Cursor<'_>, until: Until) -> io::Result<bool> {
        let is_done = self.peek(|next| next.is_empty() || until.copy(next, room))?;
        self.0.consume(room.written().len());
        Ok(is_done)
    }

    fn is_at_end(&mut self) -> io::Result<bool> {
        self.peek(<[u8]>::is_empty)
    }
}
