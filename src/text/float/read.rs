//! Reading plain decimals, on which every parser agrees.

use super::binary::{Binary, Format, POWERS_OF_FIVE};
use crate::{
    ground::clib,
    text::{
        integer::{POWERS_OF_TEN, parse_digits},
        kernel,
    },
};

/// `digits * 10.pow(exponent)`, with at most 38 digits.
#[derive(Clone, Copy)]
struct Decimal {
    negative: bool,
    digits: u128,
    exponent: i32,
}

impl Decimal {
    /// Takes a sign, and up to 19 digits on each side of a point.
    #[inline(always)]
    fn scan_plain(text: &[u8]) -> Option<Self> {
        let (negative, text) = signed(text)?;
        let (mut whole, mut len) = (0u64, 0);
        while let Some(digit @ ..10) = text.get(len).map(|byte| byte.wrapping_sub(b'0')) {
            (whole, len) = (whole.wrapping_mul(10).wrapping_add(digit.into()), len + 1);
        }
        let (digits, places) = match &text[len..] {
            _ if !(1..=19).contains(&len) => return None,
            [] => (whole.into(), 0),
            [b'.', decimals @ ..] => {
                let last = u128::from(parse_digits(decimals)?);
                let scale = u128::from(POWERS_OF_TEN[decimals.len()]);
                (u128::from(whole) * scale + last, decimals.len())
            }
            _ => return None,
        };
        Some(Self { negative, digits, exponent: -(places as i32) })
    }

    /// Takes the same, and a short exponent.
    fn scan_scientific(text: &[u8]) -> Option<Self> {
        let after = text.iter().rev().take("e+99".len()).position(|byte| byte | 0x20 == b'e')?;
        let (negative, digits) = signed(&text[text.len() - after..])?;
        let exponent = parse_digits(digits)? as i32 * if negative { -1 } else { 1 };
        let plain = Self::scan_plain(&text[..text.len() - after - 1])?;
        Some(Self { exponent: plain.exponent + exponent, ..plain })
    }

    /// The value in enough bits to be rounded to `format`.
    #[inline(always)]
    fn to_binary(self, format: Format) -> Option<Binary> {
        let Self { negative, digits, exponent } = self;
        let five = *POWERS_OF_FIVE.get(exponent.unsigned_abs() as usize)?;
        if digits == 0 {
            return Some(Binary::zero(negative));
        }
        let (mantissa, shifted) = if exponent < 0 {
            divide(digits, five, format)
        } else {
            let product = digits.checked_mul(five.into())?;
            (product << product.leading_zeros(), product.leading_zeros())
        };
        Some(Binary { negative, mantissa, exponent: exponent - shifted as i32 })
    }
}

#[inline(always)]
fn signed(text: &[u8]) -> Option<(bool, &[u8])> {
    let first = *text.first()?;
    Some((first == b'-', &text[usize::from(matches!(first, b'-' | b'+'))..]))
}

/// A quotient, shifted up to fill 128 bits, and by how much. It is right as far as the bit after
/// the precision of `format`, and the last bit is set if anything is left below that.
/// The dividend is not zero, and its top bit is clear.
#[inline(always)]
fn divide(dividend: u128, divisor: u64, format: Format) -> (u128, u32) {
    let (dividend, up) = match u64::try_from(dividend) {
        Ok(short) => (u128::from(short << short.leading_zeros()) << 64, 64 + short.leading_zeros()),
        Err(_) => (dividend << dividend.leading_zeros(), dividend.leading_zeros()),
    };
    let down = divisor.leading_zeros();
    let divisor = divisor << down;
    let too_large = u32::from((dividend >> 64) as u64 >= divisor);
    let step = |dividend: u128| {
        let quotient = (dividend / u128::from(divisor)) as u64;
        (quotient, (dividend as u64).wrapping_sub(quotient.wrapping_mul(divisor)))
    };
    let (high, rest) = step(dividend >> too_large);
    let (low, rest) = if format.precision > 64 {
        step(u128::from(rest) << 64)
    } else {
        let short_by = divisor - rest;
        (u64::from(rest >= short_by) << 63, u64::from(rest != short_by) * rest)
    };
    (u128::from(high) << 64 | u128::from(low | u64::from(rest != 0)), 64 + up - too_large - down)
}

/// The bits in `format` of a decimal of the usual kind.
#[inline(always)]
pub fn read(text: &[u8], format: Format) -> Option<u128> {
    #[inline(never)]
    fn scientific(text: &[u8], format: Format) -> Option<u128> {
        Some(format.encode(Decimal::scan_scientific(text)?.to_binary(format)?))
    }

    if !clib::rounds_to_nearest() {
        return None;
    }
    match Decimal::scan_plain(text) {
        Some(decimal) => Some(format.encode(decimal.to_binary(format)?)),
        None => scientific(text, format),
    }
}

/// The value of a decimal that is not at the ends of the range, where parsers differ.
#[inline(always)]
pub fn read_double(text: &[u8]) -> Option<f64> {
    if !clib::rounds_to_nearest() {
        return None;
    }
    match Decimal::scan_plain(text) {
        // Both operands are exact, so the one rounding is the right one.
        Some(Decimal { negative, digits: digits @ ..0x20_0000_0000_0000, exponent })
            if (-18..=0).contains(&exponent) =>
        {
            let scale = POWERS_OF_TEN[-exponent as usize];
            let magnitude = digits as i64 as f64 / scale as i64 as f64;
            Some(f64::from_bits(magnitude.to_bits() | u64::from(negative) << 63))
        }
        Some(decimal) if let Some(value) = decimal.to_binary(Format::DOUBLE) => {
            Some(f64::from_bits(Format::DOUBLE.encode(value) as u64))
        }
        _ => read_any_double(text),
    }
}

#[inline(never)]
fn read_any_double(text: &[u8]) -> Option<f64> {
    const LONGEST: usize = 64;
    if text.len() > LONGEST {
        return None;
    }
    let value: f64 = kernel::ascii(text)?.parse().ok()?;
    (value.is_finite() && value.abs() > f64::MIN_POSITIVE).then_some(value)
}
