//! What a string can be read from, and C's `FILE` as one of those.
//!
//! It uses only the functions that every C library has. `getline` is not one, and has no limit.

use core::{ffi::c_int, mem::MaybeUninit, ptr::NonNull};

/// Where reading stops, if the input does not end first.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Until {
    Newline,
    End,
}

impl Until {
    pub fn is_reached(self, read: &[u8]) -> bool {
        self == Self::Newline && read.ends_with(b"\n")
    }
}

pub trait Input {
    type Error;

    /// Fills `room` but for its last byte, and returns the count. That is less only where it has
    /// come to `until` or the end. The rest of `room` may be overwritten.
    fn read(&mut self, room: &mut [u8], until: Until) -> Result<usize, Self::Error>;

    /// It takes nothing from the input.
    fn is_at_end(&mut self) -> Result<bool, Self::Error>;

    /// How much is likely to be left. A file may grow or shrink, and some lie about their size.
    fn expected_len(&self) -> Option<usize> {
        None
    }
}

/// An open stream that is borrowed. Only C can make one.
#[repr(transparent)]
pub struct Stream(NonNull<libc::FILE>);

/// Reading failed, and `errno` says why.
pub struct StreamError;

impl Stream {
    /// Tells why a read fell short. `ferror` cannot, as it may be left from an earlier call.
    fn expect_end(&self) -> Result<(), StreamError> {
        // SAFETY: the stream is open.
        if unsafe { libc::feof(self.0.as_ptr()) } != 0 { Ok(()) } else { Err(StreamError) }
    }

    /// `fgets` gives no count, and a line may hold NULs. In room that was all newlines, the first
    /// newline is either the line's own, which the terminator follows, or follows the terminator.
    fn read_line(&mut self, room: &mut [u8]) -> usize {
        room.fill(b'\n');
        let size = c_int::try_from(room.len()).expect("a step is short");
        // SAFETY: the stream is open, and the room has that size.
        if unsafe { libc::fgets(room.as_mut_ptr().cast(), size, self.0.as_ptr()) }.is_null() {
            return 0;
        }
        match memchr::memchr(b'\n', room) {
            Some(at) if room.get(at + 1) == Some(&0) => at + 1,
            after_terminator => after_terminator.unwrap_or(room.len()) - 1,
        }
    }
}

impl Input for Stream {
    type Error = StreamError;

    fn read(&mut self, room: &mut [u8], until: Until) -> Result<usize, StreamError> {
        let wanted = room.len() - 1;
        let count = match until {
            // C libraries disagree on what `fgets` does with room for only its terminator.
            Until::Newline if wanted > 0 => self.read_line(room),
            // SAFETY: the stream is open, and the room has that size.
            _ => unsafe { libc::fread(room.as_mut_ptr().cast(), 1, wanted, self.0.as_ptr()) },
        };
        if count < wanted && !until.is_reached(&room[..count]) {
            self.expect_end()?;
        }
        Ok(count)
    }

    fn is_at_end(&mut self) -> Result<bool, StreamError> {
        // SAFETY: the stream is open, and can always take one byte back. EOF is not taken back.
        if unsafe { libc::ungetc(libc::fgetc(self.0.as_ptr()), self.0.as_ptr()) } >= 0 {
            return Ok(false);
        }
        self.expect_end().map(|()| true)
    }

    fn expected_len(&self) -> Option<usize> {
        let mut status = MaybeUninit::<libc::stat>::uninit();
        // SAFETY: the stream is open, and the status is read only if it was written.
        unsafe {
            if libc::fstat(libc::fileno(self.0.as_ptr()), status.as_mut_ptr()) != 0 {
                return None;
            }
            let position = usize::try_from(libc::ftell(self.0.as_ptr())).ok()?;
            usize::try_from(status.assume_init_ref().st_size).ok()?.checked_sub(position)
        }
    }
}
