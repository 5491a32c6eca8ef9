//! Strings and string objects: the layer that owns memory and knows its layout.

#[cfg(any(feature = "long-double", sds_staticlib))]
pub mod long_double;
pub mod object;
pub mod string;
