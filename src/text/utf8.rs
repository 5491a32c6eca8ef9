//! Checking UTF-8.

use super::{
    kernel::{self, Simd, copy},
    search::{self, Target},
};

#[derive(Clone, Copy)]
struct NonAscii;

impl Target for NonAscii {
    #[inline(always)]
    fn hits<S: Simd>(self, simd: S, bytes: S::Bytes) -> S::Hits {
        simd.non_ascii(bytes)
    }
}

/// Whether `text` could be a `str`.
#[inline(never)]
pub fn is_valid(text: &[u8]) -> bool {
    let rest = match text {
        [0x80..=0xff, ..] => text,
        _ => &text[search::find_far(text, NonAscii)..],
    };
    match rest.len() {
        0 => true,
        1..BLOCK => padded::<BLOCK>(rest),
        BLOCK..TWO_BLOCKS => padded::<TWO_BLOCKS>(rest),
        _ => kernel::is_utf8(rest),
    }
}

/// simdutf8 checks this many bytes at a time.
const BLOCK: usize = 64;
const TWO_BLOCKS: usize = 2 * BLOCK;

/// Checks a short text as whole blocks. simdutf8's own copy of a ragged end branches on each bit of
/// its length, which costs more than the check.
#[inline(always)]
fn padded<const N: usize>(text: &[u8]) -> bool {
    let mut blocks = [0; N];
    let (whole, end) = text.split_at(N - BLOCK);
    blocks[..N - BLOCK].copy_from_slice(whole);
    if N > BLOCK {
        blocks[text.len() - BLOCK..text.len()].copy_from_slice(&text[end.len()..]);
    } else {
        copy::to_start(end, &mut blocks);
    }
    kernel::is_utf8(&blocks)
}
