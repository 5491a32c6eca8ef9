//! Reading plain decimals, on which every parser agrees.

use super::binary::{Binary, POWERS_OF_FIVE};
use crate::{
    ground::clib,
    text::{
        integer::{POWERS_OF_TEN, parse_digits},
        kernel,
        search::find,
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
    /// Takes a sign, up to 19 digits on each side of a point, and a short exponent.
    #[inline(always)]
    fn scan(text: &[u8]) -> Option<Self> {
        let (negative, text) = signed(text)?;
        let (text, exponent) = match text.last_chunk::<4>() {
            // This is where C's libraries and Redis put one.
            Some([b'e' | b'E', ..] | [_, b'e' | b'E', _, _] | [_, _, b'e' | b'E', _]) => {
                split_exponent(text)?
            }
            _ => (text, 0),
        };
        let (whole, rest) = text.split_at(find(text, [b'.']));
        let (digits, places) = match rest {
            [] => (parse_digits(whole)?.into(), 0),
            [_, decimals @ ..] => {
                let (whole, last) = (parse_digits(whole)?, parse_digits(decimals)?);
                let scale = POWERS_OF_TEN[decimals.len()];
                (u128::from(whole) * u128::from(scale) + u128::from(last), decimals.len())
            }
        };
        Some(Self { negative, digits, exponent: exponent - places as i32 })
    }

    /// The value in 128 bits, of which the last is set if it is not exact.
    #[inline(always)]
    fn to_binary(self) -> Option<Binary> {
        let Self { negative, digits, exponent } = self;
        let five = *POWERS_OF_FIVE.get(exponent.unsigned_abs() as usize)?;
        if digits == 0 {
            return Some(Binary::zero(negative));
        }
        let (mantissa, shifted) = if exponent >= 0 {
            (digits.checked_mul(five.into())?, 0)
        } else {
            divide(digits, five)
        };
        let spare = mantissa.leading_zeros();
        let exponent = exponent - shifted - spare as i32;
        Some(Binary { negative, mantissa: mantissa << spare, exponent })
    }
}

#[inline(always)]
fn signed(text: &[u8]) -> Option<(bool, &[u8])> {
    let first = *text.first()?;
    Some((first == b'-', &text[usize::from(matches!(first, b'-' | b'+'))..]))
}

#[inline(never)]
fn split_exponent(text: &[u8]) -> Option<(&[u8], i32)> {
    let at = text.iter().rposition(|byte| matches!(byte, b'e' | b'E'))?;
    let (negative, digits) = signed(&text[at + 1..])?;
    let magnitude = parse_digits(digits)? as i32;
    Some((&text[..at], if negative { -magnitude } else { magnitude }))
}

/// At least 127 bits of a quotient, with the last set if there is a remainder, and how far they
/// are shifted up. The dividend is not zero, and its top bit is clear.
#[inline(always)]
fn divide(dividend: u128, divisor: u64) -> (u128, i32) {
    let (up, down) = (dividend.leading_zeros() - 1, divisor.leading_zeros());
    let (dividend, divisor) = (dividend << up, u128::from(divisor << down));
    let high = dividend / divisor;
    let rest = (dividend - high * divisor) << 64;
    let low = rest / divisor;
    (high << 64 | low | u128::from(low * divisor != rest), (64 + up - down) as i32)
}

/// The value of a decimal of the usual kind, ready to be rounded to any format.
#[inline(always)]
pub fn read(text: &[u8]) -> Option<Binary> {
    Decimal::scan(text).filter(|_| clib::rounds_to_nearest())?.to_binary()
}

/// The value of a decimal that is not at the ends of the range, where parsers differ.
#[inline(always)]
pub fn read_double(text: &[u8]) -> Option<f64> {
    if !clib::rounds_to_nearest() {
        return None;
    }
    match Decimal::scan(text) {
        // Both operands are exact, so the one rounding is the right one.
        Some(Decimal { negative, digits: digits @ ..0x20_0000_0000_0000, exponent })
            if (-18..=0).contains(&exponent) =>
        {
            let scale = POWERS_OF_TEN[-exponent as usize];
            let magnitude = digits as i64 as f64 / scale as i64 as f64;
            Some(f64::from_bits(magnitude.to_bits() | u64::from(negative) << 63))
        }
        Some(decimal) if let Some(value) = decimal.to_binary() => {
            Some(f64::from_bits(super::Format::DOUBLE.encode(value) as u64))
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
