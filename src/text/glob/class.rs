//! The `[...]` of a pattern. Each function takes what follows the opening bracket.
//!
//! A class that is never closed ends with the pattern. A `]` closes it even as its first byte, but
//! not as the end of a range.

use core::ffi::c_char;

use super::bytes::{Halves, fold};
use crate::{platform::target, text::kernel::Simd};

enum Member {
    /// A byte after a backslash, whose case always counts.
    Escaped(u8),
    /// The bytes whose [`rank`] lies between these two, which are included.
    Ranks(u8, u8),
}

/// Where a byte stands in the order that ranges go by: that of `char`, or of what `tolower` makes
/// of one. glibc's turns a negative `char` into its unsigned value, except for -1, which is `EOF`.
#[inline]
fn rank<const FOLD: bool>(byte: u8) -> u8 {
    fold::<FOLD>(byte).wrapping_sub(lowest::<FOLD>())
}

/// The byte whose [`rank`] is 0.
const fn lowest<const FOLD: bool>() -> u8 {
    match c_char::MIN {
        0 => 0,
        _ if FOLD && target::TOLOWER_DROPS_SIGN => 0xff,
        _ => 0x80,
    }
}

/// Shows each member to `visit`. Returns whether the class is negated, and what follows it.
#[inline(always)]
fn read<const FOLD: bool>(pattern: &[u8], mut visit: impl FnMut(Member)) -> (bool, &[u8]) {
    let negated = pattern.first() == Some(&b'^');
    let mut pattern = &pattern[negated.into()..];
    loop {
        let member;
        (member, pattern) = match *pattern {
            [] => return (negated, pattern),
            [b']', ref rest @ ..] => return (negated, rest),
            [b'\\', byte, ref rest @ ..] => (Member::Escaped(byte), rest),
            [a, b'-', b, ref rest @ ..] => {
                // The ends are put in order before they are folded, which can empty the range.
                let (low, high) =
                    if rank::<false>(a) <= rank::<false>(b) { (a, b) } else { (b, a) };
                (Member::Ranks(rank::<FOLD>(low), rank::<FOLD>(high)), rest)
            }
            [byte, ref rest @ ..] => (Member::Ranks(rank::<FOLD>(byte), rank::<FOLD>(byte)), rest),
        };
        visit(member);
    }
}

/// What follows the class.
#[inline]
pub fn skip(pattern: &[u8]) -> &[u8] {
    read::<false>(pattern, drop).1
}

/// Whether the class matches `byte`, and what follows it.
#[inline]
pub fn test<const FOLD: bool>(pattern: &[u8], byte: u8) -> (bool, &[u8]) {
    let mut found = false;
    let (negated, rest) = read::<FOLD>(pattern, |member| {
        found |= match member {
            Member::Escaped(escaped) => escaped == byte,
            Member::Ranks(low, high) => (low..=high).contains(&rank::<FOLD>(byte)),
        }
    });
    (found != negated, rest)
}

/// The bytes of a text that the class matches, and what follows it. `None` for a range that a vector
/// cannot test.
#[inline(always)]
pub fn places<const FOLD: bool, S: Simd>(
    pattern: &[u8],
    exact: Halves<S>,
    any_case: Halves<S>,
) -> Option<(u64, &[u8])> {
    let (mut found, mut is_known) = (0, true);
    let byte = |rank: u8| rank.wrapping_add(lowest::<FOLD>());
    let (negated, rest) = read::<FOLD>(
        pattern,
        #[inline(always)]
        |member| match member {
            Member::Escaped(escaped) => found |= exact.equal(escaped),
            Member::Ranks(low, high) => match (byte(low), byte(high)) {
                (low, high) if low == high => found |= any_case.equal(low),
                (low, high @ ..0x7f) if low < high => found |= any_case.within(low, high),
                _ => is_known = false,
            },
        },
    );
    is_known.then_some((if negated { !found } else { found }, rest))
}

#[derive(Clone, Copy, Default)]
struct ByteSet([u64; 4]);

impl ByteSet {
    fn insert(&mut self, low: u8, high: u8) {
        let (first, last) = (usize::from(low / 64), usize::from(high / 64));
        for word in first..last + 1 {
            let from = if word == first { u64::MAX << (low % 64) } else { u64::MAX };
            let to = if word == last { u64::MAX >> (63 - high % 64) } else { u64::MAX };
            self.0[word] |= from & to;
        }
    }

    fn contains(&self, byte: u8) -> bool {
        self.0[usize::from(byte / 64)] >> (byte % 64) & 1 != 0
    }
}

/// A class that has been read, to be tested against many bytes.
#[derive(Clone, Copy)]
struct Table {
    /// The length of the pattern from the class on, which tells it from the others.
    place: usize,
    len: usize,
    negated: bool,
    escaped: ByteSet,
    ranks: ByteSet,
}

impl Table {
    fn new<const FOLD: bool>(pattern: &[u8]) -> Self {
        let (mut escaped, mut ranks) = (ByteSet::default(), ByteSet::default());
        let (negated, rest) = read::<FOLD>(pattern, |member| match member {
            Member::Escaped(byte) => escaped.insert(byte, byte),
            Member::Ranks(low, high) => ranks.insert(low, high),
        });
        Self { place: pattern.len(), len: pattern.len() - rest.len(), negated, escaped, ranks }
    }

    fn matches<const FOLD: bool>(&self, byte: u8) -> bool {
        let escaped = self.escaped.contains(byte);
        (escaped | self.ranks.contains(rank::<FOLD>(byte))) != self.negated
    }
}

/// The longest classes of one segment, each read once. Any others are read once for a whole
/// vector of places.
#[derive(Default)]
pub struct Tables(Option<[Option<Table>; 8]>);

impl Tables {
    /// A class shorter than this costs less to read again than to look for.
    const LONG: usize = 16;

    /// Keeps the bits of `lanes` whose bytes of `text` the class matches. Also returns what follows
    /// the class.
    #[inline(never)]
    pub fn filter<'a, const FOLD: bool>(
        &mut self,
        pattern: &'a [u8],
        text: &[u8],
        lanes: u32,
    ) -> (u32, &'a [u8]) {
        let table = self.get::<FOLD>(pattern);
        let (mut left, mut kept) = (lanes, 0);
        while left != 0 {
            let lane = left.trailing_zeros();
            kept |= u32::from(table.matches::<FOLD>(text[lane as usize])) << lane;
            left &= left - 1;
        }
        (kept, &pattern[table.len..])
    }

    fn get<const FOLD: bool>(&mut self, pattern: &[u8]) -> Table {
        let mut tables = self.0.iter().flatten().flatten();
        if let Some(table) = tables.find(|table| table.place == pattern.len()) {
            return *table;
        }
        let table = Table::new::<FOLD>(pattern);
        let len = |slot: &Option<Table>| slot.map_or(0, |table| table.len);
        if table.len >= Self::LONG {
            let shortest = self.0.get_or_insert_default().iter_mut().min_by_key(|slot| len(slot));
            if let Some(slot) = shortest.filter(|slot| len(slot) < table.len) {
                *slot = Some(table);
            }
        }
        table
    }
}
