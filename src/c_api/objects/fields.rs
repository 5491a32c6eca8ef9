//! An object's parts, for languages that cannot read a bit-field.

use core::{
    ffi::{c_char, c_int, c_uint},
    mem::MaybeUninit,
};

use libc::size_t;

use crate::{
    c_api::arguments::{ConstObject, store},
    text::kernel::Decimal,
};

/// Returns `o->type`, such as OBJ_STRING. `o` is borrowed.
#[unsafe(export_name = symbol!(robjType))]
pub extern "C" fn robjType(o: ConstObject) -> c_int {
    o.tag().object_type().into()
}

/// Returns `o->encoding`, such as OBJ_ENCODING_INT. `o` is borrowed.
#[unsafe(export_name = symbol!(robjEncoding))]
pub extern "C" fn robjEncoding(o: ConstObject) -> c_int {
    o.tag().encoding().into()
}

/// Returns `o->lru`, the stamp of `initObjectLRUOrLFU`. `o` is borrowed.
#[unsafe(export_name = symbol!(robjStamp))]
pub extern "C" fn robjStamp(o: ConstObject) -> c_uint {
    o.stamp()
}

/// Returns `o->refcount`, which is OBJ_SHARED_REFCOUNT if it is shared. `o` is borrowed.
#[unsafe(export_name = symbol!(robjRefCount))]
pub extern "C" fn robjRefCount(o: ConstObject) -> c_int {
    o.count()
}

/// Returns the value of a string object as terminated text, and sets `*len` unless that is NULL.
/// An int is written to `digits`, which has room for LONG_STR_SIZE bytes. Any other value is lent
/// until `o` is changed or released. It does not allocate, and `o` is borrowed.
#[unsafe(export_name = symbol!(robjBytes))]
pub unsafe extern "C" fn robjBytes(
    o: ConstObject,
    digits: *mut c_char,
    len: Option<&mut MaybeUninit<size_t>>,
) -> *const c_char {
    let object = o.string("robjBytes");
    store(Some(object.len()), len);
    if let Some(text) = object.text() {
        return text.as_ptr().cast();
    }
    let decimal = Decimal::signed(object.as_int().unwrap_or_default());
    let text = decimal.with_terminator();
    // SAFETY: the caller has room for any integer and its terminator.
    unsafe { digits.copy_from_nonoverlapping(text.as_ptr().cast(), text.len()) };
    digits
}
