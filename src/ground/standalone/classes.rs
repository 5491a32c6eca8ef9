//! The size of the block that a request gets: 8-byte steps up to 64, then four steps to each
//! doubling. These are Redis's classes whichever way jemalloc was configured, because requests are
//! rounded up before they are made.

pub const STEP: usize = 8;
pub const LARGEST_SMALL: usize = 512;

/// The class of a request of at least one byte.
#[inline]
pub fn of(size: usize) -> usize {
    small(size).unwrap_or_else(|| compute(size))
}

/// Finding the top bit is slow on some CPUs, so the small classes are computed ahead.
#[inline]
pub fn small(size: usize) -> Option<usize> {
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
fn computed_classes_are_those_of_redis_and_of_jemalloc() {
    use tikv_jemalloc_sys::nallocx;

    let small = [1, 8, 9, 17, 57, 65, 129, 257].map(of);
    assert_eq!(small, [8, 8, 16, 24, 64, 80, 160, 320]);

    let edges = (4..46).flat_map(|shift| (4..8).map(move |step| step << shift));
    for size in (65..70_000).chain(edges.flat_map(|edge| edge - 1..=edge + 1)) {
        let class = of(size);
        // SAFETY: `nallocx` only computes.
        let (for_size, for_class) = unsafe { (nallocx(size, 0), nallocx(class, 0)) };
        // From 32 KiB on, this jemalloc has more classes than Redis's.
        assert!(for_size == class || (size > 32 << 10 && for_size < class), "{size}");
        assert_eq!(for_class, class);
    }
}
