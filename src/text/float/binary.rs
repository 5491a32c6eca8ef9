//! The bits of the floating-point formats.

/// Zero or a normal number: `mantissa * 2.pow(exponent)`.
#[derive(Clone, Copy)]
pub struct Binary {
    pub negative: bool,
    /// Its top bit is set, unless it is zero.
    pub mantissa: u128,
    pub exponent: i32,
}

impl Binary {
    pub const fn zero(negative: bool) -> Self {
        Self { negative, mantissa: 0, exponent: -128 }
    }

    #[inline]
    pub fn from_double(value: f64) -> Option<Self> {
        Format::DOUBLE.decode(value.to_bits().into())
    }
}

/// From the top: a sign, a biased exponent and a fraction.
#[derive(Clone, Copy)]
pub struct Format {
    exponent_bits: u32,
    /// The bits of the mantissa, with its leading one.
    pub precision: u32,
    /// The bits of it that are stored.
    fraction_bits: u32,
}

#[allow(dead_code, reason = "a target has one kind of `long double`")]
impl Format {
    pub const DOUBLE: Self = Self { exponent_bits: 11, precision: 53, fraction_bits: 52 };
    /// The 80 bits of the x87, which stores the leading one.
    pub const EXTENDED: Self = Self { exponent_bits: 15, precision: 64, fraction_bits: 64 };
    pub const QUAD: Self = Self { exponent_bits: 15, precision: 113, fraction_bits: 112 };
}

impl Format {
    /// The number of bytes that hold a value, without padding.
    pub const fn size(self) -> usize {
        (1 + self.exponent_bits + self.fraction_bits) as usize / 8
    }

    /// What is added to a [`Binary`]'s exponent to store it.
    const fn bias(self) -> i32 {
        (1 << (self.exponent_bits - 1)) - 1 + 127
    }

    /// `None` for a subnormal number, an infinity, a NaN, and what the x87 takes for no number.
    #[inline]
    pub fn decode(self, bits: u128) -> Option<Binary> {
        let all_ones = (1 << self.exponent_bits) - 1;
        let top = (bits >> self.fraction_bits) as i32;
        let (negative, biased) = (top >> self.exponent_bits & 1 != 0, top & all_ones);
        let fraction = bits & ((1 << self.fraction_bits) - 1);
        if biased == 0 {
            return (fraction == 0).then_some(Binary::zero(negative));
        }
        let mantissa = (fraction | 1 << self.fraction_bits) << (128 - self.precision);
        (biased != all_ones && mantissa >> 127 == 1).then_some(Binary {
            negative,
            mantissa,
            exponent: biased - self.bias(),
        })
    }

    /// Rounds to nearest, ties to even. The value is well within the normal range.
    #[inline]
    pub fn encode(self, value: Binary) -> u128 {
        let sign = u128::from(value.negative) << (self.exponent_bits + self.fraction_bits);
        if value.mantissa == 0 {
            return sign;
        }
        let dropped = 128 - self.precision;
        let just_under_half = (1 << (dropped - 1)) - 1;
        let (sum, carried) =
            value.mantissa.overflowing_add(just_under_half + (value.mantissa >> dropped & 1));
        let fraction = (sum | 1 << 127) >> dropped & ((1 << self.fraction_bits) - 1);
        let biased = value.exponent + self.bias() + i32::from(carried);
        sign | u128::from(biased as u32) << self.fraction_bits | fraction
    }
}

/// `5.pow(i)` for each power that a `u64` holds. Ten to a power is this and a shift.
pub const POWERS_OF_FIVE: [u64; 28] = {
    let mut powers = [1; 28];
    let mut i = 1;
    while i < powers.len() {
        powers[i] = powers[i - 1] * 5;
        i += 1;
    }
    powers
};

/// `log10(2.pow(exponent))`, rounded down, for the exponents of every format.
#[inline]
pub const fn log10_of_power_of_two(exponent: i32) -> i32 {
    ((exponent as i64 * 1_292_913_986) >> 32) as i32
}
