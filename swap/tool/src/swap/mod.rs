//! Builds a Redis or Valkey server with the library. `docs/swap.md` is the manual.
//!
//! The steps, in the order in which they run. Each imports only from those before it.
//!
//! 1. [`read`] the tree, and what its compiler and linker make of it.
//! 2. [`decide`] what to replace. That is a pure function of what was read.
//! 3. Rewrite copies of the tree's files, and [`link`] them with the library.
//! 4. [`report`] the plan.
//!
//! The [`commands`] put these together.

pub mod commands;
mod decide;
mod link;
mod read;
mod report;
