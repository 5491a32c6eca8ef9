//! What the matchers ask of a byte, or of a vector of them.

use crate::text::kernel::Simd;

/// The bytes that do not stand for one byte by themselves.
pub const SPECIAL: [u8; 3] = *b"*[\\";

#[inline(always)]
pub fn fold<const FOLD: bool>(byte: u8) -> u8 {
    if FOLD { byte.to_ascii_lowercase() } else { byte }
}

#[inline(always)]
pub fn folded<const FOLD: bool, S: Simd>(simd: S, bytes: S::Bytes) -> S::Bytes {
    if FOLD {
        simd.select(simd.within(bytes, b'A', b'Z'), simd.xor(bytes, simd.splat(0x20)), bytes)
    } else {
        bytes
    }
}

/// A text as two vectors, which may overlap. Its tests give a bit for each byte.
#[derive(Clone, Copy)]
pub struct Halves<S: Simd> {
    simd: S,
    head: S::Bytes,
    tail: S::Bytes,
    tail_at: usize,
}

impl<S: Simd> Halves<S> {
    #[inline(always)]
    pub fn new(simd: S, text: &[u8]) -> Option<Self> {
        let tail_at = text.len().checked_sub(S::LANES).filter(|&at| at <= S::LANES)?;
        Some(Self { simd, head: simd.load(text), tail: simd.load(&text[tail_at..]), tail_at })
    }

    #[inline(always)]
    pub fn folded<const FOLD: bool>(self) -> Self {
        let Self { simd, head, tail, .. } = self;
        Self { head: folded::<FOLD, S>(simd, head), tail: folded::<FOLD, S>(simd, tail), ..self }
    }

    #[inline(always)]
    pub fn equal(self, byte: u8) -> u64 {
        self.join(self.simd.is(self.head, byte), self.simd.is(self.tail, byte))
    }

    /// As [`Simd::within`].
    #[inline(always)]
    pub fn within(self, low: u8, high: u8) -> u64 {
        self.join(self.simd.within(self.head, low, high), self.simd.within(self.tail, low, high))
    }

    #[inline(always)]
    fn join(self, head: S::Hits, tail: S::Hits) -> u64 {
        u64::from(self.simd.mask(head)) | u64::from(self.simd.mask(tail)) << self.tail_at
    }
}
