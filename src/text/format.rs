//! What the two format languages share: where arguments come from, and where output goes.

use super::search::find_near;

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
    fn byte(&mut self, byte: u8);
    fn decimal(&mut self, negative: bool, magnitude: u64);
}

/// Moves the text before the next `%` to `out`, and consumes the `%`. False if there is none.
#[inline(always)]
pub fn copy_to_percent<'a>(format: &mut &'a [u8], out: &mut impl Output<'a>) -> bool {
    match *format {
        [] => false,
        [b'%', rest @ ..] => {
            *format = rest;
            true
        }
        [between, b'%', rest @ ..] => {
            out.byte(*between);
            *format = rest;
            true
        }
        // A line ends with one or two bytes.
        [last] => {
            out.byte(*last);
            false
        }
        [_, _] => {
            out.transient(&format[..2]);
            false
        }
        _ => {
            let literal;
            (literal, *format) = format.split_at(find_near(format, [b'%']));
            out.text(literal);
            format.split_off_first().is_some()
        }
    }
}
