//! Reading a C function's variable arguments.

use core::{
    ffi::{c_char, c_int, c_void},
    ptr,
};

use crate::c_edge::arguments::{CText, bytes, c_string, sds_bytes};
use crate::text::format::Arguments;

/// A `va_list *`.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct VaList(*mut c_void);

unsafe extern "C" {
    #[cfg(not(sds_x86))]
    fn sds_shim_word(list: VaList) -> usize;
    fn sds_shim_double(list: VaList) -> f64;
    /// Leaves the list as it was.
    pub fn sds_shim_vsnprintf(buffer: *mut u8, size: usize, format: CText, list: VaList) -> c_int;
}

impl VaList {
    /// The next integer or pointer. Each takes a whole slot, and a narrow one is its low part.
    #[cfg(not(sds_x86))]
    unsafe fn word(self) -> usize {
        // SAFETY: the caller knows that one comes next.
        unsafe { sds_shim_word(self) }
    }

    /// The same without a call, from the layout that the x86-64 ABI fixes.
    #[cfg(sds_x86)]
    #[inline(always)]
    unsafe fn word(self) -> usize {
        #[repr(C)]
        struct Fields {
            integer_offset: u32,
            float_offset: u32,
            on_stack: *const usize,
            in_registers: *const usize,
        }
        const INTEGER_REGISTERS_SIZE: u32 = 6 * 8;

        // SAFETY: the list is this call's own, and the caller knows that one comes next.
        unsafe {
            let list = &mut *self.0.cast::<Fields>();
            if list.integer_offset < INTEGER_REGISTERS_SIZE {
                list.integer_offset += 8;
                list.in_registers.byte_add(list.integer_offset as usize - 8).read()
            } else {
                list.on_stack = list.on_stack.add(1);
                list.on_stack.sub(1).read()
            }
        }
    }

    #[inline(always)]
    unsafe fn pointer(self) -> *mut c_char {
        // SAFETY: the caller knows that one comes next.
        ptr::with_exposed_provenance_mut(unsafe { self.word() })
    }
}

// Only C makes a `VaList`, for one call, whose arguments match its format and outlive it.
impl<'a> Arguments<'a> for VaList {
    #[inline(always)]
    fn int(&mut self) -> i32 {
        // SAFETY: the format says that this comes next.
        unsafe { self.word() as i32 }
    }

    #[inline(always)]
    fn long(&mut self) -> i64 {
        // SAFETY: the format says that this comes next.
        unsafe { self.word() as i64 }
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
