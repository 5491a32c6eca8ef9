//! The floating-point cases that can be answered exactly without the C library.
//!
//! All of it is integer arithmetic, so it is the same for each format of `long double`, and in
//! every locale. A function that returns `None` means "ask the C library".

mod binary;
mod divide;
mod exact;
mod grisu;
mod layout;
mod read;

use core::{ffi::CStr, ops::RangeInclusive};

pub use binary::{Binary, Format};
pub use exact::fixed_point;
#[cfg(sds_in_server)]
pub use read::read_score;
pub use read::{read, read_double};

use super::{is_space, kernel::Cursor};
use crate::platform::{clib, version::VERSION};

/// Enough for [`print`], [`write_short`] and [`write_general`], and a terminator.
pub const SHORT_ROOM: usize = 32;
/// Enough for [`write_fixed`].
pub const FIXED_ROOM: usize = 48;

/// Reads all of `text` as `string2d` does.
pub fn parse(text: &CStr) -> Option<f64> {
    read_double(text.to_bytes()).or_else(|| {
        let parsed = clib::strtod(text);
        accepts(text.to_bytes(), &parsed).then_some(parsed.like)
    })
}

/// Whether a parser in C read all of `text` as a number that Redis takes.
pub fn accepts(text: &[u8], parsed: &clib::Parsed) -> bool {
    let is_extreme = parsed.like.is_infinite() || parsed.like == 0.0;
    text.first().is_some_and(|&first| !is_space(first))
        && parsed.len == text.len()
        && !(parsed.errno == libc::ERANGE && is_extreme)
        && parsed.errno != libc::EINVAL
        && !parsed.like.is_nan()
}

/// Prints `value` as the `d2string` of Redis 7.2 does.
pub fn print(value: f64, out: &mut Cursor) {
    match Kind::of(value) {
        Kind::Word(word) => out.push(word.as_bytes()),
        Kind::Whole(whole) => out.push_decimal(whole < 0, whole.unsigned_abs()),
        Kind::Other => write_short(value, out),
    }
}

/// How `d2string` prints a value.
pub enum Kind {
    /// A zero, an infinity or a NaN.
    Word(&'static str),
    Whole(i64),
    Other,
}

impl Kind {
    #[inline]
    pub fn of(value: f64) -> Self {
        const WHOLES: RangeInclusive<f64> = match VERSION.narrow_whole_doubles {
            true => (2 - (1i64 << 52)) as f64..=((1i64 << 52) - 1) as f64,
            false => -(1i64 << 62) as f64..=(1i64 << 62) as f64,
        };
        // If the exponent leaves any bits below the point, this shifts all others out.
        let exponent = (value.to_bits() << 1 >> 53).wrapping_sub(1023);
        if exponent < 52 && value.to_bits() << (12 + exponent) != 0 {
            return Self::Other;
        }
        let signed =
            |word: &'static str| Self::Word(&word[usize::from(value.is_sign_positive())..]);
        match value.abs() {
            1.0.. if WHOLES.contains(&value) => Self::Whole(value as i64),
            0.0 => signed("-0"),
            ..=f64::MAX => Self::Other,
            f64::INFINITY => signed("-inf"),
            _ => Self::Word("nan"),
        }
    }
}

/// Writes a value of [`Kind::Other`] in few digits, which read back as the same value.
#[inline(always)]
pub fn write_short(value: f64, out: &mut Cursor) {
    layout::put_short(value.is_sign_negative(), grisu::digits(value.abs()), out);
}

/// Writes `%.17g`.
#[inline(always)]
pub fn write_general(value: Binary, out: &mut Cursor) -> Option<()> {
    layout::put_general(value.negative, exact::significant(value)?, out);
    Some(())
}

/// Writes `%.17f`, and returns how much of it is left once it is [`humanize`]d.
#[inline(always)]
pub fn write_fixed(value: Binary, out: &mut Cursor) -> Option<usize> {
    let (whole, decimals) = fixed_point(value, layout::DIGITS)?;
    // `-0` loses its sign, which is too rare to be worth a path here.
    (!value.negative || whole | decimals != 0)
        .then(|| layout::put_fixed(value.negative, whole, decimals, out))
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
