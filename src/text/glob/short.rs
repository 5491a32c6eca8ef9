//! Matching a short pattern against a text that two vectors cover, as most keys are.
//!
//! One word has a bit for each place in the text that the pattern so far could reach, and each
//! token moves all of them at once. So no branch depends on the text, and a scan of many keys with
//! one pattern mispredicts none.

use super::{class, fold, scan::folded};
use crate::text::kernel::{Kernel, Simd};

/// Every token is paid for, so a longer pattern is better served by a search that can stop.
const LONGEST_PATTERN: usize = 16;

/// Whether what follows a star matches the end of the text. `None` if this is no way to tell.
pub struct AfterStar<'a, const FOLD: bool> {
    pattern: &'a [u8],
    text: &'a [u8],
}

impl<'a, const FOLD: bool> AfterStar<'a, FOLD> {
    #[inline(always)]
    pub fn new(pattern: &'a [u8], text: &'a [u8]) -> Option<Self> {
        let is_short = pattern.len() <= LONGEST_PATTERN && (4..64).contains(&text.len());
        is_short.then_some(Self { pattern, text })
    }
}

impl<const FOLD: bool> Kernel for AfterStar<'_, FOLD> {
    type Output = Option<bool>;

    #[inline(always)]
    fn len(&self) -> usize {
        self.text.len()
    }

    #[inline(always)]
    fn run<S: Simd>(self, simd: S) -> Option<bool> {
        let Self { mut pattern, text } = self;
        let exact = Halves::new(simd, text)?;
        let any_case = exact.folded::<FOLD>();
        // Bit `i` says that `i` bytes are matched. Those past the length never come back down.
        let mut reached = u64::MAX;
        while let Some(&token) = pattern.split_off_first() {
            let fits = match token {
                b'*' => {
                    reached |= reached.wrapping_neg();
                    continue;
                }
                b'?' => u64::MAX,
                b'[' => {
                    let fits;
                    (fits, pattern) = class::places::<FOLD, S>(pattern, exact, any_case)?;
                    fits
                }
                b'\\' => any_case.equal(fold::<FOLD>(*pattern.split_off_first().unwrap_or(&token))),
                _ => any_case.equal(fold::<FOLD>(token)),
            };
            reached = (reached & fits) << 1;
        }
        Some(reached >> text.len() & 1 != 0)
    }
}

/// A text as two vectors, which may overlap. Its tests give a bit for each byte.
#[derive(Clone, Copy)]
pub struct Halves<S: Simd> {
    simd: S,
    head: S::Bytes,
    tail: S::Bytes,
    tail_at: usize,
}

impl<S: Simd> Halves<S> {
    #[inline(always)]
    fn new(simd: S, text: &[u8]) -> Option<Self> {
        let tail_at = text.len().checked_sub(S::LANES).filter(|&at| at <= S::LANES)?;
        Some(Self { simd, head: simd.load(text), tail: simd.load(&text[tail_at..]), tail_at })
    }

    #[inline(always)]
    fn folded<const FOLD: bool>(self) -> Self {
        let Self { simd, head, tail, .. } = self;
        Self { head: folded::<FOLD, S>(simd, head), tail: folded::<FOLD, S>(simd, tail), ..self }
    }

    #[inline(always)]
    pub fn equal(self, byte: u8) -> u64 {
        self.join(self.simd.is(self.head, byte), self.simd.is(self.tail, byte))
    }

    /// As [`Simd::within`].
    #[inline(always)]
    pub fn within(self, low: u8, high: u8) -> u64 {
        self.join(self.simd.within(self.head, low, high), self.simd.within(self.tail, low, high))
    }

    #[inline(always)]
    fn join(self, head: S::Hits, tail: S::Hits) -> u64 {
        u64::from(self.simd.mask(head)) | u64::from(self.simd.mask(tail)) << self.tail_at
    }
}
