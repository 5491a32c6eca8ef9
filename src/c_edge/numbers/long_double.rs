//! C's `long double`, which Rust knows only by its bits. `shim.c` hands it to the C library.

use core::{
    ffi::{CStr, c_char, c_int, c_long},
    mem::MaybeUninit,
    ptr,
};

use crate::{
    ground::clib::{self, Parsed},
    text::float::{self, Binary, Format},
};

/// This platform's format, which `shim.c` confirms. Any other is left to the C library.
const FORMAT: Option<Format> = cfg_select! {
    target_arch = "x86_64" => Some(Format::EXTENDED),
    all(target_arch = "aarch64", not(target_vendor = "apple")) => Some(Format::QUAD),
    _ => None,
};

/// A type of the same size and alignment.
type Bits = cfg_select! {
    all(target_arch = "aarch64", target_vendor = "apple") => u64,
    _ => u128,
};

/// The value, and on x86-64 six bytes of padding.
#[repr(C)]
pub struct LongDouble(MaybeUninit<Bits>);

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

    /// The value of a decimal of the usual kind.
    #[inline(always)]
    pub(super) fn read(text: &[u8]) -> Option<Self> {
        Some(Self(MaybeUninit::new(float::read(text, FORMAT?)? as Bits)))
    }

    #[inline]
    pub(super) fn to_binary(&self) -> Option<Binary> {
        let (format, mut bytes) = (FORMAT?, [0; 16]);
        // SAFETY: those are the bytes that hold the value.
        unsafe {
            ptr::copy_nonoverlapping(self.0.as_ptr().cast(), bytes.as_mut_ptr(), format.size());
        }
        format.decode(u128::from_le_bytes(bytes))
    }

    /// A `double` that is zero, infinite or NaN just when this is.
    pub(super) fn like(&self) -> f64 {
        sds_shim_classify(self)
    }

    /// `strtold` in the "C" locale.
    pub(super) fn parse(text: &CStr) -> (Self, Parsed) {
        let mut value = Self(MaybeUninit::uninit());
        let parsed = Parsed::by(text.as_ptr(), |end| {
            // SAFETY: the text is terminated.
            unsafe { sds_shim_parse(text.as_ptr(), end, &mut value) };
            value.like()
        });
        (value, parsed)
    }

    /// `snprintf` in the "C" locale.
    ///
    /// # Safety
    /// The buffer has that size, and the format takes one `long double` or nothing.
    pub(super) unsafe fn print(&self, buffer: *mut c_char, size: usize, format: &CStr) -> usize {
        // SAFETY: the caller's promise.
        clib::in_c_locale(|| unsafe { sds_shim_print(buffer, size, format.as_ptr(), self) })
            as usize
    }
}
