//! Collecting a formatter's output, to append it in one step.
//!
//! The destination is not touched until the end. So it grows at most once, a failure leaves it as
//! it was, and arguments may point into it.

#![forbid(unsafe_code)]

use core::mem::{self, MaybeUninit};

use super::{Extent, Sds};
use crate::platform::hint::cold_path;
use crate::{
    platform::{heap::AllocError, target},
    text::{
        format::{Output, Window},
        kernel::{Cursor, Stage, copy},
    },
};

/// The stack space that a [`Builder`] works in. Output beyond the stage goes through the heap.
pub struct Space<'a, const STAGE: usize> {
    stage: [MaybeUninit<u8>; STAGE],
    aside: Aside<'a>,
}

impl<const STAGE: usize> Space<'_, STAGE> {
    #[inline(always)]
    pub fn new() -> Self {
        Self { stage: [const { MaybeUninit::uninit() }; STAGE], aside: Aside::Nothing }
    }

    /// Forgets the output, and lends the stage for another use.
    pub fn reuse(&mut self) -> &mut [MaybeUninit<u8>] {
        self.aside = Aside::Nothing;
        &mut self.stage
    }
}

/// The output so far is what has spilled, then the stage with the borrowed pieces spliced in.
///
/// The slow paths never get a reference to it, so that it can stay in registers.
pub struct Builder<'s, 'a, 'd> {
    stage: Stage<'s>,
    aside: &'s mut Aside<'a>,
    destination: Extent<'d>,
}

/// All of a builder's output. None of it lies in the destination.
pub struct Finished<'s, 'a> {
    stage: Stage<'s>,
    aside: &'s mut Aside<'a>,
}

/// A long piece that is remembered, not staged, which saves copying it twice. With it is the length
/// that the stage had when it came.
type Borrowed<'a> = (usize, &'a [u8]);

/// The output that is not on the stage.
#[repr(u8)]
enum Aside<'a> {
    Nothing,
    One(Borrowed<'a>),
    More(Overflow<'a>),
}

struct Overflow<'a> {
    /// `Ok(None)` until something spills, and an error from the first failure on.
    spilled: Result<Option<Sds>, AllocError>,
    borrowed: [Borrowed<'a>; 4],
    borrowed_count: usize,
}

impl<'s, 'a, 'd> Builder<'s, 'a, 'd> {
    #[inline(always)]
    pub fn new<const STAGE: usize>(space: &'s mut Space<'a, STAGE>, destination: &'d Sds) -> Self {
        Self {
            stage: Stage::new(&mut space.stage),
            aside: &mut space.aside,
            destination: destination.extent(),
        }
    }

    #[inline(always)]
    pub fn finish(self) -> Finished<'s, 'a> {
        Finished { stage: self.stage, aside: self.aside }
    }

    /// Lets `write` push up to `most` bytes, which an empty stage has room for.
    #[inline(always)]
    fn step(&mut self, most: usize, write: impl FnOnce(&mut Cursor<'_>)) {
        if !self.stage.has_room(most) {
            self.aside.spill(self.stage.written(), &[]);
            self.stage.clear();
        }
        self.stage.step(most, write);
    }
}

impl Finished<'_, '_> {
    /// Appends it to the string that was given to [`Builder::new`].
    #[inline(always)]
    pub fn append_to(self, destination: &mut Sds) -> Result<(), AllocError> {
        let staged = self.stage.written();
        match *self.aside {
            Aside::Nothing => destination.append(staged),
            Aside::One((at, piece)) => destination.append_with(
                staged.len() + piece.len(),
                #[inline(always)]
                |mut out| {
                    let (before, after) = staged.split_at(at);
                    if !before.is_empty() {
                        out.push(before);
                    }
                    out.push(piece);
                    out.push(after);
                    out
                },
            ),
            Aside::More(ref overflow) => overflow.finish(staged, destination),
        }
    }
}

/// Whether a piece would survive the growth of the destination.
#[inline(never)]
fn lasts(piece: &[u8], destination: Extent<'_>) -> bool {
    !destination.overlaps(piece)
}

impl<'a> Aside<'a> {
    fn overflow(&mut self) -> &mut Overflow<'a> {
        let start = |first, borrowed_count| {
            Self::More(Overflow { spilled: Ok(None), borrowed: [first; 4], borrowed_count })
        };
        match *self {
            Self::Nothing => *self = start((0, &[]), 0),
            Self::One(first) => *self = start(first, 1),
            Self::More(_) => {}
        }
        let Self::More(overflow) = self else { unreachable!() };
        overflow
    }

    /// Remembers a piece, unless there are too many.
    #[inline(never)]
    fn borrow(&mut self, at: usize, piece: &'a [u8]) -> bool {
        let overflow = self.overflow();
        let Some(slot) = overflow.borrowed.get_mut(overflow.borrowed_count) else { return false };
        *slot = (at, piece);
        overflow.borrowed_count += 1;
        true
    }

    /// Moves all output so far, and then `more`, to the heap.
    #[cold]
    #[inline(never)]
    fn spill(&mut self, staged: &[u8], more: &[u8]) {
        let overflow = self.overflow();
        overflow.spilled = mem::replace(&mut overflow.spilled, Ok(None)).and_then(|spilled| {
            let mut spilled = spilled.map_or_else(|| Sds::new(""), Ok)?;
            overflow.append_pending(&[], staged, more, &mut spilled)?;
            Ok(Some(spilled))
        });
        overflow.borrowed_count = 0;
    }
}

impl Overflow<'_> {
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
        let borrowed_len: u64 = borrowed.iter().map(|(_, piece)| piece.len() as u64).sum();
        let len = before.len() as u64 + staged.len() as u64 + borrowed_len + after.len() as u64;
        to.append_with(target::to_size(len), |mut out| {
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

impl<'a> Output<'a> for Builder<'_, 'a, '_> {
    #[inline(always)]
    fn text(&mut self, bytes: &'a [u8]) {
        if bytes.len() < copy::SHORT {
            return self.step(
                copy::SHORT,
                #[inline(always)]
                |out| out.push(bytes),
            );
        }
        cold_path();
        let lasts = lasts(bytes, self.destination);
        let at = self.stage.written().len();
        if lasts && matches!(self.aside, Aside::Nothing) {
            *self.aside = Aside::One((at, bytes));
        } else if self.stage.has_room(bytes.len()) {
            self.transient(bytes);
        } else if !(lasts && self.aside.borrow(at, bytes)) {
            self.aside.spill(self.stage.written(), bytes);
            self.stage.clear();
        }
    }

    #[inline(always)]
    fn transient(&mut self, bytes: &[u8]) {
        self.step(
            bytes.len(),
            #[inline(always)]
            |out| out.push(bytes),
        );
    }

    #[inline(always)]
    fn prefix(&mut self, window: &Window, len: usize) {
        self.step(
            window.len(),
            #[inline(always)]
            |out| out.push_prefix(window, len),
        );
    }

    #[inline(always)]
    fn byte(&mut self, byte: u8) {
        self.step(
            1,
            #[inline(always)]
            |out| out.push_byte(byte),
        );
    }

    #[inline(always)]
    fn decimal(&mut self, negative: bool, magnitude: u64) {
        self.step(
            Cursor::LONGEST_DECIMAL,
            #[inline(always)]
            |out| out.push_decimal(negative, magnitude),
        );
    }
}
