//! C's `long double`, which Rust knows only by its bits. `platform/long_double.c` hands it to the C library.

use core::{
    ffi::{CStr, c_char, c_int},
    mem::MaybeUninit,
    ptr,
};

use crate::{
    platform::{
        clib::{self, Parsed},
        target::{self, LONG_DOUBLE_PRECISION, LongDoubleBits},
    },
    text::{
        float::{self, Binary, Format},
        kernel::Cursor,
    },
};

/// Holds any number as text, and a terminator.
pub const TEXT_ROOM: usize = 5 * 1024;

/// This platform's format. Any other is left to the C library.
const FORMAT: Option<Format> = match LONG_DOUBLE_PRECISION {
    Some(53) => Some(Format::DOUBLE),
    Some(64) => Some(Format::EXTENDED),
    Some(113) => Some(Format::QUAD),
    _ => None,
};

/// The value, and after the x87's ten bytes some padding.
#[repr(C)]
pub struct LongDouble(MaybeUninit<LongDoubleBits>);

/// How far up a `u128` must be for the bits of `format` to be its first bytes.
const fn shift(format: Format) -> u32 {
    target::field_shift(0, 8 * format.size() as u32, u128::BITS)
}

#[allow(improper_ctypes, reason = "an older Rust doubts a `u128` even behind a pointer")]
unsafe extern "C" {
    fn sds_shim_print(
        buffer: *mut c_char,
        size: usize,
        format: *const c_char,
        value: &LongDouble,
    ) -> c_int;
    fn sds_shim_parse(text: *const c_char, end: &mut *mut c_char, value: &mut LongDouble);
    safe fn sds_shim_from_integer(integer: i64, value: &mut LongDouble);
    safe fn sds_shim_add(a: &LongDouble, b: &LongDouble, sum: &mut LongDouble);
    safe fn sds_shim_classify(value: &LongDouble) -> f64;
}

impl LongDouble {
    pub fn from_int(integer: i64) -> Self {
        let mut value = Self(MaybeUninit::uninit());
        sds_shim_from_integer(integer, &mut value);
        value
    }

    #[cfg_attr(sds_in_server, allow(dead_code))]
    pub fn plus(&self, other: &Self) -> Self {
        let mut sum = Self(MaybeUninit::uninit());
        sds_shim_add(self, other, &mut sum);
        sum
    }

    /// Lends the value as text with no exponent and up to 17 decimals, if it is finite.
    #[cfg_attr(sds_in_server, allow(dead_code))]
    pub fn with_text<T>(&self, borrow: impl FnOnce(&[u8]) -> T) -> Option<T> {
        let mut room = [MaybeUninit::uninit(); TEXT_ROOM];
        let mut out = Cursor::new(&mut room);
        if let Some(len) = self.to_binary().and_then(|value| float::write_fixed(value, &mut out)) {
            return Some(borrow(&out.written()[..len]));
        }
        self.like().is_finite().then(|| {
            // SAFETY: the room holds any number, the format takes one, and the slice is what it wrote.
            let text = unsafe {
                let len = self.print(room.as_mut_ptr().cast(), TEXT_ROOM, c"%.17Lf");
                core::slice::from_raw_parts_mut(room.as_mut_ptr().cast(), len)
            };
            let len = float::humanize(text);
            borrow(&text[..len])
        })
    }

    /// The number that fills `text`, if it is one that Redis takes. This sets `errno`.
    #[inline(always)]
    pub fn parse(text: &[u8]) -> Option<Self> {
        #[inline(never)]
        fn in_c(text: &[u8]) -> Option<LongDouble> {
            let mut buffer = [MaybeUninit::uninit(); TEXT_ROOM];
            let mut copy = Cursor::new(buffer.get_mut(..=text.len())?);
            copy.push(text);
            copy.push_byte(0);
            let text_in_c = CStr::from_bytes_until_nul(copy.written()).ok()?;
            let (value, parsed) = LongDouble::strtold(text_in_c);
            float::accepts(text, &parsed).then_some(value)
        }

        clib::clear_errno();
        Self::read(text).or_else(|| in_c(text))
    }

    /// The value of a decimal of the usual kind.
    #[inline(always)]
    fn read(text: &[u8]) -> Option<Self> {
        let bits = float::read(text, FORMAT?)? << shift(FORMAT?);
        // SAFETY: no `long double` is larger than a `u128`, or more aligned.
        Some(unsafe { ptr::from_ref(&bits).cast::<Self>().read() })
    }

    #[inline]
    pub fn to_binary(&self) -> Option<Binary> {
        let (format, mut bytes) = (FORMAT?, [0; 16]);
        // SAFETY: those are the bytes that hold the value.
        unsafe {
            ptr::copy_nonoverlapping(self.0.as_ptr().cast(), bytes.as_mut_ptr(), format.size());
        }
        format.decode(u128::from_ne_bytes(bytes) >> shift(format))
    }

    /// A `double` that is zero, infinite or NaN just when this is.
    pub fn like(&self) -> f64 {
        sds_shim_classify(self)
    }

    /// `strtold` in the "C" locale.
    fn strtold(text: &CStr) -> (Self, Parsed) {
        let mut value = Self(MaybeUninit::uninit());
        // SAFETY: the text is terminated.
        let parsed = unsafe {
            Parsed::by(text.as_ptr(), |text, end| {
                sds_shim_parse(text, end, &mut value);
                value.like()
            })
        };
        (value, parsed)
    }

    /// `snprintf` in the "C" locale.
    ///
    /// # Safety
    /// The buffer has that size, and the format takes one `long double` or nothing.
    pub unsafe fn print(&self, buffer: *mut c_char, size: usize, format: &CStr) -> usize {
        // SAFETY: the caller's promise.
        unsafe {
            let print = || sds_shim_print(buffer, size, format.as_ptr(), self);
            target::print_in_c_locale(buffer, size, print) as usize
        }
    }
}
