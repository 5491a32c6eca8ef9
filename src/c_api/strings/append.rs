//! Appending to a string and overwriting it.

use core::ffi::{c_char, c_void};

use libc::size_t;

use crate::c_api::{
    arguments::{MovingSds, Source, SourceSds, SourceText},
    sds,
};

/// Appends `len` bytes copied from `t`. Takes `s` and returns it, or NULL.
#[must_use]
#[unsafe(export_name = symbol!(sdscatlen))]
pub unsafe extern "C" fn sdscatlen(s: MovingSds, t: *const c_void, len: size_t) -> sds {
    // SAFETY: the caller passes that many bytes.
    s.append(unsafe { Source::new(t, len) })
}

/// Appends a copy of the C string `t`. Takes `s` and returns it, or NULL.
#[must_use]
#[unsafe(export_name = symbol!(sdscat))]
pub extern "C" fn sdscat(s: MovingSds, t: SourceText) -> sds {
    s.append(t.source())
}

/// Appends a copy of `t`, which is borrowed and may be `s`. Takes `s` and returns it, or
/// NULL.
#[must_use]
#[unsafe(export_name = symbol!(sdscatsds))]
pub extern "C" fn sdscatsds(s: MovingSds, t: SourceSds) -> sds {
    s.append(t.source())
}

/// Replaces the contents with `len` bytes copied from `t`. Takes `s` and returns it, or NULL.
#[must_use]
#[unsafe(export_name = symbol!(sdscpylen))]
pub unsafe extern "C" fn sdscpylen(s: MovingSds, t: *const c_char, len: size_t) -> sds {
    // SAFETY: the caller passes that many bytes.
    s.assign(unsafe { Source::new(t, len) })
}

/// Replaces the contents with a copy of the C string `t`. Takes `s` and returns it, or NULL.
#[must_use]
#[unsafe(export_name = symbol!(sdscpy))]
pub extern "C" fn sdscpy(s: MovingSds, t: SourceText) -> sds {
    s.assign(t.source())
}

/// Appends zeros until `s` is at least `len` bytes long. Takes `s` and returns it, or NULL.
#[must_use]
#[unsafe(export_name = symbol!(sdsgrowzero))]
pub extern "C" fn sdsgrowzero(s: MovingSds, len: size_t) -> sds {
    s.edit(|s| s.pad_to(len))
}

/// Appends `len` bytes from `p` between double quotes, with all that is not printable ASCII
/// escaped. `sdssplitargs` reads the result back. Takes `s` and returns it, or NULL.
#[must_use]
#[unsafe(export_name = symbol!(sdscatrepr))]
pub unsafe extern "C" fn sdscatrepr(s: MovingSds, p: *const c_char, len: size_t) -> sds {
    // SAFETY: the caller passes that many bytes.
    let source = unsafe { Source::new(p, len) };
    s.edit_with([source], |s, [bytes]| s.append_quoted(bytes))
}
