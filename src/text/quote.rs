//! Writing any bytes as a double-quoted, printable string that `args` reads back.

use super::{
    escape::{self, Syntax},
    kernel::{Cursor, Simd},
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

impl Syntax for Special<b' '> {
    const HEX_LEN: u32 = 4;
    const PADDED: usize = 4;

    #[inline(always)]
    fn in_hex<S: Simd>(self, simd: S, bytes: S::Bytes) -> u32 {
        let named = simd.either(simd.within(bytes, 0x07, b'\n'), simd.is(bytes, b'\r'));
        simd.misses(simd.either(simd.within(bytes, b' ', b'~'), named))
    }

    #[inline(always)]
    fn spelling(self, byte: u8) -> (&'static [u8], usize) {
        (&SPELLINGS[usize::from(byte)], SPELLING_LENS[usize::from(byte)].into())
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
        Self { text, growth: escape::growth(text, ESCAPED) }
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
            out = escape::write(self.text, ESCAPED, out);
        }
        out.push_byte(b'"');
        out
    }
}
