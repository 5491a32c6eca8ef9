//! The x86-64 vectors: SSE2, which every such CPU has, and AVX2, found at run time.

use core::{arch::x86_64::*, mem};

use super::{Kernel, Simd, cpu};

/// `N` lanes, at most 16, in an SSE2 register.
#[derive(Clone, Copy, Default)]
pub struct Sse2<const N: usize>;

/// 32 lanes. Only [`Avx2::detect`] makes one.
#[derive(Clone, Copy)]
pub struct Avx2(());

impl Avx2 {
    #[inline(always)]
    pub fn detect() -> Option<Self> {
        cpu::has(cpu::AVX2).then_some(Self(()))
    }

    /// Runs the kernel that `make` builds from `a` and `b`.
    #[inline(always)]
    pub fn run<A, B, K: Kernel>(self, a: A, b: B, make: impl FnOnce(A, B) -> K) -> K::Output {
        #[target_feature(enable = "avx2,bmi1,popcnt")]
        unsafe fn with_features<A, B, K: Kernel>(
            simd: Avx2,
            a: A,
            b: B,
            make: impl FnOnce(A, B) -> K,
        ) -> K::Output {
            make(a, b).run(simd)
        }

        // SAFETY: `self` exists only if the CPU has these features.
        unsafe { with_features(self, a, b, make) }
    }

    #[inline(always)]
    pub fn is_utf8(self, text: &[u8]) -> bool {
        // SAFETY: `self` exists only if the CPU has AVX2.
        unsafe { simdutf8::basic::imp::x86::avx2::validate_utf8(text) }.is_ok()
    }
}

/// Implements [`Simd`] from one register type's intrinsics. A hit is a lane of all ones.
macro_rules! implement {
    (
        [$($generics:tt)*] $simd:ty, $lanes:expr, $register:ty,
        $splat:ident, $add:ident, $equal:ident, $greater:ident,
        $and:ident, $and_not:ident, $or:ident, $xor:ident, $mask:ident
    ) => {
        impl<$($generics)*> Simd for $simd {
            const LANES: usize = $lanes;
            type Bytes = $register;
            type Hits = $register;

            #[inline(always)]
            fn load(self, from: &[u8]) -> $register {
                let mut lanes = [0; size_of::<$register>()];
                lanes[..$lanes].copy_from_slice(&from[..$lanes]);
                // SAFETY: a register is plain bytes.
                unsafe { mem::transmute::<[u8; size_of::<$register>()], $register>(lanes) }
            }

            #[inline(always)]
            fn store(self, to: &mut [u8], bytes: $register) {
                // SAFETY: a register is plain bytes.
                let lanes = unsafe { mem::transmute::<$register, [u8; size_of::<$register>()]>(bytes) };
                to[..$lanes].copy_from_slice(&lanes[..$lanes]);
            }

            #[inline(always)]
            fn splat(self, byte: u8) -> $register {
                // SAFETY: `self` proves that the CPU has the instruction.
                unsafe { $splat(byte as i8) }
            }

            #[inline(always)]
            fn xor(self, a: $register, b: $register) -> $register {
                // SAFETY: as in `splat`.
                unsafe { $xor(a, b) }
            }

            #[inline(always)]
            fn equal(self, a: $register, b: $register) -> $register {
                // SAFETY: as in `splat`.
                unsafe { $equal(a, b) }
            }

            #[inline(always)]
            fn within(self, bytes: $register, low: u8, high: u8) -> $register {
                // The sum moves `high` to the largest signed byte, so one comparison is enough.
                let (shift, below) = (self.splat(0x7f - high), self.splat(0x7e - (high - low)));
                // SAFETY: as in `splat`.
                unsafe { $greater($add(bytes, shift), below) }
            }

            #[inline(always)]
            fn either(self, a: $register, b: $register) -> $register {
                // SAFETY: as in `splat`.
                unsafe { $or(a, b) }
            }

            #[inline(always)]
            fn non_ascii(self, bytes: $register) -> $register {
                // SAFETY: as in `splat`.
                unsafe { $greater(self.splat(0), bytes) }
            }

            #[inline(always)]
            fn both(self, a: $register, b: $register) -> $register {
                // SAFETY: as in `splat`.
                unsafe { $and(a, b) }
            }

            #[inline(always)]
            fn without(self, a: $register, b: $register) -> $register {
                // SAFETY: as in `splat`.
                unsafe { $and_not(b, a) }
            }

            #[inline(always)]
            fn select(self, hits: $register, yes: $register, no: $register) -> $register {
                // SAFETY: as in `splat`.
                unsafe { $xor(no, $and(hits, $xor(yes, no))) }
            }

            #[inline(always)]
            fn mask(self, hits: $register) -> u32 {
                // SAFETY: as in `splat`.
                (unsafe { $mask(hits) }) as u32 & (u32::MAX >> (32 - $lanes))
            }
        }
    };
}

implement! {
    [const N: usize] Sse2<N>, N, __m128i,
    _mm_set1_epi8, _mm_add_epi8, _mm_cmpeq_epi8, _mm_cmpgt_epi8,
    _mm_and_si128, _mm_andnot_si128, _mm_or_si128, _mm_xor_si128, _mm_movemask_epi8
}

implement! {
    [] Avx2, 32, __m256i,
    _mm256_set1_epi8, _mm256_add_epi8, _mm256_cmpeq_epi8, _mm256_cmpgt_epi8,
    _mm256_and_si256, _mm256_andnot_si256, _mm256_or_si256, _mm256_xor_si256, _mm256_movemask_epi8
}
