//! Reading a C function's variable arguments.

use core::{
    ffi::{c_char, c_int, c_void},
    ptr,
};

use crate::c_api::arguments::{SourceText, bytes, c_string, sds_bytes};
use crate::{platform::target, text::format::Arguments};

/// A `va_list *`.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct VaList(*mut c_void);

unsafe extern "C" {
    fn sds_shim_int(list: VaList) -> c_int;
    fn sds_shim_long_long(list: VaList) -> i64;
    fn sds_shim_word(list: VaList) -> usize;
    fn sds_shim_double(list: VaList) -> f64;
    /// Leaves the list as it was.
    pub fn sds_shim_vsnprintf(
        buffer: *mut u8,
        size: usize,
        format: SourceText,
        list: VaList,
    ) -> c_int;
}

impl VaList {
    #[inline(always)]
    unsafe fn pointer(self) -> *mut c_char {
        // SAFETY: the caller knows that one comes next.
        ptr::with_exposed_provenance_mut(unsafe {
            target::next_slot(self.0).map_or_else(|| sds_shim_word(self), |slot| slot as usize)
        })
    }
}

// Only C makes a `VaList`, for one call, whose arguments match its format and outlive it.
impl<'a> Arguments<'a> for VaList {
    #[inline(always)]
    fn int(&mut self) -> i32 {
        // SAFETY: the format says that this comes next.
        unsafe { target::next_slot(self.0).map_or_else(|| sds_shim_int(*self), |slot| slot as i32) }
    }

    #[inline(always)]
    fn long(&mut self) -> i64 {
        // SAFETY: the format says that this comes next.
        unsafe {
            target::next_slot(self.0).map_or_else(|| sds_shim_long_long(*self), |slot| slot as i64)
        }
    }

    #[inline(always)]
    fn double(&mut self) -> f64 {
        // SAFETY: the format says that this comes next.
        unsafe { sds_shim_double(*self) }
    }

    #[inline(always)]
    fn c_string(&mut self, limit: Option<usize>) -> Option<&'a [u8]> {
        // SAFETY: the format says that this comes next, and that it is terminated or that long.
        unsafe {
            let start = self.pointer();
            (!start.is_null()).then(|| match limit {
                None => c_string(start),
                Some(limit) => bytes(start, libc::strnlen(start, limit)),
            })
        }
    }

    #[inline(always)]
    fn sds(&mut self) -> Option<&'a [u8]> {
        // SAFETY: the format says that this comes next.
        unsafe {
            let string = self.pointer();
            (!string.is_null()).then(|| sds_bytes(string))
        }
    }
}
