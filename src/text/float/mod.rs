//! The floating-point cases that can be answered exactly without the C library.
//!
//! All of it is integer arithmetic, so it is the same for each format of `long double`, and in
//! every locale. A function that returns `None` means "ask the C library".

mod binary;
mod exact;
mod grisu;
mod layout;
mod read;

use core::{ffi::CStr, mem::MaybeUninit};

pub use binary::{Binary, Format};
pub use exact::fixed_point;
pub use read::{read, read_double};

use super::{is_space, kernel::Cursor};
use crate::ground::{clib, version::VERSION};

/// The room that each function here needs to write a number.
pub const ROOM: usize = 64;

/// Reads all of `text` as `string2d` does.
#[allow(dead_code, reason = "for the Rust API")]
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

/// The text that `d2string` gives a `double`.
pub struct FloatText {
    bytes: [u8; 32],
    len: usize,
}

#[allow(dead_code, reason = "for the Rust API")]
impl FloatText {
    pub fn as_bytes(&self) -> &[u8] {
        &self.bytes[..self.len]
    }
}

/// Prints `value` as the `d2string` of Redis 7.2 does.
#[allow(dead_code, reason = "for the Rust API")]
pub fn print(value: f64) -> FloatText {
    let mut room = [MaybeUninit::uninit(); ROOM];
    let mut out = Cursor::new(&mut room);
    match (word(value), whole(value)) {
        (Some(word), _) => out.push(word),
        (_, Some(whole)) => out.push_decimal(whole < 0, whole.unsigned_abs()),
        _ => write_short(value, &mut out),
    }
    let mut text = FloatText { bytes: [0; _], len: out.written().len() };
    text.bytes[..text.len].copy_from_slice(out.written());
    text
}

/// The fixed text of a zero, an infinity or a NaN.
#[inline]
pub fn word(value: f64) -> Option<&'static [u8]> {
    let [positive, negative] = match value.abs() {
        0.0 => ["0", "-0"],
        ..=f64::MAX => return None,
        f64::INFINITY => ["inf", "-inf"],
        _ => ["nan"; 2],
    };
    Some(if value.is_sign_negative() { negative } else { positive }.as_bytes())
}

/// The integer that `d2string` prints `value` as. Zero has a sign, so it is not one.
#[inline]
pub fn whole(value: f64) -> Option<i64> {
    const RANGE: (i64, i64) = match VERSION.narrow_whole_doubles {
        true => (2 - (1 << 52), (1 << 52) - 1),
        false => (-(1 << 62), 1 << 62),
    };
    let whole = value as i64;
    (whole as f64 == value && whole != 0 && (RANGE.0..=RANGE.1).contains(&whole)).then_some(whole)
}

/// Writes a `double` that has no [`word`] in few digits, which read back as the same value.
#[inline(always)]
pub fn write_short(value: f64, out: &mut Cursor<'_>) {
    layout::short(value.is_sign_negative(), grisu::digits(value.abs()), out);
}

/// Writes `%.17g`.
#[inline(always)]
pub fn write_general(value: Binary, out: &mut Cursor<'_>) -> Option<()> {
    layout::general(value.negative, exact::significant(value)?, out);
    Some(())
}

/// Writes `%.17f`, and returns how much of it is left once it is [`humanize`]d, sign and all.
#[inline(always)]
pub fn write_fixed(value: Binary, out: &mut Cursor<'_>) -> Option<usize> {
    let (whole, decimals) = fixed_point(value, layout::DIGITS)?;
    // `-0` loses its sign, which is too rare to be worth a path here.
    (!value.negative || whole | decimals != 0)
        .then(|| layout::fixed(value.negative, whole, decimals, out))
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
