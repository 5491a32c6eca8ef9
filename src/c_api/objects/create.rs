//! Making objects.

use core::{
    ffi::{c_char, c_int, c_longlong, c_void},
    mem::MaybeUninit,
};

use libc::size_t;

use super::constants::{
    LD_STR_AUTO, LD_STR_HUMAN, LL2STROBJ_AUTO, LL2STROBJ_NO_INT_ENC, MAX_LONG_DOUBLE_CHARS,
};
use crate::{
    c_api::{
        arguments::{ConstObject, NewObject, OwnedObject, Source, bytes},
        numbers::floats::sds_rs_ld2string,
    },
    platform::{
        heap::{
            self,
            OnFailure::{self, Abort, Quiet},
        },
        host,
        version::VERSION,
    },
    values::long_double::LongDouble,
    values::object::{
        Embed, StringObject,
        block::{self, Extras},
        count::Reference,
        handle::{ENCODING_RAW, Tag},
    },
};

#[inline(always)]
fn create(init: Source, embed: Embed, on_failure: OnFailure) -> NewObject {
    // SAFETY: the object has room for the bytes, and C writes unwritten ones before it reads them.
    unsafe { StringObject::filled_by(init.len(), embed, on_failure, init.filler()) }.ok()
}

/// The body of `createStringObjectFromLongDouble`.
#[unsafe(no_mangle)]
extern "C" fn sds_rs_long_double_object(value: &LongDouble, human: c_int) -> NewObject {
    let mut buffer = [MaybeUninit::<c_char>::uninit(); MAX_LONG_DOUBLE_CHARS];
    let (start, mode) =
        (buffer.as_mut_ptr().cast(), if human == 0 { LD_STR_AUTO } else { LD_STR_HUMAN });
    // SAFETY: the size is the buffer's, and the result counts bytes that were written.
    let text = unsafe { bytes(start, sds_rs_ld2string(start, buffer.len(), value, mode) as usize) };
    StringObject::copy_of(text, Embed::IfShort, Abort).ok()
}

/// Returns a raw object of the given type that takes over `ptr`: for OBJ_STRING, an sds or NULL.
/// The caller owns one reference.
#[unsafe(export_name = symbol!(createObject))]
pub unsafe extern "C" fn createObject(object_type: c_int, ptr: *mut c_void) -> OwnedObject {
    let tag = Tag::new(object_type as u8, ENCODING_RAW);
    // SAFETY: the caller answers for the payload, and a new object has one reference.
    heap::or_abort(|on_failure| unsafe {
        block::create(tag, ptr, Extras::NONE, on_failure).map(|new| Reference::new(new))
    })
}

/// Returns an object with a copy of `len` bytes: embstr up to 44, raw above. `init` may be NULL for
/// zeros, or SDS_NOINIT. The caller owns one reference.
#[unsafe(export_name = symbol!(createStringObject))]
pub unsafe extern "C" fn createStringObject(init: *const c_char, len: size_t) -> NewObject {
    // SAFETY: the caller passes that many bytes, NULL or `SDS_NOINIT`.
    create(unsafe { Source::new(init, len) }, Embed::IfShort, Abort)
}

/// `createStringObject`, always raw. The caller owns one reference.
#[unsafe(export_name = symbol!(createRawStringObject))]
pub unsafe extern "C" fn createRawStringObject(init: *const c_char, len: size_t) -> NewObject {
    // SAFETY: the caller passes that many bytes, NULL or `SDS_NOINIT`.
    create(unsafe { Source::new(init, len) }, Embed::Never, Abort)
}

/// `createStringObject`, but embstr up to the 255 bytes that its header can record.
/// The caller owns one reference.
#[unsafe(export_name = symbol!(createEmbeddedStringObject))]
pub unsafe extern "C" fn createEmbeddedStringObject(init: *const c_char, len: size_t) -> NewObject {
    // SAFETY: the caller passes that many bytes, NULL or `SDS_NOINIT`.
    create(unsafe { Source::new(init, len) }, Embed::IfPossible, Abort)
}

/// `createStringObject` that returns NULL when memory runs out. The caller owns one reference.
#[unsafe(export_name = symbol!(tryCreateStringObject))]
pub unsafe extern "C" fn tryCreateStringObject(init: *const c_char, len: size_t) -> NewObject {
    // SAFETY: the caller passes that many bytes, NULL or `SDS_NOINIT`.
    create(unsafe { Source::new(init, len) }, Embed::IfShort, Quiet)
}

/// `createRawStringObject` that returns NULL when memory runs out. The caller owns one reference.
#[unsafe(export_name = symbol!(tryCreateRawStringObject))]
pub unsafe extern "C" fn tryCreateRawStringObject(init: *const c_char, len: size_t) -> NewObject {
    // SAFETY: the caller passes that many bytes, NULL or `SDS_NOINIT`.
    create(unsafe { Source::new(init, len) }, Embed::Never, Quiet)
}

/// Returns an int object, the shared one for 0 to 9999 whatever the eviction policy.
/// The caller owns one reference.
#[unsafe(export_name = symbol!(createStringObjectFromLongLong))]
pub extern "C" fn createStringObjectFromLongLong(value: c_longlong) -> NewObject {
    Some(value.into())
}

/// Returns an int object, shared only if the eviction policy allows it. The caller owns one
/// reference.
#[unsafe(export_name = symbol!(createStringObjectFromLongLongForValue))]
pub extern "C" fn createStringObjectFromLongLongForValue(value: c_longlong) -> NewObject {
    StringObject::int(value, host::shares_integers, Abort).ok()
}

/// Returns an embstr with `value` in decimal. The caller owns one reference.
#[unsafe(export_name = symbol!(createStringObjectFromLongLongWithSds))]
pub extern "C" fn createStringObjectFromLongLongWithSds(value: c_longlong) -> NewObject {
    StringObject::spelling(value, Abort).ok()
}

/// Returns an object for `value` as one of the LL2STROBJ options says. The caller owns one
/// reference.
#[unsafe(export_name = symbol!(createStringObjectFromLongLongWithOptions))]
pub extern "C" fn createStringObjectFromLongLongWithOptions(
    value: c_longlong,
    option: c_int,
) -> NewObject {
    match option {
        LL2STROBJ_AUTO => createStringObjectFromLongLong(value),
        _ if VERSION.option_means_value => createStringObjectFromLongLongForValue(value),
        LL2STROBJ_NO_INT_ENC => createStringObjectFromLongLongWithSds(value),
        _ => StringObject::int(value, || false, Abort).ok(),
    }
}

/// Returns an unshared object with the value and encoding of `o`, which is borrowed.
/// The caller owns one reference.
#[unsafe(export_name = symbol!(dupStringObject))]
pub extern "C" fn dupStringObject(o: ConstObject) -> NewObject {
    o.string("dupStringObject").duplicate(Abort).ok()
}
