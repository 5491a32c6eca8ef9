//! Collecting a formatter's output, to append it in one step.
//!
//! The destination is not touched until the end. So it grows at most once, a failure leaves it as
//! it was, and arguments may point into it.

#![forbid(unsafe_code)]

use core::mem::{self, MaybeUninit};

use super::{Sds, header::Header};
use crate::{
    ground::heap::AllocError,
    text::{format::Output, kernel::Cursor},
};

/// Text longer than this is remembered, not staged, which saves copying it twice.
const LONGEST_STAGED: usize = 512;

/// The stack space that a [`Builder`] works in.
pub struct Space<'a> {
    stage: [MaybeUninit<u8>; 3072],
    overflow: Option<Overflow<'a>>,
}

impl Space<'_> {
    #[inline(always)]
    pub fn new() -> Self {
        Self { stage: [const { MaybeUninit::uninit() }; _], overflow: None }
    }

    /// Forgets the output, and lends the stage for another use.
    pub fn reuse(&mut self) -> &mut [MaybeUninit<u8>] {
        self.overflow = None;
        &mut self.stage
    }
}

/// The output so far is `overflow.spilled`, then the stage with `overflow.borrowed` spliced in.
///
/// The slow paths never get a reference to it, so that it can stay in registers.
pub struct Builder<'s, 'a> {
    stage: Cursor<'s>,
    overflow: &'s mut Option<Overflow<'a>>,
    destination: Header,
}

/// What only long output needs.
struct Overflow<'a> {
    /// `Ok(None)` until something spills, and an error from the first failure on.
    spilled: Result<Option<Sds>, AllocError>,
    /// Long pieces, each with the length that the stage had when it came.
    borrowed: [(usize, &'a [u8]); 4],
    borrowed_count: usize,
}

impl<'s, 'a> Builder<'s, 'a> {
    #[inline(always)]
    pub fn new(space: &'s mut Space<'a>, destination: &Sds) -> Self {
        Self {
            stage: Cursor::new(&mut space.stage),
            overflow: &mut space.overflow,
            destination: destination.header(),
        }
    }

    /// Appends the output to the string that was given to [`Self::new`].
    #[inline(always)]
    pub fn finish(self, destination: &mut Sds) -> Result<(), AllocError> {
        match self.overflow {
            None => destination.append(self.stage.written()),
            Some(overflow) => overflow.finish(self.stage.written(), destination),
        }
    }

    /// Makes sure that the stage can take `count` bytes.
    #[inline(always)]
    fn make_room(&mut self, count: usize) {
        if self.stage.room() < count {
            spill(self.overflow, self.stage.written(), &[]);
            self.stage.clear();
        }
    }
}

/// Remembers a long piece that follows `staged`. Returns false if it had to spill both instead.
#[inline(never)]
fn borrow<'a>(
    overflow: &mut Option<Overflow<'a>>,
    staged: &[u8],
    piece: &'a [u8],
    destination: Header,
) -> bool {
    // Bytes of the destination would not survive its growth.
    let lasts = !destination.overlaps(piece.as_ptr(), piece.len());
    let pieces = overflow.get_or_insert_with(Overflow::new);
    if lasts && let Some(slot) = pieces.borrowed.get_mut(pieces.borrowed_count) {
        *slot = (staged.len(), piece);
        pieces.borrowed_count += 1;
        return true;
    }
    spill(overflow, staged, piece);
    false
}

/// Moves all output so far, and then `more`, to the heap.
#[cold]
#[inline(never)]
fn spill(overflow: &mut Option<Overflow<'_>>, staged: &[u8], more: &[u8]) {
    let overflow = overflow.get_or_insert_with(Overflow::new);
    overflow.spilled = mem::replace(&mut overflow.spilled, Ok(None)).and_then(|spilled| {
        let mut spilled = spilled.map_or_else(|| Sds::new(&[]), Ok)?;
        overflow.append_pending(&[], staged, more, &mut spilled)?;
        Ok(Some(spilled))
    });
    overflow.borrowed_count = 0;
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

impl<'a> Output<'a> for Builder<'_, 'a> {
    #[inline(always)]
    fn text(&mut self, bytes: &'a [u8]) {
        if bytes.len() <= LONGEST_STAGED {
            self.transient(bytes);
        } else if !borrow(self.overflow, self.stage.written(), bytes, self.destination) {
            self.stage.clear();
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
