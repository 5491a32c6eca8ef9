//! Collecting a formatter's output, to append it in one step.
//!
//! The destination is not touched until the end. So it grows at most once, a failure leaves it as
//! it was, and arguments may point into it.

#![forbid(unsafe_code)]

use core::mem::MaybeUninit;

use super::{Sds, header::Header};
use crate::{
    ground::heap::AllocError,
    text::{
        format::Output,
        kernel::{Cursor, copy},
    },
};

/// The stack space that a [`Builder`] works in.
pub type Stage = [MaybeUninit<u8>; 3072];
pub const EMPTY_STAGE: Stage = [MaybeUninit::uninit(); _];

/// Text longer than this is remembered, not staged, which saves copying it twice.
const LONGEST_STAGED: usize = 128;

/// The output so far is `overflow.spilled`, then the stage with `overflow.borrowed` spliced in.
pub struct Builder<'a> {
    stage: Cursor<'a>,
    destination: Header,
    overflow: Option<Overflow<'a>>,
}

/// What only long output needs.
struct Overflow<'a> {
    /// `Ok(None)` until something spills, and an error from the first failure on.
    spilled: Result<Option<Sds>, AllocError>,
    /// Long pieces, each with the length that the stage had when it came.
    borrowed: [(usize, &'a [u8]); 4],
    borrowed_count: usize,
}

impl<'a> Builder<'a> {
    #[inline(always)]
    pub fn new(stage: &'a mut Stage, destination: &Sds) -> Self {
        Self { stage: Cursor::new(stage), destination: destination.header(), overflow: None }
    }

    /// Appends the output to the string that was given to [`Self::new`].
    #[inline(always)]
    pub fn finish(&self, destination: &mut Sds) -> Result<(), AllocError> {
        match &self.overflow {
            None => destination.append(self.stage.written()),
            Some(overflow) => overflow.finish(self.stage.written(), destination),
        }
    }

    /// Makes sure that the stage can take `count` bytes.
    #[inline(always)]
    fn make_room(&mut self, count: usize) {
        if self.stage.room() < count {
            self.spill(&[]);
        }
    }

    #[inline(never)]
    fn long_text(&mut self, bytes: &'a [u8]) {
        if bytes.len() <= LONGEST_STAGED {
            self.make_room(bytes.len());
            return self.stage.push(bytes);
        }
        let overflow = self.overflow.get_or_insert_with(Overflow::new);
        // Bytes of the destination would not survive its growth.
        let lasts = !self.destination.overlaps(bytes.as_ptr(), bytes.len());
        match overflow.borrowed.get_mut(overflow.borrowed_count) {
            Some(slot) if lasts => {
                *slot = (self.stage.written().len(), bytes);
                overflow.borrowed_count += 1;
            }
            _ => self.spill(bytes),
        }
    }

    /// Moves all output so far, and then `more`, to the heap.
    #[cold]
    #[inline(never)]
    fn spill(&mut self, more: &[u8]) {
        let overflow = self.overflow.get_or_insert_with(Overflow::new);
        overflow.spilled =
            core::mem::replace(&mut overflow.spilled, Ok(None)).and_then(|spilled| {
                let mut spilled = spilled.map_or_else(|| Sds::new(&[]), Ok)?;
                overflow.append_pending(&[], self.stage.written(), more, &mut spilled)?;
                Ok(Some(spilled))
            });
        overflow.borrowed_count = 0;
        self.stage.clear();
    }
}

impl Overflow<'_> {
    fn new() -> Self {
        Self { spilled: Ok(None), borrowed: [(0, &[]); _], borrowed_count: 0 }
    }

    #[inline(never)]
    fn finish(&self, staged: &[u8], destination: &mut Sds) -> Result<(), AllocError> {
        let spilled = self.spilled.as_ref().map_err(|&error| error)?;
        self.append_pending(spilled.as_deref().unwrap_or(&[]), staged, &[], destination)
    }

    /// Appends the staged and borrowed bytes, between `before` and `after`.
    fn append_pending(
        &self,
        before: &[u8],
        staged: &[u8],
        after: &[u8],
        to: &mut Sds,
    ) -> Result<(), AllocError> {
        let borrowed = &self.borrowed[..self.borrowed_count];
        let borrowed_len: usize = borrowed.iter().map(|(_, piece)| piece.len()).sum();
        to.append_with(before.len() + staged.len() + borrowed_len + after.len(), |mut out| {
            out.push(before);
            let mut done = 0;
            for &(at, piece) in borrowed {
                out.push(&staged[done..at]);
                out.push(piece);
                done = at;
            }
            out.push(&staged[done..]);
            out.push(after);
            out
        })
    }
}

impl<'a> Output<'a> for Builder<'a> {
    #[inline(always)]
    fn text(&mut self, bytes: &'a [u8]) {
        if bytes.len() < copy::SHORT && bytes.len() <= self.stage.room() {
            self.stage.push(bytes);
        } else {
            self.long_text(bytes);
        }
    }

    #[inline(always)]
    fn transient(&mut self, bytes: &[u8]) {
        self.make_room(bytes.len());
        self.stage.push(bytes);
    }

    #[inline(always)]
    fn byte(&mut self, byte: u8) {
        self.make_room(1);
        self.stage.push_byte(byte);
    }

    #[inline(always)]
    fn decimal(&mut self, negative: bool, magnitude: u64) {
        self.make_room(Cursor::LONGEST_DECIMAL);
        self.stage.push_decimal(negative, magnitude);
    }
}
