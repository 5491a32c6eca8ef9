//! The objects of the small integers, which are shared and never freed.

use core::{cell::UnsafeCell, ptr::NonNull};

use super::{
    block,
    handle::{Handle, SHARED_COUNT, Tag},
};
use crate::platform::host;

/// The integers below this have a shared object each.
pub const SHARED_INTEGERS: usize = 10_000;

/// The object for `value`, if there is one and `may_share` agrees.
#[inline]
pub fn integer(value: i64, may_share: impl FnOnce() -> bool) -> Option<Handle> {
    let index = usize::try_from(value).ok().filter(|&i| i < SHARED_INTEGERS && may_share())?;
    // SAFETY: the index is in range, and the objects of both tables live for ever.
    Some(unsafe {
        let own = || NonNull::new_unchecked(OWN_INTEGERS.0[index].get()).cast();
        Handle::at(host::shared_integer(index).unwrap_or_else(own))
    })
}

/// Each object's word and value. Built at compile time, so there is no first use to race for. C may
/// write to an object's stamp, so it cannot be read-only.
struct IntegerTable([UnsafeCell<Integer>; SHARED_INTEGERS]);

#[repr(C)]
struct Integer(u64, usize);

// SAFETY: the library never writes to an object whose count is `SHARED_COUNT`.
unsafe impl Sync for IntegerTable {}

static OWN_INTEGERS: IntegerTable = {
    let mut table = [const { UnsafeCell::new(Integer(0, 0)) }; SHARED_INTEGERS];
    let mut value = 0;
    while value < SHARED_INTEGERS {
        table[value] = UnsafeCell::new(Integer(block::word(Tag::INT, SHARED_COUNT), value));
        value += 1;
    }
    IntegerTable(table)
};
