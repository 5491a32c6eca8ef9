//! Replacing bytes in place: case changes and byte-for-byte mappings.

use core::array;

use super::kernel::{self, Kernel, Simd};

#[inline(always)]
pub fn to_lowercase(text: &mut [u8]) {
    kernel::run(Translate(text, FlipCase::<b'A'>));
}

#[inline(always)]
pub fn to_uppercase(text: &mut [u8]) {
    kernel::run(Translate(text, FlipCase::<b'a'>));
}

/// Replaces each byte of one set by the byte of another at the same index; the first match counts.
///
/// It keeps no reference to the sets, so they may lie inside the text.
pub enum Mapping<'a> {
    Two(Pairs<2>),
    Four(Pairs<4>),
    Table(&'a [u8; 256]),
}

impl<'a> Mapping<'a> {
    /// `None` for empty sets. Large ones put their table in `space`.
    #[inline(always)]
    pub fn new(from: &[u8], to: &[u8], space: &'a mut Option<[u8; 256]>) -> Option<Self> {
        Some(match from.len() {
            0 => return None,
            1..=2 => Self::Two(Pairs::new(from, to)),
            3..=4 => Self::Four(Pairs::new(from, to)),
            _ => {
                let table = space.insert(array::from_fn(|byte| byte as u8));
                for (&from, &to) in from.iter().zip(to).rev() {
                    table[usize::from(from)] = to;
                }
                Self::Table(table)
            }
        })
    }

    #[inline(always)]
    pub fn apply(self, text: &mut [u8]) {
        match self {
            Self::Two(pairs) => kernel::run(Translate(text, pairs)),
            Self::Four(pairs) => kernel::run(Translate(text, pairs)),
            Self::Table(table) => {
                text.iter_mut().for_each(|byte| *byte = table[usize::from(*byte)])
            }
        }
    }
}

trait Rule: Copy {
    fn apply<S: Simd>(self, simd: S, bytes: S::Bytes) -> S::Bytes;
}

/// Changes the case of the 26 letters from `A` on.
#[derive(Clone, Copy)]
struct FlipCase<const A: u8>;

impl<const A: u8> Rule for FlipCase<A> {
    #[inline(always)]
    fn apply<S: Simd>(self, simd: S, bytes: S::Bytes) -> S::Bytes {
        let flipped = simd.xor(bytes, simd.splat(b'a' ^ b'A'));
        simd.select(simd.within(bytes, A, A + 25), flipped, bytes)
    }
}

#[derive(Clone, Copy)]
pub struct Pairs<const N: usize>([(u8, u8); N]);

impl<const N: usize> Pairs<N> {
    /// Takes 1 to `N` pairs, and repeats the last to fill up.
    #[inline(always)]
    fn new(from: &[u8], to: &[u8]) -> Self {
        let last = from.len() - 1;
        Self(array::from_fn(|i| (from[i.min(last)], to[i.min(last)])))
    }
}

impl<const N: usize> Rule for Pairs<N> {
    #[inline(always)]
    fn apply<S: Simd>(self, simd: S, bytes: S::Bytes) -> S::Bytes {
        let mut mapped = bytes;
        for &(from, to) in self.0.iter().rev() {
            mapped = simd.select(simd.is(bytes, from), simd.splat(to), mapped);
        }
        mapped
    }
}

struct Translate<'a, R>(&'a mut [u8], R);

impl<R: Rule> Kernel for Translate<'_, R> {
    type Output = ();

    #[inline(always)]
    fn len(&self) -> usize {
        self.0.len()
    }

    #[inline(always)]
    fn run<S: Simd>(self, simd: S) {
        let Self(text, rule) = self;
        let Some(last) = text.len().checked_sub(S::LANES) else {
            return;
        };
        // Read first: where it overlaps the loop's work, a rule must not be applied twice.
        let old_tail = simd.load(&text[last..]);
        let tail = rule.apply(simd, old_tail);
        if last <= S::LANES {
            let old_head = simd.load(text);
            let head = rule.apply(simd, old_head);
            // A short word is often right as it is, and stores that overlap stall its next reader.
            if simd.misses(simd.equal(head, old_head)) | simd.misses(simd.equal(tail, old_tail))
                != 0
            {
                simd.store(text, head);
                simd.store(&mut text[last..], tail);
            }
            return;
        }
        let before_last_byte = text.len() - 1;
        for chunk in text[..before_last_byte].chunks_exact_mut(S::LANES) {
            simd.store(chunk, rule.apply(simd, simd.load(chunk)));
        }
        simd.store(&mut text[last..], tail);
    }
}
