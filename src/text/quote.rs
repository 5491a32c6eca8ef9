//! Writing any bytes as a double-quoted, printable string that `args` reads back.

use super::{
    kernel::{self, Cursor, Kernel, Simd},
    search::{self, Class},
};
use crate::platform::target;

/// The control bytes that have a letter of their own after a backslash.
pub const NAMED_ESCAPES: [(u8, u8); 5] =
    [(0x07, b'a'), (0x08, b'b'), (b'\t', b't'), (b'\n', b'n'), (b'\r', b'r')];

/// How each byte is written, padded to four bytes.
static SPELLINGS: [[u8; 4]; 256] = spellings().0;
static SPELLING_LENS: [u8; 256] = spellings().1;

const fn spellings() -> ([[u8; 4]; 256], [u8; 256]) {
    const HEX: &[u8; 16] = b"0123456789abcdef";
    let (mut spellings, mut lens) = ([[0; 4]; 256], [0; 256]);
    let mut i = 0;
    while i < 256 {
        (spellings[i], lens[i]) = match i as u8 {
            byte @ (b'\\' | b'"') => ([b'\\', byte, 0, 0], 2),
            byte @ b' '..=b'~' => ([byte, 0, 0, 0], 1),
            _ => ([b'\\', b'x', HEX[i / 16], HEX[i % 16]], 4),
        };
        i += 1;
    }
    i = 0;
    while i < NAMED_ESCAPES.len() {
        let (byte, letter) = NAMED_ESCAPES[i];
        (spellings[byte as usize], lens[byte as usize]) = ([b'\\', letter, 0, 0], 2);
        i += 1;
    }
    (spellings, lens)
}

/// Backslash, double quote, and everything outside `FIRST..='~'`.
#[derive(Clone, Copy)]
struct Special<const FIRST: u8>;

const ESCAPED: Special<b' '> = Special;
const ESCAPED_OR_SPACE: Special<b'!'> = Special;

impl<const FIRST: u8> Class for Special<FIRST> {
    #[inline(always)]
    fn members<S: Simd>(self, simd: S, bytes: S::Bytes) -> u32 {
        let syntax = simd.either(simd.is(bytes, b'\\'), simd.is(bytes, b'"'));
        simd.misses(simd.without(simd.within(bytes, FIRST, b'~'), syntax))
    }
}

/// Whether `text` holds a space or a byte that must be escaped.
#[inline(always)]
pub fn is_needed(text: &[u8]) -> bool {
    search::find(text, ESCAPED_OR_SPACE) < text.len()
}

/// A text that has been measured for quoting.
pub struct Quoted<'a> {
    text: &'a [u8],
    /// How much longer the escapes make it, which a 32-bit size may not hold.
    growth: u64,
}

impl<'a> Quoted<'a> {
    #[inline(always)]
    pub fn new(text: &'a [u8]) -> Self {
        Self { text, growth: kernel::run(Measure(text)) }
    }

    /// It saturates.
    #[inline(always)]
    pub fn len(&self) -> usize {
        target::to_size(self.text.len() as u64 + self.growth + 2)
    }

    /// Needs room for `self.len()` bytes.
    #[inline(always)]
    pub fn write<'b>(&self, mut out: Cursor<'b>) -> Cursor<'b> {
        out.push_byte(b'"');
        if self.growth == 0 {
            out.push(self.text);
        } else {
            out = kernel::run(Escape(self.text, out));
        }
        out.push_byte(b'"');
        out
    }
}

struct Measure<'a>(&'a [u8]);

impl Measure<'_> {
    /// The growth from the lanes of one vector, less its first `skip`.
    #[inline(always)]
    fn growth<S: Simd>(simd: S, chunk: &[u8], skip: usize) -> u64 {
        let bytes = simd.load(chunk);
        let escaped = ESCAPED.members(simd, bytes) >> skip;
        // Wide vectors come with a counting instruction, which is cheaper than this branch.
        if S::LANES < 32 && escaped == 0 {
            return 0;
        }
        let named = simd.either(simd.within(bytes, 0x07, b'\n'), simd.is(bytes, b'\r'));
        let in_hex = simd.misses(simd.either(simd.within(bytes, b' ', b'~'), named)) >> skip;
        (escaped.count_ones() + 2 * in_hex.count_ones()).into()
    }
}

impl Kernel for Measure<'_> {
    type Output = u64;

    #[inline(always)]
    fn len(&self) -> usize {
        self.0.len()
    }

    #[inline(always)]
    fn run<S: Simd>(self, simd: S) -> u64 {
        let chunks = self.0.chunks_exact(S::LANES);
        let mut growth = match chunks.remainder().len() {
            0 => 0,
            rest => Self::growth(simd, &self.0[self.0.len() - S::LANES..], S::LANES - rest),
        };
        for chunk in chunks {
            growth += Self::growth(simd, chunk, 0);
        }
        growth
    }
}

struct Escape<'a, 'b>(&'a [u8], Cursor<'b>);

impl<'b> Kernel for Escape<'_, 'b> {
    type Output = Cursor<'b>;

    #[inline(always)]
    fn len(&self) -> usize {
        self.0.len()
    }

    #[inline(always)]
    fn run<S: Simd>(self, simd: S) -> Cursor<'b> {
        let Self(mut text, mut out) = self;
        // A plain run is written as a whole vector and then cut to length. With a second vector of
        // text still to come, that much can always be read, and there is room to write it.
        while S::LANES >= 4 && text.len() >= 2 * S::LANES {
            let window = &text[..2 * S::LANES];
            let mut escaped = ESCAPED.members(simd, simd.load(window));
            if escaped.count_ones() as usize > S::LANES / 4 {
                for &byte in &window[..S::LANES] {
                    push_padded(&mut out, byte);
                }
            } else {
                let mut start = 0;
                while escaped != 0 {
                    let at = escaped.trailing_zeros() as usize;
                    out.push_prefix(&window[start..][..S::LANES], at - start);
                    push_padded(&mut out, window[at]);
                    start = at + 1;
                    escaped &= escaped - 1;
                }
                out.push_prefix(&window[start..][..S::LANES], S::LANES - start);
            }
            text = &text[S::LANES..];
        }

        // The closing quote and two more bytes leave room for the padding of any byte before them.
        let (padded, exact) = text.split_at(text.len().saturating_sub(2));
        for &byte in padded {
            push_padded(&mut out, byte);
        }
        for &byte in exact {
            let (spelling, len) = spelling(byte);
            out.push(&spelling[..len]);
        }
        out
    }
}

#[inline(always)]
fn spelling(byte: u8) -> (&'static [u8; 4], usize) {
    (&SPELLINGS[usize::from(byte)], SPELLING_LENS[usize::from(byte)].into())
}

#[inline(always)]
fn push_padded(out: &mut Cursor<'_>, byte: u8) {
    let (spelling, len) = spelling(byte);
    out.push_prefix(spelling, len);
}
