//! Exact division by a power of five, through its reciprocal (Möller and Granlund, "Improved
//! division by invariant integers", 2011). A 128-bit `/` is a call, and slow on many CPUs.

use super::binary::{Format, POWERS_OF_FIVE};
use crate::platform::hint::{cold_path, select_unpredictable};

#[derive(Clone, Copy)]
struct Divisor {
    /// Shifted up by `shift`, to fill 64 bits.
    value: u64,
    shift: u32,
    /// `u128::MAX / value`, without its top bit.
    reciprocal: u64,
}

static DIVISORS: [Divisor; POWERS_OF_FIVE.len()] = {
    let mut divisors = [Divisor::new(1); POWERS_OF_FIVE.len()];
    let mut i = 0;
    while i < divisors.len() {
        divisors[i] = Divisor::new(POWERS_OF_FIVE[i]);
        i += 1;
    }
    divisors
};

impl Divisor {
    const fn new(divisor: u64) -> Self {
        let shift = divisor.leading_zeros();
        let value = divisor << shift;
        Self { value, shift, reciprocal: (u128::MAX / value as u128) as u64 }
    }

    /// The quotient, which must fit, and the remainder.
    #[inline(always)]
    fn divide(self, dividend: u128) -> (u64, u64) {
        let estimate = (u128::from(self.reciprocal) * (dividend >> 64)).wrapping_add(dividend);
        let quotient = ((estimate >> 64) as u64).wrapping_add(1);
        let rest = (dividend as u64).wrapping_sub(quotient.wrapping_mul(self.value));
        let is_over = rest > estimate as u64;
        let quotient = quotient.wrapping_sub(is_over.into());
        let rest = select_unpredictable(is_over, rest.wrapping_add(self.value), rest);
        if rest >= self.value {
            cold_path();
            return (quotient + 1, rest - self.value);
        }
        (quotient, rest)
    }
}

/// The quotient, shifted up to fill 128 bits, and by how much. It is right as far as the bit after
/// the precision of `format`, and the last bit is set if anything is left below that.
/// The dividend is not zero, and its top bit is clear.
#[inline(always)]
pub fn divide_by_power_of_five(dividend: u128, power: usize, format: Format) -> (u128, u32) {
    let (dividend, up) = match u64::try_from(dividend) {
        Ok(short) => (u128::from(short << short.leading_zeros()) << 64, 64 + short.leading_zeros()),
        Err(_) => (dividend << dividend.leading_zeros(), dividend.leading_zeros()),
    };
    let divisor = DIVISORS[power];
    let too_large = (dividend >> 64) as u64 >= divisor.value;
    let (high, rest) = divisor.divide(select_unpredictable(too_large, dividend >> 1, dividend));
    let (low, rest) = if format.precision > 64 {
        divisor.divide(u128::from(rest) << 64)
    } else {
        let short_by = divisor.value - rest;
        (u64::from(rest >= short_by) << 63, u64::from(rest != short_by) * rest)
    };
    let quotient = u128::from(high) << 64 | u128::from(low | u64::from(rest != 0));
    (quotient, 64 + up - u32::from(too_large) - divisor.shift)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The estimate is furthest off beside a multiple of the divisor.
    #[test]
    fn agrees_with_division() {
        let mut random = fastrand::Rng::with_seed(1);
        for divisor in DIVISORS {
            for round in 0..20_000 {
                let quotient = [0, u64::MAX].get(round).copied().unwrap_or(random.u64(..));
                for rest in [0, 1, divisor.value - 1, random.u64(..divisor.value)] {
                    let product = u128::from(quotient) * u128::from(divisor.value);
                    assert_eq!(divisor.divide(product + u128::from(rest)), (quotient, rest));
                }
            }
        }
    }
}
