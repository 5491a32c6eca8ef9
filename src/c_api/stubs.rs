//! What `stubs.c` asks, in each module that calls `sds.c`'s functions by their plain names.

use core::ffi::c_int;

use crate::platform::host::dialect::{self, Linked};

/// Returns the [`dialect::Dialect`] of the module, which has just been loaded.
#[unsafe(export_name = symbol!(dialect))]
extern "C" fn dialect(linked: &Linked) -> c_int {
    dialect::of(linked) as c_int
}
