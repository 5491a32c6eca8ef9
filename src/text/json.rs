//! Writing any bytes as a JSON string.

use super::{
    kernel::{Cursor, Simd},
    search::{self, Class},
};

/// What RFC 8259 does not allow in a string.
#[derive(Clone, Copy)]
struct Escaped;

impl Class for Escaped {
    #[inline(always)]
    fn members<S: Simd>(self, simd: S, bytes: S::Bytes) -> u32 {
        let syntax = simd.either(simd.is(bytes, b'\\'), simd.is(bytes, b'"'));
        simd.mask(simd.either(simd.within(bytes, 0, 0x1f), syntax))
    }
}

/// A text that has been measured for writing.
pub struct JsonString<'a> {
    text: &'a [u8],
    /// How much of its start is UTF-8, which need not be checked again.
    valid: usize,
    /// The length between the quotes.
    escaped_len: usize,
}

impl<'a> JsonString<'a> {
    pub fn new(text: &'a [u8]) -> Self {
        let valid = core::str::from_utf8(text).map_or_else(|error| error.valid_up_to(), str::len);
        let mut escaped_len = 0_usize;
        for_each_piece(text, valid, |piece| escaped_len = escaped_len.saturating_add(piece.len()));
        Self { text, valid, escaped_len }
    }

    pub fn len(&self) -> usize {
        self.escaped_len.saturating_add(2)
    }

    /// Needs room for `self.len()` bytes.
    pub fn write<'b>(&self, mut out: Cursor<'b>) -> Cursor<'b> {
        out.push_byte(b'"');
        // Every escape is longer than what it stands for.
        if self.escaped_len == self.text.len() {
            out.push(self.text);
        } else {
            for_each_piece(self.text, self.valid, |piece| out.push(piece));
        }
        out.push_byte(b'"');
        out
    }
}

#[inline(always)]
fn for_each_piece(text: &[u8], valid: usize, mut emit: impl FnMut(&[u8])) {
    let (start, rest) = text.split_at(valid);
    escape(start, &mut emit);
    for chunk in rest.utf8_chunks() {
        escape(chunk.valid().as_bytes(), &mut emit);
        if !chunk.invalid().is_empty() {
            emit(br"\ufffd");
        }
    }
}

fn escape(mut utf8: &[u8], emit: &mut impl FnMut(&[u8])) {
    const HEX: &[u8; 16] = b"0123456789abcdef";
    while !utf8.is_empty() {
        let (plain, rest) = utf8.split_at(search::find_near(utf8, Escaped));
        emit(plain);
        let Some((&byte, rest)) = rest.split_first() else { return };
        match byte {
            b'"' | b'\\' => emit(&[b'\\', byte]),
            0x08 => emit(br"\b"),
            0x0c => emit(br"\f"),
            b'\n' => emit(br"\n"),
            b'\r' => emit(br"\r"),
            b'\t' => emit(br"\t"),
            _ => {
                let [high, low] = [byte / 16, byte % 16].map(|digit| HEX[usize::from(digit)]);
                emit(&[b'\\', b'u', b'0', b'0', high, low]);
            }
        }
        utf8 = rest;
    }
}
