//! The aarch64 vectors: NEON, which every such CPU has.

use core::{arch::aarch64::*, mem};

use super::Simd;

/// `N` lanes, at most 16, in a NEON register. A hit is a lane of all ones.
#[derive(Clone, Copy, Default)]
pub struct Neon<const N: usize>;

impl<const N: usize> Neon<N> {
    /// What each lane adds to its half of a mask. The lanes past `N` add nothing.
    const BITS: [u8; 16] = {
        let mut bits = [0; 16];
        let mut lane = 0;
        while lane < N {
            bits[lane] = 1 << (lane % 8);
            lane += 1;
        }
        bits
    };
}

impl<const N: usize> Simd for Neon<N> {
    const LANES: usize = N;
    type Bytes = uint8x16_t;
    type Hits = uint8x16_t;

    #[inline(always)]
    fn load(self, from: &[u8]) -> uint8x16_t {
        let mut lanes = [0; 16];
        lanes[..N].copy_from_slice(&from[..N]);
        register(lanes)
    }

    #[inline(always)]
    fn store(self, to: &mut [u8], bytes: uint8x16_t) {
        // SAFETY: a register is plain bytes.
        let lanes = unsafe { mem::transmute::<uint8x16_t, [u8; 16]>(bytes) };
        to[..N].copy_from_slice(&lanes[..N]);
    }

    #[inline(always)]
    fn splat(self, byte: u8) -> uint8x16_t {
        // SAFETY: this file is compiled only for targets that have NEON.
        unsafe { vdupq_n_u8(byte) }
    }

    #[inline(always)]
    fn xor(self, a: uint8x16_t, b: uint8x16_t) -> uint8x16_t {
        // SAFETY: as in `splat`.
        unsafe { veorq_u8(a, b) }
    }

    #[inline(always)]
    fn equal(self, a: uint8x16_t, b: uint8x16_t) -> uint8x16_t {
        // SAFETY: as in `splat`.
        unsafe { vceqq_u8(a, b) }
    }

    #[inline(always)]
    fn within(self, bytes: uint8x16_t, low: u8, high: u8) -> uint8x16_t {
        // SAFETY: as in `splat`.
        unsafe { vcleq_u8(vsubq_u8(bytes, self.splat(low)), self.splat(high - low)) }
    }

    #[inline(always)]
    fn either(self, a: uint8x16_t, b: uint8x16_t) -> uint8x16_t {
        // SAFETY: as in `splat`.
        unsafe { vorrq_u8(a, b) }
    }

    #[inline(always)]
    fn non_ascii(self, bytes: uint8x16_t) -> uint8x16_t {
        // SAFETY: as in `splat`.
        unsafe { vcgeq_u8(bytes, self.splat(0x80)) }
    }

    #[inline(always)]
    fn both(self, a: uint8x16_t, b: uint8x16_t) -> uint8x16_t {
        // SAFETY: as in `splat`.
        unsafe { vandq_u8(a, b) }
    }

    #[inline(always)]
    fn without(self, a: uint8x16_t, b: uint8x16_t) -> uint8x16_t {
        // SAFETY: as in `splat`.
        unsafe { vbicq_u8(a, b) }
    }

    #[inline(always)]
    fn select(self, hits: uint8x16_t, yes: uint8x16_t, no: uint8x16_t) -> uint8x16_t {
        // SAFETY: as in `splat`.
        unsafe { vbslq_u8(hits, yes, no) }
    }

    /// NEON has no instruction for this: it takes a sum across the lanes, which is slow. Most
    /// vectors of a scan have no hit, and narrowing each lane to four bits shows that sooner.
    #[inline(always)]
    fn mask(self, hits: uint8x16_t) -> u32 {
        // SAFETY: as in `splat`.
        unsafe {
            let bits = vandq_u8(hits, register(Self::BITS));
            if N <= 8 {
                return vaddv_u8(vget_low_u8(bits)).into();
            }
            let narrowed = vshrn_n_u16::<4>(vreinterpretq_u16_u8(hits));
            if vget_lane_u64::<0>(vreinterpret_u64_u8(narrowed)) == 0 {
                return 0;
            }
            // Each 16-bit lane gets a bit of the low half, and above it a bit of the high half.
            let pairs = vzip1q_u8(bits, vextq_u8::<8>(bits, bits));
            vaddvq_u16(vreinterpretq_u16_u8(pairs)).into()
        }
    }

    /// Inverts first, so that it is a vector without a miss that takes the short way.
    #[inline(always)]
    fn misses(self, hits: uint8x16_t) -> u32 {
        self.mask(self.xor(hits, self.splat(0xff)))
    }
}

#[inline(always)]
fn register(lanes: [u8; 16]) -> uint8x16_t {
    // SAFETY: a register is plain bytes.
    unsafe { mem::transmute(lanes) }
}
