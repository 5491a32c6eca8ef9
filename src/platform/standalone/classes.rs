//! The size of the block that a request gets: 8-byte steps up to 64, then four steps to each
//! doubling. These are Redis's classes whichever allocator runs, because requests are rounded up
//! before they are made.

const STEP: usize = 8;
const LARGEST_SMALL: usize = 512;

/// The class of a request of at least one byte.
#[inline]
pub fn of(size: usize) -> usize {
    small(size).unwrap_or_else(|| compute(size))
}

/// Finding the top bit is slow on some CPUs, so the small classes are computed ahead.
#[inline]
fn small(size: usize) -> Option<usize> {
    static SMALL: [u16; LARGEST_SMALL / STEP] = {
        let mut classes = [0; LARGEST_SMALL / STEP];
        let mut i = 0;
        while i < classes.len() {
            classes[i] = compute(i * STEP + 1) as u16;
            i += 1;
        }
        classes
    };
    SMALL.get((size - 1) / STEP).map(|&class| class.into())
}

#[inline]
const fn compute(size: usize) -> usize {
    let last = size - 1;
    let step_mask = (usize::MAX >> 3) >> (last | 32).leading_zeros();
    (last | step_mask) + 1
}

#[test]
fn computed_classes_are_those_of_redis() {
    let classes = [1, 8, 9, 17, 57, 65, 129, 257, 513, 33_000, (1 << 30) + 1].map(of);
    assert_eq!(classes, [8, 8, 16, 24, 64, 80, 160, 320, 640, 40_960, 5 << 28]);
}
