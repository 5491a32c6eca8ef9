//! What the two format languages share: where arguments come from, and where output goes.

use super::{
    kernel::{BASELINE_LANES, Baseline, Simd},
    search::find,
};

/// As many bytes of a format as one vector holds.
pub type Window = [u8; BASELINE_LANES];

/// The variable arguments of one call. Each method takes the next.
pub trait Arguments<'a> {
    fn int(&mut self) -> i32;
    /// Any 64-bit integer.
    fn long(&mut self) -> i64;
    fn double(&mut self) -> f64;
    /// A C string, read no further than `limit` bytes. `None` for a null pointer.
    fn c_string(&mut self, limit: Option<usize>) -> Option<&'a [u8]>;
    /// The bytes of an sds string. `None` for a null pointer.
    fn sds(&mut self) -> Option<&'a [u8]>;
}

pub trait Output<'a> {
    /// Bytes that outlive the output, so it may copy them later.
    fn text(&mut self, bytes: &'a [u8]);
    /// A few bytes that it must copy now.
    fn transient(&mut self, bytes: &[u8]);
    /// The first `len` bytes of a window.
    fn prefix(&mut self, window: &Window, len: usize);
    fn byte(&mut self, byte: u8);
    fn decimal(&mut self, negative: bool, magnitude: u64);
}

/// Moves the text before the next `%` to `out`, and consumes the `%`. False if there is none.
#[inline(always)]
pub fn copy_to_percent<'a>(format: &mut &'a [u8], out: &mut impl Output<'a>) -> bool {
    let Some(window) = format.first_chunk::<BASELINE_LANES>() else {
        // A short format, or the end of one, seldom has more than two bytes in a row.
        while let Some(&byte) = super::take_first(format) {
            if byte == b'%' {
                return true;
            }
            out.byte(byte);
        }
        return false;
    };
    let simd = Baseline::<BASELINE_LANES>::default();
    let percents = simd.mask(simd.is(simd.load(window), b'%'));
    if percents != 0 {
        let len = percents.trailing_zeros() as usize;
        out.prefix(window, len);
        *format = &format[len + 1..];
        return true;
    }
    let literal;
    (literal, *format) = format.split_at(next_percent(format));
    out.text(literal);
    super::take_first(format).is_some()
}

#[inline(never)]
fn next_percent(format: &[u8]) -> usize {
    find(format, [b'%'])
}
