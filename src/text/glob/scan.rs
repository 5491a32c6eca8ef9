//! The loops of a match that go a vector at a time.

use super::{
    bytes::{SPECIAL, fold, folded},
    class::Tables,
};
use crate::platform::hint::cold_path;
use crate::text::{
    kernel::{self, Kernel, Simd, ends},
    search::Class,
};

/// A pattern and a text, side by side as far as both go.
pub struct Pair<'a, const FOLD: bool> {
    pattern: &'a [u8],
    text: &'a [u8],
}

impl<'a, const FOLD: bool> Pair<'a, FOLD> {
    #[inline(always)]
    pub fn new(pattern: &'a [u8], text: &'a [u8]) -> Self {
        let len = pattern.len().min(text.len());
        Self { pattern: &pattern[..len], text: &text[..len] }
    }

    /// The lanes from `at` on where the pattern is special, and those where it is neither `?` nor
    /// the text's byte.
    #[inline(always)]
    fn compare<S: Simd>(&self, simd: S, at: usize) -> (u32, u32) {
        let (pattern, text) = (simd.load(&self.pattern[at..]), simd.load(&self.text[at..]));
        let same = simd.equal(folded::<FOLD, S>(simd, pattern), folded::<FOLD, S>(simd, text));
        (SPECIAL.members(simd, pattern), simd.misses(simd.either(same, simd.is(pattern, b'?'))))
    }
}

/// Whether a pattern matches a text of its own length, unless it has a special byte.
#[inline(always)]
pub fn plain<const FOLD: bool>(pattern: &[u8], text: &[u8]) -> Option<bool> {
    #[inline(always)]
    fn run<const FOLD: bool>(pattern: &[u8], text: &[u8]) -> Option<bool> {
        kernel::run(Plain(Pair::<FOLD>::new(pattern, text)))
    }

    match pattern.len() {
        8..=16 => run::<FOLD>(&ends::<16>(pattern), &ends::<16>(text)),
        4..8 => run::<FOLD>(&ends::<8>(pattern), &ends::<8>(text)),
        2..4 => run::<FOLD>(&ends::<4>(pattern), &ends::<4>(text)),
        _ => run::<FOLD>(pattern, text),
    }
}

struct Plain<'a, const FOLD: bool>(Pair<'a, FOLD>);

impl<const FOLD: bool> Kernel for Plain<'_, FOLD> {
    type Output = Option<bool>;

    #[inline(always)]
    fn len(&self) -> usize {
        self.0.pattern.len()
    }

    #[inline(always)]
    fn run<S: Simd>(self, simd: S) -> Option<bool> {
        let Some(last) = self.len().checked_sub(S::LANES) else {
            return Some(true);
        };
        let (mut special, mut unequal) = self.0.compare(simd, last);
        let mut at = 0;
        while at < last {
            let more = self.0.compare(simd, at);
            (special, unequal, at) = (special | more.0, unequal | more.1, at + S::LANES);
        }
        (special == 0).then_some(unequal == 0)
    }
}

/// Counts the bytes that match before the first that is special or does not.
pub struct PlainRun<'a, const FOLD: bool>(pub Pair<'a, FOLD>);

impl<const FOLD: bool> Kernel for PlainRun<'_, FOLD> {
    type Output = usize;

    #[inline(always)]
    fn len(&self) -> usize {
        self.0.pattern.len()
    }

    #[inline(always)]
    fn run<S: Simd>(self, simd: S) -> usize {
        let Some(last) = self.len().checked_sub(S::LANES) else {
            return 0;
        };
        let mut at = 0;
        loop {
            let (special, unequal) = self.0.compare(simd, at);
            if special | unequal != 0 {
                return at + (special | unequal).trailing_zeros() as usize;
            }
            if at == last {
                return self.len();
            }
            at = last.min(at + S::LANES);
        }
    }
}

/// Finds the first place where a segment fits. Each lane tries one place, and each token strikes
/// out the lanes that it does not match.
pub struct Search<'a, const FOLD: bool> {
    segment: &'a [u8],
    text: &'a [u8],
    places: usize,
}

impl<'a, const FOLD: bool> Search<'a, FOLD> {
    #[inline(always)]
    pub fn new(segment: &'a [u8], width: usize, text: &'a [u8]) -> Self {
        Self { segment, text, places: text.len() - width + 1 }
    }

    /// The first and last byte of a segment in which each byte is a token, unless one is `?`.
    #[inline(always)]
    fn literal_ends(&self) -> Option<[u8; 2]> {
        let ends = [*self.segment.first()?, *self.segment.last()?];
        let is_plain = self.segment.len() + self.places == self.text.len() + 1;
        (is_plain && ends[0] != b'?' && ends[1] != b'?').then_some(ends.map(fold::<FOLD>))
    }

    /// Those of `lanes`, from `at` on, where the segment fits.
    #[inline(always)]
    fn fits<S: Simd>(&self, simd: S, at: usize, mut lanes: u32, classes: &mut Tables) -> u32 {
        let (mut segment, mut text) = (self.segment, &self.text[at..]);
        while lanes != 0 {
            (lanes, segment) = match segment {
                [] => break,
                [b'?', rest @ ..] => (lanes, rest),
                [b'[', rest @ ..] => classes.filter::<FOLD>(rest, text, lanes),
                [b'\\', literal, rest @ ..] => {
                    cold_path();
                    (lanes & having::<FOLD, S>(simd, text, fold::<FOLD>(*literal)), rest)
                }
                [literal, rest @ ..] => {
                    (lanes & having::<FOLD, S>(simd, text, fold::<FOLD>(*literal)), rest)
                }
            };
            text = &text[1..];
        }
        lanes
    }
}

/// The lanes of `text` that fold to `byte`.
#[inline(always)]
fn having<const FOLD: bool, S: Simd>(simd: S, text: &[u8], byte: u8) -> u32 {
    simd.mask(simd.is(folded::<FOLD, S>(simd, simd.load(text)), byte))
}

impl<const FOLD: bool> Kernel for Search<'_, FOLD> {
    type Output = Option<usize>;

    #[inline(always)]
    fn len(&self) -> usize {
        self.places
    }

    #[inline(always)]
    fn run<S: Simd>(self, simd: S) -> Option<usize> {
        let (last, mut classes) = (self.places - S::LANES, Tables::default());
        let (ends, mut at) = (self.literal_ends(), 0);
        loop {
            // Two bytes that are far apart rule out most places at once.
            let mut lanes = u32::MAX >> (32 - S::LANES);
            if let Some([first, last]) = ends {
                lanes = having::<FOLD, S>(simd, &self.text[at..], first)
                    & having::<FOLD, S>(simd, &self.text[at + self.segment.len() - 1..], last);
            }
            let lanes = self.fits(simd, at, lanes, &mut classes);
            if lanes != 0 {
                return Some(at + lanes.trailing_zeros() as usize);
            }
            if at == last {
                return None;
            }
            at = last.min(at + S::LANES);
        }
    }
}
