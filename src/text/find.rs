//! Finding one text in another, in linear time.

use memchr::memmem;

use super::{
    kernel::{self, Kernel, Simd},
    split::{self, SHORT_SEPARATOR},
};

/// An empty needle is found at the start.
pub fn first(text: &[u8], needle: &[u8]) -> Option<usize> {
    match *needle {
        [] => Some(0),
        [byte] => memchr::memchr(byte, text),
        _ => {
            let first_field = split::for_each(text, needle, |field| Err(field.len()));
            first_field.err().filter(|&len| len < text.len())
        }
    }
}

/// An empty needle is found at the end.
pub fn last(text: &[u8], needle: &[u8]) -> Option<usize> {
    match needle.len() {
        1..=SHORT_SEPARATOR => kernel::run(Last { text, needle }),
        _ => memmem::rfind(text, needle),
    }
}

/// How often `needle`, which is not empty, occurs without overlapping.
pub fn count(text: &[u8], needle: &[u8]) -> usize {
    split::count(text, needle) - 1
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

struct Last<'a> {
    text: &'a [u8],
    needle: &'a [u8],
}

impl Kernel for Last<'_> {
    type Output = Option<usize>;

    /// The number of places where the needle could begin.
    #[inline(always)]
    fn len(&self) -> usize {
        (self.text.len() + 1).saturating_sub(self.needle.len())
    }

    /// The first vector overlaps the second, whose candidates only fail again.
    #[inline(always)]
    fn run<S: Simd>(self, simd: S) -> Option<usize> {
        let mut base = self.len();
        while base > 0 {
            base = base.saturating_sub(S::LANES);
            let mut candidates = split::candidates(simd, self.text, base, self.needle);
            while let Some(lane) = candidates.checked_ilog2() {
                let at = base + lane as usize;
                if split::confirms(self.text, at, self.needle) {
                    return Some(at);
                }
                candidates ^= 1 << lane;
            }
        }
        None
    }
}
