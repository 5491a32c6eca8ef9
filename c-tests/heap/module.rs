//! A Rust cdylib that holds the crate, and lends three functions under their plain names.

use std::ffi::{CStr, c_char};

use sds::Sds;

#[unsafe(no_mangle)]
unsafe extern "C" fn sdsnew(text: *const c_char) -> Sds {
    // SAFETY: the caller passes a C string.
    Sds::from(unsafe { CStr::from_ptr(text) }.to_bytes())
}

#[unsafe(no_mangle)]
unsafe extern "C" fn sdscat(mut s: Sds, text: *const c_char) -> Sds {
    // SAFETY: the caller passes a C string.
    s.extend(unsafe { CStr::from_ptr(text) }.to_bytes());
    s
}

#[unsafe(no_mangle)]
extern "C" fn sdsfree(_: Sds) {}
