//! Reference counting, for objects of every type.
//!
//! A misuse is fatal, and is reported under the name of the C function that was called.

use super::layout::{Handle, SHARED_COUNT, STATIC_COUNT};
use crate::ground::{fatal, host};

#[inline(always)]
pub fn retain(object: Handle, function: &str) {
    match object.count() {
        // SAFETY: a higher count frees nothing early.
        count @ ..STATIC_COUNT => unsafe { object.set_count(count + 1) },
        STATIC_COUNT => fatal::broken(function, "an object on the stack cannot be retained"),
        SHARED_COUNT => {}
    }
}

/// Gives up one reference, and frees the object with the last.
///
/// # Safety
/// The caller holds that reference, and does not use it again.
#[inline(always)]
pub unsafe fn release(object: Handle, function: &str) {
    // SAFETY: the caller's promise.
    unsafe {
        match object.count() {
            1 if object.is_self_contained() => object.free(),
            1 => free_with_payload(object, function),
            SHARED_COUNT => {}
            count @ 2.. => object.set_count(count - 1),
            ..=0 => fatal::broken(function, "the object has no reference left to release"),
        }
    }
}

#[inline(never)]
unsafe fn free_with_payload(object: Handle, function: &str) {
    // SAFETY: the last reference is gone, and the slot is used only if the object is raw.
    unsafe {
        if object.is_string() {
            if object.is_raw() {
                object.raw_slot().drop_in_place();
            }
        } else if !host::free_value(object.address()) {
            fatal::broken(function, "there is no way to free an object of this type");
        }
        object.free();
    }
}
