//! Matching a short pattern against a text that two vectors cover, as most keys are.
//!
//! One word has a bit for each place in the text that the pattern so far could reach, and each
//! token moves all of them at once. So a scan of many keys with one pattern has at most one branch
//! that depends on the text: the simplest patterns give up when no place is left.

use super::{
    bytes::{Halves, fold},
    class,
};
use crate::text::kernel::{self, Kernel, Simd};

/// Each token costs two comparisons, so a longer pattern is better served by a search.
const LONGEST_PATTERN: usize = 16;

/// The bytes that do not stand for themselves. One look here spares a literal four comparisons.
static IS_WILD: [bool; 256] = {
    let mut is_wild = [false; 256];
    let mut byte = 0;
    while byte < is_wild.len() {
        is_wild[byte] = matches!(byte as u8, b'*' | b'?' | b'[' | b'\\');
        byte += 1;
    }
    is_wild
};

/// Whether what follows a star matches the end of the text. `None` if this is no way to tell, as at
/// a class or a backslash without `ALL_TOKENS`.
#[inline(always)]
pub fn after_star<const FOLD: bool, const ALL_TOKENS: bool>(
    pattern: &[u8],
    text: &[u8],
) -> Option<bool> {
    if pattern.len() > LONGEST_PATTERN || !(4..64).contains(&text.len()) {
        return None;
    }
    kernel::run(AfterStar::<FOLD, ALL_TOKENS> { pattern, text })
}

struct AfterStar<'a, const FOLD: bool, const ALL_TOKENS: bool> {
    pattern: &'a [u8],
    text: &'a [u8],
}

impl<const FOLD: bool, const ALL_TOKENS: bool> Kernel for AfterStar<'_, FOLD, ALL_TOKENS> {
    type Output = Option<bool>;

    #[inline(always)]
    fn len(&self) -> usize {
        self.text.len()
    }

    #[inline(always)]
    fn run<S: Simd>(self, simd: S) -> Option<bool> {
        let Self { pattern, text } = self;
        let exact = Halves::new(simd, text)?;
        let any_case = exact.folded::<FOLD>();
        // Bit `i` says that `i` bytes are matched. Those past the length never come back down.
        let (mut reached, mut at) = (u64::MAX, 0);
        while let Some(&token) = pattern.get(at) {
            at += 1;
            let fits = match token {
                _ if !IS_WILD[usize::from(token)] => any_case.equal(fold::<FOLD>(token)),
                b'*' => {
                    reached |= reached.wrapping_neg();
                    continue;
                }
                b'?' => u64::MAX,
                _ if !ALL_TOKENS => return None,
                b'[' => {
                    let (fits, rest) = class::places::<FOLD, S>(&pattern[at..], exact, any_case)?;
                    at = pattern.len() - rest.len();
                    fits
                }
                _ => {
                    let escaped = *pattern.get(at).unwrap_or(&token);
                    at += 1;
                    any_case.equal(fold::<FOLD>(escaped))
                }
            };
            reached &= fits;
            if !ALL_TOKENS && reached == 0 {
                return Some(false);
            }
            reached <<= 1;
        }
        Some(reached >> text.len() & 1 != 0)
    }
}
