//! Decimal digits in x86-64 vectors.

use core::{arch::x86_64::*, mem};

/// The sixteen digits of two numbers below `E8`, and how many are left without the zeros at
/// their end. The steps are those of [`super::eight`], on both halves at once.
#[inline(always)]
pub fn sixteen(high: u32, low: u32) -> ([u8; 16], usize) {
    // SAFETY: every x86-64 has SSE2, and a register is plain bytes.
    unsafe {
        let eights = _mm_set_epi64x(low.into(), high.into());
        let high = _mm_srli_epi64::<40>(_mm_mul_epu32(eights, _mm_set1_epi64x(109_951_163)));
        let low = _mm_sub_epi32(eights, _mm_mul_epu32(high, _mm_set1_epi64x(10_000)));
        let fours = _mm_or_si128(high, _mm_slli_epi64::<32>(low));
        let high = _mm_srli_epi16::<3>(_mm_mulhi_epu16(fours, _mm_set1_epi16(5243)));
        let low = _mm_sub_epi16(fours, _mm_mullo_epi16(high, _mm_set1_epi16(100)));
        let twos = _mm_or_si128(high, _mm_slli_epi32::<16>(low));
        let high = _mm_mulhi_epu16(twos, _mm_set1_epi16(6554));
        // The tens leave the upper byte and enter the lower in one multiplication.
        let moved = _mm_mullo_epi16(high, _mm_set1_epi16(10 * 256 - 1));
        let digits = _mm_sub_epi16(_mm_slli_epi16::<8>(twos), moved);

        let not_zero = _mm_movemask_epi8(_mm_cmpgt_epi8(digits, _mm_setzero_si128())) as u32;
        let text = _mm_or_si128(digits, _mm_set1_epi8(b'0' as i8));
        (mem::transmute::<__m128i, [u8; 16]>(text), (not_zero << 1 | 1).ilog2() as usize)
    }
}

/// Puts a point before the digit `at`, which is below 16. The last digit is lost.
#[inline(always)]
pub fn with_point(digits: [u8; 16], at: usize) -> [u8; 16] {
    // SAFETY: every x86-64 has SSE2, and a register is plain bytes.
    unsafe {
        let digits = mem::transmute::<[u8; 16], __m128i>(digits);
        let lanes = _mm_setr_epi8(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15);
        let at = _mm_set1_epi8(at as i8);
        let before = _mm_and_si128(_mm_cmpgt_epi8(at, lanes), digits);
        let point = _mm_and_si128(_mm_cmpeq_epi8(at, lanes), _mm_set1_epi8(b'.' as i8));
        let after = _mm_slli_si128::<1>(_mm_xor_si128(digits, before));
        mem::transmute::<__m128i, [u8; 16]>(_mm_or_si128(_mm_or_si128(before, point), after))
    }
}
