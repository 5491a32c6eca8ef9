//! Floating-point numbers to text and back. `shim.c` touches each `long double` for us.

use core::{
    ffi::{c_char, c_int, c_long},
    mem::MaybeUninit,
    ptr, slice,
};

use libc::size_t;

use crate::c_edge::{
    arguments::{bytes, store},
    numbers::integers::refuse,
    objects::constants::{LD_STR_AUTO, LD_STR_HEX, LD_STR_HUMAN, MAX_LONG_DOUBLE_CHARS},
};
use crate::{
    ground::{clib, version::VERSION},
    text::{float, is_space, kernel::Cursor},
};

/// The bytes of a C `long double`, which Rust only moves.
#[repr(C, align(16))]
pub struct LongDouble(MaybeUninit<[u8; 16]>);

unsafe extern "C" {
    fn sds_shim_print(
        buffer: *mut c_char,
        size: usize,
        format: *const c_char,
        value: &LongDouble,
    ) -> c_int;
    fn sds_shim_parse(text: *const c_char, end: &mut *mut c_char, value: &mut LongDouble);
    safe fn sds_shim_from_long(integer: c_long, value: &mut LongDouble);
    safe fn sds_shim_classify(value: &LongDouble) -> f64;
}

impl LongDouble {
    pub(crate) fn from_int(integer: i64) -> Self {
        let mut value = Self(MaybeUninit::uninit());
        sds_shim_from_long(integer, &mut value);
        value
    }
}

/// Whether `strtod` or `strtold` read all of `text` as a number that Redis takes. `like` is the
/// result, or a double of the same class.
fn accepts(text: &[u8], end: *const c_char, like: f64) -> bool {
    let out_of_range = clib::errno() == libc::ERANGE && (like.is_infinite() || like == 0.0);
    text.first().is_some_and(|&first| !is_space(first))
        && end.cast() == text.as_ptr_range().end
        && !out_of_range
        && !like.is_nan()
}

/// The number at `start`, and whether it is one that Redis takes and is `len` bytes long.
#[inline(always)]
pub(crate) unsafe fn parse_double(start: *const c_char, len: usize) -> (f64, bool) {
    clib::clear_errno();
    // SAFETY: a number that fills the text has a byte after it, if only a NUL.
    unsafe {
        let text = bytes(start, len);
        if let Some(value) = float::parse_plain(text)
            && *start.add(len) == 0
        {
            return (value, true);
        }
        let mut end = ptr::null_mut();
        let value = libc::strtod(start, &mut end);
        (value, accepts(text, end, value))
    }
}

pub(crate) fn parse_long_double(text: &[u8]) -> Option<LongDouble> {
    let mut buffer = [MaybeUninit::uninit(); MAX_LONG_DOUBLE_CHARS];
    let mut copy = Cursor::new(buffer.get_mut(..=text.len())?);
    copy.push(text);
    copy.push_byte(0);
    let copy = copy.written();

    let (mut value, mut end) = (LongDouble(MaybeUninit::uninit()), ptr::null_mut());
    clib::clear_errno();
    // SAFETY: the copy is terminated.
    unsafe { sds_shim_parse(copy.as_ptr().cast(), &mut end, &mut value) };
    accepts(&copy[..text.len()], end, sds_shim_classify(&value)).then_some(value)
}

/// The body of `ld2string`.
#[unsafe(no_mangle)]
pub(crate) unsafe extern "C" fn sds_rs_ld2string(
    buffer: *mut c_char,
    size: usize,
    value: &LongDouble,
    mode: c_int,
) -> c_int {
    let like = sds_shim_classify(value);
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
    // SAFETY: each format takes one `long double` or nothing, and the slice is
    // what was just written.
    unsafe {
        if size < least_size {
            return refuse(buffer.cast(), size, false);
        }
        let mut len = sds_shim_print(buffer, size, format.as_ptr(), value) as usize;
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

/// Reads the caller's C string of `len` bytes with the grammar of `strtod`, and sets `*value`.
/// Returns 0 for a leading space, bytes left over, NaN, overflow and underflow to zero, and
/// otherwise 1.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn string2d(text: *const c_char, len: size_t, value: *mut f64) -> c_int {
    // SAFETY: the caller passes that many bytes.
    unsafe {
        let accepted;
        (*value, accepted) = parse_double(text, len);
        accepted.into()
    }
}

/// `string2d` for a `long double`. The caller's bytes need no terminator, and are fewer than
/// MAX_LONG_DOUBLE_CHARS. `*value` may be NULL, and is set only when 1 is returned.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn string2ld(
    text: *const c_char,
    len: size_t,
    value: Option<&mut MaybeUninit<LongDouble>>,
) -> c_int {
    // SAFETY: the caller passes that many bytes.
    unsafe {
        (len < MAX_LONG_DOUBLE_CHARS && store(parse_long_double(bytes(text, len)), value)).into()
    }
}
