//! The portable vectors: the bytes of an ordinary integer, and a single byte.

#![forbid(unsafe_code)]

use super::Simd;

/// `N` lanes, at most 8, in a `u64`. A hit is the top bit of its lane.
#[derive(Clone, Copy, Default)]
pub struct Word<const N: usize>;

const ONES: u64 = u64::from_ne_bytes([1; 8]);
const TOPS: u64 = ONES << 7;

impl<const N: usize> Simd for Word<N> {
    const LANES: usize = N;
    type Bytes = u64;
    type Hits = u64;

    #[inline(always)]
    fn load(self, from: &[u8]) -> u64 {
        let mut word = [0; 8];
        word[..N].copy_from_slice(&from[..N]);
        u64::from_le_bytes(word)
    }

    #[inline(always)]
    fn store(self, to: &mut [u8], bytes: u64) {
        to[..N].copy_from_slice(&bytes.to_le_bytes()[..N]);
    }

    #[inline(always)]
    fn splat(self, byte: u8) -> u64 {
        ONES * u64::from(byte)
    }

    #[inline(always)]
    fn xor(self, a: u64, b: u64) -> u64 {
        a ^ b
    }

    #[inline(always)]
    fn equal(self, a: u64, b: u64) -> u64 {
        self.within(a ^ b, 0, 0)
    }

    #[inline(always)]
    fn within(self, bytes: u64, low: u8, high: u8) -> u64 {
        // With the top bits cleared, no sum carries into the next lane.
        let ascii = bytes & !TOPS;
        let reaches_low = ascii + self.splat(0x80 - low);
        let passes_high = ascii + self.splat(0x7f - high);
        reaches_low & !passes_high & !bytes & TOPS
    }

    #[inline(always)]
    fn either(self, a: u64, b: u64) -> u64 {
        a | b
    }

    #[inline(always)]
    fn non_ascii(self, bytes: u64) -> u64 {
        bytes & TOPS
    }

    #[inline(always)]
    fn both(self, a: u64, b: u64) -> u64 {
        a & b
    }

    #[inline(always)]
    fn without(self, a: u64, b: u64) -> u64 {
        a & !b
    }

    #[inline(always)]
    fn select(self, hits: u64, yes: u64, no: u64) -> u64 {
        no ^ ((yes ^ no) & ((hits >> 7) * 0xff))
    }

    #[inline(always)]
    fn mask(self, hits: u64) -> u32 {
        // The product gathers the eight top bits in its highest byte.
        (hits.wrapping_mul(0x0002_0408_1020_4081) >> 56) as u32 & ((1 << N) - 1)
    }
}

/// One lane, for inputs too short for any vector.
#[derive(Clone, Copy)]
pub struct Scalar;

impl Simd for Scalar {
    const LANES: usize = 1;
    type Bytes = u8;
    type Hits = bool;

    #[inline(always)]
    fn load(self, from: &[u8]) -> u8 {
        from[0]
    }

    #[inline(always)]
    fn store(self, to: &mut [u8], byte: u8) {
        to[0] = byte;
    }

    #[inline(always)]
    fn splat(self, byte: u8) -> u8 {
        byte
    }

    #[inline(always)]
    fn xor(self, a: u8, b: u8) -> u8 {
        a ^ b
    }

    #[inline(always)]
    fn equal(self, a: u8, b: u8) -> bool {
        a == b
    }

    #[inline(always)]
    fn within(self, byte: u8, low: u8, high: u8) -> bool {
        (low..=high).contains(&byte)
    }

    #[inline(always)]
    fn either(self, a: bool, b: bool) -> bool {
        a | b
    }

    #[inline(always)]
    fn non_ascii(self, byte: u8) -> bool {
        !byte.is_ascii()
    }

    #[inline(always)]
    fn both(self, a: bool, b: bool) -> bool {
        a & b
    }

    #[inline(always)]
    fn without(self, a: bool, b: bool) -> bool {
        a & !b
    }

    #[inline(always)]
    fn select(self, hit: bool, yes: u8, no: u8) -> u8 {
        crate::platform::hint::select_unpredictable(hit, yes, no)
    }

    #[inline(always)]
    fn mask(self, hit: bool) -> u32 {
        hit.into()
    }
}
