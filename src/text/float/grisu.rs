//! The digits that Grisu2 gives a `double` (Loitsch, "Printing floating-point numbers quickly and
//! accurately with integers", 2010).
//!
//! Grisu2 scales the value and the ends of its rounding interval by a power of ten, in 64 bits. It
//! then takes digits from the upper end until what is left is less than the interval's width. The
//! result is not always the shortest, and depends on which power is used, so no other algorithm
//! can stand in for it. But the place where it stops follows from the width, so here all the
//! digits come from one multiplication.

use super::{
    binary::log10_of_power_of_two,
    layout::{DIGITS, Digits},
};
use crate::platform::hint::{cold_path, select_unpredictable};
use crate::text::integer::{POWERS_OF_TEN, decimal_len};

/// The powers that scale a value are those of `LOWEST_POWER + STEP * i`.
const LOWEST_POWER: i32 = -308;
const STEP: i32 = 8;
/// The first power is taken that leaves a scaled number at most this many bits of fraction.
const MOST_FRACTION_BITS: i32 = 60;

/// Each power of ten as the nearest `mantissa * 2.pow(exponent)` whose mantissa fills 64 bits.
static POWERS: [(u64, i32); 80] = {
    let mut powers = [(0, 0); 80];
    let mut i = 0;
    while i < powers.len() {
        powers[i] = power_of_ten(LOWEST_POWER + STEP * i as i32);
        i += 1;
    }
    powers
};

/// Works in 124 bits, so all its steps together lose far less than the rounding can notice.
const fn power_of_ten(power: i32) -> (u64, i32) {
    let (mut mantissa, mut exponent, mut steps) = (1u128 << 123, -123, power.abs());
    while steps > 0 {
        (mantissa, exponent) = if power > 0 {
            (mantissa * 10, exponent)
        } else {
            ((mantissa << 4) / 10, exponent - 4)
        };
        let excess = mantissa.ilog2() - 123;
        (mantissa, exponent, steps) = (mantissa >> excess, exponent + excess as i32, steps - 1);
    }
    ((mantissa >> 59).div_ceil(2) as u64, exponent + 60)
}

/// A value times `10.pow(power)`, in fixed point, and the numbers that would read back as it.
struct Interval {
    upper: u64,
    /// From the upper end to the lower.
    width: u64,
    /// From the upper end to the value.
    to_value: u64,
    fraction_bits: u32,
    power: i32,
    /// The decimal place that the width nearly always reaches, going by the exponent alone.
    likely_place: i32,
}

impl Interval {
    #[inline(always)]
    fn around(value: f64) -> Self {
        const ONE: u64 = 1 << 52;
        let (biased, fraction) = ((value.to_bits() / ONE) as i32, value.to_bits() % ONE);
        // The value is `middle * 2.pow(exponent)`, and its neighbours are two gaps away.
        let (middle, exponent, gap) = if biased > 0 {
            ((ONE | fraction) << 11, biased - 1086, 1 << 10)
        } else {
            cold_path();
            let shift = fraction.leading_zeros();
            (fraction << shift, -1074 - shift as i32, 1 << (shift - 1))
        };
        let gap_below = if fraction == 0 { gap / 2 } else { gap };

        let least = -log10_of_power_of_two(exponent + 1 + MOST_FRACTION_BITS);
        let index = (least - LOWEST_POWER + STEP - 1) as u32 / STEP as u32;
        let (ten, ten_exponent) = POWERS[index as usize];
        let scale = |number: u64| ((u128::from(number) * u128::from(ten) + (1 << 63)) >> 64) as u64;
        // Each end moves in by what the scaling may have got wrong.
        let (upper, lower) = (scale(middle + gap) - 1, scale(middle - gap_below) + 1);
        Self {
            upper,
            width: upper - lower,
            to_value: upper - scale(middle),
            fraction_bits: -(exponent + ten_exponent + 64) as u32,
            power: LOWEST_POWER + STEP * index as i32,
            likely_place: log10_of_power_of_two(exponent + 11),
        }
    }
}

/// The interval, measured against the last decimal place that it is as wide as.
struct Cut {
    /// The upper end is `digits * unit + rest`.
    digits: u64,
    rest: u64,
    unit: u64,
    /// At least one unit, and less than ten.
    width: u64,
    to_value: u64,
    /// A unit is worth ten to this power.
    place: i32,
    includes_lower: bool,
}

/// The digits of a finite `value` above zero.
///
/// Its time is that of its longest chain of dependent steps. So the place is guessed while the
/// interval is scaled, and the last digit is corrected while the others are split.
#[inline(always)]
pub fn digits(value: f64) -> Digits {
    let interval = Interval::around(value);
    let places = (-interval.likely_place - interval.power) as usize;
    // With fewer than 16 digits, or a guess that fails, it is a rare number.
    let cut = interval.cut_fraction(places);
    if let Some(cut) = cut.filter(|cut| cut.digits >= POWERS_OF_TEN[DIGITS - 2]) {
        let is_short = cut.digits < POWERS_OF_TEN[DIGITS - 1];
        let fill = |number| select_unpredictable(is_short, number * 10, number);
        return cut.finish(DIGITS - usize::from(is_short), |all, less| (fill(all), fill(less)));
    }
    rare_digits(value)
}

#[cold]
#[inline(never)]
fn rare_digits(value: f64) -> Digits {
    let interval = Interval::around(value);
    let cut = (0..POWERS_OF_TEN.len()).find_map(|places| interval.cut_fraction(places));
    let cut = cut.unwrap_or_else(|| interval.cut_whole());
    let len = decimal_len(false, cut.digits);
    cut.finish(len, |all, less| ((all - less) * POWERS_OF_TEN[DIGITS - len], 0))
}

impl Interval {
    /// The cut at that many decimals, if that is the right place.
    #[inline(always)]
    fn cut_fraction(&self, places: usize) -> Option<Cut> {
        let (one, scale) = (1 << self.fraction_bits, *POWERS_OF_TEN.get(places)?);
        let width =
            self.width.checked_mul(scale).filter(|width| (one..10 * one).contains(width))?;
        let scaled = u128::from(self.upper) * u128::from(scale);
        Some(Cut {
            digits: (scaled >> (self.fraction_bits % 64)) as u64,
            rest: scaled as u64 % one,
            unit: one,
            width,
            to_value: self.to_value * scale,
            place: -(places as i32) - self.power,
            includes_lower: self.includes_lower(),
        })
    }

    /// The cut of an interval that is wider than one, as only that of a subnormal number is.
    fn cut_whole(&self) -> Cut {
        let Self { upper, width, to_value, fraction_bits, power, .. } = *self;
        let places = (width >> fraction_bits).ilog10();
        let (unit, place) =
            (POWERS_OF_TEN[places as usize] << fraction_bits, places as i32 - power);
        let (digits, rest) = (upper / unit, upper % unit);
        Cut { digits, rest, unit, width, to_value, place, includes_lower: self.includes_lower() }
    }

    /// The lower end counts as inside only while the digits come from the integer part.
    #[inline(always)]
    fn includes_lower(&self) -> bool {
        self.upper % (1 << self.fraction_bits) <= self.width
    }
}

impl Cut {
    /// There are `len` digits. From them and what is to be taken off the last, `fill` makes the
    /// arguments of [`Digits::lowered`].
    #[inline(always)]
    fn finish(self, len: usize, fill: impl FnOnce(u64, u64) -> (u64, u64)) -> Digits {
        let Self { digits, rest, unit, width, to_value, place, includes_lower } = self;
        // At most one multiple of ten units is inside. If one is, Grisu2 stops at its last digit
        // that is not zero. If not, it steps down to the number inside that is nearest the value.
        // Either way only the last digit changes.
        let stops_sooner = digits % 10 * unit + rest < width + u64::from(includes_lower);
        let to_nearest = (to_value + unit / 2 - 1).saturating_sub(rest);
        let steps = to_nearest.min(width - rest) / unit;
        let less = select_unpredictable(stops_sooner, digits % 10, steps);

        let (digits, less) = fill(digits, less);
        let mut result = Digits::lowered(digits, less, place + len as i32 - 1);
        result.len = select_unpredictable(stops_sooner, result.len, len);
        result
    }
}
