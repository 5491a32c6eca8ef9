//! Appending a line of an input, or all that is left of it.
//!
//! The bytes are collected apart. So the string grows at most once, and a failure leaves it as it
//! was.

#![forbid(unsafe_code)]

use super::{Sds, block::MAX_PREALLOCATION};
use crate::platform::{
    heap::AllocError,
    input::{Input, Until},
};

/// Most lines fit in this much of the stack.
const FIRST_STEP: usize = 255;
/// Room is cleared before it is read into, which costs little while it stays in the cache.
const LONGEST_STEP: usize = 64 * 1024;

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
    pub(crate) fn append_input<I: Input>(
        &mut self,
        mut input: I,
        until: Until,
        limit: usize,
    ) -> Result<usize, ReadError<I::Error>> {
        let (mut stage, step) = ([0; FIRST_STEP + 1], limit.min(FIRST_STEP));
        let count = input.read(&mut stage[..=step], until).map_err(ReadError::Input)?;
        let start = &stage[..count];
        if count < step || until.is_reached(start) {
            self.append(start)?;
            return Ok(count);
        }

        let mut all = collect(start, input, until, limit)?;
        let count = all.len();
        if self.is_empty() && count > self.capacity() {
            // Taking the block over saves holding a file twice.
            if all.capacity() - count > MAX_PREALLOCATION {
                all.resize(count, true)?;
            }
            *self = all;
        } else {
            self.append(&all)?;
        }
        Ok(count)
    }
}

/// `start`, and the rest of what is to be read.
#[inline(never)]
fn collect<I: Input>(
    start: &[u8],
    mut input: I,
    until: Until,
    limit: usize,
) -> Result<Sds, ReadError<I::Error>> {
    let mut all = Sds::new(start)?;
    if until == Until::End {
        if let Some(expected) = input.expected_len() {
            // One byte more to find the end with, and one for `Input::read`.
            all.reserve_exact(expected.min(limit - start.len()).saturating_add(2))?;
        }
    }
    while all.len() < limit {
        let len = all.len();
        // A string's own growth stops doubling, and would then be quadratic where `realloc` copies.
        if all.capacity() - len < 2 {
            all.reserve_exact(len.min(limit - len) + 1)?;
        }
        let step = (all.capacity() - len - 1).min(LONGEST_STEP).min(limit - len);
        all.pad_to(len + step + 1)?;
        let count = input.read(&mut all[len..], until).map_err(ReadError::Input)?;
        all.keep(..len + count);
        if count < step || until.is_reached(&all) {
            return Ok(all);
        }
    }
    if input.is_at_end().map_err(ReadError::Input)? { Ok(all) } else { Err(ReadError::TooLong) }
}
