//! How sds split empty input until December 2022. `SDS_SPLIT_ALLOW_EMPTY` maps the name onto this.

use core::{
    ffi::{c_char, c_int},
    mem::MaybeUninit,
};

use libc::ssize_t;

use super::split::{give_list, sdssplitlen};
use crate::{c_api::sds, values::string::list::SdsList};

/// The `sdssplitlen` that gives an empty array for no input, and not NULL. The caller owns the
/// array, and frees it with `sdsfreesplitres`.
#[unsafe(export_name = symbol!(sdsSplitLenAllowEmpty))]
pub unsafe extern "C" fn sdsSplitLenAllowEmpty(
    text: *const c_char,
    len: ssize_t,
    separator: *const c_char,
    separator_len: c_int,
    count: &mut MaybeUninit<c_int>,
) -> *mut sds {
    if len == 0 && separator_len > 0 {
        return give_list(SdsList::new().ok(), count);
    }
    // SAFETY: the caller's promise is the same.
    unsafe { sdssplitlen(text, len, separator, separator_len, count) }
}
