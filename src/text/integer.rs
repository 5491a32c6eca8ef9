//! Measuring and reading decimal integers. `kernel` writes them.

use crate::platform::hint::cold_path;

/// `10.pow(i)` for each power that a `u64` holds.
pub const POWERS_OF_TEN: [u64; 20] = {
    let mut powers = [1; 20];
    let mut i = 1;
    while i < powers.len() {
        powers[i] = powers[i - 1] * 10;
        i += 1;
    }
    powers
};

/// The length of a number in decimal, with its sign.
#[inline(always)]
pub fn decimal_len(negative: bool, magnitude: u64) -> usize {
    let magnitude = magnitude | 1;
    // 1233 / 4096 is just under log10(2), so this is right or one too small.
    let estimate = (((magnitude.ilog2() + 1) * 1233) >> 12) as usize;
    usize::from(negative) + estimate + usize::from(magnitude >= POWERS_OF_TEN[estimate])
}

/// Reads an integer only in the form that printing it would give: no `+`, `-0` or leading zero.
#[inline(always)]
pub fn parse(text: &[u8]) -> Option<i64> {
    if let Some(small) = text.try_into().ok().and_then(parse_pair) {
        return Some(small);
    }
    match *text {
        [only] => parse_digit(only),
        // Most words end here, without a call.
        [first, ..] if first > b'9' => None,
        _ => parse_then(text, (), |parsed, ()| parsed),
    }
}

/// [`parse`], which goes on to `then` from the code that suits this CPU. So a caller that has
/// nothing more to do saves no registers.
#[inline(always)]
pub fn parse_then<A, T>(text: &[u8], argument: A, then: impl FnOnce(Option<i64>, A) -> T) -> T {
    #[inline(never)]
    #[allow(clippy::redundant_closure, reason = "the function itself would be called, not inlined")]
    fn anywhere<A, T>(text: &[u8], argument: A, then: impl FnOnce(Option<i64>, A) -> T) -> T {
        then(
            parse_long(
                text,
                #[inline(always)]
                |digits| parse_digits(digits),
            ),
            argument,
        )
    }

    #[cfg(sds_avx512)]
    if let Some(cpu) = super::kernel::digits::Avx512::detect() {
        return cpu.run(text, argument, |text, argument| {
            then(parse_long(text, |digits| cpu.parse_digits(digits)), argument)
        });
    }
    anywhere(text, argument, then)
}

#[inline(always)]
fn parse_long(text: &[u8], parse_digits: impl FnOnce(&[u8]) -> Option<u64>) -> Option<i64> {
    let negative = *text.first()? == b'-';
    let digits = &text[usize::from(negative)..];
    if *digits.first()? == b'0' {
        cold_path();
        return (text.len() == 1).then_some(0);
    }
    // One less than a negative number's magnitude is its complement, and has the same limit.
    let reduced = i64::try_from(parse_digits(digits)? - u64::from(negative)).ok()?;
    Some(reduced ^ -i64::from(negative))
}

#[inline(always)]
pub fn parse_digit(byte: u8) -> Option<i64> {
    Some(i64::from(byte) - i64::from(b'0')).filter(|value| (0..=9).contains(value))
}

/// Reads 10 to 99, or -1 to -9.
#[inline(always)]
pub fn parse_pair(&[first, ones]: &[u8; 2]) -> Option<i64> {
    let tens = u64::from(first).wrapping_sub(b'1'.into());
    if tens >= 9 {
        cold_path();
        return parse_digit(ones).filter(|&ones| first == b'-' && ones != 0).map(|ones| -ones);
    }
    Some((tens as i64 + 1) * 10 + parse_digit(ones)?)
}

/// Reads 100 to 9999 from three or four bytes.
#[inline(always)]
pub fn parse_hundreds(text: &[u8]) -> Option<i64> {
    let len = text.len();
    let values =
        (values::<2>(text, 0) << (8 * (4 - len)) | values::<2>(text, len - 2) << 16) as u32;
    if (values.wrapping_add(0x7676_7676) | values) & 0x8080_8080 != 0 || text[0] == b'0' {
        cold_path();
        return None;
    }
    let twos = (values.wrapping_mul(10 << 8 | 1) >> 8) & 0x00ff_00ff;
    Some((twos.wrapping_mul(100 << 16 | 1) >> 16).into())
}

/// Reads five to eight digits, of which the first is not 0.
#[inline(always)]
pub fn parse_thousands(text: &[u8]) -> Option<i64> {
    parse_digits(text).filter(|_| text[0] != b'0').map(|value| value as i64)
}

/// Reads 1 to 19 digits. Words overlap instead of reaching past the text, and the bytes that
/// would be read twice are shifted out, which leaves leading zeros.
#[inline(always)]
pub fn parse_digits(text: &[u8]) -> Option<u64> {
    const E8: u64 = POWERS_OF_TEN[8];
    let len = text.len();
    if len > 8 {
        let (head, tail) = (values::<8>(text, 0), fold(values::<8>(text, len - 8))?);
        match len {
            ..=16 => Some(fold(head << (8 * (16 - len)))? * E8 + tail),
            17..=19 => {
                let middle = fold(values::<8>(text, len - 16))?;
                Some((fold(head << (8 * (24 - len)))? * E8 + middle) * E8 + tail)
            }
            _ => None,
        }
    } else if len >= 4 {
        fold(values::<4>(text, 0) << (8 * (8 - len)) | values::<4>(text, len - 4) << 32)
    } else if len == 0 {
        None
    } else {
        let byte_at = |at: usize| values::<1>(text, at) << (8 * (8 - len + at));
        fold(byte_at(0) | byte_at(len / 2) | byte_at(len - 1))
    }
}

/// `N` bytes as a word in which each digit has become its value.
#[inline(always)]
fn values<const N: usize>(text: &[u8], at: usize) -> u64 {
    let mut word = [0; 8];
    word[..N].copy_from_slice(&text[at..at + N]);
    u64::from_le_bytes(word) ^ (u64::from_le_bytes([b'0'; 8]) >> (8 * (8 - N)))
}

/// The number that eight digit values spell, unless one of them is above 9.
#[inline(always)]
fn fold(values: u64) -> Option<u64> {
    if (values.wrapping_add(0x7676_7676_7676_7676) | values) & 0x8080_8080_8080_8080 != 0 {
        return None;
    }
    let twos = (values.wrapping_mul(10 << 8 | 1) >> 8) & 0x00ff_00ff_00ff_00ff;
    let fours = (twos.wrapping_mul(100 << 16 | 1) >> 16) & 0x0000_ffff_0000_ffff;
    Some(fours.wrapping_mul(10_000 << 32 | 1) >> 32)
}
