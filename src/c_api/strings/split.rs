//! Splitting, joining and templates.

use core::{
    ffi::{c_char, c_int, c_void},
    mem::MaybeUninit,
    ptr::{self, NonNull},
    slice,
};

use libc::{size_t, ssize_t};

use crate::{
    c_api::{
        arguments::{CText, OwnedSds, PlainCText, Source, bytes, sds_bytes},
        sds,
    },
    platform::version::VERSION,
    text::args::Arguments,
    values::string::{compose, list::SdsList},
};

/// Hands a list and its length to C, or null and 0. The splitters refuse a length that does not fit.
pub(super) fn give_list(list: Option<SdsList>, count: &mut MaybeUninit<c_int>) -> *mut sds {
    let (items, len) = list
        .map(SdsList::into_raw)
        .map_or((ptr::null_mut(), 0), |(items, len)| (items.as_ptr().cast(), len));
    count.write(len as c_int);
    items
}

/// An array and its length as a slice, which is empty if the length is not positive.
unsafe fn array<'call, T>(items: *mut T, count: c_int) -> &'call [T] {
    // SAFETY: the caller passes that many items.
    if count > 0 { unsafe { slice::from_raw_parts(items, count as usize) } } else { &[] }
}

/// Returns the value of a template's variable as a new string, which the library then owns, or
/// NULL to fail. `variable` is only lent.
pub type sdstemplate_callback_t = unsafe extern "C" fn(variable: sds, arg: *mut c_void) -> OwnedSds;

/// Splits `len` bytes at each separator into `*count` new strings, empty ones included. Returns
/// NULL and a count of 0 for no input, no separator, more than INT_MAX parts or a failed
/// allocation; errno is ENOMEM for that, and otherwise EINVAL. The caller owns the array, and frees it with `sdsfreesplitres`.
#[unsafe(export_name = symbol!(sdssplitlen))]
pub unsafe extern "C" fn sdssplitlen(
    text: *const c_char,
    len: ssize_t,
    separator: *const c_char,
    separator_len: c_int,
    count: &mut MaybeUninit<c_int>,
) -> *mut sds {
    let is_valid = len >= 0 && separator_len > 0;
    if VERSION.splits_nothing_to_array && !is_valid {
        return ptr::null_mut();
    }
    let list = if is_valid && len > 0 {
        // SAFETY: the caller passes that many bytes of each.
        unsafe {
            compose::split(bytes(text, len as usize), bytes(separator, separator_len as usize))
        }
    } else if VERSION.splits_nothing_to_array {
        SdsList::new().ok()
    } else {
        compose::refusal()
    };
    give_list(list, count)
}

/// Splits a line into `*count` arguments, with the quotes and escapes of redis-cli. A blank line
/// gives an empty array. Returns NULL and a count of 0 for bad quoting, more than INT_MAX arguments
/// or a failed allocation, with errno as for `sdssplitlen`. The caller owns the array, and frees it with `sdsfreesplitres`.
#[unsafe(export_name = symbol!(sdssplitargs))]
pub extern "C" fn sdssplitargs(line: CText, count: &mut MaybeUninit<c_int>) -> *mut sds {
    give_list(compose::arguments(Arguments::new(line.bytes())), count)
}

/// Takes an array and its `count` strings, and frees them. The array or any string may be NULL.
#[unsafe(export_name = symbol!(sdsfreesplitres))]
pub unsafe extern "C" fn sdsfreesplitres(strings: *mut sds, count: c_int) {
    if let Some(strings) = NonNull::new(strings) {
        // SAFETY: the caller gives all of it up.
        drop(unsafe { SdsList::from_raw(strings.cast(), count.max(0) as usize) });
    }
}

/// Returns the C strings with `separator` between them as a new string, or NULL.
/// The caller owns it, and keeps the arguments.
#[unsafe(export_name = symbol!(sdsjoin))]
pub unsafe extern "C" fn sdsjoin(
    parts: *mut PlainCText,
    count: c_int,
    separator: PlainCText,
) -> OwnedSds {
    // The separator is read only if it is needed.
    let separator = if count > 1 { separator.bytes() } else { &[] };
    // SAFETY: the caller passes that many parts.
    compose::join(unsafe { array(parts, count) }.iter().map(|part| part.bytes()), separator).ok()
}

/// Returns the strings with `separator` between them as a new string, or NULL.
/// The caller owns it, and keeps the arguments.
#[unsafe(export_name = symbol!(sdsjoinsds))]
pub unsafe extern "C" fn sdsjoinsds(
    parts: *mut sds,
    count: c_int,
    separator: *const c_char,
    separator_len: size_t,
) -> OwnedSds {
    // SAFETY: the caller passes that many strings. The separator is read only if it is needed.
    unsafe {
        let separator = Source::new(separator, if count > 1 { separator_len } else { 0 });
        let parts = array(parts, count).iter().map(|&part| sds_bytes(part));
        compose::join(parts, separator.bytes().ok()?).ok()
    }
}

/// Returns `text` as a new string with each `{name}` replaced by the callback's value up to its
/// first NUL, and `{{` by a brace. NULL if a brace is left open (errno is EINVAL), an allocation
/// fails (ENOMEM) or the callback does (errno is as it left it). The caller owns the result.
#[unsafe(export_name = symbol!(sdstemplate))]
pub unsafe extern "C" fn sdstemplate(
    text: CText,
    callback: sdstemplate_callback_t,
    arg: *mut c_void,
) -> OwnedSds {
    // SAFETY: the caller answers for the callback and its argument.
    compose::expand(text.bytes(), |name| unsafe { callback(name.as_raw().cast_mut(), arg) })
}
