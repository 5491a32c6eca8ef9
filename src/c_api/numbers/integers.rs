//! Integers to text and back.

use core::{
    ffi::{c_char, c_int, c_long, c_longlong, c_ulonglong},
    mem::MaybeUninit,
    slice,
};

use libc::size_t;

use crate::c_api::arguments::store;
use crate::{
    platform::{target, version::VERSION},
    text::{integer, kernel::digits},
};

/// The size of a buffer that is trusted to hold whatever is written to it.
pub(crate) const UNBOUNDED: usize = usize::MAX;

/// Writes a terminated number and returns its length, or 0 if it does not fit.
#[inline(always)]
pub(crate) unsafe fn write_decimal(
    buffer: *mut c_char,
    size: usize,
    negative: bool,
    magnitude: u64,
) -> c_int {
    #[cold]
    #[inline(never)]
    unsafe fn tight(buffer: *mut c_char, size: usize, negative: bool, magnitude: u64) -> c_int {
        // SAFETY: the caller passes that many bytes.
        unsafe {
            if size > integer::decimal_len(negative, magnitude) {
                write_decimal(buffer, UNBOUNDED, negative, magnitude)
            } else {
                refuse(buffer.cast(), size, negative)
            }
        }
    }

    // SAFETY: the size is checked. No slice is made: callers pass sizes larger than their buffers
    // when they know that the number is short.
    unsafe {
        if size > digits::LONGEST_INTEGER {
            digits::write_terminated(buffer.cast(), negative, magnitude) as c_int
        } else {
            tight(buffer, size, negative, magnitude)
        }
    }
}

/// [`write_decimal`] for a number below 100, if it is one and surely fits.
#[inline(always)]
unsafe fn write_small(buffer: *mut c_char, size: usize, value: u64) -> Option<c_int> {
    let &[first, second, len, _] =
        digits::SMALL.get(target::to_size(value)).filter(|_| size > 2)?;
    // SAFETY: the caller passes that many bytes.
    unsafe {
        buffer.cast::<[u8; 2]>().write([first, second]);
        *buffer.add(len.into()) = 0;
    }
    Some(len.into())
}

/// Leaves a buffer that is too small as the version being reproduced leaves it.
#[cold]
#[inline(never)]
pub(crate) unsafe fn refuse(buffer: *mut u8, size: usize, negative: bool) -> c_int {
    let signed = negative && size > 1 && !VERSION.overflow_unsigned;
    // SAFETY: each byte is within the size.
    unsafe {
        if signed {
            *buffer = b'-';
        }
        if size > 0 && !VERSION.overflow_unterminated {
            *buffer.add(signed.into()) = 0;
        }
    }
    0
}

/// `T` is a `long` or a `long long`.
#[inline(always)]
unsafe fn parse<T: TryFrom<i64> + From<i32>>(
    text: *const c_char,
    len: usize,
    value: Option<&mut MaybeUninit<T>>,
) -> c_int {
    #[inline(never)]
    unsafe extern "C" fn any<T: TryFrom<i64>>(
        text: *const c_char,
        len: usize,
        value: Option<&mut MaybeUninit<T>>,
    ) -> c_int {
        if !(1..=digits::LONGEST_INTEGER).contains(&len) {
            return 0;
        }
        // SAFETY: the caller passes that many bytes, and text that is too long was refused unread.
        let text = unsafe { slice::from_raw_parts(text.cast(), len) };
        integer::parse_then(text, value, |parsed, value| {
            store(parsed.and_then(|parsed| parsed.try_into().ok()), value).into()
        })
    }

    // The numbers in a request are mostly short, and this way they save no registers.
    // SAFETY: the caller passes that many bytes.
    unsafe {
        let Some(value) = value else { return any::<T>(text, len, None) };
        let small = if len < 3 {
            match len {
                2 => integer::parse_pair(&*text.cast()),
                1 => integer::parse_digit(*text.cast()),
                _ => None,
            }
        } else if len > 8 {
            return any(text, len, Some(value));
        } else if len > 4 {
            integer::parse_thousands(slice::from_raw_parts(text.cast(), len))
        } else {
            integer::parse_hundreds(slice::from_raw_parts(text.cast(), len))
        };
        let Some(small) = small else {
            let is_signed = len > 2 && *text.cast::<u8>() == b'-';
            return if is_signed { any(text, len, Some(value)) } else { 0 };
        };
        value.write((small as i32).into());
        1
    }
}

/// Writes `value` in decimal and a terminator to the caller's buffer.
/// Returns the length, or 0 if it does not fit.
#[unsafe(export_name = symbol!(ll2string))]
pub unsafe extern "C" fn ll2string(buffer: *mut c_char, size: size_t, value: c_longlong) -> c_int {
    // SAFETY: the caller passes that many bytes.
    unsafe {
        write_small(buffer, size, value as u64)
            .unwrap_or_else(|| write_decimal(buffer, size, value < 0, value.unsigned_abs()))
    }
}

/// `ll2string` for an unsigned value. The buffer is the caller's.
#[unsafe(export_name = symbol!(ull2string))]
pub unsafe extern "C" fn ull2string(
    buffer: *mut c_char,
    size: size_t,
    value: c_ulonglong,
) -> c_int {
    // SAFETY: the caller passes that many bytes.
    unsafe {
        write_small(buffer, size, value)
            .unwrap_or_else(|| write_decimal(buffer, size, false, value))
    }
}

/// Reads `len` of the caller's bytes as an integer in the form that `ll2string` writes: no `+`,
/// `-0`, space or leading zero. Returns 1 and sets `*value`, which may be NULL, or returns 0.
#[unsafe(export_name = symbol!(string2ll))]
pub unsafe extern "C" fn string2ll(
    text: *const c_char,
    len: size_t,
    value: Option<&mut MaybeUninit<c_longlong>>,
) -> c_int {
    // SAFETY: the caller passes that many bytes.
    unsafe { parse(text, len, value) }
}

/// `string2ll` for a `long`. The bytes are borrowed.
#[unsafe(export_name = symbol!(string2l))]
pub unsafe extern "C" fn string2l(
    text: *const c_char,
    len: size_t,
    value: Option<&mut MaybeUninit<c_long>>,
) -> c_int {
    // SAFETY: the caller passes that many bytes.
    unsafe { parse(text, len, value) }
}

/// Returns the number of decimal digits in `value`.
#[unsafe(export_name = symbol!(digits10))]
pub extern "C" fn digits10(value: u64) -> u32 {
    integer::decimal_len(false, value) as u32
}

/// Returns the number of decimal digits in `value`, and one more if it is negative.
#[unsafe(export_name = symbol!(sdigits10))]
pub extern "C" fn sdigits10(value: i64) -> u32 {
    integer::decimal_len(value < 0, value.unsigned_abs()) as u32
}
