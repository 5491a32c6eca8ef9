//! Floating-point numbers to text and back.
//!
//! `text::float` answers the usual cases. The rest go to the C library, in the "C" locale.

use core::{
    ffi::{c_char, c_int},
    mem::MaybeUninit,
    slice,
};

use libc::size_t;

use super::integers::{refuse, write_decimal};
use crate::{
    c_api::{
        arguments::{bytes, store},
        objects::constants::{LD_STR_AUTO, LD_STR_HEX, LD_STR_HUMAN, MAX_LONG_DOUBLE_CHARS},
    },
    platform::{clib, errno, target, version::VERSION},
    text::{
        float::{self, Binary, FIXED_ROOM, Kind, SHORT_ROOM},
        is_space,
        kernel::{Cursor, copy},
    },
    values::{long_double::LongDouble, string::Sds},
};

/// The number at `start`, and whether it is one that Redis takes and is `len` bytes long.
///
/// # Safety
/// As for [`clib::parse_double`].
#[inline(always)]
pub(crate) unsafe fn parse_double(start: *const c_char, len: usize) -> (f64, bool) {
    clib::clear_errno();
    // SAFETY: the caller's promise. A number that fills the text has a byte after it, if only a NUL.
    unsafe {
        match float::read_double(bytes(start, len)) {
            Some(value) if VERSION.doubles_are_counted || *start.add(len) == 0 => (value, true),
            _ => parse_double_in_c(start, len),
        }
    }
}

/// # Safety
/// As for [`clib::parse_double`].
#[inline(never)]
unsafe fn parse_double_in_c(start: *const c_char, len: usize) -> (f64, bool) {
    // SAFETY: the caller's promise.
    let (text, parsed) = unsafe { (bytes(start, len), clib::parse_double(start, len)) };
    let accepted = float::accepts(text, &parsed);
    if !accepted && VERSION.refusal_clears_errno {
        clib::clear_errno();
    }
    (parsed.like, accepted)
}

/// [`parse_double`] for text that has no terminator. The C library is given a copy that has one.
#[inline(always)]
fn parse_unterminated_double(text: &[u8]) -> (f64, bool) {
    #[inline(never)]
    fn in_c(text: &[u8]) -> (f64, bool) {
        // SAFETY: each copy is the text and a terminator.
        let parse = |copy| unsafe { parse_double_in_c(copy, text.len()) };
        if let Some(room) = [MaybeUninit::uninit(); 512].get_mut(..=text.len()) {
            let mut copy = Cursor::new(room);
            copy.push(text);
            copy.push_byte(0);
            return parse(copy.written().as_ptr().cast());
        }
        let Ok(copy) = Sds::new(text) else { return (0.0, false) };
        let parsed = parse(copy.as_raw());
        errno::kept(|| drop(copy));
        parsed
    }

    clib::clear_errno();
    float::read_double(text).map_or_else(|| in_c(text), |value| (value, true))
}

/// Copies a number and a terminator to the caller's buffer, unless they do not fit.
///
/// # Safety
/// The buffer has that size.
#[inline(always)]
unsafe fn deliver(number: &[u8], buffer: *mut c_char, size: usize) -> Option<c_int> {
    (number.len() < size).then(|| {
        // SAFETY: they fit.
        unsafe {
            copy::bytes(number.as_ptr(), buffer.cast(), number.len());
            *buffer.add(number.len()) = 0;
        }
        number.len() as c_int
    })
}

/// The body of `ld2string`.
#[unsafe(no_mangle)]
pub(crate) unsafe extern "C" fn sds_rs_ld2string(
    buffer: *mut c_char,
    size: usize,
    value: &LongDouble,
    mode: c_int,
) -> c_int {
    let mut stage = [MaybeUninit::uninit(); FIXED_ROOM];
    let mut out = Cursor::new(&mut stage);
    // The zeros that are cut from the end have to fit too, and stay behind the terminator.
    let kept = value.to_binary().and_then(|value| match mode {
        LD_STR_AUTO => float::write_general(value, &mut out).map(|()| out.written().len()),
        LD_STR_HUMAN => float::write_fixed(value, &mut out),
        _ => None,
    });
    // SAFETY: the caller passes that many bytes, and what is kept is part of what was written.
    unsafe {
        if let Some(kept) = kept.filter(|_| deliver(out.written(), buffer, size).is_some()) {
            *buffer.add(kept) = 0;
            return kept as c_int;
        }
        print_long_double_in_c(buffer, size, value, mode)
    }
}

#[inline(never)]
unsafe fn print_long_double_in_c(
    buffer: *mut c_char,
    size: usize,
    value: &LongDouble,
    mode: c_int,
) -> c_int {
    let like = value.like();
    // The fixed words are not written in part, and either infinity needs room for the longer.
    let (format, least_size) = match mode {
        _ if like == f64::INFINITY => (c"inf", 5),
        _ if like == f64::NEG_INFINITY => (c"-inf", 5),
        _ if like.is_nan() && !VERSION.libc_spells_nan => (c"nan", 4),
        LD_STR_AUTO => (c"%.17Lg", 0),
        LD_STR_HUMAN => (c"%.17Lf", 0),
        LD_STR_HEX => (c"%La", 0),
        _ => (c"", usize::MAX),
    };
    // SAFETY: the caller passes that many bytes. Each format takes one `long double` or nothing,
    // and the slice is what was just written.
    unsafe {
        if size < least_size {
            return refuse(buffer.cast(), size, false);
        }
        let mut len = value.print(buffer, size, format);
        if len >= size {
            return refuse(buffer.cast(), size, false);
        }
        if mode == LD_STR_HUMAN {
            len = float::humanize(slice::from_raw_parts_mut(buffer.cast(), len));
            *buffer.add(len) = 0;
        }
        len as c_int
    }
}

/// Writes `value` and a terminator to the caller's buffer, as Redis writes a score: in few digits,
/// which `string2d` reads back as the same value. Returns the length. 32 bytes always do. In too
/// few, a zero, an infinity or a NaN is cut short as by `snprintf`, and other values give 0.
#[unsafe(export_name = symbol!(d2string))]
pub unsafe extern "C" fn d2string(buffer: *mut c_char, size: size_t, value: f64) -> c_int {
    #[inline(never)]
    unsafe fn in_c(buffer: *mut c_char, size: usize, value: f64) -> c_int {
        // SAFETY: the caller passes that many bytes, and the format takes one `double`.
        unsafe {
            let print = || target::snprintf(buffer, size, c"%.17g".as_ptr(), value);
            target::print_in_c_locale(buffer, size, print)
        }
    }

    #[inline(never)]
    unsafe fn write_word(buffer: *mut c_char, size: usize, word: &[u8]) -> c_int {
        // SAFETY: the caller passes that many bytes.
        unsafe { deliver(&word[..word.len().min(size.saturating_sub(1))], buffer, size) };
        word.len() as c_int
    }

    /// The length, which is below the size of the buffer.
    #[inline(never)]
    fn write_other(buffer: &mut [MaybeUninit<u8>; SHORT_ROOM], value: f64) -> c_int {
        let mut out = Cursor::new(buffer);
        if !VERSION.prints_17_digits {
            float::write_short(value, &mut out);
        } else if Binary::from_double(value)
            .and_then(|value| float::write_general(value, &mut out))
            .is_none()
        {
            // SAFETY: the buffer has that size.
            return unsafe { in_c(buffer.as_mut_ptr().cast(), SHORT_ROOM, value) };
        }
        let len = out.written().len();
        out.push_byte(0);
        len as c_int
    }

    #[inline(never)]
    unsafe fn write_cramped(buffer: *mut c_char, size: usize, value: f64) -> c_int {
        let mut stage = [MaybeUninit::uninit(); SHORT_ROOM];
        let len = write_other(&mut stage, value) as usize;
        // SAFETY: that much was written, and the caller passes `size` bytes.
        unsafe {
            let text = slice::from_raw_parts(stage.as_ptr().cast(), len);
            if VERSION.prints_17_digits {
                return write_word(buffer, size, text);
            }
            // Redis writes past the end of a buffer that is too small.
            deliver(text, buffer, size).unwrap_or_else(|| refuse(buffer.cast(), size, false))
        }
    }

    // SAFETY: the caller passes that many bytes.
    unsafe {
        match Kind::of(value) {
            Kind::Word(word) => write_word(buffer, size, word.as_bytes()),
            Kind::Whole(whole) => write_decimal(buffer, size, whole < 0, whole.unsigned_abs()),
            Kind::Other if size >= SHORT_ROOM => write_other(&mut *buffer.cast(), value),
            Kind::Other => write_cramped(buffer, size, value),
        }
    }
}

/// Reads the caller's `len` bytes, which need no terminator, with the grammar of `strtod`, and sets
/// `*value`. Returns 0 for a leading space, bytes left over, NaN, overflow and underflow to zero, and
/// otherwise 1. A text of 512 bytes or more is copied to the heap, and refused if that fails.
#[unsafe(export_name = symbol!(string2d))]
pub unsafe extern "C" fn string2d(text: *const c_char, len: size_t, value: *mut f64) -> c_int {
    // SAFETY: the caller passes that many bytes.
    unsafe {
        if VERSION.blank_sets_no_double && (len == 0 || is_space(*text as u8)) {
            clib::clear_errno();
            return 0;
        }
        let accepted;
        // A server keeps the rule of its own version, which may read on to a terminator.
        (*value, accepted) = match cfg!(sds_in_server) {
            true => parse_double(text, len),
            false => parse_unterminated_double(bytes(text, len)),
        };
        accepted.into()
    }
}

/// `string2d` for a `long double`. The caller's bytes are fewer than
/// MAX_LONG_DOUBLE_CHARS. `*value` may be NULL, and is set only when 1 is returned.
#[unsafe(export_name = symbol!(string2ld))]
pub unsafe extern "C" fn string2ld(
    text: *const c_char,
    len: size_t,
    value: Option<&mut MaybeUninit<LongDouble>>,
) -> c_int {
    // SAFETY: the caller passes that many bytes.
    unsafe {
        (len < MAX_LONG_DOUBLE_CHARS && store(LongDouble::parse(bytes(text, len)), value)).into()
    }
}
