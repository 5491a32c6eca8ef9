//! An object's references, stamp and encoding.

use core::{
    ffi::{c_char, c_int},
    mem::MaybeUninit,
};

use super::constants::*;
use crate::{
    c_api::arguments::{BorrowedObject, NewObject, OwnedObject, OwnedUntypedObject, into_string},
    platform::{heap, version::VERSION},
    values::object::StringObject,
};

#[inline(always)]
fn encode(o: OwnedObject, trims: bool, function: &str) -> NewObject {
    let mut object = into_string(o, function);
    object.encode(trims);
    Some(object)
}

/// Redis 7.2 has no such encodings, so the headers have no names for them.
const ENCODING_LISTPACK_EX: c_int = 12;
const ENCODING_SLICED_ARRAY: c_int = 13;

/// Adds a reference to `o`, which the caller owns. Aborts for an object on the stack.
#[unsafe(export_name = symbol!(incrRefCount))]
pub extern "C" fn incrRefCount(o: BorrowedObject) {
    let _ = o.retain("incrRefCount");
}

/// Takes one reference, and frees the object with the last. Aborts if there is none left.
#[unsafe(export_name = symbol!(decrRefCount))]
pub extern "C" fn decrRefCount(o: OwnedObject) {
    o.release("decrRefCount");
}

/// `decrRefCount` with the type of a container's destructor. Takes one reference.
#[unsafe(export_name = symbol!(decrRefCountVoid))]
pub extern "C" fn decrRefCountVoid(o: OwnedUntypedObject) {
    o.release("decrRefCountVoid");
}

/// Frees the string of a raw object, but not the object, which is borrowed.
#[unsafe(export_name = symbol!(freeStringObject))]
pub unsafe extern "C" fn freeStringObject(o: BorrowedObject) {
    if o.is_raw() {
        // SAFETY: the caller gives the string up.
        unsafe { o.handle().raw_slot().drop_in_place() }
    }
}

/// Takes the only reference to `o`, and returns `o`, now never freed and safe to read on any
/// thread.
#[unsafe(export_name = symbol!(makeObjectShared))]
pub extern "C" fn makeObjectShared(o: OwnedObject) -> OwnedObject {
    o.into_shared("makeObjectShared")
}

/// Stamps `o` with the LRU clock, or the time and first count of LFU, as the eviction policy says.
/// A shared object is left alone. `o` is borrowed.
#[unsafe(export_name = symbol!(initObjectLRUOrLFU))]
pub extern "C" fn initObjectLRUOrLFU(o: BorrowedObject) {
    o.touch();
}

/// Takes a reference to `o`, and returns one to the same value in its smallest encoding: a shared
/// integer, an int or an embstr. An object with other references is returned as it is.
#[must_use]
#[unsafe(export_name = symbol!(tryObjectEncoding))]
pub extern "C" fn tryObjectEncoding(o: OwnedObject) -> NewObject {
    encode(o, true, "tryObjectEncoding")
}

/// `tryObjectEncoding` that calls `trimStringObjectIfNeeded` only if `trim` is not 0.
/// Takes a reference and returns one.
#[must_use]
#[unsafe(export_name = symbol!(tryObjectEncodingEx))]
pub extern "C" fn tryObjectEncodingEx(o: OwnedObject, trim: c_int) -> NewObject {
    encode(o, trim != 0, "tryObjectEncodingEx")
}

/// Frees a raw string's spare room if it is over 10% of the length, and the string has 32 KiB or
/// `any_length` is not 0. `o->ptr` may change. `o` is borrowed.
#[unsafe(export_name = symbol!(trimStringObjectIfNeeded))]
pub unsafe extern "C" fn trimStringObjectIfNeeded(
    o: BorrowedObject,
    any_length: MaybeUninit<c_int>,
) {
    if o.is_raw() {
        // SAFETY: only the versions that pass the second argument read it, and the caller knows
        // that the string may move.
        unsafe {
            let any_length = VERSION.trims_any_length || any_length.assume_init() != 0;
            o.string("trimStringObjectIfNeeded").trim(any_length);
        }
    }
}

/// Returns the value as raw or embstr: `o` again, or a new object for an int. The caller owns one
/// reference to the result, and keeps its own to `o`.
#[unsafe(export_name = symbol!(getDecodedObject))]
pub extern "C" fn getDecodedObject(o: BorrowedObject) -> OwnedObject {
    // Redis goes by the encoding alone here, so a raw object of any type passes.
    let int = if o.is_raw() { None } else { o.string("getDecodedObject").as_int() };
    if let Some(value) = int {
        return heap::or_abort(|on_failure| StringObject::spelling(value, on_failure))
            .into_reference();
    }
    o.retain("getDecodedObject")
}

/// Returns the name that OBJECT ENCODING gives. It is static: nobody frees or changes it.
#[unsafe(export_name = symbol!(strEncoding))]
pub extern "C" fn strEncoding(encoding: c_int) -> *mut c_char {
    let name = match encoding {
        OBJ_ENCODING_RAW => c"raw",
        OBJ_ENCODING_INT => c"int",
        OBJ_ENCODING_EMBSTR => c"embstr",
        OBJ_ENCODING_HT => c"hashtable",
        OBJ_ENCODING_INTSET => c"intset",
        OBJ_ENCODING_SKIPLIST => c"skiplist",
        OBJ_ENCODING_QUICKLIST => c"quicklist",
        OBJ_ENCODING_STREAM => c"stream",
        OBJ_ENCODING_ZIPLIST if VERSION.names_ziplist => c"ziplist",
        OBJ_ENCODING_LISTPACK if !VERSION.names_ziplist => c"listpack",
        ENCODING_LISTPACK_EX if VERSION.names_listpack_ex => c"listpackex",
        ENCODING_SLICED_ARRAY if VERSION.names_sliced_array => c"sliced-array",
        _ => c"unknown",
    };
    name.as_ptr().cast_mut()
}
