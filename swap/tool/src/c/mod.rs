//! Reads as much of C as it takes to find, compare and edit a file's definitions.
//!
//! Nothing is preprocessed: every branch of an `#if` is read, so the result is the same for every
//! compiler, system and set of options.

pub mod conditions;
mod declarator;
mod definition;
pub mod dependencies;
mod file;
pub mod fingerprint;
mod lexer;
mod locals;
mod macros;
pub mod normal;
mod outline;
pub mod sketch;
#[cfg(test)]
mod tests;

pub use declarator::nesting;
pub use definition::{Definition, Kind, PACKING, alters_function};
pub use file::File;
pub use lexer::{Token, tokens, without_mark};
pub use macros::{Macro, Macros, is_linkage};
