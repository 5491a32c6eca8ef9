//! The C exports. Each takes [`arguments`] that only C can make, calls down, and returns.
//!
//! The comments on the exports become those of the headers, so they speak to a C reader.
//!
//! [`arguments`] states what a caller promises, so an export with no plain pointer is safe code.

#![allow(non_snake_case, non_camel_case_types)]

/// The symbol of an export. A server calls the plain name. Elsewhere that belongs to whoever else
/// defines it, and `stubs.c` lends it to a module that has no definition.
#[cfg(not(sds_in_server))]
macro_rules! symbol {
    ($name:ident) => {
        concat!("sdsrs_", stringify!($name))
    };
}
#[cfg(sds_in_server)]
macro_rules! symbol {
    ($name:ident) => {
        stringify!($name)
    };
}

mod arguments;
#[cfg(not(sds_in_server))]
mod extra;
mod numbers;
mod objects;
#[cfg(not(sds_in_server))]
mod setup;
mod strings;
#[cfg(not(sds_in_server))]
mod stubs;

// What `libsds/build.rs` writes.
#[cfg(sds_cdylib)]
include!(concat!(env!("OUT_DIR"), "/exports.rs"));

use core::ffi::{c_char, c_int};

use objects::constants::{C_ERR, C_OK};

type sds = *mut c_char;

fn status(ok: bool) -> c_int {
    if ok { C_OK } else { C_ERR }
}
