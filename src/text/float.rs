//! The floating-point cases that can be answered exactly without the C library.

use super::integer::{self, POWERS_OF_TEN};
use crate::ground::clib;

/// Reads a number on which Rust's grammar and `strtod`'s agree, and which is not at the ends of
/// the range, where `strtod` sets `errno`. `None` means "ask `strtod`".
#[inline]
pub fn parse_plain(text: &[u8]) -> Option<f64> {
    const EXACT: u64 = 1 << f64::MANTISSA_DIGITS;
    const LONGEST: usize = 64;

    if let Some(whole) = integer::parse(text).filter(|whole| whole.unsigned_abs() <= EXACT) {
        return Some(whole as f64);
    }
    if text.len() > LONGEST || !clib::floats_are_plain() {
        return None;
    }
    let value: f64 = super::kernel::ascii(text)?.parse().ok()?;
    (value.is_finite() && value.abs() > f64::MIN_POSITIVE).then_some(value)
}

/// The magnitude of `value`, rounded to `places` decimals as `%f` rounds it: the whole part and
/// the decimals as an integer. `None` means "ask `printf`".
pub fn fixed_point(value: f64, places: usize) -> Option<(u64, u64)> {
    const FRACTION_BITS: u32 = f64::MANTISSA_DIGITS - 1;
    /// The biased exponent at which the mantissa's last bit is worth 1.
    const UNIT_EXPONENT: u64 = 1023 + FRACTION_BITS as u64;

    let scale = *POWERS_OF_TEN.get(places)?;
    let bits = value.abs().to_bits();
    // The value is `mantissa >> shift`. Infinities, NaNs and huge numbers have no such shift.
    let shift = UNIT_EXPONENT.checked_sub(bits >> FRACTION_BITS).filter(|&shift| shift > 0)?;
    if !clib::floats_are_plain() {
        return None;
    }
    if shift >= u128::BITS.into() {
        return Some((0, 0));
    }
    let mantissa = bits & ((1 << FRACTION_BITS) - 1) | 1 << FRACTION_BITS;
    let whole = (u128::from(mantissa) >> shift) as u64;
    let fraction = u128::from(mantissa) - (u128::from(whole) << shift);

    let scaled = fraction * u128::from(scale);
    let decimals = (scaled >> shift) as u64;
    let (rest, half) = (scaled & ((1 << shift) - 1), 1 << (shift - 1));
    let last_digit_is_odd = if places == 0 { whole } else { decimals } % 2 == 1;
    let decimals = decimals + u64::from(rest > half || (rest == half && last_digit_is_odd));
    Some(if decimals == scale { (whole + 1, 0) } else { (whole, decimals) })
}

/// Shortens the output of `%f` for people: no zeros after the decimals, and no `-0`.
/// Returns the new length.
pub fn humanize(text: &mut [u8]) -> usize {
    let mut len = text.len();
    if text.contains(&b'.') {
        len -= text.iter().rev().take_while(|&&byte| byte == b'0').count();
        len -= usize::from(text[len - 1] == b'.');
    }
    if text[..len] == *b"-0" {
        text[0] = b'0';
        len = 1;
    }
    len
}
