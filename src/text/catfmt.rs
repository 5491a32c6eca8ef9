//! The small format language of `sdscatfmt`.

use super::format::{Arguments, Output, copy_to_percent};

/// `%s` or `%S` was given a null pointer.
pub struct NullString;

#[inline(always)]
pub fn render<'a>(
    mut format: &'a [u8],
    arguments: &mut impl Arguments<'a>,
    out: &mut impl Output<'a>,
) -> Result<(), NullString> {
    while copy_to_percent(&mut format, out) {
        let (negative, magnitude) = match format.split_off_first() {
            None => break,
            Some(b'i') => sign_and_magnitude(arguments.int().into()),
            Some(b'I') => sign_and_magnitude(arguments.long()),
            Some(b'u') => (false, (arguments.int() as u32).into()),
            Some(b'U') => (false, arguments.long() as u64),
            Some(&other) => {
                match other {
                    b's' => out.text(arguments.c_string(None).ok_or(NullString)?),
                    b'S' => out.text(arguments.sds().ok_or(NullString)?),
                    _ => out.byte(other),
                }
                continue;
            }
        };
        out.decimal(negative, magnitude);
    }
    Ok(())
}

#[inline(always)]
fn sign_and_magnitude(value: i64) -> (bool, u64) {
    (value < 0, value.unsigned_abs())
}
