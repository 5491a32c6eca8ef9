//! Glob patterns, which `util.c` keeps beside its numbers.

use core::ffi::{c_char, c_int};

use crate::platform::hint::cold_path;
use crate::{
    c_api::arguments::{CText, bytes},
    text::glob,
};

/// Returns 1 if the pattern matches all of the text, as in Redis's KEYS, and otherwise 0. `*` is
/// any bytes, `?` one byte, `[a-c]` and `[^a-c]` one of a class, and `\` takes the next byte as it
/// is. Only the empty pattern matches empty text. The bytes are borrowed.
#[unsafe(export_name = symbol!(stringmatchlen))]
pub unsafe extern "C" fn stringmatchlen(
    pattern: *const c_char,
    pattern_len: c_int,
    text: *const c_char,
    text_len: c_int,
    ignore_case: c_int,
) -> c_int {
    if pattern_len <= 0 || text_len <= 0 {
        cold_path();
        return (pattern_len == 0 && text_len == 0).into();
    }
    // SAFETY: the caller passes that many bytes.
    let (pattern, text) =
        unsafe { (bytes(pattern, pattern_len as usize), bytes(text, text_len as usize)) };
    glob::matches(pattern, text, ignore_case != 0).into()
}

/// `stringmatchlen` for C strings, which are borrowed.
#[unsafe(export_name = symbol!(stringmatch))]
pub extern "C" fn stringmatch(pattern: CText, text: CText, ignore_case: c_int) -> c_int {
    glob::matches(pattern.bytes(), text.bytes(), ignore_case != 0).into()
}
