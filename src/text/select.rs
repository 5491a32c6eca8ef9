//! Choosing the part of a text that stays: ranges and trimming.

use core::ops::Range;

use super::search;

/// Up to `count` bytes from `start`, as far as a text of `len` bytes has them.
#[inline(always)]
pub fn substring(len: usize, start: usize, count: usize) -> Range<usize> {
    let start = start.min(len);
    start..start + count.min(len - start)
}

/// From `first` to `last` inclusive, where -1 is the final byte. An index before the start of the
/// text selects nothing.
#[inline(always)]
pub fn inclusive(len: usize, first: isize, last: isize) -> Range<usize> {
    match (resolve(len, first), resolve(len, last)) {
        (Some(first), Some(last)) => between(len, first, last),
        _ => 0..0,
    }
}

/// [`inclusive`], but an index before the start means the start.
#[inline(always)]
pub fn inclusive_clamped(len: usize, first: isize, last: isize) -> Range<usize> {
    let clamped = |index| resolve(len, index).unwrap_or(0);
    between(len, clamped(first), clamped(last))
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
    /// Searching the set for each byte is quickest for the usual few. Past this many a table
    /// takes over, which keeps a long run against a long set linear.
    const SEARCHES: usize = 8;

    let goes = |byte: u8| byte == 0 || search::find(set, [byte]) < set.len();
    let mut kept = 0..text.len();
    let mut budget = SEARCHES;
    while budget > 0 && text.get(kept.start).is_some_and(|&byte| goes(byte)) {
        kept.start += 1;
        budget -= 1;
    }
    while budget > 0 && text[kept.clone()].last().is_some_and(|&byte| goes(byte)) {
        kept.end -= 1;
        budget -= 1;
    }
    if budget == 0 { trimmed_by_table(text, set) } else { kept }
}

#[inline(never)]
fn trimmed_by_table(text: &[u8], set: &[u8]) -> Range<usize> {
    let mut goes = [false; 256];
    goes[0] = true;
    for &byte in set {
        goes[usize::from(byte)] = true;
    }
    let stays = |&byte: &u8| !goes[usize::from(byte)];
    match (text.iter().position(stays), text.iter().rposition(stays)) {
        (Some(first), Some(last)) => first..last + 1,
        _ => 0..0,
    }
}
