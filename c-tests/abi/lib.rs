//! The library as C sees it.

#![allow(non_camel_case_types)]

// Nothing here names the crate, which would otherwise not be linked.
extern crate sds as _;

mod declarations;
pub use declarations::*;
