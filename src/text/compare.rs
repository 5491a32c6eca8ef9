//! Ordering byte strings.

use core::ffi::c_int;

use super::kernel::{self, Kernel, Simd};
use crate::ground::clib;

/// From this length on, the C library's `memcmp` earns the call.
const LONG: usize = 32;

/// The difference of the first bytes that differ, or 0 if one text begins with the other.
#[inline(always)]
pub fn first_difference(a: &[u8], b: &[u8]) -> c_int {
    let len = a.len().min(b.len());
    if len < LONG { kernel::run(Difference(&a[..len], &b[..len])) } else { clib::compare(a, b) }
}

/// Two texts of one length.
struct Difference<'a>(&'a [u8], &'a [u8]);

impl Kernel for Difference<'_> {
    type Output = c_int;

    #[inline(always)]
    fn len(&self) -> usize {
        self.0.len()
    }

    #[inline(always)]
    fn run<S: Simd>(self, simd: S) -> c_int {
        let Self(a, b) = self;
        let Some(last) = a.len().checked_sub(S::LANES) else {
            return 0;
        };
        let mut at = 0;
        loop {
            let differing = simd.misses(simd.equal(simd.load(&a[at..]), simd.load(&b[at..])));
            if differing != 0 {
                let at = at + differing.trailing_zeros() as usize;
                return c_int::from(a[at]) - c_int::from(b[at]);
            }
            if at == last {
                return 0;
            }
            at = last.min(at + S::LANES);
        }
    }
}
