//! Crochemore and Perrin's Two-Way search, in linear time and constant space on any input.
//!
//! The needle is only ever read forwards, and the text through a function. So the one search also
//! serves a reversed needle, either case, and a glob's literal with its backslashes, which the
//! `memchr` crate's cannot.

use core::cmp::Ordering;

/// Where `needle`, which is not empty, first occurs among the `len` bytes that `text` gives.
#[cold]
pub fn find<N>(needle: N, len: usize, text: impl Fn(usize) -> u8) -> Option<usize>
where
    N: Iterator<Item = u8> + Clone,
{
    let width = needle.clone().count();
    let (cut, period) = greatest_suffix(&needle, 0).max(greatest_suffix(&needle, 0xff));
    let (left, mut right) = (needle.clone().take(cut), needle.clone());
    right.by_ref().take(cut).for_each(drop);
    // What matched before a shift by the period is not remembered. That costs nothing in a search
    // for the first place only: the next try succeeds, or fails so late that it shifts as far.
    let is_periodic = left.clone().eq(needle.skip(period).take(cut));
    let shift = if is_periodic { period } else { cut.max(width - cut) + 1 };

    let mut at = 0;
    while at + width <= len {
        at += match (at + cut..).zip(right.clone()).position(|(i, byte)| text(i) != byte) {
            Some(matched) => matched + 1,
            None if (at..).zip(left.clone()).all(|(i, byte)| text(i) == byte) => return Some(at),
            None => shift,
        };
    }
    None
}

/// Where the suffix that sorts last begins, and its period. A `flip` of all ones reverses the order.
fn greatest_suffix<N: Iterator<Item = u8> + Clone>(needle: &N, flip: u8) -> (usize, usize) {
    // The best suffix so far and its rival, each with its index, and how far they have agreed.
    let (mut best, mut rival) = ((0, needle.clone()), (1, needle.clone()));
    rival.1.next();
    let (mut in_best, mut in_rival) = (best.1.clone(), rival.1.clone());
    let (mut agreed, mut period) = (0, 1);
    while let (Some(ours), Some(theirs)) = (in_best.next(), in_rival.next()) {
        agreed += 1;
        match (theirs ^ flip).cmp(&(ours ^ flip)) {
            Ordering::Equal if agreed < period => continue,
            Ordering::Equal | Ordering::Less => {
                rival = (rival.0 + agreed, in_rival);
                if theirs != ours {
                    period = rival.0 - best.0;
                }
            }
            Ordering::Greater => {
                (best, period) = (rival.clone(), 1);
                rival.0 += 1;
                rival.1.next();
            }
        }
        (in_best, in_rival, agreed) = (best.1.clone(), rival.1.clone(), 0);
    }
    (best.0, period)
}
