//! Checks sizes, offsets, prototypes and addresses against what a C compiler makes of the headers.

#![allow(
    clippy::all,
    bad_style,
    unused,
    unpredictable_function_pointer_comparisons,
    function_casts_as_integer,
    reason = "generated"
)]

use libc::*;
use sds_abi::*;

include!(concat!(env!("OUT_DIR"), "/ctest.rs"));
