//! The bodies of the variadic formatters. `shim.c` opens their argument lists.

use core::{mem::MaybeUninit, ptr};

use crate::c_api::{
    arguments::{MovingSds, SourceText},
    sds,
    strings::va_list::{VaList, sds_shim_vsnprintf},
};
use crate::{
    Sds,
    platform::{fatal, heap::OnFailure},
    text::{catfmt, printf},
    values::string::builder::{Builder, Space},
};

/// Small, because a caller on a fiber chooses `sdscatfmt` for how little stack it takes, but enough
/// for a line of `CLIENT LIST`.
const CATFMT_STAGE: usize = 512;
/// What Redis's `sdscatprintf` has on its stack, before the C library's far larger frames.
const PRINTF_STAGE: usize = 1024;

/// The body of `sdscatfmt`.
#[unsafe(no_mangle)]
extern "C" fn sds_rs_catfmt(s: MovingSds, format: SourceText, mut list: VaList) -> sds {
    let mut space = Space::<CATFMT_STAGE>::new();
    let mut builder = Builder::new(&mut space, &s);
    // SAFETY: a builder changes its string only when it has no more use for what lies in that.
    if catfmt::render(unsafe { format.bytes() }, &mut list, &mut builder).is_err() {
        fatal::broken("sdscatfmt", "the argument of %s or %S is NULL");
    }
    let output = builder.finish();
    s.edit(|s| output.append_to(s))
}

/// The body of `sdscatprintf` and `sdscatvprintf`. Both lists are at the first argument.
#[unsafe(no_mangle)]
extern "C" fn sds_rs_printf(
    s: MovingSds,
    format: SourceText,
    mut list: VaList,
    untouched: VaList,
) -> sds {
    let mut space = Space::<PRINTF_STAGE>::new();
    let mut builder = Builder::new(&mut space, &s);
    // SAFETY: as above.
    if printf::render(unsafe { format.bytes() }, &mut list, &mut builder).is_some() {
        let output = builder.finish();
        return s.edit(|s| output.append_to(s));
    }
    printf_by_libc(s, format, untouched, space.reuse())
}

/// Formats into the stage, or into a block of the right size if that is too small.
#[inline(never)]
fn printf_by_libc(
    s: MovingSds,
    format: SourceText,
    list: VaList,
    stage: &mut [MaybeUninit<u8>],
) -> sds {
    let (staged, size) = (stage.as_mut_ptr().cast(), stage.len());
    // SAFETY: each buffer is as large as `vsnprintf` is told, and only what it
    // wrote is read.
    unsafe {
        let Ok(len) = usize::try_from(sds_shim_vsnprintf(staged, size, format, list)) else {
            return ptr::null_mut();
        };
        if len < size {
            return s.edit(|s| s.append_raw(staged, len));
        }
        let mut second_len = 0;
        let output = Sds::filled_by(len, OnFailure::Report, |data| {
            second_len = sds_shim_vsnprintf(data, len + 1, format, list)
        });
        match output {
            Ok(output) if second_len >= 0 => {
                s.edit(|s| s.append(&output[..len.min(second_len as usize)]))
            }
            _ => ptr::null_mut(),
        }
    }
}
