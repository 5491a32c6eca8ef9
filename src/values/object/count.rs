//! Reference counting, for objects of every type.
//!
//! A misuse is fatal, and is reported under the name of the C function that was called.

use super::handle::{Handle, SHARED_COUNT, STATIC_COUNT};
use crate::ground::{fatal, host};

/// One counted reference to an object of any type. Dropping it does not release it.
#[repr(transparent)]
#[must_use]
pub struct Reference(Handle);

impl Reference {
    /// # Safety
    /// The object's count includes a reference that the caller gives up.
    pub unsafe fn new(object: Handle) -> Self {
        Self(object)
    }

    /// Counts one more reference.
    #[inline]
    pub fn another(object: Handle, function: &str) -> Self {
        match object.count() {
            // SAFETY: a higher count frees nothing early.
            count @ ..STATIC_COUNT => unsafe { object.set_count(count + 1) },
            STATIC_COUNT => fatal::broken(function, "an object on the stack cannot be retained"),
            SHARED_COUNT => {}
        }
        Self(object)
    }

    pub fn handle(&self) -> Handle {
        self.0
    }

    /// Makes the only reference one to an object that is never freed.
    pub fn into_shared(self, function: &str) -> Self {
        if self.0.count() != 1 {
            fatal::broken(function, "the object's refcount is not 1");
        }
        // SAFETY: a shared object outlives every reference.
        unsafe { self.0.set_count(SHARED_COUNT) };
        self
    }

    /// Gives it up, and frees the object if it was the last.
    #[inline(always)]
    pub fn release(self, function: &str) {
        let object = self.0;
        // SAFETY: the count included this reference, which is gone.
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
