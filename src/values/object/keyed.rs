//! Giving an object of any type its key and expiry, in the servers that keep them in its block.

use core::{ffi::c_void, ptr};

use super::{
    block::{self, Extras, NO_EXPIRY},
    count::Reference,
    handle::{CELL, EXPIRY_SLOT, Handle, Tag, Value, int_payload},
    layout::LAYOUT,
};
use crate::{
    platform::{fatal, heap, host},
    text::kernel::copy,
    values::string::{
        Sds,
        header::{Header, HeaderKind},
    },
};

/// # Safety
/// As for [`block::create`].
#[inline(always)]
pub unsafe fn create(tag: Tag, payload: *mut c_void, extras: Extras) -> Reference {
    // SAFETY: the caller's promise.
    adopt(heap::or_abort(|on_failure| unsafe { block::create(tag, payload, extras, on_failure) }))
}

/// A string object of `len` bytes that `fill` may write, embedded if they fit beside the extras.
///
/// # Safety
/// Bytes that it leaves unwritten are not read.
#[inline(always)]
pub unsafe fn create_string(len: usize, extras: Extras, fill: impl FnOnce(*mut u8)) -> Reference {
    if extras.embeds(len) {
        return adopt(heap::or_abort(|abort| block::create_embedded(len, extras, abort, fill)));
    }
    // SAFETY: the caller's promise, and the object takes over the string.
    unsafe {
        let string = heap::or_abort(|on_failure| Sds::filled_by(len, on_failure, fill));
        create(Tag::RAW, string.into_raw().cast(), extras)
    }
}

/// Has the server fill the modules' slots of an object that was just made.
#[inline]
fn adopt(new: Handle) -> Reference {
    // SAFETY: the object is whole but for those slots, and has one reference.
    unsafe {
        if new.has_module_slots() {
            host::reset_module_slots(new.address());
        }
        Reference::new(new)
    }
}

/// Trades a reference for the only one to a new block, with the same value and stamp and `extras`.
#[inline(always)]
pub fn with_extras(reference: Reference, extras: Extras, function: &str) -> Reference {
    let old = reference.handle();
    // SAFETY: the tag says what the old object holds, and the new one gets just that. The old one
    // lives until both it and a key inside it have been copied.
    let new = unsafe {
        if old.tag() == Tag::EMBEDDED {
            let value = old.embedded();
            let len = value.len_u8();
            create_string(len, extras, |data| copy::bytes(value.data().as_ptr(), data, len))
        } else if old.count() == 1 {
            create(old.tag(), ptr::replace(old.pointer(), ptr::null_mut()), extras)
        } else {
            create(old.tag(), copy_of_payload(old, function), extras)
        }
    };
    // SAFETY: both objects are live, and the new one is ours alone.
    unsafe {
        new.handle().set(LAYOUT.stamp, old.stamp());
        if old.has_module_slots() {
            host::move_module_slots(old.address(), new.handle().address());
        }
    }
    reference.release(function);
    new
}

/// The value of an object that others refer to as well, and that is not embedded.
#[inline(never)]
fn copy_of_payload(object: Handle, function: &str) -> *mut c_void {
    if !object.has_value() {
        fatal::broken(function, "a value that has other references must be a string");
    }
    // SAFETY: it has a value.
    match unsafe { object.value() } {
        Value::Int(value) => int_payload(value),
        Value::Raw(string) | Value::Embedded(string) => copy_of(string),
    }
}

fn copy_of(string: Header) -> *mut c_void {
    // SAFETY: the string is live until it has been copied.
    let bytes = unsafe { core::slice::from_raw_parts(string.data().as_ptr(), string.len()) };
    Sds::from(bytes).into_raw().cast()
}

/// Trades a reference for one to the same key and value with that expiry. The object moves only if
/// it has no place for one.
#[inline]
pub fn with_expiry(reference: Reference, expiry: i64, function: &str) -> Reference {
    #[inline(never)]
    fn moved(reference: Reference, expiry: i64, function: &str) -> Reference {
        let old = reference.handle();
        let extras = Extras { key: old.key(), slots: old.slots() | EXPIRY_SLOT, expiry };
        with_extras(reference, extras, function)
    }

    match reference.handle().expiry() {
        // SAFETY: the place is in the object, which this thread is using.
        Some(place) => unsafe { *place = expiry },
        None if expiry == NO_EXPIRY => {}
        None => return moved(reference, expiry, function),
    }
    reference
}

/// Makes an object that lacks a pointer raw, in the block that it has.
///
/// # Safety
/// Nothing refers to its key or its value.
pub unsafe fn unembed(object: Handle, function: &str) {
    if object.tag() != Tag::EMBEDDED || !object.lacks_pointer() {
        fatal::broken(function, "the object's value is not embedded");
    }
    // SAFETY: the caller's promise. The value had at least a cell, so the expiry and the key before
    // it can move up by one to make room for the pointer.
    unsafe {
        let value = object.embedded();
        let string = copy_of(value);
        let extras = object.pointer().cast::<u8>();
        let size = value.data().as_ptr().offset_from(extras) as usize - HeaderKind::U8.size();
        ptr::copy(extras, extras.add(CELL), size);
        object.set(LAYOUT.lacks_pointer, 0);
        object.replace_value(Tag::RAW, string);
    }
}
