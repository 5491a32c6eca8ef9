//! Setting out digits with a sign, a point and an exponent.
//!
//! Pieces are written whole, and then written over, so their lengths cost no branches.

use crate::text::{
    integer::POWERS_OF_TEN,
    kernel::{Cursor, digits},
};

pub const DIGITS: usize = 17;

const ZEROS: [u8; 16] = [b'0'; 16];

/// [`DIGITS`] decimal digits.
#[derive(Clone, Copy)]
pub struct Digits {
    first: u8,
    /// The others as text, from the lowest byte.
    others: u128,
    /// How many are worth writing. Those after them are zeros.
    pub len: usize,
    /// The first is worth ten to this power.
    exponent: i32,
}

impl Digits {
    pub const ZERO: Self =
        Self { first: b'0', others: u128::from_le_bytes(ZEROS), len: 1, exponent: 0 };

    /// Zeros fill the front if `number` has fewer than [`DIGITS`] digits.
    #[inline(always)]
    pub fn new(number: u64, exponent: i32) -> Self {
        const E16: u64 = POWERS_OF_TEN[16];
        let others = digits::sixteen(number % E16);
        Self {
            first: b'0' + (number / E16) as u8,
            others: others | u128::from_le_bytes(ZEROS),
            len: DIGITS - others.leading_zeros() as usize / 8,
            exponent,
        }
    }

    /// Writes the first `count`, which is at least one.
    #[inline(always)]
    fn write(self, count: usize, out: &mut Cursor<'_>) {
        out.push_byte(self.first);
        out.push_prefix(&self.others.to_le_bytes(), count - 1);
    }

    /// Writes them all, with a point after the first `whole` if any are left.
    #[inline(always)]
    fn write_with_point(self, whole: usize, out: &mut Cursor<'_>) {
        self.write(whole.min(DIGITS), out);
        if whole < self.len {
            out.push_byte(b'.');
            out.push_prefix(&(self.others >> (8 * (whole - 1))).to_le_bytes(), self.len - whole);
        } else if whole > DIGITS {
            out.push_prefix(&ZEROS, whole - DIGITS);
        }
    }

    #[inline(always)]
    fn write_plain(self, out: &mut Cursor<'_>) {
        if self.exponent >= 0 {
            self.write_with_point(self.exponent as usize + 1, out);
        } else {
            out.push_prefix(b"0.000000", (1 - self.exponent) as usize);
            self.write(self.len, out);
        }
    }

    /// If `pads`, the exponent has at least two digits.
    #[inline(always)]
    fn write_scientific(self, pads: bool, out: &mut Cursor<'_>) {
        self.write_with_point(1, out);
        let magnitude = self.exponent.unsigned_abs();
        out.push_prefix(if self.exponent < 0 { b"e-" } else { b"e+" }, 2);
        let digits = [magnitude / 100, magnitude / 10 % 10, magnitude % 10, 0];
        let text = u32::from_le_bytes(digits.map(|digit| b'0' + digit as u8));
        let len = 1 + usize::from(pads || magnitude >= 10) + usize::from(magnitude >= 100);
        out.push_prefix(&(text >> (8 * (3 - len))).to_le_bytes(), len);
    }
}

/// The layout of `d2string` from Redis 7.2 on.
#[inline(always)]
pub fn short(negative: bool, digits: Digits, out: &mut Cursor<'_>) {
    out.push_prefix(b"-", negative.into());
    let last_place = digits.exponent + 1 - digits.len as i32;
    if (-6..=7).contains(&last_place) || (-3..=3).contains(&digits.exponent) {
        digits.write_plain(out);
    } else {
        digits.write_scientific(false, out);
    }
}

/// The layout of `%.17g`.
#[inline(always)]
pub fn general(negative: bool, digits: Digits, out: &mut Cursor<'_>) {
    out.push_prefix(b"-", negative.into());
    if (-4..DIGITS as i32).contains(&digits.exponent) {
        digits.write_plain(out);
    } else {
        digits.write_scientific(true, out);
    }
}

/// The layout of `%.17f`. Returns its length without the zeros at its end, or a point before them.
#[inline(always)]
pub fn fixed(negative: bool, whole: u64, decimals: u64, out: &mut Cursor<'_>) -> usize {
    out.push_decimal(negative, whole);
    let (whole_len, digits) = (out.written().len(), Digits::new(decimals, -1));
    out.push_byte(b'.');
    digits.write(DIGITS, out);
    if decimals == 0 { whole_len } else { whole_len + 1 + digits.len }
}
