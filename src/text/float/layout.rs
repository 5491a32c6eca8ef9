//! Setting out digits with a sign, a point and an exponent.
//!
//! Nothing that was written is read back, which would stall the CPU. And but for [`put_fixed`],
//! nothing is written beyond the place of a terminator, so the buffer can be a caller's own.

use crate::text::kernel::{Cursor, digits};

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
    pub const ZERO: Self = Self { first: b'0', others: [b'0'; DIGITS - 1], len: 1, exponent: 0 };

    /// Zeros fill the front if `number` has fewer than [`DIGITS`] digits.
    #[inline]
    pub fn new(number: u64, exponent: i32) -> Self {
        Self::lowered(number, 0, exponent)
    }

    /// The digits of `number - less`, where no more than the last eight differ from `number`'s.
    #[inline(always)]
    pub fn lowered(number: u64, less: u64, exponent: i32) -> Self {
        const E8: u32 = 100_000_000;
        let (upper, low) = ((number / u64::from(E8)) as u32, (number % u64::from(E8)) as u32);
        let first = (number / u64::from(E8).pow(2)) as u32;
        let (others, len) = digits::sixteen(upper - first * E8, low - less as u32);
        Self { first: b'0' + first as u8, others, len: 1 + len, exponent }
    }
}

/// The layout of `d2string` from Redis 7.2 on.
#[inline(always)]
pub fn put_short(negative: bool, digits: Digits, out: &mut Cursor) {
    put_sign(negative, out);
    let last_place = digits.exponent + 1 - digits.len as i32;
    if (-3..=3).contains(&digits.exponent) || (-6..=7).contains(&last_place) {
        put_plain(digits, out);
    } else {
        put_scientific(digits, 1, out);
    }
}

/// The layout of `%.17g`.
#[inline(always)]
pub fn put_general(negative: bool, digits: Digits, out: &mut Cursor) {
    put_sign(negative, out);
    if (-4..DIGITS as i32).contains(&digits.exponent) {
        put_plain(digits, out);
    } else {
        put_scientific(digits, 2, out);
    }
}

/// The layout of `%.17f`. Returns its length without the zeros at its end, or a point before them.
#[inline(always)]
pub fn put_fixed(negative: bool, whole: u64, decimals: u64, out: &mut Cursor) -> usize {
    let digits = Digits::new(decimals, -1);
    out.push_decimal(negative, whole);
    let point = out.written().len();
    out.push(&[b'.', digits.first]);
    out.push_lanes(digits.others, DIGITS - 1);
    point + if decimals == 0 { 0 } else { 1 + digits.len }
}

#[inline(always)]
fn put_sign(negative: bool, out: &mut Cursor) {
    out.push_prefix(b"-", negative.into());
}

#[inline(always)]
fn put_plain(digits: Digits, out: &mut Cursor) {
    const OTHERS: usize = DIGITS - 1;
    let Digits { first, others, len, exponent } = digits;
    let places = exponent.unsigned_abs() as usize;
    if exponent < 0 {
        out.push(&b"0.00000"[..1 + places]);
        out.push_byte(first);
        out.push_lanes(others, len - 1);
    } else if places + 1 < len {
        out.push_byte(first);
        out.push_lanes(digits::with_point(others, places), len.min(OTHERS));
        // The point has pushed this one out.
        out.push_prefix(&[others[OTHERS - 1]], usize::from(len == DIGITS));
    } else {
        out.push_byte(first);
        out.push_lanes(others, places.min(OTHERS));
        out.push(&b"0000000"[..places.saturating_sub(OTHERS)]);
    }
}

/// The exponent gets at least `least` digits.
#[inline(always)]
fn put_scientific(digits: Digits, least: usize, out: &mut Cursor) {
    out.push_prefix(&[digits.first, b'.'], 1 + usize::from(digits.len > 1));
    out.push_lanes(digits.others, digits.len - 1);
    out.push(if digits.exponent < 0 { b"e-" } else { b"e+" });

    let magnitude = digits.exponent.unsigned_abs();
    let digit = |place: u32| [b'0' + (magnitude / place % 10) as u8];
    out.push_prefix(&digit(100), usize::from(magnitude >= 100));
    out.push_prefix(&digit(10), usize::from(magnitude >= 10 || least > 1));
    out.push(&digit(1));
}
