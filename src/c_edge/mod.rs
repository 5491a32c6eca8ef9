//! The C exports. Each turns pointers into types, calls down, and turns the result back.
//!
//! The comments on the exports become those of the headers, so they speak to a C reader.
//!
//! # Safety
//!
//! These rules hold for every export, and the headers state them too. The `unsafe` blocks here
//! rest on them ("the edge's rules") unless they say more.
//!
//! - A pointer is valid and not null, unless its function says that it may be null.
//! - An `sds` or a `robj *` is live, came from this library, and is used by one thread at a time.
//! - A pointer with a length is readable for that length, unless the length is too large to exist.
//! - A source may lie inside its destination. So it is passed down as a raw pointer, or its slice
//!   is dead before the destination changes.

#![allow(non_snake_case, non_camel_case_types)]

mod numbers;
mod objects;
#[cfg(not(sds_hosted))]
mod setup;
mod strings;

use core::{
    ffi::{CStr, c_char, c_int, c_void},
    hint::cold_path,
    mem::ManuallyDrop,
    ptr::{self, NonNull},
    slice,
};

use crate::{
    AllocError, Sds, StringObject,
    ground::{
        fatal,
        heap::{self, OnFailure},
    },
    text::kernel::copy,
    values::object::layout::Handle,
};

type sds = *mut c_char;
type robj = c_void;

/// A string that stays the caller's.
#[inline(always)]
unsafe fn borrow(s: sds) -> ManuallyDrop<Sds> {
    // SAFETY: the edge's rules. It is never dropped, so it may also be an embedded string.
    ManuallyDrop::new(unsafe { Sds::from_raw(s) })
}

/// Runs an edit that may move the string. Returns where it is now, or null if it is unchanged.
#[inline(always)]
unsafe fn moving(s: sds, edit: impl FnOnce(&mut Sds) -> Result<(), AllocError>) -> sds {
    // SAFETY: the edge's rules.
    let mut string = unsafe { borrow(s) };
    edit(&mut string).map_or(ptr::null_mut(), |()| string.as_raw().cast_mut())
}

#[inline(always)]
fn give(string: Result<Sds, AllocError>) -> sds {
    string.map_or(ptr::null_mut(), Sds::into_raw)
}

/// A pointer and a length as a slice. The pointer may be null if the length is 0.
#[inline(always)]
unsafe fn bytes<'a>(start: *const c_char, len: usize) -> &'a [u8] {
    // SAFETY: the edge's rules.
    if len == 0 { &[] } else { unsafe { slice::from_raw_parts(start.cast(), len) } }
}

/// [`bytes`] that are to be measured before they are copied. A length that no address space holds
/// is the allocation failure that the copy would end in.
#[inline(always)]
unsafe fn source<'a>(start: *const c_char, len: usize) -> Result<&'a [u8], AllocError> {
    heap::check_size(len, OnFailure::Report)?;
    // SAFETY: the edge's rules.
    Ok(unsafe { bytes(start, len) })
}

#[inline(always)]
unsafe fn c_string<'a>(start: *const c_char) -> &'a [u8] {
    // SAFETY: the edge's rules.
    unsafe { CStr::from_ptr(start) }.to_bytes()
}

#[inline(always)]
unsafe fn sds_bytes<'a>(s: sds) -> &'a [u8] {
    // SAFETY: the edge's rules.
    unsafe { slice::from_raw_parts(s.cast(), borrow(s).len()) }
}

/// Stores a result through a pointer that may be null. Returns whether there was a result.
#[inline(always)]
unsafe fn store<T>(result: Option<T>, target: *mut T) -> bool {
    let Some(value) = result else { return false };
    if target.is_null() {
        cold_path();
    } else {
        // SAFETY: the edge's rules.
        unsafe { target.write(value) };
    }
    true
}

#[inline(always)]
fn status(ok: bool) -> c_int {
    if ok { objects::constants::C_OK } else { objects::constants::C_ERR }
}

/// What `SDS_NOINIT` points to.
static NO_INIT: [u8; 11] = *b"SDS_NOINIT\0";

/// Fills a new string from a constructor's `init`: bytes, null for zeros, or `SDS_NOINIT`.
#[inline(always)]
unsafe fn contents(init: *const c_char, len: usize) -> impl FnOnce(*mut u8) {
    let init = init.cast::<u8>();
    // SAFETY: the edge's rules, and the constructor passes room for `len` bytes.
    move |data| unsafe {
        if init.is_null() {
            data.write_bytes(0, len);
        } else if init != NO_INIT.as_ptr() {
            copy::bytes(init, data, len);
        }
    }
}

/// An object of any type that stays the caller's.
#[inline(always)]
unsafe fn handle(o: *const robj) -> Handle {
    // SAFETY: the edge's rules.
    unsafe { Handle::at(NonNull::new_unchecked(o.cast_mut())) }
}

/// A string object that stays the caller's. Any other object is fatal to `function`.
#[inline(always)]
unsafe fn string_object(o: *const robj, function: &str) -> ManuallyDrop<StringObject> {
    // SAFETY: the edge's rules, and the object is checked before it is used as a string.
    unsafe {
        if !handle(o).has_value() {
            not_a_string(handle(o), function);
        }
        ManuallyDrop::new(StringObject::from_raw(o.cast_mut()))
    }
}

#[cold]
#[inline(never)]
fn not_a_string(object: Handle, function: &str) -> ! {
    let cause = if object.is_string() {
        "the object's encoding is not one of a string"
    } else {
        "the object's type is not OBJ_STRING"
    };
    fatal::broken(function, cause)
}
