//! Step 3: [`rewrite`]s copies of the tree's files, compiles those [`objects`] and our own, and
//! links them in place of the tree's.

pub mod elf;
mod objects;
mod rewrite;

pub use objects::{Link, only_mark, with_objects};
