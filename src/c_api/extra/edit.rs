//! Replacing, inserting and appending.

use core::ffi::{c_int, c_void};

use libc::size_t;

use crate::c_api::{
    arguments::{MovingSds, Source},
    sds,
};

/// Replaces every occurrence of `from` by `to`, from left to right. What is put in is not searched
/// again, and an empty `from` changes nothing. Takes `s` and returns it, or NULL.
#[must_use]
#[unsafe(export_name = symbol!(sdsReplace))]
pub unsafe extern "C" fn sdsReplace(
    s: MovingSds,
    from: *const c_void,
    from_len: size_t,
    to: *const c_void,
    to_len: size_t,
) -> sds {
    // SAFETY: the caller passes that many bytes of each.
    let (from, to) = unsafe { (Source::new(from, from_len), Source::new(to, to_len)) };
    s.edit_with([from, to], |s, [from, to]| s.replace_all(from, to))
}

/// Removes up to `removed` bytes from `start`, and puts the `len` bytes at `t` there. A `start`
/// past the end means the end. Takes `s` and returns it, or NULL.
#[must_use]
#[unsafe(export_name = symbol!(sdsSplice))]
pub unsafe extern "C" fn sdsSplice(
    s: MovingSds,
    start: size_t,
    removed: size_t,
    t: *const c_void,
    len: size_t,
) -> sds {
    // SAFETY: the caller passes that many bytes.
    let source = unsafe { Source::new(t, len) };
    s.edit_with([source], |s, [bytes]| s.splice(start..start.saturating_add(removed), bytes))
}

/// Appends `byte`, converted to an unsigned char. Takes `s` and returns it, or NULL.
#[must_use]
#[unsafe(export_name = symbol!(sdsAppendByte))]
pub extern "C" fn sdsAppendByte(s: MovingSds, byte: c_int) -> sds {
    s.edit(|s| s.append_byte(byte as u8))
}

/// Appends the `len` bytes at `t` as a JSON string, with its quotes. Only double quotes,
/// backslashes and bytes below 0x20 are escaped. The result is always valid JSON: each sequence
/// that is not UTF-8 becomes the escape of U+FFFD. Takes `s` and returns it, or NULL.
#[must_use]
#[unsafe(export_name = symbol!(sdsAppendJson))]
pub unsafe extern "C" fn sdsAppendJson(s: MovingSds, t: *const c_void, len: size_t) -> sds {
    // SAFETY: the caller passes that many bytes.
    let source = unsafe { Source::new(t, len) };
    s.edit_with([source], |s, [bytes]| s.append_json(bytes))
}
