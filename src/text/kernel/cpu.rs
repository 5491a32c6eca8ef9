//! Which instructions this x86-64 CPU has, asked at their first use.

use core::{
    arch::x86_64::{__cpuid_count, _xgetbv},
    sync::atomic::{AtomicU8, Ordering::Relaxed},
};

const KNOWN: u8 = 1;
/// With BMI1 and POPCNT.
pub const AVX2: u8 = 2;
/// F, BW and VL, with BMI2.
pub const AVX512: u8 = 4;

static FOUND: AtomicU8 = AtomicU8::new(0);

#[inline(always)]
pub fn has(feature: u8) -> bool {
    let found = FOUND.load(Relaxed);
    found & feature != 0 || (found == 0 && detect() & feature != 0)
}

/// Threads that race here all find the same. The answer is stored by a locked instruction, because
/// Helgrind takes a plain store for a race, and that is what the crates for this job use.
#[cold]
#[inline(never)]
#[allow(unused_unsafe, reason = "`cpuid` is safe only in later versions of Rust")]
fn detect() -> u8 {
    let all = |register: u32, bits: &[u32]| bits.iter().all(|bit| register >> bit & 1 != 0);
    // SAFETY: every x86-64 has `cpuid`.
    let leaf = |number| unsafe { __cpuid_count(number, 0) };

    let mut found = KNOWN;
    // POPCNT, OSXSAVE and AVX.
    if leaf(0).eax >= 7 && all(leaf(1).ecx, &[23, 27, 28]) {
        // SAFETY: OSXSAVE says that it has this instruction.
        let (saved_registers, extended) = (unsafe { _xgetbv(0) } as u32, leaf(7).ebx);
        if all(saved_registers, &[1, 2]) && all(extended, &[3, 5]) {
            found |= AVX2;
            if all(saved_registers, &[5, 6, 7]) && all(extended, &[8, 16, 30, 31]) {
                found |= AVX512;
            }
        }
    }
    FOUND.fetch_or(found, Relaxed);
    found
}

#[test]
fn it_agrees_with_std() {
    macro_rules! detected {
        ($($name:tt)*) => { $(std::is_x86_feature_detected!($name))&&* };
    }
    assert_eq!(has(AVX2), detected!("avx2" "bmi1" "popcnt"));
    assert_eq!(has(AVX512), detected!("avx512f" "avx512bw" "avx512vl" "bmi2"));
}
