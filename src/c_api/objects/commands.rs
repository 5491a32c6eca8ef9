//! The exports of `robj_extra.h`.

use core::{
    ffi::{c_int, c_longlong, c_void},
    mem::MaybeUninit,
};

use libc::size_t;

use crate::{
    c_api::arguments::{ConstObjectOrNull, ObjectVariable, OwnedSds, bytes, store},
    platform::target,
    values::{
        object::{
            StringObject,
            commands::{CommandError, end_of},
        },
        string::Sds,
    },
};

pub const ROBJ_OK: c_int = 0;
/// The value or the increment is not a number of the kind that the command needs.
pub const ROBJ_NOT_A_NUMBER: c_int = -1;
/// The sum is not a `long long`, or is not finite.
pub const ROBJ_OVERFLOW: c_int = -2;
/// The value would be longer than ROBJ_MAX_LEN.
pub const ROBJ_TOO_LONG: c_int = -3;
/// An allocation failed, and the out-of-memory handler returned.
pub const ROBJ_NO_MEMORY: c_int = -4;
/// The object is not a string object.
pub const ROBJ_WRONG_TYPE: c_int = -5;
/// The offset is negative.
pub const ROBJ_BAD_OFFSET: c_int = -6;
/// Redis's default `proto-max-bulk-len`.
#[allow(dead_code, reason = "the headers are made from it")]
pub const ROBJ_MAX_LEN: usize = 536870912;

const _: () = assert!(ROBJ_MAX_LEN == StringObject::MAX_LEN);

type Outcome = Result<(), CommandError>;
type Key = Option<StringObject>;

fn status(outcome: Option<Outcome>) -> c_int {
    match outcome {
        None => ROBJ_WRONG_TYPE,
        Some(Ok(())) => ROBJ_OK,
        Some(Err(CommandError::NotANumber)) => ROBJ_NOT_A_NUMBER,
        Some(Err(CommandError::Overflow)) => ROBJ_OVERFLOW,
        Some(Err(CommandError::TooLong)) => ROBJ_TOO_LONG,
        Some(Err(CommandError::OutOfMemory)) => ROBJ_NO_MEMORY,
    }
}

/// Runs a command that changes a value, on a copy of the bytes if they lie in it.
///
/// # Safety
/// That many bytes are readable, unless they are more than a value may have.
unsafe fn change(
    o: ObjectVariable<'_>,
    (t, len): (*const c_void, usize),
    command: impl FnOnce(&mut Key, &[u8]) -> Outcome,
) -> c_int {
    status(o.string().map(|key| {
        end_of(0, len)?;
        // SAFETY: the caller's promise.
        let text = unsafe { bytes(t.cast(), len) };
        let is_inside = key.as_ref().is_some_and(|value| value.overlaps(text));
        let copy = is_inside.then(|| Sds::new(text)).transpose()?;
        command(key, copy.as_deref().unwrap_or(text))
    }))
}

/// Runs a command on a number, for which a missing key is 0.
fn on_number(key: &mut Key, command: impl FnOnce(&mut StringObject) -> Outcome) -> Outcome {
    match key {
        Some(value) => command(value),
        None => {
            let mut value = StringObject::from(0);
            command(&mut value).map(|()| *key = Some(value))
        }
    }
}

/// Runs a command that only reads a value.
fn read(o: ConstObjectOrNull, command: impl FnOnce(Option<&StringObject>) -> Outcome) -> c_int {
    let is_string = o.is_none_or(|o| o.is_string());
    status(is_string.then(|| command(o.map(|o| o.string("a command")).as_deref())))
}

/// APPEND: adds the `len` bytes at `t`. A value that exists becomes raw, and a new one is encoded
/// as by `tryObjectEncoding`. `stringObjectLen` gives the reply.
#[must_use]
#[unsafe(export_name = symbol!(robjAppend))]
pub unsafe extern "C" fn robjAppend(o: ObjectVariable, t: *const c_void, len: size_t) -> c_int {
    let append = |key: &mut Key, text: &[u8]| match key {
        Some(value) => value.append(text).map(drop),
        None => StringObject::appended_to_nothing(text).map(|new| *key = Some(new)),
    };
    // SAFETY: the caller passes that many bytes.
    unsafe { change(o, (t, len), append) }
}

/// SETRANGE: writes the `len` bytes at `t` at `offset`, after zeros if the value is shorter than
/// that. The value becomes raw. With no bytes nothing changes, and a NULL `*o` stays NULL.
#[must_use]
#[unsafe(export_name = symbol!(robjSetRange))]
pub unsafe extern "C" fn robjSetRange(
    o: ObjectVariable,
    offset: c_longlong,
    t: *const c_void,
    len: size_t,
) -> c_int {
    let Ok(offset) = offset.try_into().map(target::to_size) else { return ROBJ_BAD_OFFSET };
    let write = |key: &mut Key, text: &[u8]| match key {
        Some(value) => value.set_range(offset, text).map(drop),
        None if text.is_empty() => Ok(()),
        None => StringObject::written_on_nothing(offset, text).map(|new| *key = Some(new)),
    };
    // SAFETY: the caller passes that many bytes.
    unsafe { change(o, (t, len), write) }
}

/// GETRANGE: sets `*range` to a new string, which the caller owns, with the bytes from `start` to
/// `end` inclusive. -1 is the last byte, and an index before the first byte means the first.
#[must_use]
#[unsafe(export_name = symbol!(robjGetRange))]
pub extern "C" fn robjGetRange(
    o: ConstObjectOrNull,
    start: c_longlong,
    end: c_longlong,
    range: &mut MaybeUninit<OwnedSds>,
) -> c_int {
    read(o, |value| {
        range.write(Some(value.map_or_else(|| Sds::new(""), |value| value.get_range(start, end))?));
        Ok(())
    })
}

/// INCRBY: adds to a value that `string2ll` accepts, and sets `*sum` unless that is NULL. The value
/// becomes an int, shared if the eviction policy allows it.
#[must_use]
#[unsafe(export_name = symbol!(robjIncrBy))]
pub extern "C" fn robjIncrBy(
    o: ObjectVariable,
    increment: c_longlong,
    sum: Option<&mut MaybeUninit<c_longlong>>,
) -> c_int {
    let add =
        |value: &mut StringObject| value.incr_by(increment).map(|new| _ = store(Some(new), sum));
    status(o.string().map(|key| on_number(key, add)))
}

/// INCRBYFLOAT: adds the number that the `len` bytes at `t` spell, as a `long double`. The value
/// becomes the sum as text, which is the reply.
#[must_use]
#[unsafe(export_name = symbol!(robjIncrByFloat))]
pub unsafe extern "C" fn robjIncrByFloat(
    o: ObjectVariable,
    t: *const c_void,
    len: size_t,
) -> c_int {
    // SAFETY: the caller passes that many bytes.
    unsafe { change(o, (t, len), |key, text| on_number(key, |value| value.incr_by_float(text))) }
}

/// MEMORY USAGE, less the key and its entry: sets `*size` to the bytes that the value holds.
#[must_use]
#[unsafe(export_name = symbol!(robjMemoryUsage))]
pub extern "C" fn robjMemoryUsage(o: ConstObjectOrNull, size: &mut MaybeUninit<size_t>) -> c_int {
    read(o, |value| {
        size.write(value.map_or(0, StringObject::memory_usage));
        Ok(())
    })
}
