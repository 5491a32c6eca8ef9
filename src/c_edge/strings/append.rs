//! Appending to a string and overwriting it.

use core::ffi::{c_char, c_void};

use libc::size_t;

use crate::Sds;
use crate::c_edge::{borrow, c_string, moving, sds, source};

/// Appends `len` bytes copied from `t`. Takes `s` and returns it, or NULL.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sdscatlen(s: sds, t: *const c_void, len: size_t) -> sds {
    // SAFETY: the edge's rules.
    unsafe {
        moving(
            s,
            #[inline(always)]
            |s| s.append_raw(t.cast(), len),
        )
    }
}

/// Appends a copy of the C string `t`. Takes `s` and returns it, or NULL.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sdscat(s: sds, t: *const c_char) -> sds {
    // SAFETY: the edge's rules.
    unsafe { moving(s, |s| s.append_raw(t.cast(), c_string(t).len())) }
}

/// Appends a copy of `t`, which stays the caller's and may be `s`. Takes `s` and returns it, or
/// NULL.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sdscatsds(s: sds, t: sds) -> sds {
    // SAFETY: the edge's rules.
    unsafe { moving(s, |s| s.append_raw(t.cast(), borrow(t).len())) }
}

/// Replaces the contents with `len` bytes copied from `t`. Takes `s` and returns it, or NULL.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sdscpylen(s: sds, t: *const c_char, len: size_t) -> sds {
    // SAFETY: the edge's rules.
    unsafe { moving(s, |s| s.assign_raw(t.cast(), len)) }
}

/// Replaces the contents with a copy of the C string `t`. Takes `s` and returns it, or NULL.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sdscpy(s: sds, t: *const c_char) -> sds {
    // SAFETY: the edge's rules.
    unsafe { moving(s, |s| s.assign_raw(t.cast(), c_string(t).len())) }
}

/// Appends zeros until `s` is at least `len` bytes long. Takes `s` and returns it, or NULL.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sdsgrowzero(s: sds, len: size_t) -> sds {
    // SAFETY: the edge's rules.
    unsafe { moving(s, |s| s.pad_to(len)) }
}

/// Appends `len` bytes from `p` between double quotes, with all that is not printable ASCII
/// escaped. `sdssplitargs` reads the result back. Takes `s` and returns it, or NULL.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn sdscatrepr(s: sds, p: *const c_char, len: size_t) -> sds {
    // SAFETY: the edge's rules. Bytes of the string itself are copied before it changes.
    unsafe {
        moving(s, |s| {
            let text = source(p, len)?;
            if s.header().overlaps(p.cast(), len) {
                s.append_quoted(&Sds::new(text)?)
            } else {
                s.append_quoted(text)
            }
        })
    }
}
