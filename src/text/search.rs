//! Finding the first byte of a class.

use super::kernel::{self, BASELINE_LANES, Baseline, Kernel, Simd};
use crate::platform::hint::select_unpredictable;

/// A set of bytes that a vector can be tested against.
pub trait Class: Copy {
    /// The mask of the lanes that are in the set.
    fn members<S: Simd>(self, simd: S, bytes: S::Bytes) -> u32;
}

impl<const N: usize> Class for [u8; N] {
    #[inline(always)]
    fn members<S: Simd>(self, simd: S, bytes: S::Bytes) -> u32 {
        let mut hits = simd.is(bytes, self[0]);
        for &byte in &self[1..] {
            hits = simd.either(hits, simd.is(bytes, byte));
        }
        simd.mask(hits)
    }
}

/// The index of the first member of `class`, or the length if there is none.
#[inline(always)]
pub fn find(text: &[u8], class: impl Class) -> usize {
    kernel::run(Find { text, class })
}

/// [`find`] for parsers, whose next stop is usually a few bytes on however long the text is.
#[inline(always)]
pub fn find_near(text: &[u8], class: impl Class) -> usize {
    if text.len() >= BASELINE_LANES {
        let simd = Baseline::<BASELINE_LANES>::default();
        let members = class.members(simd, simd.load(text));
        if members != 0 {
            return members.trailing_zeros() as usize;
        }
    }
    find(text, class)
}

struct Find<'a, C> {
    text: &'a [u8],
    class: C,
}

impl<C: Class> Kernel for Find<'_, C> {
    type Output = usize;

    #[inline(always)]
    fn len(&self) -> usize {
        self.text.len()
    }

    #[inline(always)]
    fn run<S: Simd>(self, simd: S) -> usize {
        let Self { text, class } = self;
        let Some(last) = text.len().checked_sub(S::LANES) else {
            return text.len();
        };
        let mut at = 0;
        while at < last {
            let members = class.members(simd, simd.load(&text[at..]));
            if members != 0 {
                return at + members.trailing_zeros() as usize;
            }
            at += S::LANES;
        }
        let members = u64::from(class.members(simd, simd.load(&text[last..])));
        last + (members | 1 << S::LANES).trailing_zeros() as usize
    }
}

/// What [`find_far`] looks for: a class whose tests of several vectors can be joined into one.
pub trait Target: Copy {
    fn hits<S: Simd>(self, simd: S, bytes: S::Bytes) -> S::Hits;
}

impl Target for u8 {
    #[inline(always)]
    fn hits<S: Simd>(self, simd: S, bytes: S::Bytes) -> S::Hits {
        simd.is(bytes, self)
    }
}

/// [`find`] for a byte that may be anywhere. It takes four vectors at a time, with no branch on
/// which of them has it.
#[inline(always)]
pub fn find_far(text: &[u8], target: impl Target) -> usize {
    kernel::run_on(text, target, |text, target| FindFar { text, target })
}

struct FindFar<'a, T> {
    text: &'a [u8],
    target: T,
}

/// The hits in a text that one to four vectors cover.
pub(super) struct Block<S: Simd> {
    simd: S,
    starts: [usize; 4],
    hits: [S::Hits; 4],
}

impl<S: Simd> Block<S> {
    #[inline(always)]
    pub fn new(simd: S, text: &[u8], target: impl Target) -> Self {
        let last = text.len() - S::LANES;
        let (second, third) = (last.min(S::LANES), last.min(2 * S::LANES));
        let hits = [
            target.hits(simd, simd.load(text)),
            target.hits(simd, simd.load(&text[second..])),
            target.hits(simd, simd.load(&text[third..])),
            target.hits(simd, simd.load(&text[last..])),
        ];
        Self { simd, starts: [0, second, third, last], hits }
    }

    #[inline(always)]
    pub fn has_any(&self) -> bool {
        let Self { simd, hits: [a, b, c, d], .. } = *self;
        simd.any(simd.either(simd.either(a, b), simd.either(c, d)))
    }

    /// The index of the first hit, or the length.
    #[inline(always)]
    pub fn first(&self) -> usize {
        let Self { simd, starts: [_, second, third, last], hits: [a, b, c, d] } = *self;
        let (early, late) = (simd.pair_mask(a, b, second), simd.pair_mask(c, d, last - third));
        let in_late = (third + late.trailing_zeros() as usize).min(last + S::LANES);
        select_unpredictable(early != 0, early.trailing_zeros() as usize, in_late)
    }
}

impl<T: Target> Kernel for FindFar<'_, T> {
    type Output = usize;

    #[inline(always)]
    fn len(&self) -> usize {
        self.text.len()
    }

    #[inline(always)]
    fn run<S: Simd>(self, simd: S) -> usize {
        let (Self { text, target }, size) = (self, 4 * S::LANES);
        if text.len() <= size {
            return if text.len() < S::LANES { 0 } else { Block::new(simd, text, target).first() };
        }
        let block = Block::new(simd, &text[..size], target);
        if block.has_any() {
            return block.first();
        }
        // From here on, the loads are aligned.
        let mut rest = &text[size - text.as_ptr().addr() % (2 * S::LANES)..];
        while rest.len() > size {
            let block = Block::new(simd, &rest[..size], target);
            if block.has_any() {
                return text.len() - rest.len() + block.first();
            }
            rest = &rest[size..];
        }
        text.len() - size + Block::new(simd, &text[text.len() - size..], target).first()
    }
}
