//! Reading plain decimals, on which every parser agrees.

use super::{
    binary::{Binary, Format, POWERS_OF_FIVE},
    divide::divide_by_power_of_five,
};
use crate::{
    platform::{clib, target},
    text::{
        integer::{POWERS_OF_TEN, parse_digit, parse_digits},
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

    /// Takes the same, and an exponent as `printf` writes one. That is looked for first, because a
    /// branch that is mispredicted early wastes little.
    #[inline(always)]
    fn scan_printed(text: &[u8]) -> Option<Self> {
        let (text, exponent) = match *text {
            [ref plain @ .., b'e', sign @ (b'+' | b'-'), tens, ones] => {
                let magnitude = (parse_digit(tens)? * 10 + parse_digit(ones)?) as i32;
                (plain, if sign == b'-' { -magnitude } else { magnitude })
            }
            _ => (text, 0),
        };
        Some(Self::scan_plain(text)?.times_ten_to(exponent))
    }

    /// Takes a plain decimal and any short exponent.
    fn scan_scientific(text: &[u8]) -> Option<Self> {
        let after = text.iter().rev().take("e+99".len()).position(|byte| byte | 0x20 == b'e')?;
        let (negative, digits) = signed(&text[text.len() - after..])?;
        let exponent = parse_digits(digits)? as i32 * if negative { -1 } else { 1 };
        Some(Self::scan_plain(&text[..text.len() - after - 1])?.times_ten_to(exponent))
    }

    #[inline(always)]
    fn times_ten_to(self, exponent: i32) -> Self {
        Self { exponent: self.exponent + exponent, ..self }
    }

    #[inline(always)]
    fn to_double(self) -> Option<f64> {
        let Self { negative, digits, exponent } = self;
        if digits >= 1 << f64::MANTISSA_DIGITS
            || !(-18..=0).contains(&exponent)
            || !target::ROUNDS_ONCE
        {
            let bits = Format::DOUBLE.encode(self.to_binary(Format::DOUBLE)?);
            return Some(f64::from_bits(bits as u64));
        }
        // Both operands are exact, so the one rounding is the right one.
        let magnitude = digits as i64 as f64 / POWERS_OF_TEN[-exponent as usize] as i64 as f64;
        Some(f64::from_bits(magnitude.to_bits() | u64::from(negative) << 63))
    }

    /// The value in enough bits to be rounded to `format`.
    #[inline(always)]
    fn to_binary(self, format: Format) -> Option<Binary> {
        let Self { negative, digits, exponent } = self;
        let power = exponent.unsigned_abs() as usize;
        let five = *POWERS_OF_FIVE.get(power)?;
        if digits == 0 {
            return Some(Binary::zero(negative));
        }
        let (mantissa, shifted) = if exponent < 0 {
            divide_by_power_of_five(digits, power, format)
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
    match Decimal::scan_printed(text) {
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
    Decimal::scan_printed(text).and_then(Decimal::to_double).or_else(|| read_any_double(text))
}

/// The value of digits with a minus sign or none, and a point or none.
#[cfg(sds_in_server)]
#[inline(always)]
pub fn read_score(text: &[u8]) -> Option<f64> {
    // The servers' parsers differ on a plus sign.
    if text.first() == Some(&b'+') || !clib::rounds_to_nearest() {
        return None;
    }
    Decimal::scan_plain(text)?.to_double()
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
