//! The fast path that the swap puts at the start of a server's `zzlStrtod`, which reads a score out
//! of a small sorted set.

use core::{
    ffi::{c_char, c_int},
    mem::MaybeUninit,
};

use crate::{
    c_api::arguments::{bytes, store},
    text::float,
};

/// Sets `*value` and returns 1 if the caller's bytes are a plain decimal. Any other text is left
/// to the server's own code.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sds_rs_read_score(
    text: *const c_char,
    len: usize,
    value: &mut MaybeUninit<f64>,
) -> c_int {
    // SAFETY: the caller passes that many bytes.
    store(float::read_score(unsafe { bytes(text, len) }), Some(value)).into()
}
