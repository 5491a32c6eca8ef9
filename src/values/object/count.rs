//! Reference counting, for objects of every type.
//!
//! A misuse is fatal, and is reported under the name of the C function that was called.

use super::{
    block,
    handle::{Handle, SHARED_COUNT, STATIC_COUNT, Tag},
    layout::LAYOUT,
};
use crate::platform::{fatal, host, version::VERSION};

/// One more reference would make an object look like one on the stack.
const MOST_REFERENCES: i32 = STATIC_COUNT - 1;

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
        if object.count() < MOST_REFERENCES {
            // SAFETY: a higher count frees nothing early.
            unsafe { object.add_to_count(1) };
        } else {
            retain_uncounted(object, function);
        }
        Self(object)
    }

    pub(super) fn handle(&self) -> Handle {
        self.0
    }

    /// # Safety
    /// The result is not used once the reference that it stands for has been released.
    pub unsafe fn into_handle(self) -> Handle {
        self.0
    }

    /// Makes the only reference one to an object that is never freed.
    pub fn into_shared(self, function: &str) -> Self {
        if self.0.count() != 1 {
            fatal::broken(function, "the object's refcount is not 1");
        }
        // SAFETY: a shared object outlives every reference.
        unsafe { self.0.add_to_count(SHARED_COUNT - 1) };
        self
    }

    /// Gives it up, and frees the object if it was the last.
    #[inline(always)]
    pub fn release(self, function: &str) {
        let object = self.0;
        // SAFETY: the count included this reference, which is gone.
        unsafe {
            match object.count() {
                1 => free(object, function),
                count if count > 1 && count != SHARED_COUNT => object.add_to_count(-1),
                _ => release_uncounted(object, function),
            }
        }
    }
}

// These three are out of line so that a plain count needs no stack frame.

#[inline(never)]
fn retain_uncounted(object: Handle, function: &str) {
    match object.count() {
        SHARED_COUNT => {}
        STATIC_COUNT => fatal::broken(function, "an object on the stack cannot be retained"),
        _ => fatal::broken(function, "the object has as many references as it can count"),
    }
}

#[inline(never)]
fn release_uncounted(object: Handle, function: &str) {
    if object.count() != SHARED_COUNT {
        fatal::broken(function, "the object has no reference left to release");
    }
}

/// # Safety
/// As for [`free_any`].
#[inline(never)]
unsafe fn free(object: Handle, function: &str) {
    // SAFETY: the caller's promise, and the tag says what the object holds.
    unsafe {
        if object.tag() == Tag::EMBEDDED && object.slots() == 0 {
            block::free(object);
        } else {
            free_any(object, function);
        }
    }
}

/// # Safety
/// The object's count is 1, and that reference is gone.
#[inline(never)]
unsafe fn free_any(object: Handle, function: &str) {
    // SAFETY: the caller's promise, and the tag says what the object holds.
    unsafe {
        if VERSION.dies_at_zero {
            object.add_to_count(-1);
        }
        #[cfg(sds_in_server)]
        if object.has_module_slots() {
            host::free_module_slots(object.address());
        }

        // An object that was given a key leaves a null behind.
        let has_moved = || LAYOUT.has_key.exists() && (*object.pointer()).is_null();
        match object.tag() {
            Tag::EMBEDDED => {}
            Tag::RAW => object.raw_slot().drop_in_place(),
            _ if object.is_string() || has_moved() || host::free_value(object.address()) => {}
            _ => fatal::broken(function, "there is no way to free an object of this type"),
        }
        block::free(object);
    }
}
