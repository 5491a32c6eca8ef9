//! The small format language of `sdscatfmt`.

use super::format::{Arguments, Output, Window, copy_to_percent};

/// `%s` or `%S` was given a null pointer.
pub struct NullString;

#[inline(always)]
pub fn render<'a>(
    mut format: &'a [u8],
    arguments: &mut impl Arguments<'a>,
    out: &mut impl Output<'a>,
) -> Result<(), NullString> {
    while format.len() >= size_of::<Window>() && copy_to_percent(&mut format, out) {
        convert(super::take_first(&mut format), arguments, out)?;
    }
    // Most formats are this short from the start, and are quicker in a loop of their own.
    let mut bytes = format.iter();
    while let Some(&byte) = bytes.next() {
        match byte {
            b'%' => convert(bytes.next(), arguments, out)?,
            _ => out.byte(byte),
        }
    }
    Ok(())
}

/// Writes what the byte after a `%` stands for.
#[inline(always)]
fn convert<'a>(
    letter: Option<&u8>,
    arguments: &mut impl Arguments<'a>,
    out: &mut impl Output<'a>,
) -> Result<(), NullString> {
    let (negative, magnitude) = match letter {
        None => return Ok(()),
        Some(b'i') => sign_and_magnitude(arguments.int().into()),
        Some(b'I') => sign_and_magnitude(arguments.long()),
        Some(b'u') => (false, (arguments.int() as u32).into()),
        Some(b'U') => (false, arguments.long() as u64),
        Some(&other) => {
            let text = match other {
                b's' => arguments.c_string(None),
                b'S' => arguments.sds(),
                _ => {
                    out.byte(other);
                    return Ok(());
                }
            };
            out.text(text.ok_or(NullString)?);
            return Ok(());
        }
    };
    out.decimal(negative, magnitude);
    Ok(())
}

#[inline(always)]
fn sign_and_magnitude(value: i64) -> (bool, u64) {
    (value < 0, value.unsigned_abs())
}
