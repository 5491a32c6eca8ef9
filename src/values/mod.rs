//! Strings and string objects: the floor that owns memory and knows its layout.

pub mod object;
pub mod string;
