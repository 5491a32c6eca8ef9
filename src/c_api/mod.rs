//! The C exports. Each takes [`arguments`] that only C can make, calls down, and returns.
//!
//! The comments on the exports become those of the headers, so they speak to a C reader.
//!
//! [`arguments`] states what a caller promises, so an export with no plain pointer is safe code.

#![allow(non_snake_case, non_camel_case_types)]

mod arguments;
#[cfg(not(sds_in_server))]
mod extra;
mod numbers;
mod objects;
#[cfg(sds_own_names)]
mod own_names;
#[cfg(not(sds_in_server))]
mod setup;
mod strings;

use core::ffi::{c_char, c_int};

use objects::constants::{C_ERR, C_OK};

type sds = *mut c_char;

fn status(ok: bool) -> c_int {
    if ok { C_OK } else { C_ERR }
}
