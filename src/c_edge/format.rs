//! The bodies of the variadic formatters. `shim.c` opens their argument lists.

use core::{
    ffi::{c_char, c_int, c_void},
    ptr,
};

use super::{borrow, bytes, c_string, moving, sds, sds_bytes};
use crate::{
    Sds,
    ground::{fatal, heap::OnFailure},
    text::{catfmt, format::Arguments, printf},
    values::string::builder::{Builder, EMPTY_STAGE, Stage},
};

/// A `va_list *`.
#[derive(Clone, Copy)]
#[repr(transparent)]
struct VaList(*mut c_void);

unsafe extern "C" {
    fn sds_shim_int(list: VaList) -> c_int;
    fn sds_shim_long(list: VaList) -> i64;
    fn sds_shim_double(list: VaList) -> f64;
    fn sds_shim_string(list: VaList) -> *mut c_char;
    /// Leaves the list as it was.
    fn sds_shim_vsnprintf(
        buffer: *mut u8,
        size: usize,
        format: *const c_char,
        list: VaList,
    ) -> c_int;
}

// Only C makes a `VaList`, for one call, whose arguments match its format and outlive it.
impl<'a> Arguments<'a> for VaList {
    #[inline(always)]
    fn int(&mut self) -> i32 {
        // SAFETY: the format says that this comes next.
        unsafe { sds_shim_int(*self) }
    }

    #[inline(always)]
    fn long(&mut self) -> i64 {
        // SAFETY: the format says that this comes next.
        unsafe { sds_shim_long(*self) }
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
            let start = sds_shim_string(*self);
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
            let string = sds_shim_string(*self);
            (!string.is_null()).then(|| sds_bytes(string))
        }
    }
}

/// The body of `sdscatfmt`.
#[unsafe(no_mangle)]
unsafe extern "C" fn sds_rs_catfmt(s: sds, format: *const c_char, mut list: VaList) -> sds {
    let mut stage = EMPTY_STAGE;
    // SAFETY: the edge's rules. The builder keeps no slice that lies in the string.
    unsafe {
        let mut builder = Builder::new(&mut stage, &borrow(s));
        if catfmt::render(c_string(format), &mut list, &mut builder).is_err() {
            fatal::broken("sdscatfmt", "the argument of %s or %S is NULL");
        }
        moving(s, |s| builder.finish(s))
    }
}

/// The body of `sdscatprintf` and `sdscatvprintf`. Both lists are at the first argument.
#[unsafe(no_mangle)]
unsafe extern "C" fn sds_rs_printf(
    s: sds,
    format: *const c_char,
    mut list: VaList,
    untouched: VaList,
) -> sds {
    let mut stage = EMPTY_STAGE;
    // SAFETY: the edge's rules. The builder keeps no slice that lies in the string.
    unsafe {
        let mut builder = Builder::new(&mut stage, &borrow(s));
        if printf::render(c_string(format), &mut list, &mut builder).is_some() {
            return moving(s, |s| builder.finish(s));
        }
        drop(builder);
        printf_by_libc(s, format, untouched, &mut stage)
    }
}

/// Formats into the stage, or into a block of the right size if that is too small.
#[inline(never)]
unsafe fn printf_by_libc(s: sds, format: *const c_char, list: VaList, stage: &mut Stage) -> sds {
    let (staged, size) = (stage.as_mut_ptr().cast(), stage.len());
    // SAFETY: the edge's rules. Each buffer is as large as `vsnprintf` is told, and only what it
    // wrote is read.
    unsafe {
        let Ok(len) = usize::try_from(sds_shim_vsnprintf(staged, size, format, list)) else {
            return ptr::null_mut();
        };
        if len < size {
            return moving(s, |s| s.append_raw(staged, len));
        }
        let mut second_len = 0;
        let output = Sds::filled_by(len, OnFailure::Report, |data| {
            second_len = sds_shim_vsnprintf(data, len + 1, format, list)
        });
        match output {
            Ok(output) if second_len >= 0 => {
                moving(s, |s| s.append(&output[..len.min(second_len as usize)]))
            }
            _ => ptr::null_mut(),
        }
    }
}
