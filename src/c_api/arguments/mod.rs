//! What C passes and gets back, as types that say what it promises.
//!
//! Each is a bare pointer to C, and `generator/types.rs` gives it its C name. Only a C caller can
//! make one, so holding one is the proof of its promise. Its lifetime is the call's.
//!
//! # The rules for every pointer
//!
//! - A string or an object is live, came from this library, and is used by one thread at a time.
//! - What a call only reads may lie inside a string that it changes. So an export that changes one
//!   takes a [`SourceText`] or a [`SourceSds`], which lend no slice. The generator refuses it a
//!   [`CText`] or a [`BorrowedSds`].
//! - A plain pointer makes an export `unsafe`. It reaches as far as the next integer argument says,
//!   and may be null only if that is 0 or the function says so.

mod object;
mod string;
mod text;
#[cfg(not(sds_in_server))]
mod view;

#[cfg(sds_misuse)]
#[path = "../../../tests/misuse/exports.rs"]
mod misuse;

use core::mem::MaybeUninit;

pub use object::*;
pub use string::*;
pub use text::*;
#[cfg(not(sds_in_server))]
pub use view::*;

use crate::platform::hint::cold_path;

/// Stores a result in a place that may be null. Returns whether there was a result.
pub fn store<T>(result: Option<T>, target: Option<&mut MaybeUninit<T>>) -> bool {
    let Some(value) = result else { return false };
    match target {
        Some(target) => _ = target.write(value),
        None => cold_path(),
    }
    true
}
