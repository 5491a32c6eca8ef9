//! The common conversions of `printf`, byte for byte as the C library writes them.
//!
//! These are `d i u x X c s f %` and `%.17g`, with the flags `- 0 +` and space, widths, precisions
//! and the integer length modifiers. For anything else [`render`] gives up, and the caller hands
//! the whole format to `vsnprintf`.

use core::{ffi::c_long, mem::MaybeUninit};

use super::{
    float::{self, Binary},
    format::{Arguments, Output, Window, copy_to_percent},
    integer::decimal_len,
    kernel::Cursor,
};
use crate::platform::target;

/// Wider padding is left to the C library, with its own rules for overflow.
const MAX_PADDING: usize = 4096;

/// Returns `None` if the format needs the C library. What was written is then of no use.
#[inline(always)]
pub fn render<'a>(
    mut format: &'a [u8],
    arguments: &mut impl Arguments<'a>,
    out: &mut impl Output<'a>,
) -> Option<()> {
    while copy_to_percent(&mut format, out) {
        // Most conversions have no flags, width or precision.
        let (bits, conversion, rest) = match *format {
            [b'l', b'l', conversion, ref rest @ ..] => (Some(64), conversion, rest),
            [modifier @ (b'l' | b'z' | b'j' | b't'), conversion, ref rest @ ..] => {
                (Some(bits_of(modifier)), conversion, rest)
            }
            [conversion, ref rest @ ..] => (None, conversion, rest),
            [] => return None,
        };
        match (conversion, bits.is_some()) {
            (b'd' | b'i' | b'u', _) => {
                let bits = bits.unwrap_or(32);
                let (negative, magnitude) = integer(arguments, bits, conversion != b'u');
                out.decimal(negative, magnitude);
            }
            (b's', false) => out.text(arguments.c_string(None)?),
            (b'%', false) => out.byte(b'%'),
            _ => {
                format = convert(format, arguments, out)?;
                continue;
            }
        }
        format = rest;
    }
    Some(())
}

/// The size of an integer with the modifier `l`, `j`, `z` or `t`.
#[inline(always)]
fn bits_of(modifier: u8) -> u32 {
    match modifier {
        b'l' => c_long::BITS,
        b'j' => 64,
        _ => usize::BITS,
    }
}

/// Takes an integer argument of `bits` bits, as its sign and magnitude.
#[inline(always)]
fn integer<'a>(arguments: &mut impl Arguments<'a>, bits: u32, signed: bool) -> (bool, u64) {
    let raw = if bits == 64 { arguments.long() } else { arguments.int().into() };
    let unused = 64 - bits;
    if signed {
        let value = raw << unused >> unused;
        (value < 0, value.unsigned_abs())
    } else {
        (false, (raw as u64) << unused >> unused)
    }
}

/// Performs the conversion at the start of `format`, and returns what follows it.
#[inline(always)]
fn convert<'a>(
    mut format: &'a [u8],
    arguments: &mut impl Arguments<'a>,
    out: &mut impl Output<'a>,
) -> Option<&'a [u8]> {
    let spec = Spec::parse(&mut format, arguments)?;
    let (bits, modifier_len) = match format {
        [b'h', b'h', ..] => (8, 2),
        [b'h', ..] => (16, 1),
        [b'l', b'l', ..] => (64, 2),
        &[modifier @ (b'l' | b'z' | b'j' | b't'), ..] => (bits_of(modifier), 1),
        _ => (32, 0),
    };
    let (modifier, rest) = format.split_at(modifier_len);
    let (&conversion, rest) = rest.split_first()?;

    match (conversion, modifier) {
        (b'd' | b'i' | b'u', _) => {
            let signed = conversion != b'u';
            let (negative, magnitude) = integer(arguments, bits, signed);
            let sign = spec.sign(negative).filter(|_| signed);
            let len = decimal_len(false, magnitude);
            spec.write_integer(
                sign,
                magnitude,
                len,
                out,
                #[inline(always)]
                |out| out.decimal(false, magnitude),
            )?;
        }
        (b'x' | b'X', _) => {
            let value = integer(arguments, bits, false).1;
            let mut buffer = [0; 16];
            let digits = hex(value, conversion == b'X', &mut buffer);
            spec.write_integer(
                None,
                value,
                digits.len(),
                out,
                #[inline(always)]
                |out| out.transient(digits),
            )?;
        }
        (b'f', b"" | b"l") => spec.write_fixed(arguments.double(), out)?,
        (b'g', b"" | b"l") if spec.precision == Some(17) => {
            spec.write_general(arguments.double(), out)?;
        }
        (b's', b"") if !spec.zero_pads => {
            let text = arguments.c_string(spec.precision)?;
            spec.write_field(None, text.len(), false, out, |out| out.text(text));
        }
        (b'c', b"") if !spec.zero_pads => {
            let byte = arguments.int() as u8;
            spec.write_field(None, 1, false, out, |out| out.byte(byte));
        }
        _ => return None,
    }
    Some(rest)
}

/// The flags, width and precision of a conversion.
#[derive(Default)]
struct Spec {
    aligns_left: bool,
    zero_pads: bool,
    /// What stands before a number that is not negative.
    plus: Option<u8>,
    width: usize,
    precision: Option<usize>,
}

impl Spec {
    #[inline(always)]
    fn parse<'a>(format: &mut &[u8], arguments: &mut impl Arguments<'a>) -> Option<Self> {
        let mut spec = Self::default();
        loop {
            match format.first()? {
                b'-' => spec.aligns_left = true,
                b'0' => spec.zero_pads = true,
                b'+' => spec.plus = Some(b'+'),
                b' ' => spec.plus = spec.plus.or(Some(b' ')),
                _ => break,
            }
            *format = &format[1..];
        }
        let width = amount(format, arguments)?;
        spec.aligns_left |= width < 0;
        spec.width = width.unsigned_abs() as usize;
        if let [b'.', rest @ ..] = format {
            *format = rest;
            spec.precision = amount(format, arguments)?.try_into().ok();
        }
        (spec.width <= MAX_PADDING).then_some(spec)
    }

    fn sign(&self, negative: bool) -> Option<u8> {
        if negative { Some(b'-') } else { self.plus }
    }

    /// `digits` writes the `count` digits of `magnitude`.
    #[inline(always)]
    fn write_integer<'a, O: Output<'a>>(
        &self,
        sign: Option<u8>,
        magnitude: u64,
        count: usize,
        out: &mut O,
        digits: impl FnOnce(&mut O),
    ) -> Option<()> {
        let count = if self.precision == Some(0) && magnitude == 0 { 0 } else { count };
        let len = count.max(self.precision.unwrap_or(0));
        if len > MAX_PADDING {
            return None;
        }
        let zero_pads = self.zero_pads && self.precision.is_none();
        self.write_field(
            sign,
            len,
            zero_pads,
            out,
            #[inline(always)]
            |out| {
                repeat::<b'0'>(len - count, out);
                if count > 0 {
                    digits(out);
                }
            },
        );
        Some(())
    }

    #[inline(always)]
    fn write_fixed<'a>(&self, value: f64, out: &mut impl Output<'a>) -> Option<()> {
        let places = self.precision.unwrap_or(6);
        let (whole, decimals) = float::fixed_point(in_plain_locale(value)?, places)?;
        let len = decimal_len(false, whole) + usize::from(places > 0) + places;
        self.write_field(
            self.sign(value.is_sign_negative()),
            len,
            self.zero_pads,
            out,
            #[inline(always)]
            |out| {
                out.decimal(false, whole);
                if places > 0 {
                    out.byte(b'.');
                    repeat::<b'0'>(places - decimal_len(false, decimals), out);
                    out.decimal(false, decimals);
                }
            },
        );
        Some(())
    }

    #[inline(always)]
    fn write_general<'a>(&self, value: f64, out: &mut impl Output<'a>) -> Option<()> {
        let mut stage = [MaybeUninit::uninit(); float::SHORT_ROOM];
        let mut digits = Cursor::new(&mut stage);
        float::write_general(in_plain_locale(value.abs())?, &mut digits)?;
        let (sign, digits) = (self.sign(value.is_sign_negative()), digits.written());
        self.write_field(sign, digits.len(), self.zero_pads, out, |out| out.transient(digits));
        Some(())
    }

    /// Pads a sign and a body of `len` bytes to the width.
    #[inline(always)]
    fn write_field<'a, O: Output<'a>>(
        &self,
        sign: Option<u8>,
        len: usize,
        zero_pads: bool,
        out: &mut O,
        body: impl FnOnce(&mut O),
    ) {
        let padding = self.width.saturating_sub(len + usize::from(sign.is_some()));
        let (before, zeros, after) = match (self.aligns_left, zero_pads) {
            (true, _) => (0, 0, padding),
            (false, true) => (0, padding, 0),
            (false, false) => (padding, 0, 0),
        };
        repeat::<b' '>(before, out);
        if let Some(sign) = sign {
            out.byte(sign);
        }
        repeat::<b'0'>(zeros, out);
        body(out);
        repeat::<b' '>(after, out);
    }
}

/// The value, unless `printf` would now give it some other point than a full stop.
fn in_plain_locale(value: f64) -> Option<Binary> {
    Binary::from_double(value).filter(|_| target::point_is_full_stop())
}

/// A width or a precision: digits, possibly none, or `*`. `None` if it overflows.
#[inline(always)]
fn amount<'a>(format: &mut &[u8], arguments: &mut impl Arguments<'a>) -> Option<i32> {
    if let [b'*', rest @ ..] = format {
        *format = rest;
        return Some(arguments.int());
    }
    let mut amount = 0i32;
    while let [digit @ b'0'..=b'9', rest @ ..] = format {
        amount = amount.checked_mul(10)?.checked_add((digit - b'0').into())?;
        *format = rest;
    }
    Some(amount)
}

fn hex(value: u64, uppercase: bool, buffer: &mut [u8; 16]) -> &[u8] {
    let alphabet = if uppercase { b"0123456789ABCDEF" } else { b"0123456789abcdef" };
    let digits = &mut buffer[..=(value | 1).ilog2() as usize / 4];
    for (place, digit) in digits.iter_mut().rev().enumerate() {
        *digit = alphabet[(value >> (4 * place)) as usize & 15];
    }
    digits
}

#[inline(always)]
fn repeat<'a, const BYTE: u8>(mut count: usize, out: &mut impl Output<'a>) {
    while count > 0 {
        let step = count.min(size_of::<Window>());
        out.prefix(&[BYTE; size_of::<Window>()], step);
        count -= step;
    }
}
