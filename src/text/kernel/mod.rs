//! The few primitives that need `unsafe`, and the choice between instruction sets.
//!
//! An algorithm is a [`Kernel`], written once in safe code over [`Simd`]. [`run`] gives it the
//! widest vectors that its input fills, so no load or store ever reaches past a slice: a kernel
//! covers a ragged end with one more vector that overlaps the last.

pub mod copy;
#[cfg(sds_x86)]
mod cpu;
mod cursor;
pub mod digits;
#[cfg(sds_neon)]
mod neon;
mod stage;
mod word;
#[cfg(sds_x86)]
mod x86;

pub use cursor::Cursor;
pub use digits::Decimal;
pub use stage::Stage;
use word::Scalar;
pub use word::Word;

/// The vectors that every CPU of this architecture has, `N` bytes wide.
#[cfg(sds_x86)]
pub type Baseline<const N: usize> = x86::Sse2<N>;
#[cfg(sds_neon)]
pub type Baseline<const N: usize> = neon::Neon<N>;
#[cfg(not(any(sds_x86, sds_neon)))]
pub type Baseline<const N: usize> = Word<N>;

/// The width of the widest [`Baseline`].
pub const BASELINE_LANES: usize = if cfg!(any(sds_x86, sds_neon)) { 16 } else { 8 };

/// From this length on, it pays to leave the caller and look for wider vectors.
pub const LONG: usize = 32;

/// Operations on `LANES` bytes at once. Holding a value proves that the CPU has them.
pub trait Simd: Copy {
    const LANES: usize;
    type Bytes: Copy;
    /// One truth value for each lane.
    type Hits: Copy;

    /// Reads the first `LANES` bytes.
    fn load(self, from: &[u8]) -> Self::Bytes;
    /// Writes the first `LANES` bytes.
    fn store(self, to: &mut [u8], bytes: Self::Bytes);
    fn splat(self, byte: u8) -> Self::Bytes;
    fn xor(self, a: Self::Bytes, b: Self::Bytes) -> Self::Bytes;
    fn equal(self, a: Self::Bytes, b: Self::Bytes) -> Self::Hits;
    /// The lanes in `low..=high`, which is a range of ASCII.
    fn within(self, bytes: Self::Bytes, low: u8, high: u8) -> Self::Hits;
    fn either(self, a: Self::Hits, b: Self::Hits) -> Self::Hits;
    fn non_ascii(self, bytes: Self::Bytes) -> Self::Hits;
    fn both(self, a: Self::Hits, b: Self::Hits) -> Self::Hits;
    /// The lanes of `a` that are not in `b`.
    fn without(self, a: Self::Hits, b: Self::Hits) -> Self::Hits;
    fn select(self, hits: Self::Hits, yes: Self::Bytes, no: Self::Bytes) -> Self::Bytes;
    /// Bit `i` for lane `i`; the higher bits are clear.
    fn mask(self, hits: Self::Hits) -> u32;

    /// The mask of the lanes that are not hits.
    #[inline(always)]
    fn misses(self, hits: Self::Hits) -> u32 {
        self.mask(hits) ^ (u32::MAX >> (32 - Self::LANES))
    }

    #[inline(always)]
    fn any(self, hits: Self::Hits) -> bool {
        self.mask(hits) != 0
    }

    /// The mask of two vectors, of which the second begins `distance` lanes later and may overlap.
    #[inline(always)]
    fn pair_mask(self, first: Self::Hits, second: Self::Hits, distance: usize) -> u64 {
        u64::from(self.mask(first)) | u64::from(self.mask(second)) << distance
    }

    #[inline(always)]
    fn is(self, bytes: Self::Bytes, byte: u8) -> Self::Hits {
        self.equal(bytes, self.splat(byte))
    }
}

/// One algorithm and its arguments.
pub trait Kernel: Sized {
    type Output;

    /// The number of bytes that it scans.
    fn len(&self) -> usize;

    /// `S::LANES` is 1, or at most `self.len()`. Implementations are `#[inline(always)]`, as is
    /// all that they call on vectors, so that they are compiled with the features of `S`.
    fn run<S: Simd>(self, simd: S) -> Self::Output;
}

/// Runs a kernel on the best instructions for its length and this CPU.
#[inline(always)]
pub fn run<K: Kernel>(kernel: K) -> K::Output {
    #[cfg(test)]
    match Path::forced() {
        Path::Best => {}
        Path::Baseline => return run_baseline(kernel),
        Path::Portable => return run_portable(kernel),
    }
    if kernel.len() < LONG { run_baseline(kernel) } else { run_long(kernel) }
}

/// [`run`] for the kernel that `make` builds from its text and an argument. Those two reach the wide
/// code in registers, which matters where each call waits for the answer of the last.
#[inline(always)]
pub fn run_on<'a, A, K: Kernel>(
    text: &'a [u8],
    argument: A,
    make: impl FnOnce(&'a [u8], A) -> K,
) -> K::Output {
    #[cfg(test)]
    if !matches!(Path::forced(), Path::Best) {
        return run(make(text, argument));
    }
    if text.len() < LONG {
        return run_baseline(make(text, argument));
    }
    #[cfg(sds_x86)]
    if let Some(avx2) = x86::Avx2::detect() {
        return avx2.run(text, argument, make);
    }
    run_without_wide_vectors(make(text, argument))
}

#[inline(always)]
fn run_long<K: Kernel>(kernel: K) -> K::Output {
    #[cfg(sds_x86)]
    if let Some(avx2) = x86::Avx2::detect() {
        return avx2.run(kernel, (), |kernel, ()| kernel);
    }
    run_without_wide_vectors(kernel)
}

#[inline(never)]
fn run_without_wide_vectors<K: Kernel>(kernel: K) -> K::Output {
    kernel.run(Baseline::<BASELINE_LANES>::default())
}

#[inline(always)]
fn run_baseline<K: Kernel>(kernel: K) -> K::Output {
    match kernel.len() {
        BASELINE_LANES.. => kernel.run(Baseline::<BASELINE_LANES>::default()),
        #[cfg(any(sds_x86, sds_neon))]
        8.. => kernel.run(Baseline::<8>::default()),
        4.. => kernel.run(Baseline::<4>::default()),
        _ => kernel.run(Scalar),
    }
}

/// The first and the last bytes of a slice, half of `N` each, so that one vector covers it. The
/// slice has at least that half.
#[inline(always)]
pub fn ends<const N: usize>(bytes: &[u8]) -> [u8; N] {
    let mut ends = [0; N];
    ends[..N / 2].copy_from_slice(&bytes[..N / 2]);
    ends[N / 2..].copy_from_slice(&bytes[bytes.len() - N / 2..]);
    ends
}

/// Bytes as a `str` if they are ASCII, which is quicker to check than UTF-8.
#[inline(always)]
pub fn ascii(bytes: &[u8]) -> Option<&str> {
    // SAFETY: ASCII is UTF-8.
    bytes.is_ascii().then(|| unsafe { core::str::from_utf8_unchecked(bytes) })
}

/// Whether `text` is UTF-8. Without `std`, simdutf8 finds NEON by itself, but not AVX2.
#[inline(always)]
pub fn is_utf8(text: &[u8]) -> bool {
    #[cfg(sds_x86)]
    if let Some(avx2) = x86::Avx2::detect() {
        return avx2.is_utf8(text);
    }
    simdutf8::basic::from_utf8(text).is_ok()
}

/// What [`run_baseline`] is on other CPUs.
#[cfg(test)]
fn run_portable<K: Kernel>(kernel: K) -> K::Output {
    match kernel.len() {
        8.. => kernel.run(Word::<8>),
        4.. => kernel.run(Word::<4>),
        _ => kernel.run(Scalar),
    }
}

/// Lets a test send its thread down the path that another CPU would take.
#[cfg(test)]
#[derive(Clone, Copy, Debug)]
pub enum Path {
    Best,
    Baseline,
    Portable,
}

#[cfg(test)]
thread_local!(static FORCED: core::cell::Cell<Path> = const { core::cell::Cell::new(Path::Best) });

#[cfg(test)]
impl Path {
    pub fn force(self) {
        FORCED.set(self);
    }

    fn forced() -> Self {
        FORCED.get()
    }
}
