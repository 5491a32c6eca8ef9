//! Making and freeing strings.

use core::ffi::{c_char, c_int, c_longlong, c_void};

use libc::size_t;

use crate::{
    c_api::arguments::{BorrowedSds, CText, NO_INIT, OwnedSds, Source},
    platform::heap::OnFailure::{self, Quiet, Report},
    values::string::Sds,
};

#[inline(always)]
fn create(init: Source, on_failure: OnFailure) -> OwnedSds {
    // SAFETY: the string has room for the bytes, and C writes unwritten ones before it reads them.
    unsafe { Sds::filled_by(init.len(), on_failure, init.filler()) }.ok()
}

/// Pass it as a constructor's `init` to leave the new bytes unwritten.
#[unsafe(export_name = symbol!(SDS_NOINIT))]
pub static mut SDS_NOINIT: *const c_char = NO_INIT.as_ptr().cast();

/// Returns a new string of `len` bytes copied from `init`, or NULL. A NULL `init` gives zeros.
/// The caller owns the string.
#[unsafe(export_name = symbol!(sdsnewlen))]
pub unsafe extern "C" fn sdsnewlen(init: *const c_void, len: size_t) -> OwnedSds {
    // SAFETY: the caller passes that many bytes, NULL or `SDS_NOINIT`.
    create(unsafe { Source::new(init, len) }, Report)
}

/// `sdsnewlen` that never runs the out-of-memory handler. The caller owns the string.
#[unsafe(export_name = symbol!(sdstrynewlen))]
pub unsafe extern "C" fn sdstrynewlen(init: *const c_void, len: size_t) -> OwnedSds {
    // SAFETY: the caller passes that many bytes, NULL or `SDS_NOINIT`.
    create(unsafe { Source::new(init, len) }, Quiet)
}

/// `sdstrynewlen` if `quiet` is not 0, else `sdsnewlen`. The caller owns the string.
#[unsafe(export_name = symbol!(_sdsnewlen))]
pub unsafe extern "C" fn _sdsnewlen(init: *const c_void, len: size_t, quiet: c_int) -> OwnedSds {
    // SAFETY: the caller passes that many bytes, NULL or `SDS_NOINIT`.
    create(unsafe { Source::new(init, len) }, if quiet == 0 { Report } else { Quiet })
}

/// Returns a new copy of a C string, or NULL. A NULL `init` is empty. The caller owns the copy.
#[unsafe(export_name = symbol!(sdsnew))]
pub extern "C" fn sdsnew(init: CText) -> OwnedSds {
    create(init.source_or_empty(), Report)
}

/// Returns a new empty string, or NULL. The caller owns it.
#[unsafe(export_name = symbol!(sdsempty))]
pub extern "C" fn sdsempty() -> OwnedSds {
    Sds::copy_of(&[], Report).ok()
}

/// Returns a new copy of `s`, or NULL. The caller owns both.
#[unsafe(export_name = symbol!(sdsdup))]
pub extern "C" fn sdsdup(s: BorrowedSds) -> OwnedSds {
    Sds::copy_of(&s, Report).ok()
}

/// Returns a new string with `value` in decimal, or NULL. The caller owns it.
#[unsafe(export_name = symbol!(sdsfromlonglong))]
pub extern "C" fn sdsfromlonglong(value: c_longlong) -> OwnedSds {
    Sds::from_int(value).ok()
}

/// Takes `s` and frees it. NULL is allowed.
#[unsafe(export_name = symbol!(sdsfree))]
pub extern "C" fn sdsfree(s: OwnedSds) {
    drop(s);
}
