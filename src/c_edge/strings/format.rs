//! The bodies of the variadic formatters. `shim.c` opens their argument lists.

use core::{ffi::c_char, mem::MaybeUninit, ptr};

use crate::c_edge::{
    borrow, c_string, moving, sds,
    strings::va_list::{VaList, sds_shim_vsnprintf},
};
use crate::{
    Sds,
    ground::{fatal, heap::OnFailure},
    text::{catfmt, printf},
    values::string::builder::{Builder, Space},
};

/// The body of `sdscatfmt`.
#[unsafe(no_mangle)]
unsafe extern "C" fn sds_rs_catfmt(s: sds, format: *const c_char, mut list: VaList) -> sds {
    let mut space = Space::new();
    // SAFETY: the edge's rules. The builder keeps no slice that lies in the string.
    unsafe {
        let mut builder = Builder::new(&mut space, &borrow(s));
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
    let mut space = Space::new();
    // SAFETY: the edge's rules. The builder keeps no slice that lies in the string.
    unsafe {
        let mut builder = Builder::new(&mut space, &borrow(s));
        if printf::render(c_string(format), &mut list, &mut builder).is_some() {
            return moving(s, |s| builder.finish(s));
        }
        printf_by_libc(s, format, untouched, space.reuse())
    }
}

/// Formats into the stage, or into a block of the right size if that is too small.
#[inline(never)]
unsafe fn printf_by_libc(
    s: sds,
    format: *const c_char,
    list: VaList,
    stage: &mut [MaybeUninit<u8>],
) -> sds {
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
