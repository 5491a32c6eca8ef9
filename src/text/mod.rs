//! Pure functions on bytes. Nothing here allocates, and only `kernel` may use `unsafe`.

#![deny(unsafe_code)]

pub mod args;
pub mod catfmt;
mod escape;
pub mod find;
pub mod float;
pub mod format;
pub mod glob;
pub mod integer;
pub mod json;
#[allow(unsafe_code)]
pub mod kernel;
#[cfg(not(sds_in_server))]
pub mod line;
pub mod printf;
pub mod quote;
pub mod search;
pub mod select;
pub mod split;
pub mod template;
pub mod translate;
mod two_way;
pub mod utf8;
#[cfg(not(sds_in_server))]
pub mod view;

#[cfg(test)]
#[allow(unsafe_code)]
mod tests;

/// C's `isspace` in the "C" locale, which unlike Rust's includes the vertical tab.
#[inline(always)]
pub fn is_space(byte: u8) -> bool {
    matches!(byte, b' ' | b'\t'..=b'\r')
}

/// Cuts the first byte off a slice.
#[inline(always)]
pub fn take_first<'a>(bytes: &mut &'a [u8]) -> Option<&'a u8> {
    let first;
    (first, *bytes) = bytes.split_first()?;
    Some(first)
}
