//! Splitting, joining and templates.

use core::{
    ffi::{c_char, c_int, c_void},
    ptr::{self, NonNull},
    slice,
};

use libc::{size_t, ssize_t};

use crate::c_edge::{bytes, c_string, give, sds, sds_bytes, source};
use crate::{
    Sds,
    ground::version::VERSION,
    text::args::Arguments,
    values::string::{compose, list::SdsList},
};

/// Returns the value of a template's variable as a new string, which the library then owns, or
/// NULL to fail. `variable` is only lent.
pub type sdstemplate_callback_t = unsafe extern "C" fn(variable: sds, arg: *mut c_void) -> sds;

/// Hands a list and its length to C, or null and 0.
#[inline(always)]
pub(crate) unsafe fn give_list(list: Option<SdsList>, count: *mut c_int) -> *mut sds {
    let (items, len) = list
        .map(SdsList::into_raw)
        .map_or((ptr::null_mut(), 0), |(items, len)| (items.as_ptr().cast(), len));
    // SAFETY: the edge's rules. The splitters refuse a length that does not fit.
    unsafe { *count = len as c_int };
    items
}

/// An array and its length as a slice, which is empty if the length is not positive.
#[inline(always)]
unsafe fn array<'a>(items: *mut *mut c_char, count: c_int) -> &'a [*mut c_char] {
    // SAFETY: the edge's rules.
    if count > 0 { unsafe { slice::from_raw_parts(items, count as usize) } } else { &[] }
}

/// Splits `len` bytes at each separator into `*count` new strings, empty ones included. Returns
/// NULL and a count of 0 for no input, no separator, more than INT_MAX parts or a failed
/// allocation. The caller owns the array, and frees it with `sdsfreesplitres`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sdssplitlen(
    text: *const c_char,
    len: ssize_t,
    separator: *const c_char,
    separator_len: c_int,
    count: *mut c_int,
) -> *mut sds {
    let is_valid = len >= 0 && separator_len > 0;
    if VERSION.splits_nothing_to_array && !is_valid {
        return ptr::null_mut();
    }
    // SAFETY: the edge's rules, and the lengths are positive.
    unsafe {
        let list = if is_valid && len > 0 {
            compose::split(bytes(text, len as usize), bytes(separator, separator_len as usize))
        } else if VERSION.splits_nothing_to_array {
            SdsList::new().ok()
        } else {
            None
        };
        give_list(list, count)
    }
}

/// Splits a line into `*count` arguments, with the quotes and escapes of redis-cli. A blank line
/// gives an empty array. Returns NULL and a count of 0 for bad quoting, more than INT_MAX arguments
/// or a failed allocation. The caller owns the array, and frees it with `sdsfreesplitres`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sdssplitargs(line: *const c_char, count: *mut c_int) -> *mut sds {
    // SAFETY: the edge's rules.
    unsafe { give_list(compose::arguments(Arguments::new(c_string(line))), count) }
}

/// Takes an array and its `count` strings, and frees them. The array or any string may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sdsfreesplitres(strings: *mut sds, count: c_int) {
    if let Some(strings) = NonNull::new(strings) {
        // SAFETY: the edge's rules, and the caller gives all of it up.
        drop(unsafe { SdsList::from_raw(strings.cast(), count.max(0) as usize) });
    }
}

/// Returns the C strings with `separator` between them as a new string, or NULL.
/// The caller owns it, and keeps the arguments.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sdsjoin(
    parts: *mut *mut c_char,
    count: c_int,
    separator: *mut c_char,
) -> sds {
    // SAFETY: the edge's rules. The separator is read only if it is needed.
    unsafe {
        let separator = if count > 1 { c_string(separator) } else { &[] };
        give(compose::join(array(parts, count).iter().map(|&part| c_string(part)), separator))
    }
}

/// Returns the strings with `separator` between them as a new string, or NULL.
/// The caller owns it, and keeps the arguments.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sdsjoinsds(
    parts: *mut sds,
    count: c_int,
    separator: *const c_char,
    separator_len: size_t,
) -> sds {
    // SAFETY: the edge's rules. The separator is read only if it is needed and can exist.
    unsafe {
        let separator_len = if count > 1 { separator_len } else { 0 };
        give(source(separator, separator_len).and_then(|separator| {
            compose::join(array(parts, count).iter().map(|&part| sds_bytes(part)), separator)
        }))
    }
}

/// Returns `text` as a new string with each `{name}` replaced by the callback's value up to its
/// first NUL, and `{{` by a brace. NULL if a brace is left open, the callback fails or an
/// allocation does. The caller owns the result.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sdstemplate(
    text: *const c_char,
    callback: sdstemplate_callback_t,
    arg: *mut c_void,
) -> sds {
    // SAFETY: the edge's rules, and the callback gives up what it returns.
    let expanded = unsafe {
        compose::expand(c_string(text), |name| {
            let value = callback(name.as_raw().cast_mut(), arg);
            (!value.is_null()).then(|| Sds::from_raw(value))
        })
    };
    expanded.map_or(ptr::null_mut(), Sds::into_raw)
}
