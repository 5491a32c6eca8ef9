//! Writing text with backslash escapes, in either of two syntaxes: it is measured, and then written.

use super::{
    kernel::{self, Cursor, Kernel, Simd},
    search::Class,
};

/// Its members are the bytes that are escaped: by a backslash and one byte, or in hexadecimal.
pub trait Syntax: Class {
    /// The length of an escape in hexadecimal.
    const HEX_LEN: u32;
    /// The length that each spelling is padded to.
    const PADDED: usize;

    /// The mask of the lanes that are escaped in hexadecimal.
    fn in_hex<S: Simd>(self, simd: S, bytes: S::Bytes) -> u32;
    /// How a byte is written, with padding, and its length without.
    fn spelling(self, byte: u8) -> (&'static [u8], usize);
}

/// How much longer the escapes make `text`, which a 32-bit size may not hold.
#[inline(always)]
pub fn growth(text: &[u8], syntax: impl Syntax) -> u64 {
    kernel::run(Measure(text, syntax))
}

/// Needs room for the text, its [`growth`] and a closing quote.
#[inline(always)]
pub fn write<'b>(text: &[u8], syntax: impl Syntax, out: Cursor<'b>) -> Cursor<'b> {
    kernel::run(Escape(text, syntax, out))
}

struct Measure<'a, X>(&'a [u8], X);

impl<X: Syntax> Measure<'_, X> {
    /// The growth from the lanes of one vector, less its first `skip`.
    #[inline(always)]
    fn growth<S: Simd>(&self, simd: S, chunk: &[u8], skip: usize) -> u64 {
        let bytes = simd.load(chunk);
        let escaped = self.1.members(simd, bytes) >> skip;
        // Wide vectors come with a counting instruction, which is cheaper than this branch.
        if S::LANES < 32 && escaped == 0 {
            return 0;
        }
        let in_hex = self.1.in_hex(simd, bytes) >> skip;
        (escaped.count_ones() + (X::HEX_LEN - 2) * in_hex.count_ones()).into()
    }
}

impl<X: Syntax> Kernel for Measure<'_, X> {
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
            rest => self.growth(simd, &self.0[self.0.len() - S::LANES..], S::LANES - rest),
        };
        for chunk in chunks {
            growth += self.growth(simd, chunk, 0);
        }
        growth
    }
}

struct Escape<'a, 'b, X>(&'a [u8], X, Cursor<'b>);

impl<'b, X: Syntax> Kernel for Escape<'_, 'b, X> {
    type Output = Cursor<'b>;

    #[inline(always)]
    fn len(&self) -> usize {
        self.0.len()
    }

    #[inline(always)]
    fn run<S: Simd>(self, simd: S) -> Cursor<'b> {
        let Self(mut text, syntax, mut out) = self;
        // A plain run is written as a whole vector and then cut to length. With a second vector of
        // text still to come, that much can always be read, and there is room to write it.
        while S::LANES >= X::PADDED && text.len() >= 2 * S::LANES {
            let window = &text[..2 * S::LANES];
            let mut escaped = syntax.members(simd, simd.load(window));
            if escaped.count_ones() as usize > S::LANES / 4 {
                for &byte in &window[..S::LANES] {
                    push_padded(&mut out, syntax, byte);
                }
            } else {
                let mut start = 0;
                while escaped != 0 {
                    let at = escaped.trailing_zeros() as usize;
                    out.push_prefix(&window[start..][..S::LANES], at - start);
                    push_padded(&mut out, syntax, window[at]);
                    start = at + 1;
                    escaped &= escaped - 1;
                }
                out.push_prefix(&window[start..][..S::LANES], S::LANES - start);
            }
            text = &text[S::LANES..];
        }

        // The closing quote and the last few bytes leave room for the padding of any byte before them.
        let (padded, exact) = text.split_at(text.len().saturating_sub(X::PADDED - 2));
        for &byte in padded {
            push_padded(&mut out, syntax, byte);
        }
        for &byte in exact {
            let (spelling, len) = syntax.spelling(byte);
            out.push(&spelling[..len]);
        }
        out
    }
}

/// Needs room for the padding.
#[inline(always)]
pub fn push_padded(out: &mut Cursor<'_>, syntax: impl Syntax, byte: u8) {
    let (spelling, len) = syntax.spelling(byte);
    out.push_prefix(spelling, len);
}
