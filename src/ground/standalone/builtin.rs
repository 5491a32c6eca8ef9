//! The allocator that a program gets when it installs none: jemalloc, or the C library's.

pub use selected::*;

#[cfg(feature = "jemalloc")]
mod selected {
    use core::ffi::c_void;

    pub use tikv_jemalloc_sys::{free, malloc, realloc};

    /// The size of the block that a request gets: 8-byte steps up to 64, then four steps to each
    /// doubling. These are Redis's classes whichever way jemalloc was configured, because
    /// requests are rounded up before they are made.
    #[inline(always)]
    pub fn size_class(size: usize) -> Option<usize> {
        // Finding the top bit is slow on some CPUs, so the small classes are computed ahead.
        static SMALL: [u16; 64] = {
            let mut classes = [0; 64];
            let mut i = 0;
            while i < classes.len() {
                classes[i] = compute_class(i * 8 + 1) as u16;
                i += 1;
            }
            classes
        };
        Some(SMALL.get((size - 1) / 8).map_or_else(|| compute_class(size), |&class| class.into()))
    }

    #[inline(always)]
    const fn compute_class(size: usize) -> usize {
        let last = size - 1;
        let step_mask = (usize::MAX >> 3) >> (last | 32).leading_zeros();
        (last | step_mask) + 1
    }

    pub unsafe fn usable_size(start: *mut c_void) -> usize {
        // SAFETY: the caller passes a live block.
        unsafe { tikv_jemallocator::usable_size(start) }
    }

    #[test]
    fn computed_classes_are_those_of_redis_and_of_jemalloc() {
        use tikv_jemalloc_sys::nallocx;

        let small = [1, 8, 9, 17, 57, 65, 129, 257].map(|size| size_class(size).unwrap());
        assert_eq!(small, [8, 8, 16, 24, 64, 80, 160, 320]);

        let edges = (4..46).flat_map(|shift| (4..8).map(move |step| step << shift));
        for size in (65..70_000).chain(edges.flat_map(|edge| edge - 1..=edge + 1)) {
            let class = size_class(size).unwrap();
            // SAFETY: `nallocx` only computes.
            let (for_size, for_class) = unsafe { (nallocx(size, 0), nallocx(class, 0)) };
            // From 32 KiB on, this jemalloc has more classes than Redis's.
            assert!(for_size == class || (size > 32 << 10 && for_size < class), "{size}");
            assert_eq!(for_class, class);
        }
    }
}

#[cfg(not(feature = "jemalloc"))]
mod selected {
    pub use libc::{free, malloc, malloc_usable_size as usable_size, realloc};

    /// The C library cannot say ahead of time.
    #[inline(always)]
    pub fn size_class(_size: usize) -> Option<usize> {
        None
    }
}
