//! An object's references, stamp and encoding.

use core::{
    ffi::{c_char, c_int, c_void},
    mem::MaybeUninit,
};

use crate::c_edge::{handle, objects::constants::*, objects::create::give, robj, string_object};
use crate::{
    StringObject,
    ground::{fatal, heap::OnFailure, version::VERSION},
    values::object::{count, layout::SHARED_COUNT},
};

/// Redis 7.2 has no such encoding, so the headers have no name for it.
const ENCODING_LISTPACK_EX: c_int = 12;

#[inline(always)]
unsafe fn encode(o: *mut robj, trims: bool, function: &str) -> *mut robj {
    // SAFETY: the edge's rules, and the caller's reference becomes the result.
    let mut object = unsafe { string_object(o, function) };
    object.encode(trims);
    object.as_raw()
}

/// Adds a reference to `o`, which the caller owns. Aborts for an object on the stack.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn incrRefCount(o: *mut robj) {
    // SAFETY: the edge's rules.
    unsafe { count::retain(handle(o), "incrRefCount") }
}

/// Takes one reference, and frees the object with the last. Aborts if there is none left.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn decrRefCount(o: *mut robj) {
    // SAFETY: the edge's rules, and the caller gives the reference up.
    unsafe { count::release(handle(o), "decrRefCount") }
}

/// `decrRefCount` with the type of a container's destructor. Takes one reference.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn decrRefCountVoid(o: *mut c_void) {
    // SAFETY: the edge's rules, and the caller gives the reference up.
    unsafe { count::release(handle(o), "decrRefCountVoid") }
}

/// Frees the string of a raw object, but not the object, which stays the caller's.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn freeStringObject(o: *mut robj) {
    // SAFETY: the edge's rules, and the caller gives the string up.
    unsafe {
        let object = handle(o);
        if object.is_raw() {
            object.raw_slot().drop_in_place();
        }
    }
}

/// Takes the only reference to `o`, and returns `o`, now never freed and safe to read on any
/// thread.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn makeObjectShared(o: *mut robj) -> *mut robj {
    // SAFETY: the edge's rules.
    let object = unsafe { handle(o) };
    if object.count() != 1 {
        fatal::broken("makeObjectShared", "the object's refcount is not 1");
    }
    // SAFETY: a shared object outlives every reference.
    unsafe { object.set_count(SHARED_COUNT) };
    o
}

/// Stamps `o` with the LRU clock, or the time and first count of LFU, as the eviction policy says.
/// A shared object is left alone. `o` stays the caller's.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn initObjectLRUOrLFU(o: *mut robj) {
    // SAFETY: the edge's rules.
    unsafe { handle(o).touch() }
}

/// Takes a reference to `o`, and returns one to the same value in its smallest encoding: a shared
/// integer, an int or an embstr. An object with other references is returned as it is.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tryObjectEncoding(o: *mut robj) -> *mut robj {
    // SAFETY: the edge's rules.
    unsafe { encode(o, true, "tryObjectEncoding") }
}

/// `tryObjectEncoding` that calls `trimStringObjectIfNeeded` only if `trim` is not 0.
/// Takes a reference and returns one.
#[must_use]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tryObjectEncodingEx(o: *mut robj, trim: c_int) -> *mut robj {
    // SAFETY: the edge's rules.
    unsafe { encode(o, trim != 0, "tryObjectEncodingEx") }
}

/// Frees a raw string's spare room if it is over 10% of the length, and the string has 32 KiB or
/// `any_length` is not 0. `o->ptr` may change. `o` stays the caller's.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn trimStringObjectIfNeeded(o: *mut robj, any_length: MaybeUninit<c_int>) {
    // SAFETY: the edge's rules. Only the versions that pass the second argument read it.
    unsafe {
        if handle(o).is_raw() {
            let any_length = VERSION.trims_any_length || any_length.assume_init() != 0;
            string_object(o, "trimStringObjectIfNeeded").trim(any_length);
        }
    }
}

/// Returns the value as raw or embstr: `o` again, or a new object for an int. The caller owns one
/// reference to the result, and keeps its own to `o`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn getDecodedObject(o: *mut robj) -> *mut robj {
    // SAFETY: the edge's rules.
    let object = unsafe { handle(o) };
    // Redis goes by the encoding alone here, so a raw object of any type passes.
    if !object.is_raw() {
        // SAFETY: the edge's rules.
        if let Some(value) = unsafe { string_object(o, "getDecodedObject") }.as_int() {
            return give(StringObject::spelling(value, OnFailure::Abort));
        }
    }
    count::retain(object, "getDecodedObject");
    o
}

/// Returns the name that OBJECT ENCODING gives. It is static: nobody frees or changes it.
#[unsafe(no_mangle)]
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
        _ => c"unknown",
    };
    name.as_ptr().cast_mut()
}
