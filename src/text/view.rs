//! Cutting a text into fields, lines and tokens.

use super::{
    find,
    kernel::{BASELINE_LANES, Baseline, Simd},
    search::{self, Class},
};

/// A part of a text, and what follows the separator after it, unless the part runs to the end.
pub type Cut<'a> = (&'a [u8], Option<&'a [u8]>);

/// The separator is not empty.
#[inline(always)]
pub fn field<'a>(text: &'a [u8], separator: &[u8]) -> Cut<'a> {
    match find::first(text, separator) {
        Some(at) => (&text[..at], Some(&text[at + separator.len()..])),
        None => (text, None),
    }
}

/// [`field`], if it ends within one vector. That takes no call.
#[inline(always)]
pub fn short_field(text: &[u8], separator: u8) -> Option<Cut<'_>> {
    let simd = Baseline::<BASELINE_LANES>::default();
    let hits = [separator].members(simd, simd.load(text.get(..BASELINE_LANES)?));
    let at = hits.trailing_zeros() as usize;
    (hits != 0).then(|| (&text[..at], Some(&text[at + 1..])))
}

/// The line is without its LF or CRLF. `None` if the text is empty.
#[inline(always)]
pub fn line(text: &[u8]) -> Option<Cut<'_>> {
    match field(text, b"\n") {
        ([], None) => None,
        ([line @ .., b'\r'], rest @ Some(_)) | (line, rest) => Some((line, rest)),
    }
}

/// The first run of bytes that are not in `set`, if there is one.
#[inline(always)]
pub fn token<'a>(text: &'a [u8], set: &[u8]) -> Option<Cut<'a>> {
    let (start, end) = short_token(text, set).unwrap_or_else(|| any_token(text, set));
    (start < end).then(|| (&text[start..end], text.get(end + 1..)))
}

/// Each byte of a set costs a comparison for each vector, so a larger one is put in a table.
const SMALL_SET: usize = 16;

/// Where the token starts and ends, if one vector shows both.
#[inline(always)]
fn short_token(text: &[u8], set: &[u8]) -> Option<(usize, usize)> {
    let (simd, set) = (Baseline::<BASELINE_LANES>::default(), Set::<true>::new(set)?);
    let members = set.members(simd, simd.load(text.get(..BASELINE_LANES)?));
    // Adding 1 carries through the members at the start, and stops at the token.
    let after = members & (members + 1);
    (after != 0).then(|| (members.trailing_ones() as usize, after.trailing_zeros() as usize))
}

#[inline(never)]
fn any_token(text: &[u8], set: &[u8]) -> (usize, usize) {
    if let (Some(outside), Some(inside)) = (Set::<false>::new(set), Set::<true>::new(set)) {
        let start = search::find_near(text, outside);
        return (start, start + search::find(&text[start..], inside));
    }
    let mut table = [false; 256];
    set.iter().for_each(|&byte| table[usize::from(byte)] = true);
    let is_member = |byte: &u8| table[usize::from(*byte)];
    let start = text.iter().take_while(|byte| is_member(byte)).count();
    (start, start + text[start..].iter().take_while(|byte| !is_member(byte)).count())
}

/// The bytes that are `INSIDE` a small set, or else outside it.
#[derive(Clone, Copy)]
struct Set<'a, const INSIDE: bool>(u8, &'a [u8]);

impl<'a, const INSIDE: bool> Set<'a, INSIDE> {
    #[inline(always)]
    fn new(set: &'a [u8]) -> Option<Self> {
        let (&first, others) = set.split_first().filter(|_| set.len() <= SMALL_SET)?;
        Some(Self(first, others))
    }
}

impl<const INSIDE: bool> Class for Set<'_, INSIDE> {
    #[inline(always)]
    fn members<S: Simd>(self, simd: S, bytes: S::Bytes) -> u32 {
        let mut hits = simd.is(bytes, self.0);
        for &byte in self.1 {
            hits = simd.either(hits, simd.is(bytes, byte));
        }
        if INSIDE { simd.mask(hits) } else { simd.misses(hits) }
    }
}
