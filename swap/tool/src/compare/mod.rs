//! `sds-swap compare`, which says what it takes to move a program from its own copy of sds to the
//! library. `docs/migrating.md` is the manual.
//!
//! A [`comparison`] holds the [`copy`] against its [`ancestors`] and the [`program`]. Each kind of
//! trouble then has a module that finds it, and [`advice`] gathers what they found. Whatever is not
//! known to be harmless counts against a yes.

mod advice;
mod allocator;
mod ancestors;
mod calls;
mod command;
mod comparison;
mod copy;
mod definitions;
mod differences;
mod includes;
mod letters;
mod library;
mod program;
mod report;
mod results;
mod roles;
mod signature;
mod sources;
#[cfg(test)]
mod tests;

pub use command::{compare, record};
