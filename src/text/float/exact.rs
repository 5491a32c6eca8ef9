//! A number's decimal digits, rounded from its exact value as `printf` rounds them.

use super::{
    binary::{Binary, POWERS_OF_FIVE, log10_of_power_of_two},
    layout::{DIGITS, Digits},
};
use crate::{platform::clib, text::integer::POWERS_OF_TEN};

/// The integer part of a product, and what the rest of it says about rounding.
struct Scaled {
    floor: u64,
    /// The rest, in units of `2.pow(-64)`, with the last bit set if anything was lost below it.
    rest: u64,
}

impl Scaled {
    /// `mantissa * 2.pow(exponent) * 10.pow(power)`, which must be less than `2.pow(64)`. So that
    /// no bit that matters is lost, `exponent + power` is at most -66.
    #[inline]
    fn new(mantissa: u128, exponent: i32, power: usize) -> Option<Self> {
        let five = u128::from(*POWERS_OF_FIVE.get(power)?);
        let low = u128::from(mantissa as u64) * five;
        let product = ((mantissa >> 64) * five + (low >> 64)) | u128::from(low as u64 != 0);
        let point = (-exponent - power as i32 - 64) as u32;
        if point >= u128::BITS {
            return Some(Self { floor: 0, rest: 0 });
        }
        let rest = product << (u128::BITS - point);
        let rest = (rest >> 64) as u64 | u64::from(rest as u64 != 0);
        Some(Self { floor: (product >> point) as u64, rest })
    }

    /// To nearest. A tie goes up if `odd` is an odd number.
    #[inline]
    fn rounded(&self, odd: u64) -> u64 {
        self.floor + u64::from(self.rest > (1 << 63) - odd % 2)
    }
}

/// The magnitude of `value`, rounded to `places` decimals as `%f` rounds it: the whole part and
/// the decimals as an integer.
#[inline]
pub fn fixed_point(value: Binary, places: usize) -> Option<(u64, u64)> {
    let scale = *POWERS_OF_TEN.get(places)?;
    let (whole, fraction, exponent) = match value.exponent + 128 {
        ..=0 => (0, value.mantissa, value.exponent),
        bits @ ..=64 => {
            ((value.mantissa >> 64) as u64 >> (64 - bits), value.mantissa << bits, -128)
        }
        _ => return None,
    };
    let scaled = Scaled::new(fraction, exponent, places).filter(|_| clib::rounds_to_nearest())?;
    let decimals = scaled.rounded(if places == 0 { whole } else { scaled.floor });
    Some(if decimals == scale { (whole.checked_add(1)?, 0) } else { (whole, decimals) })
}

/// The first 17 digits of the magnitude of `value`, if it is zero or from about 1e-11 to 1e17.
#[inline]
pub fn significant(value: Binary) -> Option<Digits> {
    const LIMIT: u64 = POWERS_OF_TEN[DIGITS];
    if value.mantissa == 0 {
        return Some(Digits::ZERO);
    }
    let scale = |first: i32| {
        let power = usize::try_from(DIGITS as i32 - 1 - first).ok()?;
        Scaled::new(value.mantissa, value.exponent, power)
    };
    // The exponent of the first digit is this, or one more.
    let mut first = log10_of_power_of_two(value.exponent + 127);
    let mut scaled = scale(first).filter(|_| clib::rounds_to_nearest())?;
    if scaled.floor >= LIMIT {
        first += 1;
        scaled = scale(first)?;
    }
    Some(match scaled.rounded(scaled.floor) {
        LIMIT => Digits::new(LIMIT / 10, first + 1),
        digits => Digits::new(digits, first),
    })
}
