//! Appending a line of an input, or all that is left of it.
//!
//! Room is made first, and the input is read straight into it. So whatever goes wrong, each byte is
//! either in the string or still in the input.

#![forbid(unsafe_code)]

use super::{Sds, block::MAX_PREALLOCATION};
use crate::{
    platform::{
        errno,
        heap::AllocError,
        host::msan,
        input::{LockedStream, StreamError, WaitingStream},
    },
    text::{kernel::Cursor, line},
};

/// Where reading stops, if the input does not end first.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Until {
    Newline,
    End,
}

impl Until {
    /// Pushes what fits of `next`, up to this point. Returns whether it was reached.
    #[inline(always)]
    pub fn copy(self, next: &[u8], room: &mut Cursor<'_>) -> bool {
        let fitting = &next[..next.len().min(room.room())];
        if self == Self::Newline {
            return line::push(fitting, room);
        }
        room.push(fitting);
        false
    }
}

pub trait Input {
    type Error;

    /// Moves some bytes to `room`, which is empty and can take one. Returns whether it has come to
    /// `until` or to the end.
    fn read(&mut self, room: &mut Cursor<'_>, until: Until) -> Result<bool, Self::Error>;

    /// It takes nothing from the input.
    fn is_at_end(&mut self) -> Result<bool, Self::Error>;
}

pub enum ReadError<E> {
    Input(E),
    OutOfMemory,
    /// The limit was read, and more follows.
    TooLong,
}

impl<E> From<AllocError> for ReadError<E> {
    fn from(_: AllocError) -> Self {
        Self::OutOfMemory
    }
}

impl Sds {
    /// Returns how many bytes it appended. It takes no more than `limit` from the input.
    #[inline(always)]
    pub(crate) fn append_input<I: Input>(
        &mut self,
        mut input: I,
        until: Until,
        limit: usize,
    ) -> Result<usize, ReadError<I::Error>> {
        let (mut count, mut has_grown) = (0, false);
        let result = loop {
            let outcome = self.append_up_to(
                limit - count,
                #[inline(always)]
                |room| {
                    let is_done = (room.room() > 0).then(|| input.read(room, until));
                    count += room.written().len();
                    is_done
                },
            );
            let is_full = outcome.is_none();
            match outcome.unwrap_or_else(|| input.is_at_end()) {
                Ok(true) => break Ok(count),
                Ok(false) if !is_full => {}
                Ok(false) if count == limit => break Err(ReadError::TooLong),
                Ok(false) => {
                    self.make_room_to_read(count, limit - count)?;
                    has_grown = true;
                }
                Err(error) => break Err(ReadError::Input(error)),
            }
        };
        if has_grown && self.capacity() - self.len() > MAX_PREALLOCATION {
            // The read has its result, and too much room does no harm.
            _ = errno::kept(|| self.resize(self.len() + MAX_PREALLOCATION, true));
        }
        result
    }

    /// [`Self::append_input`] for a C stream.
    #[inline(always)]
    pub(crate) fn append_stream(
        &mut self,
        stream: &mut LockedStream,
        until: Until,
        limit: usize,
    ) -> Result<usize, ReadError<StreamError>> {
        // Most lines are whole in the stream's buffer, and fit.
        let (is_reached, count) = self.append_up_to(
            if until == Until::Newline { limit } else { 0 },
            #[inline(always)]
            |room| (take_buffered(stream, room, until), room.written().len()),
        );
        if is_reached {
            return Ok(count);
        }
        Ok(count
            + stream.cancellable(|stream| self.append_waiting(stream, until, limit - count))?)
    }

    #[inline(never)]
    fn append_waiting(
        &mut self,
        stream: &mut WaitingStream,
        until: Until,
        limit: usize,
    ) -> Result<usize, ReadError<StreamError>> {
        let left = if until == Until::End { stream.left_of_file() } else { None };
        match left.map(|left| left.min(limit)) {
            Some(expected) if expected > self.len() => self.reserve_exact(expected)?,
            Some(expected) => self.reserve(expected)?,
            None => {}
        }
        self.append_input(StreamInput { stream, is_file: left.is_some() }, until, limit)
    }

    /// Grows a full string that a call has read `count` bytes into, and may read `left` more.
    #[cold]
    fn make_room_to_read(&mut self, count: usize, left: usize) -> Result<(), AllocError> {
        /// With as much again to spare, this holds most lines.
        const FIRST_STEP: usize = 60;

        // A string's own growth stops doubling, and would then be quadratic where `realloc` copies.
        if count > MAX_PREALLOCATION {
            self.reserve_exact(left.min(count))
        } else {
            self.reserve(left.min(FIRST_STEP))
        }
    }
}

/// [`Until::copy`] from the stream's buffer to `room`, which is empty.
#[inline(always)]
fn take_buffered(stream: &mut LockedStream, room: &mut Cursor<'_>, until: Until) -> bool {
    // A cancelled thread does not return to the wrapper that would say so.
    let is_reached = until.copy(msan::written(stream.buffered()), room);
    stream.consume(room.written().len());
    is_reached
}

struct StreamInput<'a> {
    stream: &'a mut WaitingStream,
    /// Reading a regular file never waits for long, so a thread need not be cancelled in it.
    is_file: bool,
}

impl Input for StreamInput<'_> {
    type Error = StreamError;

    #[inline(always)]
    fn read(&mut self, room: &mut Cursor<'_>, until: Until) -> Result<bool, StreamError> {
        let Self { stream, is_file } = self;
        if until == Until::End && (*is_file || !LockedStream::SHOWS_BUFFER) {
            return room.push_with(|room| stream.read_block(room));
        }
        if !LockedStream::SHOWS_BUFFER {
            let at_end = room.push_with(|room| stream.read_line(room))?;
            return Ok(at_end || room.written().ends_with(b"\n"));
        }
        if stream.0.buffered().is_empty() && stream.wait()? {
            return Ok(true);
        }
        Ok(take_buffered(&mut stream.0, room, until))
    }

    fn is_at_end(&mut self) -> Result<bool, StreamError> {
        if self.stream.0.buffered().is_empty() { self.stream.wait() } else { Ok(false) }
    }
}
