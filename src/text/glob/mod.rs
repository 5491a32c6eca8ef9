//! Glob patterns, as `KEYS` and `SCAN MATCH` read them.
//!
//! Stars cut a pattern into segments, in which each token stands for one byte. The first segment
//! must begin the text and the last must end it. Each of the others is taken at the first place
//! where it fits, which leaves the most text for the rest, so nothing is ever tried twice.

mod bytes;
mod class;
mod scan;
mod short;

use core::iter;

use super::{find, kernel, search::find, take_first, two_way};
use crate::platform::version::VERSION;
use bytes::{SPECIAL, fold};
use scan::{Pair, PlainRun, Search, plain};

/// A server's matcher recurses at each run of stars that has more behind it, and gives up here.
const MOST_STARS: usize = if VERSION.globs_unlimited { usize::MAX } else { 1000 };

/// Whether `pattern` matches all of `text`. Every pattern has a meaning, and only the empty one
/// matches empty text. Case is that of ASCII.
#[inline(always)]
pub fn matches(pattern: &[u8], text: &[u8], ignore_case: bool) -> bool {
    #[inline(never)]
    fn folding(pattern: &[u8], text: &[u8]) -> bool {
        whole::<true>(pattern, text)
    }

    if ignore_case { folding(pattern, text) } else { whole::<false>(pattern, text) }
}

/// A pattern shorter than this may be only a prefix or a suffix, as most are, and is tried as one.
const SHORT: usize = 32;

#[inline(always)]
fn whole<const FOLD: bool>(pattern: &[u8], text: &[u8]) -> bool {
    match pattern {
        _ if text.is_empty() => pattern.is_empty(),
        [b'*', rest @ ..] => after_star::<FOLD>(rest, text),
        [.., b'*'] => as_prefix::<FOLD>(pattern, text),
        _ => anchored::<FOLD>(pattern, text),
    }
}

/// Matches a pattern that ends with a star.
#[inline(never)]
fn as_prefix<const FOLD: bool>(pattern: &[u8], text: &[u8]) -> bool {
    let len = pattern.len().wrapping_sub(1);
    if len < SHORT && len <= text.len() {
        if let Some(fits) = plain::<FOLD>(&pattern[..len], &text[..len]) {
            return fits;
        }
    }
    anchored::<FOLD>(pattern, text)
}

/// Matches a pattern whose first segment begins the text.
#[inline(never)]
fn anchored<const FOLD: bool>(mut pattern: &[u8], mut text: &[u8]) -> bool {
    loop {
        let run = kernel::run(PlainRun(Pair::<FOLD>::new(pattern, text)));
        (pattern, text) = (&pattern[run..], &text[run..]);
        let fits;
        (fits, pattern) = match (pattern, text.first()) {
            ([], next) => return next.is_none(),
            ([b'*', rest @ ..], _) => return after_star::<FOLD>(rest, text),
            ([b'[', rest @ ..], Some(&byte)) => class::test::<FOLD>(rest, byte),
            ([b'\\', literal, rest @ ..] | [literal @ b'\\', rest @ ..], Some(&byte)) => {
                (fold::<FOLD>(*literal) == fold::<FOLD>(byte), rest)
            }
            _ => return false,
        };
        if !fits {
            return false;
        }
        text = &text[1..];
    }
}

/// Matches what follows a star.
#[inline(always)]
fn after_star<const FOLD: bool>(pattern: &[u8], text: &[u8]) -> bool {
    match pattern {
        [] => true,
        [.., b'*'] => by_literals::<FOLD>(pattern, text),
        [.., b']'] => by_tokens::<FOLD>(pattern, text),
        _ => as_suffix::<FOLD>(pattern, text),
    }
}

/// [`after_star`], for a pattern that may have no other.
#[inline(never)]
fn as_suffix<const FOLD: bool>(pattern: &[u8], text: &[u8]) -> bool {
    if pattern.len() < SHORT && pattern.len() <= text.len() {
        if let Some(fits) = plain::<FOLD>(pattern, &text[text.len() - pattern.len()..]) {
            return fits;
        }
    }
    by_literals::<FOLD>(pattern, text)
}

/// [`after_star`] for the commonest case, which needs so few registers that it saves none: no class
/// or backslash, and a text that is too short for wide vectors.
#[inline(never)]
fn by_literals<const FOLD: bool>(pattern: &[u8], text: &[u8]) -> bool {
    if text.len() < kernel::LONG {
        if let Some(fits) = short::after_star::<FOLD, false>(pattern, text) {
            return fits;
        }
    }
    by_tokens::<FOLD>(pattern, text)
}

/// [`after_star`], for any short pattern and text.
#[inline(never)]
fn by_tokens<const FOLD: bool>(pattern: &[u8], text: &[u8]) -> bool {
    let short = short::after_star::<FOLD, true>(pattern, text);
    short.unwrap_or_else(|| by_segments::<FOLD>(pattern, text))
}

/// [`after_star`], at any length.
#[inline(never)]
fn by_segments<const FOLD: bool>(mut pattern: &[u8], mut text: &[u8]) -> bool {
    let mut stars = 0;
    loop {
        while let [b'*', rest @ ..] = pattern {
            pattern = rest;
        }
        if pattern.is_empty() {
            return true;
        }
        stars += 1;
        let Some((rest, width)) = measure(pattern, text.len()).filter(|_| stars <= MOST_STARS)
        else {
            return false;
        };
        if rest.is_empty() {
            // It holds no star, so this does not come back here.
            return anchored::<FOLD>(pattern, &text[text.len() - width..]);
        }
        let segment = &pattern[..pattern.len() - rest.len()];
        let Some(start) = search::<FOLD>(segment, width, text) else {
            return false;
        };
        (pattern, text) = (rest, &text[start + width..]);
    }
}

/// Trying each place can cost a step for each token. A literal of more than this many is therefore
/// found by a search that is linear on any text.
const WIDE: usize = 64;

/// The first place where a segment fits. The text has at least its `width` bytes.
#[inline(never)]
fn search<const FOLD: bool>(segment: &[u8], width: usize, text: &[u8]) -> Option<usize> {
    if width > WIDE && literal_bytes(segment).count() == width {
        if !FOLD && segment.len() == width {
            return find::first(text, segment);
        }
        let needle = literal_bytes(segment).map(fold::<FOLD>);
        return two_way::find(needle, text.len(), |at| fold::<FOLD>(text[at]));
    }
    kernel::run(Search::<FOLD>::new(segment, width, text))
}

/// The bytes that a segment stands for, up to its first `?` or class.
fn literal_bytes(mut segment: &[u8]) -> impl Iterator<Item = u8> + Clone {
    iter::from_fn(move || match *take_first(&mut segment)? {
        b'?' | b'[' => None,
        b'\\' => take_first(&mut segment).copied(),
        byte => Some(byte),
    })
}

/// What follows the first segment, and how many bytes that segment stands for, unless they are
/// more than `limit`.
#[inline(always)]
fn measure(mut pattern: &[u8], limit: usize) -> Option<(&[u8], usize)> {
    let mut width = 0;
    loop {
        let plain = find(&pattern[..pattern.len().min(limit + 1 - width)], SPECIAL);
        (pattern, width) = (&pattern[plain..], width + plain);
        pattern = match pattern {
            _ if width > limit => return None,
            [] | [b'*', ..] => return Some((pattern, width)),
            [b'[', rest @ ..] => class::skip(rest),
            [_, _, rest @ ..] | [_, rest @ ..] => rest,
        };
        width += 1;
    }
}
