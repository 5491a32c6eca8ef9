//! Setting out digits with a sign, a point and an exponent.
//!
//! Pieces are written whole, and then written over, so their lengths cost no branches.

use crate::text::kernel::{Decimal, digits};

pub const DIGITS: usize = 17;

/// [`DIGITS`] decimal digits.
#[derive(Clone, Copy)]
pub struct Digits {
    first: u8,
    others: [u8; DIGITS - 1],
    /// How many are worth writing. Those after them are zeros.
    pub len: usize,
    /// The first is worth ten to this power.
    exponent: i32,
}

impl Digits {
    pub const ZERO: Self = Self { first: b'0', others: [b'0'; _], len: 1, exponent: 0 };

    /// Zeros fill the front if `number` has fewer than [`DIGITS`] digits.
    #[inline]
    pub fn new(number: u64, exponent: i32) -> Self {
        const E8: u32 = 100_000_000;
        let (upper, low) = ((number / u64::from(E8)) as u32, (number % u64::from(E8)) as u32);
        let (others, len) = digits::sixteen(upper % E8, low);
        Self { first: b'0' + (upper / E8) as u8, others, len: 1 + len, exponent }
    }
}

/// A floating-point number as text.
pub struct FloatText {
    /// A minus sign, and then the magnitude. What has not been written is zero digits.
    bytes: [u8; 48],
    /// 0 to take the sign, and 1 to leave it.
    start: usize,
    end: usize,
}

impl FloatText {
    #[inline]
    pub fn new() -> Self {
        let mut bytes = [b'0'; _];
        bytes[0] = b'-';
        Self { bytes, start: 1, end: 1 }
    }

    #[inline]
    pub fn as_bytes(&self) -> &[u8] {
        &self.bytes[self.start..self.end]
    }

    /// Sets it to a few bytes that need no layout.
    pub fn set_verbatim(&mut self, text: &[u8]) {
        (self.start, self.end) = (1, 1 + text.len());
        self.bytes[1..self.end].copy_from_slice(text);
    }

    /// The layout of `d2string` from Redis 7.2 on.
    #[inline]
    pub(super) fn set_short(&mut self, negative: bool, digits: Digits) {
        self.start = usize::from(!negative);
        let last_place = digits.exponent + 1 - digits.len as i32;
        if (-3..=3).contains(&digits.exponent) || (-6..=7).contains(&last_place) {
            self.put_plain(digits);
        } else {
            self.put_scientific(digits, 1);
        }
    }

    /// The layout of `%.17g`.
    #[inline]
    pub(super) fn set_general(&mut self, negative: bool, digits: Digits) {
        self.start = usize::from(!negative);
        if (-4..DIGITS as i32).contains(&digits.exponent) {
            self.put_plain(digits);
        } else {
            self.put_scientific(digits, 2);
        }
    }

    /// The layout of `%.17f`. Returns its length without the zeros at its end, or a point before
    /// them.
    #[inline]
    pub(super) fn set_fixed(&mut self, negative: bool, whole: u64, decimals: u64) -> usize {
        let (whole, digits) = (Decimal::new(false, whole), Digits::new(decimals, -1));
        let point = 1 + whole.as_bytes().len();
        self.bytes[1..][..whole.padded().len()].copy_from_slice(whole.padded());
        self.bytes[point] = b'.';
        self.put_digits(point + 1, digits);
        (self.start, self.end) = (usize::from(!negative), point + 1 + DIGITS);
        point - self.start + if decimals == 0 { 0 } else { 1 + digits.len }
    }

    #[inline]
    fn put_digits(&mut self, at: usize, digits: Digits) {
        self.bytes[at] = digits.first;
        self.bytes[at + 1..at + DIGITS].copy_from_slice(&digits.others);
    }

    #[inline]
    fn put_plain(&mut self, digits: Digits) {
        if let Ok(exponent) = usize::try_from(digits.exponent) {
            let point = 2 + exponent;
            self.put_digits(1, digits);
            self.bytes.copy_within(point..point + DIGITS - 1, point + 1);
            self.bytes[point] = b'.';
            self.end = if point <= digits.len { 2 + digits.len } else { point };
        } else {
            let first = 2 + digits.exponent.unsigned_abs() as usize;
            self.bytes[2] = b'.';
            self.put_digits(first, digits);
            self.end = first + digits.len;
        }
    }

    /// The exponent gets at least `least` digits.
    #[inline]
    fn put_scientific(&mut self, digits: Digits, least: usize) {
        self.put_digits(2, digits);
        self.bytes[1..3].copy_from_slice(&[digits.first, b'.']);
        let at = 1 + digits.len + usize::from(digits.len > 1);

        let magnitude = digits.exponent.unsigned_abs();
        let len = least.max(1 + usize::from(magnitude >= 10) + usize::from(magnitude >= 100));
        let three = (magnitude / 100) | (magnitude / 10 % 10) << 8 | (magnitude % 10) << 16;
        let exponent = u64::from((three | 0x30_3030) >> (8 * (3 - len)));
        let sign = if digits.exponent < 0 { b'-' } else { b'+' };
        let text = u64::from(b'e') | u64::from(sign) << 8 | exponent << 16;
        self.bytes[at..at + 8].copy_from_slice(&text.to_le_bytes());
        self.end = at + 2 + len;
    }
}
