//! Objects, by who holds the reference.

use core::{marker::PhantomData, mem::ManuallyDrop, ops::Deref};

use crate::{
    platform::fatal,
    values::object::{
        StringObject,
        count::Reference,
        handle::{Handle, Tag},
    },
};

/// A string object that passes to the caller, or NULL.
pub type NewObject = Option<StringObject>;

/// An object of any type that is borrowed.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct BorrowedObject<'call>(Handle, PhantomData<&'call Reference>);

pub type ConstObject<'call> = BorrowedObject<'call>;
pub type ObjectOrNull<'call> = Option<BorrowedObject<'call>>;
pub type ConstObjectOrNull<'call> = Option<BorrowedObject<'call>>;

#[cfg_attr(sds_in_server, allow(dead_code, reason = "a server reads the fields itself"))]
impl<'call> BorrowedObject<'call> {
    /// The object as a string object. Any other is fatal to `function`.
    #[inline]
    pub fn string(self, function: &str) -> BorrowedString<'call> {
        // SAFETY: the reference is not dropped.
        BorrowedString(ManuallyDrop::new(unsafe { string_at(self.0, function) }), PhantomData)
    }

    pub fn is_string(self) -> bool {
        self.0.has_value()
    }

    pub fn tag(self) -> Tag {
        self.0.tag()
    }

    pub fn is_raw(self) -> bool {
        self.0.is_raw()
    }

    pub fn stamp(self) -> u32 {
        self.0.stamp()
    }

    pub fn count(self) -> i32 {
        self.0.count()
    }

    pub fn touch(self) {
        self.0.touch();
    }

    /// Counts one more reference.
    #[inline]
    pub fn retain(self, function: &str) -> Reference {
        Reference::another(self.0, function)
    }

    /// # Safety
    /// The result is not used after the call.
    pub unsafe fn handle(self) -> Handle {
        self.0
    }
}

/// A string object that is borrowed, and so can only be read.
pub struct BorrowedString<'call>(ManuallyDrop<StringObject>, PhantomData<&'call StringObject>);

impl Deref for BorrowedString<'_> {
    type Target = StringObject;

    fn deref(&self) -> &StringObject {
        &self.0
    }
}

/// The caller's variable, which holds one reference to an object of any type, or NULL.
#[cfg(not(sds_in_server))]
#[repr(transparent)]
pub struct ObjectVariable<'call>(&'call mut Option<Handle>);

#[cfg(not(sds_in_server))]
impl<'call> ObjectVariable<'call> {
    /// The variable, unless it holds another type than a string.
    pub fn string(self) -> Option<&'call mut Option<StringObject>> {
        let is_string = self.0.is_none_or(Handle::has_value);
        // SAFETY: a string object is one reference, and is laid out as its handle.
        is_string.then(|| unsafe { &mut *core::ptr::from_mut(self.0).cast() })
    }
}

/// One reference to an object of any type, which passes to the other side.
pub type OwnedObject = Reference;
/// One that a prototype gives as `void *`.
pub type OwnedUntypedObject = Reference;

/// The reference as one to a string object. Any other is fatal to `function`.
#[inline]
pub fn into_string(o: OwnedObject, function: &str) -> StringObject {
    // SAFETY: the result takes over the reference.
    unsafe { string_at(o.into_handle(), function) }
}

/// # Safety
/// The result is dropped only if the caller has a reference to give up.
#[inline]
unsafe fn string_at(object: Handle, function: &str) -> StringObject {
    if !object.has_value() {
        not_a_string(object, function);
    }
    // SAFETY: it is a string object, and the caller's promise.
    unsafe { StringObject::from_raw(object.address().as_ptr()) }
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
