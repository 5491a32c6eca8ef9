//! Reading and comparing the values of string objects.

use core::{
    ffi::{c_int, c_longlong},
    mem::MaybeUninit,
};

use libc::size_t;

use super::constants::REDIS_COMPARE_COLL;
use crate::{
    c_api::{
        arguments::{
            BorrowedObject, BorrowedSds, ConstObject, ConstObjectOrNull, ObjectOrNull, store,
        },
        numbers::floats::parse_double,
        status,
    },
    text::integer,
    values::long_double::LongDouble,
};

#[inline(always)]
fn compare(a: ConstObject, b: ConstObject, collates: bool, function: &str) -> c_int {
    let (a, b) = (a.string(function), b.string(function));
    if collates { a.collate(&b) } else { a.compare(&b) }
}

/// The value of a string object as a number, where null stands for 0.
fn number<T>(
    o: ObjectOrNull,
    function: &str,
    from_int: impl FnOnce(i64) -> T,
    from_text: impl FnOnce(&[u8]) -> Option<T>,
) -> Option<T> {
    let Some(object) = o.map(|o| o.string(function)) else { return Some(from_int(0)) };
    match object.text() {
        Some(text) => from_text(text),
        None => object.as_int().map(from_int),
    }
}

/// Returns the length of the value as text. `o` is borrowed.
#[unsafe(export_name = symbol!(stringObjectLen))]
pub extern "C" fn stringObjectLen(o: BorrowedObject) -> size_t {
    o.string("stringObjectLen").len()
}

/// Orders two values by their bytes, ints as text. Both are borrowed.
#[unsafe(export_name = symbol!(compareStringObjects))]
pub extern "C" fn compareStringObjects(a: ConstObject, b: ConstObject) -> c_int {
    compare(a, b, false, "compareStringObjects")
}

/// Orders two values with `strcoll`, each up to its first NUL. Both are borrowed.
#[unsafe(export_name = symbol!(collateStringObjects))]
pub extern "C" fn collateStringObjects(a: ConstObject, b: ConstObject) -> c_int {
    compare(a, b, true, "collateStringObjects")
}

/// Collates if `flags` has REDIS_COMPARE_COLL, and otherwise compares. Both are borrowed.
#[unsafe(export_name = symbol!(compareStringObjectsWithFlags))]
pub extern "C" fn compareStringObjectsWithFlags(
    a: ConstObject,
    b: ConstObject,
    flags: c_int,
) -> c_int {
    compare(a, b, flags & REDIS_COMPARE_COLL != 0, "compareStringObjectsWithFlags")
}

/// Returns 1 if two values are the same text, else 0. Both are borrowed.
#[unsafe(export_name = symbol!(equalStringObjects))]
pub extern "C" fn equalStringObjects(a: BorrowedObject, b: BorrowedObject) -> c_int {
    (*a.string("equalStringObjects") == *b.string("equalStringObjects")).into()
}

/// `string2ll` on `s`, which is borrowed. Returns C_OK or C_ERR. `value` may be NULL.
#[unsafe(export_name = symbol!(isSdsRepresentableAsLongLong))]
pub extern "C" fn isSdsRepresentableAsLongLong(
    s: BorrowedSds,
    value: Option<&mut MaybeUninit<c_longlong>>,
) -> c_int {
    status(store(integer::parse(&s), value))
}

/// `string2ll` on the value of `o`, which is borrowed. Returns C_OK or C_ERR.
/// `value` may be NULL.
#[unsafe(export_name = symbol!(isObjectRepresentableAsLongLong))]
pub extern "C" fn isObjectRepresentableAsLongLong(
    o: BorrowedObject,
    value: Option<&mut MaybeUninit<c_longlong>>,
) -> c_int {
    status(store(o.string("isObjectRepresentableAsLongLong").to_i64(), value))
}

/// `isObjectRepresentableAsLongLong` for which a NULL object is 0. `o` is borrowed.
#[unsafe(export_name = symbol!(getLongLongFromObject))]
pub extern "C" fn getLongLongFromObject(
    o: ObjectOrNull,
    target: Option<&mut MaybeUninit<c_longlong>>,
) -> c_int {
    status(store(o.map_or(Some(0), |o| o.string("getLongLongFromObject").to_i64()), target))
}

/// `string2d` on the value of `o`, which is borrowed; NULL is 0. Returns C_OK and sets
/// `*target`, or returns C_ERR.
#[unsafe(export_name = symbol!(getDoubleFromObject))]
pub extern "C" fn getDoubleFromObject(
    o: ConstObjectOrNull,
    target: Option<&mut MaybeUninit<f64>>,
) -> c_int {
    let from_text = |text: &[u8]| {
        // SAFETY: an object's text is terminated.
        let (value, accepted) = unsafe { parse_double(text.as_ptr().cast(), text.len()) };
        accepted.then_some(value)
    };
    status(store(number(o, "getDoubleFromObject", |value| value as f64, from_text), target))
}

/// `getDoubleFromObject` with `string2ld`. `o` is borrowed.
#[unsafe(export_name = symbol!(getLongDoubleFromObject))]
pub extern "C" fn getLongDoubleFromObject(
    o: ObjectOrNull,
    target: Option<&mut MaybeUninit<LongDouble>>,
) -> c_int {
    let value = number(o, "getLongDoubleFromObject", LongDouble::from_int, LongDouble::parse);
    status(store(value, target))
}
