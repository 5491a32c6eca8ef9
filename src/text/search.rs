//! Finding the first byte of a class.

use super::kernel::{self, BASELINE_LANES, Baseline, Kernel, Simd};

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
