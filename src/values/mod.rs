//! Strings and string objects: the layer that owns memory and knows its layout.

pub mod object;
pub mod string;
