//! Finding one text in another, in linear time.

use super::{
    kernel::{self, Kernel, Simd},
    search, two_way,
};
use crate::platform::hint::select_unpredictable;

/// An empty needle is found at the start.
#[inline(always)]
pub fn first(text: &[u8], needle: &[u8]) -> Option<usize> {
    match *needle {
        [] => Some(0),
        [byte] => {
            let at = search::find_far(text, byte);
            select_unpredictable(at < text.len(), Some(at), None)
        }
        _ => scan::<false>(text, needle),
    }
}

/// An empty needle is found at the end.
#[inline(always)]
pub fn last(text: &[u8], needle: &[u8]) -> Option<usize> {
    if needle.is_empty() { Some(text.len()) } else { scan::<true>(text, needle) }
}

/// Rewrites `buffer[start..]` at the front of the buffer with `to` for each `from`, which is not
/// empty, and returns the new length. `start` is at least what the text grows by, so that writing
/// never overtakes reading.
pub fn replace(buffer: &mut [u8], start: usize, from: &[u8], to: &[u8]) -> usize {
    let (mut read, mut written) = (start, 0);
    loop {
        let found = first(&buffer[read..], from);
        let kept = found.unwrap_or(buffer.len() - read);
        if written != read {
            buffer.copy_within(read..read + kept, written);
        }
        written += kept;
        if found.is_none() {
            return written;
        }
        buffer[written..][..to.len()].copy_from_slice(to);
        (read, written) = (read + kept + from.len(), written + to.len());
    }
}

pub fn starts_with_ignore_case(text: &[u8], prefix: &[u8]) -> bool {
    text.get(..prefix.len()).is_some_and(|start| start.eq_ignore_ascii_case(prefix))
}

pub fn ends_with_ignore_case(text: &[u8], suffix: &[u8]) -> bool {
    text.len().checked_sub(suffix.len()).is_some_and(|at| text[at..].eq_ignore_ascii_case(suffix))
}

#[inline(never)]
fn scan<const BACKWARDS: bool>(text: &[u8], needle: &[u8]) -> Option<usize> {
    if needle.len() > text.len() { None } else { kernel::run(Scan::<BACKWARDS> { text, needle }) }
}

/// Compares the needle only at the places where three of its bytes match. A text that makes those
/// too many is left to [`two_way`].
struct Scan<'a, const BACKWARDS: bool> {
    text: &'a [u8],
    needle: &'a [u8],
}

/// How many bytes of failed comparisons are allowed for each place.
const PATIENCE: usize = 16;

impl<const BACKWARDS: bool> Scan<'_, BACKWARDS> {
    /// The indexes of the three bytes, which are all of a needle that has no more.
    #[inline(always)]
    fn probes(&self) -> [usize; 3] {
        let Self { needle, .. } = *self;
        // Spaces, and the bytes that begin a character in UTF-8, are too common to tell much.
        let telling = |at: usize| {
            at + usize::from((needle.len() > 3) & ((needle[at] >= 0xc0) | (needle[at] == b' ')))
        };
        [telling(0), telling(needle.len() / 2), needle.len() - 1]
    }

    /// Searches all but the `done` places that have been.
    #[cold]
    #[inline(never)]
    fn finish(&self, done: usize) -> Option<usize> {
        let (needle, len) = (self.needle.iter().copied(), self.text.len() - done);
        if BACKWARDS {
            let found = two_way::find(needle.rev(), len, |i| self.text[len - 1 - i]);
            found.map(|after| len - after - self.needle.len())
        } else {
            two_way::find(needle, len, |i| self.text[done + i]).map(|at| done + at)
        }
    }
}

/// For each probe, its byte, and the byte that it meets at each place.
struct Probes<'a>([(u8, &'a [u8]); 3]);

impl Probes<'_> {
    #[inline(always)]
    fn hits<S: Simd>(&self, simd: S, at: usize) -> S::Hits {
        let [(a, at_a), (b, at_b), (c, at_c)] = self.0;
        let two = simd.both(simd.is(simd.load(&at_a[at..]), a), simd.is(simd.load(&at_b[at..]), b));
        simd.both(two, simd.is(simd.load(&at_c[at..]), c))
    }

    /// Adds to the places that are `done` each next two vectors that have no hit, and are not the last.
    #[inline(always)]
    fn skip<S: Simd, const BACKWARDS: bool>(&self, simd: S, mut done: usize) -> usize {
        let places = self.0[0].1.len();
        let size = 2 * S::LANES;
        let Some(end) = places.checked_sub(size).filter(|&end| done < end) else { return done };
        // Going back a few places aligns the loads of the first probe.
        let start = self.0[0].1.as_ptr().addr();
        done -=
            if BACKWARDS { (start + end - done).wrapping_neg() } else { start + done } % S::LANES;
        while done < end {
            let at = if BACKWARDS { end - done } else { done };
            let [(a, at_a), (b, at_b), (c, at_c)] = self.0;
            let two = Probes([
                (a, &at_a[at..][..size]),
                (b, &at_b[at..][..size]),
                (c, &at_c[at..][..size]),
            ]);
            if simd.any(simd.either(two.hits(simd, 0), two.hits(simd, S::LANES))) {
                break;
            }
            done += size;
        }
        done
    }
}

impl<const BACKWARDS: bool> Kernel for Scan<'_, BACKWARDS> {
    type Output = Option<usize>;

    /// The number of places where the needle could begin.
    #[inline(always)]
    fn len(&self) -> usize {
        self.text.len() + 1 - self.needle.len()
    }

    /// It takes two vectors at a time. Those at the far end overlap, and their places fail again.
    #[inline(always)]
    fn run<S: Simd>(self, simd: S) -> Option<usize> {
        let (Self { text, needle }, places) = (&self, self.len());
        let [a, b, c] = self.probes();
        let probe = |at: usize| (needle[at], &text[at..][..places]);
        let probes = Probes([probe(a), probe(b), probe(c)]);

        let (last, mut done, mut compared) = (places.checked_sub(S::LANES)?, 0, 0_usize);
        while done < places {
            let (near, far) = (done.min(last), (done + S::LANES).min(last));
            let (low, high) = if BACKWARDS { (last - far, last - near) } else { (near, far) };
            let (lows, highs) = (probes.hits(simd, low), probes.hits(simd, high));
            if simd.any(simd.either(lows, highs)) {
                let mut candidates = simd.pair_mask(lows, highs, high - low);
                while candidates != 0 {
                    let lane =
                        if BACKWARDS { candidates.ilog2() } else { candidates.trailing_zeros() };
                    let at = low + lane as usize;
                    if needle.len() <= 3 || text[at..].starts_with(needle) {
                        return Some(at);
                    }
                    compared = compared.saturating_add(needle.len());
                    if compared / PATIENCE > done + 2 * S::LANES + needle.len() {
                        return self.finish(done);
                    }
                    candidates ^= 1 << lane;
                }
            }
            done = probes.skip::<S, BACKWARDS>(simd, done + 2 * S::LANES);
        }
        None
    }
}
