//! Views: taking text apart with no allocation.

use core::ffi::{c_char, c_int, c_void};

use libc::{ptrdiff_t, size_t};

use super::search::{find_from, look};
use crate::{
    c_api::arguments::{BorrowedSds, CText, bytes, sdsView},
    text::{
        select,
        view::{self, Cut},
    },
};

/// Stores a part and what follows it, if there is a part. The two places may be the same.
///
/// # Safety
/// Both are writable.
#[inline(always)]
unsafe fn give<'call>(
    cut: Option<Cut<'call>>,
    rest: *mut sdsView<'call>,
    part: *mut sdsView<'call>,
) -> c_int {
    let Some((first, after)) = cut else { return 0 };
    // SAFETY: the caller's promise.
    unsafe { (*rest, *part) = (after.map_or(sdsView::NULL, Into::into), first.into()) };
    1
}

/// Stores what is left of a view, if anything was cut off it.
///
/// # Safety
/// The view is readable and writable.
#[inline(always)]
unsafe fn narrow<'call>(view: *mut sdsView<'call>, left: Option<&'call [u8]>) -> c_int {
    let Some(left) = left else { return 0 };
    // SAFETY: the caller's promise. A null view stays null.
    unsafe { *view = (*view).get().map_or(sdsView::NULL, |_| left.into()) };
    1
}

/// Returns a view of all of `s`, which is borrowed.
#[unsafe(export_name = symbol!(sdsViewOf))]
pub extern "C" fn sdsViewOf(s: BorrowedSds<'_>) -> sdsView<'_> {
    s.bytes().into()
}

/// Returns a view of a C string, without its terminator.
#[unsafe(export_name = symbol!(sdsViewOfCString))]
pub extern "C" fn sdsViewOfCString(text: CText<'_>) -> sdsView<'_> {
    text.bytes().into()
}

/// Returns up to `count` bytes of `view`, from `start`. A `start` past the end means the end.
#[must_use]
#[unsafe(export_name = symbol!(sdsViewRange))]
pub extern "C" fn sdsViewRange(view: sdsView, start: size_t, count: size_t) -> sdsView {
    view.part(select::substring(view.bytes().len(), start, count))
}

/// Returns `view` without the bytes at either end that are among the `len` at `set`. Unlike
/// `sdstrim`, it keeps a NUL that is not in the set.
#[must_use]
#[unsafe(export_name = symbol!(sdsViewTrim))]
pub unsafe extern "C" fn sdsViewTrim(view: sdsView, set: *const c_char, len: size_t) -> sdsView {
    // SAFETY: the caller passes that many bytes.
    let [first, others @ ..] = (unsafe { bytes(set, len) }) else { return view };
    view.part(select::trimmed_of(view.bytes(), *first, others))
}

/// Cuts the next field off `*rest`, with the separator of `len` bytes after it. Returns 0 when none
/// is left, which is when `rest->ptr` is NULL, or if `len` is 0. For a text that is not empty, the
/// fields are those that `sdssplitlen` gives. An empty text has one empty field.
#[unsafe(export_name = symbol!(sdsNextField))]
pub unsafe extern "C" fn sdsNextField<'call>(
    rest: *mut sdsView<'call>,
    separator: *const c_char,
    len: size_t,
    field: *mut sdsView<'call>,
) -> c_int {
    #[inline(never)]
    unsafe fn any_field<'call>(
        rest: *mut sdsView<'call>,
        separator: &[u8],
        field: *mut sdsView<'call>,
    ) -> c_int {
        // SAFETY: as below.
        unsafe {
            let text = (*rest).get().filter(|_| !separator.is_empty());
            give(text.map(|text| view::field(text, separator)), rest, field)
        }
    }

    // SAFETY: the caller passes a view, that many bytes, and a place for the field.
    unsafe {
        let separator = bytes(separator, len);
        if let [byte] = *separator {
            if let cut @ Some(_) = view::short_field((*rest).bytes(), byte) {
                return give(cut, rest, field);
            }
        }
        any_field(rest, separator, field)
    }
}

/// Cuts the next line off `*rest`, and gives it without its LF or CRLF. The last line needs neither,
/// and any other CR is part of its line. Returns 0 when `*rest` is empty.
#[unsafe(export_name = symbol!(sdsNextLine))]
pub unsafe extern "C" fn sdsNextLine<'call>(
    rest: *mut sdsView<'call>,
    line: *mut sdsView<'call>,
) -> c_int {
    // SAFETY: the caller passes a view, and a place for the line.
    unsafe { give(view::line((*rest).bytes()), rest, line) }
}

/// Skips the bytes that are among the `len` at `set`. Then cuts the run of other bytes off `*rest`,
/// with the one byte after it. A token is never empty: it returns 0 when none is left.
#[unsafe(export_name = symbol!(sdsNextToken))]
pub unsafe extern "C" fn sdsNextToken<'call>(
    rest: *mut sdsView<'call>,
    set: *const c_char,
    len: size_t,
    token: *mut sdsView<'call>,
) -> c_int {
    // SAFETY: the caller passes a view, that many bytes, and a place for the token.
    unsafe { give(view::token((*rest).bytes(), bytes(set, len)), rest, token) }
}

/// Cuts the `len` bytes at `t` off the start of `*view`. Returns 0 if it does not begin with them.
#[unsafe(export_name = symbol!(sdsViewDropPrefix))]
pub unsafe extern "C" fn sdsViewDropPrefix(
    view: *mut sdsView,
    t: *const c_void,
    len: size_t,
) -> c_int {
    // SAFETY: the caller passes a view, and that many bytes.
    unsafe { narrow(view, look((*view).bytes(), t, len, |text, t| text.strip_prefix(t))) }
}

/// Cuts the `len` bytes at `t` off the end of `*view`. Returns 0 if it does not end with them.
#[unsafe(export_name = symbol!(sdsViewDropSuffix))]
pub unsafe extern "C" fn sdsViewDropSuffix(
    view: *mut sdsView,
    t: *const c_void,
    len: size_t,
) -> c_int {
    // SAFETY: the caller passes a view, and that many bytes.
    unsafe { narrow(view, look((*view).bytes(), t, len, |text, t| text.strip_suffix(t))) }
}

/// `sdsEquals` for a view.
#[unsafe(export_name = symbol!(sdsViewEquals))]
pub unsafe extern "C" fn sdsViewEquals(view: sdsView, t: *const c_void, len: size_t) -> c_int {
    // SAFETY: the caller passes that many bytes.
    unsafe { look(view.bytes(), t, len, <[u8]>::eq) }.into()
}

/// `sdsFind` for a view.
#[unsafe(export_name = symbol!(sdsViewFind))]
pub unsafe extern "C" fn sdsViewFind(
    view: sdsView,
    from: size_t,
    t: *const c_void,
    len: size_t,
) -> ptrdiff_t {
    // SAFETY: the caller passes that many bytes.
    unsafe { find_from(view.bytes(), from, t, len) }
}
