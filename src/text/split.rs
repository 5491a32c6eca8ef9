//! Cutting a text at every separator.

use core::convert::Infallible;

use super::{
    find,
    kernel::{self, BASELINE_LANES, Kernel, Simd},
};

/// Up to this length a candidate is simply compared, which costs a bounded amount for each byte
/// of text. Longer separators get a search that is linear on any input.
const SHORT_SEPARATOR: usize = 16;

/// Calls `field` with each part of `text` between separators, empty parts included, and stops at
/// its first error. The separator is not empty.
#[inline(always)]
pub fn for_each<E>(
    text: &[u8],
    separator: &[u8],
    field: impl FnMut(&[u8]) -> Result<(), E>,
) -> Result<(), E> {
    let mut fields = Fields { text, separator, field, start: 0 };
    if separator.len() <= SHORT_SEPARATOR {
        kernel::run(&mut fields)?;
    } else {
        fields.search()?;
    }
    (fields.field)(&text[fields.start..])
}

/// Whether `text` has more than `limit` fields. It counts only if the text is long enough.
#[inline(always)]
pub fn exceeds(text: &[u8], separator: &[u8], limit: usize) -> bool {
    text.len() >= limit && count(text, separator) > limit
}

/// The number of fields.
#[inline(never)]
pub fn count(text: &[u8], separator: &[u8]) -> usize {
    if let [byte] = *separator {
        return kernel::run(Count { text, byte }) + 1;
    }
    let mut count = 0;
    let Ok(()) = for_each::<Infallible>(text, separator, |_| {
        count += 1;
        Ok(())
    });
    count
}

struct Count<'a> {
    text: &'a [u8],
    byte: u8,
}

impl Kernel for Count<'_> {
    type Output = usize;

    #[inline(always)]
    fn len(&self) -> usize {
        self.text.len()
    }

    #[inline(always)]
    fn run<S: Simd>(self, simd: S) -> usize {
        let Self { text, byte } = self;
        let (chunks, mut count) = (text.chunks_exact(S::LANES), 0);
        if let rest @ 1.. = chunks.remainder().len() {
            let last = simd.is(simd.load(&text[text.len() - S::LANES..]), byte);
            count = (simd.mask(last) >> (S::LANES - rest)).count_ones() as usize;
        }
        for chunk in chunks {
            count += simd.mask(simd.is(simd.load(chunk), byte)).count_ones() as usize;
        }
        count
    }
}

/// The mask of the places from `base` on where the separator's first and last bytes both match.
#[inline(always)]
fn candidates<S: Simd>(simd: S, text: &[u8], base: usize, separator: &[u8]) -> u32 {
    let reach = separator.len() - 1;
    let firsts = simd.mask(simd.is(simd.load(&text[base..]), separator[0]));
    firsts & simd.mask(simd.is(simd.load(&text[base + reach..]), separator[reach]))
}

/// Whether the separator is at a place that is one of its [`candidates`].
#[inline(always)]
fn confirms(text: &[u8], at: usize, separator: &[u8]) -> bool {
    separator.len() <= 2 || text[at..].starts_with(separator)
}

struct Fields<'a, F> {
    text: &'a [u8],
    separator: &'a [u8],
    field: F,
    /// Where the current field begins.
    start: usize,
}

impl<E, F: FnMut(&[u8]) -> Result<(), E>> Fields<'_, F> {
    #[inline(always)]
    fn cut(&mut self, at: usize) -> Result<(), E> {
        let field = &self.text[self.start..at];
        self.start = at + self.separator.len();
        (self.field)(field)
    }

    #[inline(never)]
    fn search(&mut self) -> Result<(), E> {
        while let Some(len) = find::first(&self.text[self.start..], self.separator) {
            self.cut(self.start + len)?;
        }
        Ok(())
    }
}

impl<E, F: FnMut(&[u8]) -> Result<(), E>> Kernel for &mut Fields<'_, F> {
    type Output = Result<(), E>;

    /// The number of places where the separator could begin.
    #[inline(always)]
    fn len(&self) -> usize {
        (self.text.len() + 1).saturating_sub(self.separator.len())
    }

    #[inline(always)]
    fn run<S: Simd>(self, simd: S) -> Result<(), E> {
        let (text, separator, places) = (self.text, self.separator, self.len());
        let mut done = 0;
        // One byte needs no confirming, and is the usual separator.
        if let (&[byte], BASELINE_LANES..) = (separator, S::LANES) {
            for pair in text.chunks_exact(2 * S::LANES) {
                let (first, second) = (simd.load(pair), simd.load(&pair[S::LANES..]));
                let mut hits =
                    simd.pair_mask(simd.is(first, byte), simd.is(second, byte), S::LANES);
                while hits != 0 {
                    self.cut(done + hits.trailing_zeros() as usize)?;
                    hits &= hits - 1;
                }
                done += 2 * S::LANES;
            }
        }
        while done < places {
            let base = done.min(places - S::LANES);
            let mut candidates = candidates(simd, text, base, separator) >> (done - base);
            while candidates != 0 {
                let at = done + candidates.trailing_zeros() as usize;
                if at >= self.start && confirms(text, at, separator) {
                    self.cut(at)?;
                }
                candidates &= candidates - 1;
            }
            done += S::LANES;
        }
        Ok(())
    }
}
