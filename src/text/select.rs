//! Choosing the part of a text that stays: ranges and trimming.

use core::ops::{Bound, Range, RangeBounds};

use super::{
    kernel::{Baseline, Simd, Word, copy},
    search,
};

/// Up to `count` bytes from `start`, as far as a text of `len` bytes has them.
#[inline(always)]
pub fn substring(len: usize, start: usize, count: usize) -> Range<usize> {
    let start = start.min(len);
    start..start + count.min(len - start)
}

/// As much of `range` as a text of `len` bytes has.
#[inline(always)]
pub fn bounded(len: usize, range: impl RangeBounds<usize>) -> Range<usize> {
    let start = match range.start_bound() {
        Bound::Included(&start) => start,
        Bound::Excluded(&before) => before.saturating_add(1),
        Bound::Unbounded => 0,
    };
    let end = match range.end_bound() {
        Bound::Included(&last) => last.saturating_add(1),
        Bound::Excluded(&end) => end,
        Bound::Unbounded => usize::MAX,
    };
    substring(len, start, end.saturating_sub(start))
}

/// From `first` to `last` inclusive, where -1 is the final byte. An index before the start of the
/// text selects nothing.
#[inline(always)]
pub fn inclusive(len: usize, first: isize, last: isize) -> Range<usize> {
    if let Some(rest) = suffix(len, first, last) {
        return rest;
    }
    match (resolve(len, first), resolve(len, last)) {
        (Some(first), Some(last)) => between(len, first, last),
        _ => 0..0,
    }
}

/// [`inclusive`], but an index before the start means the start.
#[inline(always)]
pub fn inclusive_clamped(len: usize, first: isize, last: isize) -> Range<usize> {
    let clamped = |index| resolve(len, index).unwrap_or(0);
    suffix(len, first, last).unwrap_or_else(|| between(len, clamped(first), clamped(last)))
}

/// The usual range, which drops what has been read from the start of a buffer.
#[inline(always)]
fn suffix(len: usize, first: isize, last: isize) -> Option<Range<usize>> {
    (last == -1 && first as usize <= len).then_some(first as usize..len)
}

#[inline(always)]
fn resolve(len: usize, index: isize) -> Option<usize> {
    let base = if index < 0 { len } else { 0 };
    base.checked_add_signed(index)
}

#[inline(always)]
fn between(len: usize, first: usize, last: usize) -> Range<usize> {
    substring(len, first, (last + 1).saturating_sub(first))
}

/// What is left when the bytes in `set`, and NULs, are taken from both ends.
#[inline(always)]
pub fn trimmed(text: &[u8], set: &[u8]) -> Range<usize> {
    trimmed_of(text, 0, set)
}

/// What is left when `first` and the bytes in `set` are taken from both ends.
#[inline(always)]
pub fn trimmed_of(text: &[u8], first: u8, set: &[u8]) -> Range<usize> {
    if set.len() >= size_of::<u64>() {
        return trimmed_by_long_set(text, first, set);
    }
    // Moving a long text can start sooner on a predicted branch than on a computed range.
    if text.len() < copy::SHORT {
        if let Some(kept) = lightly_trimmed(text, first, set) {
            return kept;
        }
    }
    let simd = Word::<8>;
    let word = set.iter().fold(simd.splat(first), |word, &byte| word << 8 | u64::from(byte));
    without_ends(text, |byte| simd.is(word, byte) != 0)
}

/// The answer if fewer than four bytes go from each end, with no branch on how many do.
#[inline(always)]
fn lightly_trimmed(text: &[u8], first: u8, set: &[u8]) -> Option<Range<usize>> {
    let simd = Baseline::<8>::default();
    let ends = simd.load([*text.first_chunk::<4>()?, *text.last_chunk()?].as_flattened());
    let going =
        set.iter().fold(simd.is(ends, first), |hits, &byte| simd.either(hits, simd.is(ends, byte)));
    let staying = simd.misses(going) as u8;
    let (before, after) = (staying.trailing_zeros() as usize, staying.leading_zeros() as usize);
    ((before | after) < 4).then(|| before..text.len() - after)
}

#[inline(never)]
fn trimmed_by_long_set(text: &[u8], first: u8, set: &[u8]) -> Range<usize> {
    // The set is searched once for each byte value that turns up, which keeps this linear.
    let mut known = [None; 256];
    known[usize::from(first)] = Some(true);
    without_ends(text, |byte| {
        *known[usize::from(byte)].get_or_insert_with(|| search::find(set, [byte]) < set.len())
    })
}

#[inline(always)]
fn without_ends(text: &[u8], mut goes: impl FnMut(u8) -> bool) -> Range<usize> {
    let end = text.iter().rposition(|&byte| !goes(byte)).map_or(0, |last| last + 1);
    text[..end].iter().position(|&byte| !goes(byte)).unwrap_or(end)..end
}
