//! The exports of the servers whose objects carry a key. The swap keeps those that its tree has.

use core::ffi::{c_char, c_int, c_longlong, c_void};

use crate::{
    c_api::arguments::{BorrowedObject, BorrowedSds, NewObject, OwnedObject, Source},
    platform::{fatal, heap::OnFailure::Abort},
    values::object::{
        Embed, StringObject,
        block::{Extras, NO_EXPIRY},
        handle::{ENCODING_RAW, Tag},
        keyed,
        layout::LAYOUT,
    },
};

type Key<'call> = Option<BorrowedSds<'call>>;

/// Redis names the slots that it wants, and fills them later. Before it had slots for modules, any
/// value but 0 asked for the expiry's.
#[inline]
fn with_slots(key: Key, slots: u32, function: &str) -> Extras {
    let Some(key) = key else { fatal::broken(function, "the key is NULL") };
    let slots = if LAYOUT.slots.exists() { slots as u8 } else { (slots != 0).into() };
    // SAFETY: the key is copied during the call, before any object is freed.
    Extras { key: Some(unsafe { key.header() }), slots, expiry: NO_EXPIRY }
}

/// Valkey gives the expiry itself, and may leave the key out.
#[inline]
fn with_expiry(key: Key, expiry: i64) -> Extras {
    // SAFETY: as above.
    let key = key.map(|key| unsafe { key.header() });
    Extras { key, slots: (expiry != NO_EXPIRY).into(), expiry }
}

/// Redis: `createObject` with a copy of the key, and slots.
#[unsafe(export_name = symbol!(kvobjCreate))]
pub unsafe extern "C" fn kvobjCreate(
    object_type: c_int,
    key: Key,
    ptr: *mut c_void,
    slots: u32,
) -> OwnedObject {
    let extras = with_slots(key, slots, "kvobjCreate");
    // SAFETY: the caller answers for the payload.
    unsafe { keyed::create(Tag::new(object_type as u8, ENCODING_RAW), ptr, extras) }
}

/// Redis: takes a reference, and returns the only one to its value with that key and those slots.
#[unsafe(export_name = symbol!(kvobjSet))]
pub extern "C" fn kvobjSet(key: Key, o: OwnedObject, slots: u32) -> OwnedObject {
    keyed::with_extras(o, with_slots(key, slots, "kvobjSet"), "kvobjSet")
}

/// Redis: takes a reference, and returns one to the same key and value with that expiry.
#[unsafe(export_name = symbol!(kvobjSetExpire))]
pub extern "C" fn kvobjSetExpire(o: OwnedObject, expiry: c_longlong) -> OwnedObject {
    keyed::with_expiry(o, expiry, "kvobjSetExpire")
}

/// Valkey: `createObject` with a copy of the key, and an expiry.
#[unsafe(export_name = symbol!(createObjectWithKeyAndExpire))]
pub unsafe extern "C" fn createObjectWithKeyAndExpire(
    object_type: c_int,
    ptr: *mut c_void,
    key: Key,
    expiry: c_longlong,
) -> OwnedObject {
    // SAFETY: the caller answers for the payload.
    unsafe {
        keyed::create(Tag::new(object_type as u8, ENCODING_RAW), ptr, with_expiry(key, expiry))
    }
}

/// Valkey: `createStringObject` with a copy of the key, and an expiry.
#[unsafe(export_name = symbol!(createStringObjectWithKeyAndExpire))]
pub unsafe extern "C" fn createStringObjectWithKeyAndExpire(
    init: *const c_char,
    len: usize,
    key: Key,
    expiry: c_longlong,
) -> OwnedObject {
    // SAFETY: the caller passes that many bytes, or writes them before it reads them.
    unsafe { keyed::create_string(len, with_expiry(key, expiry), Source::new(init, len).filler()) }
}

/// Valkey: takes a reference, and returns the only one to its value with that key and expiry.
#[unsafe(export_name = symbol!(objectSetKeyAndExpire))]
pub extern "C" fn objectSetKeyAndExpire(
    o: OwnedObject,
    key: Key,
    expiry: c_longlong,
) -> OwnedObject {
    keyed::with_extras(o, with_expiry(key, expiry), "objectSetKeyAndExpire")
}

/// Valkey's name for `kvobjSetExpire`.
#[unsafe(export_name = symbol!(objectSetExpire))]
pub extern "C" fn objectSetExpire(o: OwnedObject, expiry: c_longlong) -> OwnedObject {
    keyed::with_expiry(o, expiry, "objectSetExpire")
}

/// Valkey 9: `createStringObject` with the bytes of `s`.
#[unsafe(export_name = symbol!(createStringObjectFromSds))]
pub extern "C" fn createStringObjectFromSds(s: BorrowedSds) -> NewObject {
    StringObject::copy_of(&s, Embed::IfShort, Abort).ok()
}

/// Valkey 9.1: makes an embstr raw, and leaves the object where it is.
#[unsafe(export_name = symbol!(objectUnembedVal))]
pub unsafe extern "C" fn objectUnembedVal(o: BorrowedObject) {
    // SAFETY: the caller keeps no pointer to the key or the value.
    unsafe { keyed::unembed(o.handle(), "objectUnembedVal") }
}
