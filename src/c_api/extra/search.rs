//! Looking for bytes in a string.

use core::ffi::{c_int, c_void};

use libc::{ptrdiff_t, size_t};

use crate::{
    c_api::arguments::{BorrowedSds, bytes},
    text::{find, utf8},
};

/// Runs `search` on `text` and the `len` bytes at `t`. If those are too many to be in the text,
/// they are not touched, and the answer is no.
#[inline(always)]
pub(super) unsafe fn look<'a, T: Default>(
    text: &'a [u8],
    t: *const c_void,
    len: size_t,
    search: impl FnOnce(&'a [u8], &[u8]) -> T,
) -> T {
    // SAFETY: the caller passes that many bytes.
    if len > text.len() { T::default() } else { search(text, unsafe { bytes(t.cast(), len) }) }
}

/// The body of `sdsFind`.
#[inline(always)]
pub(super) unsafe fn find_from(
    text: &[u8],
    from: size_t,
    t: *const c_void,
    len: size_t,
) -> ptrdiff_t {
    // SAFETY: the caller passes that many bytes.
    let found = text.get(from..).and_then(|rest| unsafe { look(rest, t, len, find::first) });
    found.map_or(-1, |at| (from + at) as ptrdiff_t)
}

/// Returns the index of the first occurrence of the `len` bytes at `t` that starts at `from` or
/// later, or -1. An empty `t` is found at `from`, unless that is past the end.
#[unsafe(export_name = symbol!(sdsFind))]
pub unsafe extern "C" fn sdsFind(
    s: BorrowedSds,
    from: size_t,
    t: *const c_void,
    len: size_t,
) -> ptrdiff_t {
    // SAFETY: the caller passes that many bytes.
    unsafe { find_from(&s, from, t, len) }
}

/// Returns the index of the last occurrence of the `len` bytes at `t` within the first `end` bytes
/// of `s`, or -1. An `end` of SIZE_MAX means all of `s`. An empty `t` is found at the end of
/// those bytes.
#[unsafe(export_name = symbol!(sdsFindLast))]
pub unsafe extern "C" fn sdsFindLast(
    s: BorrowedSds,
    end: size_t,
    t: *const c_void,
    len: size_t,
) -> ptrdiff_t {
    // SAFETY: the caller passes that many bytes.
    let found = unsafe { look(&s[..end.min(s.len())], t, len, find::last) };
    found.map_or(-1, |at| at as ptrdiff_t)
}

/// Returns 1 if `s` begins with the `len` bytes at `t`, else 0.
#[unsafe(export_name = symbol!(sdsStartsWith))]
pub unsafe extern "C" fn sdsStartsWith(s: BorrowedSds, t: *const c_void, len: size_t) -> c_int {
    // SAFETY: the caller passes that many bytes.
    unsafe { look(&s, t, len, <[u8]>::starts_with) }.into()
}

/// Returns 1 if `s` ends with the `len` bytes at `t`, else 0.
#[unsafe(export_name = symbol!(sdsEndsWith))]
pub unsafe extern "C" fn sdsEndsWith(s: BorrowedSds, t: *const c_void, len: size_t) -> c_int {
    // SAFETY: the caller passes that many bytes.
    unsafe { look(&s, t, len, <[u8]>::ends_with) }.into()
}

/// Returns 1 if `s` holds just the `len` bytes at `t`, else 0.
#[unsafe(export_name = symbol!(sdsEquals))]
pub unsafe extern "C" fn sdsEquals(s: BorrowedSds, t: *const c_void, len: size_t) -> c_int {
    // SAFETY: the caller passes that many bytes.
    unsafe { look(&s, t, len, <[u8]>::eq) }.into()
}

/// `sdsStartsWith`, but an ASCII letter matches in either case, whatever the locale.
#[unsafe(export_name = symbol!(sdsStartsWithIgnoreCase))]
pub unsafe extern "C" fn sdsStartsWithIgnoreCase(
    s: BorrowedSds,
    t: *const c_void,
    len: size_t,
) -> c_int {
    // SAFETY: the caller passes that many bytes.
    unsafe { look(&s, t, len, find::starts_with_ignore_case) }.into()
}

/// `sdsEndsWith`, but an ASCII letter matches in either case, whatever the locale.
#[unsafe(export_name = symbol!(sdsEndsWithIgnoreCase))]
pub unsafe extern "C" fn sdsEndsWithIgnoreCase(
    s: BorrowedSds,
    t: *const c_void,
    len: size_t,
) -> c_int {
    // SAFETY: the caller passes that many bytes.
    unsafe { look(&s, t, len, find::ends_with_ignore_case) }.into()
}

/// `sdsEquals`, but an ASCII letter matches in either case, whatever the locale.
#[unsafe(export_name = symbol!(sdsEqualsIgnoreCase))]
pub unsafe extern "C" fn sdsEqualsIgnoreCase(
    s: BorrowedSds,
    t: *const c_void,
    len: size_t,
) -> c_int {
    // SAFETY: the caller passes that many bytes.
    unsafe { look(&s, t, len, <[u8]>::eq_ignore_ascii_case) }.into()
}

/// Returns 1 if `s` is UTF-8, else 0. NULs are allowed. Overlong forms, surrogates, values above
/// U+10FFFF and a sequence that is cut short are not.
#[unsafe(export_name = symbol!(sdsIsUtf8))]
pub extern "C" fn sdsIsUtf8(s: BorrowedSds) -> c_int {
    utf8::is_valid(&s).into()
}
