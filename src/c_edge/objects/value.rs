//! Reading and comparing the values of string objects.

use core::ffi::{c_int, c_longlong};

use libc::size_t;

use crate::c_edge::{
    numbers::floats::{LongDouble, parse_double, parse_long_double},
    objects::constants::REDIS_COMPARE_COLL,
    robj, sds, sds_bytes, status, store, string_object,
};
use crate::{text::integer, values::object::layout::Value};

#[inline(always)]
unsafe fn compare(a: *const robj, b: *const robj, collates: bool, function: &str) -> c_int {
    // SAFETY: the edge's rules.
    let (a, b) = unsafe { (string_object(a, function), string_object(b, function)) };
    if collates { a.collate(&b) } else { a.compare(&b) }
}

/// The value of a string object, where null stands for 0.
#[inline(always)]
unsafe fn value_or_zero(o: *const robj, function: &str) -> Value {
    // SAFETY: the edge's rules.
    if o.is_null() { Value::Int(0) } else { unsafe { string_object(o, function) }.value() }
}

/// Returns the length of the value as text. `o` stays the caller's.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn stringObjectLen(o: *mut robj) -> size_t {
    // SAFETY: the edge's rules.
    unsafe { string_object(o, "stringObjectLen").len() }
}

/// Orders two values by their bytes, ints as text. Both stay the caller's.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn compareStringObjects(a: *const robj, b: *const robj) -> c_int {
    // SAFETY: the edge's rules.
    unsafe { compare(a, b, false, "compareStringObjects") }
}

/// Orders two values with `strcoll`, each up to its first NUL. Both stay the caller's.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn collateStringObjects(a: *const robj, b: *const robj) -> c_int {
    // SAFETY: the edge's rules.
    unsafe { compare(a, b, true, "collateStringObjects") }
}

/// Collates if `flags` has REDIS_COMPARE_COLL, and otherwise compares. Both stay the caller's.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn compareStringObjectsWithFlags(
    a: *const robj,
    b: *const robj,
    flags: c_int,
) -> c_int {
    // SAFETY: the edge's rules.
    unsafe { compare(a, b, flags & REDIS_COMPARE_COLL != 0, "compareStringObjectsWithFlags") }
}

/// Returns 1 if two values are the same text, else 0. Both stay the caller's.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn equalStringObjects(a: *mut robj, b: *mut robj) -> c_int {
    // SAFETY: the edge's rules.
    unsafe {
        (*string_object(a, "equalStringObjects") == *string_object(b, "equalStringObjects")).into()
    }
}

/// `string2ll` on `s`, which stays the caller's. Returns C_OK or C_ERR. `value` may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn isSdsRepresentableAsLongLong(s: sds, value: *mut c_longlong) -> c_int {
    // SAFETY: the edge's rules.
    unsafe { status(store(integer::parse(sds_bytes(s)), value)) }
}

/// `string2ll` on the value of `o`, which stays the caller's. Returns C_OK or C_ERR.
/// `value` may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn isObjectRepresentableAsLongLong(
    o: *mut robj,
    value: *mut c_longlong,
) -> c_int {
    // SAFETY: the edge's rules.
    unsafe { status(store(string_object(o, "isObjectRepresentableAsLongLong").to_i64(), value)) }
}

/// `isObjectRepresentableAsLongLong` for which a NULL object is 0. `o` stays the caller's.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn getLongLongFromObject(o: *mut robj, target: *mut c_longlong) -> c_int {
    // SAFETY: the edge's rules.
    unsafe {
        let value =
            if o.is_null() { Some(0) } else { string_object(o, "getLongLongFromObject").to_i64() };
        status(store(value, target))
    }
}

/// `string2d` on the value of `o`, which stays the caller's; NULL is 0. Returns C_OK and sets
/// `*target`, or returns C_ERR.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn getDoubleFromObject(o: *const robj, target: *mut f64) -> c_int {
    // SAFETY: the edge's rules.
    unsafe {
        let value = match value_or_zero(o, "getDoubleFromObject") {
            Value::Int(value) => Some(value as f64),
            Value::Embedded(text) | Value::Raw(text) => {
                let (value, accepted) = parse_double(text.data().as_ptr().cast(), text.len());
                accepted.then_some(value)
            }
        };
        status(store(value, target))
    }
}

/// `getDoubleFromObject` with `string2ld`. `o` stays the caller's.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn getLongDoubleFromObject(o: *mut robj, target: *mut LongDouble) -> c_int {
    // SAFETY: the edge's rules.
    unsafe {
        let value = match value_or_zero(o, "getLongDoubleFromObject") {
            Value::Int(value) => Some(LongDouble::from_int(value)),
            Value::Embedded(text) | Value::Raw(text) => {
                parse_long_double(sds_bytes(text.data().as_ptr().cast()))
            }
        };
        status(store(value, target))
    }
}
