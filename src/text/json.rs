//! Writing any bytes as a JSON string.

use core::mem::MaybeUninit;

use super::{
    escape::{self, Syntax},
    kernel::{Cursor, Simd},
    search::{self, Class, Target},
    utf8,
};
use crate::platform::target;

/// What stands for a sequence that is not UTF-8.
const REPLACEMENT: &[u8] = br"\ufffd";

/// How each byte is written, padded, with its length in the last place.
static SPELLINGS: [[u8; 8]; 256] = {
    const HEX: &[u8; 16] = b"0123456789abcdef";
    let mut spellings = [[0; 8]; 256];
    let mut i = 0;
    while i < 256 {
        spellings[i] = match i as u8 {
            byte @ (b'"' | b'\\') => [b'\\', byte, 0, 0, 0, 0, 0, 2],
            0x08..=b'\n' | 0x0c | b'\r' => [b'\\', b"btn-fr"[i - 0x08], 0, 0, 0, 0, 0, 2],
            ..b' ' => [b'\\', b'u', b'0', b'0', HEX[i / 16], HEX[i % 16], 0, 6],
            byte => [byte, 0, 0, 0, 0, 0, 0, 1],
        };
        i += 1;
    }
    spellings
};

/// What RFC 8259 does not allow in a string.
#[derive(Clone, Copy)]
struct Escaped;

#[inline(always)]
fn escaped<S: Simd>(simd: S, bytes: S::Bytes) -> S::Hits {
    let syntax = simd.either(simd.is(bytes, b'\\'), simd.is(bytes, b'"'));
    simd.either(simd.within(bytes, 0, 0x1f), syntax)
}

impl Class for Escaped {
    #[inline(always)]
    fn members<S: Simd>(self, simd: S, bytes: S::Bytes) -> u32 {
        simd.mask(escaped(simd, bytes))
    }
}

/// The bytes that need a second look. Most strings have none.
#[derive(Clone, Copy)]
struct EscapedOrNonAscii;

impl Target for EscapedOrNonAscii {
    #[inline(always)]
    fn hits<S: Simd>(self, simd: S, bytes: S::Bytes) -> S::Hits {
        simd.either(escaped(simd, bytes), simd.non_ascii(bytes))
    }
}

impl Syntax for Escaped {
    const HEX_LEN: u32 = 6;
    const PADDED: usize = 8;

    #[inline(always)]
    fn in_hex<S: Simd>(self, simd: S, bytes: S::Bytes) -> u32 {
        let named = simd.without(simd.within(bytes, 0x08, b'\r'), simd.is(bytes, 0x0b));
        simd.mask(simd.without(simd.within(bytes, 0, 0x1f), named))
    }

    #[inline(always)]
    fn spelling(self, byte: u8) -> (&'static [u8], usize) {
        let spelling = &SPELLINGS[usize::from(byte)];
        (spelling, usize::from(spelling[7] & 7))
    }
}

/// Up to this length it costs less to escape a text at once, and copy that, than to measure it.
const SHORT: usize = 48;

pub const STAGE_LEN: usize = SHORT * Escaped::PADDED;

/// A text that has been measured for writing.
pub struct JsonString<'a> {
    text: &'a [u8],
    is_utf8: bool,
    /// How much longer the escapes make it, which a 32-bit size may not hold.
    growth: u64,
}

impl<'a> JsonString<'a> {
    #[inline(always)]
    pub fn new(text: &'a [u8], stage: &'a mut [MaybeUninit<u8>; STAGE_LEN]) -> Self {
        let finished = match text.get(search::find_far(text, EscapedOrNonAscii)) {
            None => Some(text),
            Some(first) if first.is_ascii() && text.len() <= SHORT => escape_short(text, stage),
            Some(_) => None,
        };
        if let Some(text) = finished {
            return Self { text, is_utf8: true, growth: 0 };
        }
        let (is_utf8, mut growth) = (utf8::is_valid(text), escape::growth(text, Escaped));
        if !is_utf8 {
            growth += growth_by_replacements(text);
        }
        Self { text, is_utf8, growth }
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
        } else if self.is_utf8 {
            out = write_escaped(self.text, out);
        } else {
            out = write_with_replacements(self.text, out);
        }
        out.push_byte(b'"');
        out
    }
}

/// `None` if the text is not UTF-8.
#[inline(always)]
fn escape_short<'a>(text: &[u8], stage: &'a mut [MaybeUninit<u8>]) -> Option<&'a [u8]> {
    let (mut out, mut seen) = (Cursor::new(stage), 0);
    for &byte in text {
        escape::push_padded(&mut out, Escaped, byte);
        seen |= byte;
    }
    (seen.is_ascii() || utf8::is_valid(text)).then(|| out.into_written())
}

#[inline(never)]
fn write_escaped<'b>(utf8: &[u8], out: Cursor<'b>) -> Cursor<'b> {
    escape::write(utf8, Escaped, out)
}

/// A bad sequence has at most three bytes, and none of them is ASCII.
#[cold]
fn growth_by_replacements(text: &[u8]) -> u64 {
    let bad = text.utf8_chunks().map(|chunk| chunk.invalid().len()).filter(|&len| len > 0);
    bad.map(|len| (REPLACEMENT.len() - len) as u64).sum()
}

#[cold]
fn write_with_replacements<'b>(text: &[u8], mut out: Cursor<'b>) -> Cursor<'b> {
    for chunk in text.utf8_chunks() {
        out = write_escaped(chunk.valid().as_bytes(), out);
        if !chunk.invalid().is_empty() {
            out.push(REPLACEMENT);
        }
    }
    out
}
