//! Reading digits with AVX-512, for which Rust has had intrinsics since 1.89.

#![allow(clippy::incompatible_msrv, reason = "`build.rs` has asked the compiler")]

use core::{arch::x86_64::*, mem};

use super::E8;
use crate::text::kernel::cpu;

/// Proof that the CPU can load part of a vector. Only [`Avx512::detect`] makes one.
#[derive(Clone, Copy)]
pub struct Avx512(());

impl Avx512 {
    #[inline(always)]
    pub fn detect() -> Option<Self> {
        cpu::has(cpu::AVX512).then_some(Self(()))
    }

    /// Calls `work`, compiled with these instructions if it is inlined. Its arguments are passed
    /// apart from it so that they stay in registers.
    #[inline(always)]
    pub fn run<A, B, T>(self, a: A, b: B, work: impl FnOnce(A, B) -> T) -> T {
        #[target_feature(enable = "avx512f,avx512bw,avx512vl,bmi2")]
        fn with_features<A, B, T>(a: A, b: B, work: impl FnOnce(A, B) -> T) -> T {
            work(a, b)
        }

        // SAFETY: `self` exists only if the CPU has these features.
        unsafe { with_features(a, b, work) }
    }

    /// Reads 1 to 19 digits, with no branch on how many there are.
    #[inline(always)]
    pub fn parse_digits(self, text: &[u8]) -> Option<u64> {
        if !(1..=19).contains(&text.len()) {
            return None;
        }
        let lanes = u32::MAX << (32 - text.len());
        let window = text.as_ptr_range().end.wrapping_sub(32);
        // SAFETY: `self` proves that the CPU has the instructions. The load touches only the
        // chosen lanes, which are the text, and a register is plain bytes.
        let [_, high, middle, low] = unsafe {
            let bytes = _mm256_maskz_loadu_epi8(lanes, window.cast());
            let values = _mm256_maskz_add_epi8(lanes, bytes, _mm256_set1_epi8(-(b'0' as i8)));
            if _mm256_cmpgt_epu8_mask(values, _mm256_set1_epi8(9)) != 0 {
                return None;
            }
            let twos = _mm256_maddubs_epi16(values, _mm256_set1_epi16(1 << 8 | 10));
            let fours = _mm256_madd_epi16(twos, _mm256_set1_epi32(1 << 16 | 100));
            let eights =
                _mm_madd_epi16(_mm256_cvtepi32_epi16(fours), _mm_set1_epi32(1 << 16 | 10_000));
            mem::transmute::<__m128i, [u32; 4]>(eights).map(u64::from)
        };
        Some((high * E8 + middle) * E8 + low)
    }
}
