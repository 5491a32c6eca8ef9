//! Step 1: reads a [`tree`] into a [`graph`] of its [`code`]. The [`build`]'s noted [`step`]s are
//! run again to [`preprocess`] each file and to check our [`assumptions`], and the link's
//! [`inputs`] show its [`linkage`].

mod assumptions;
pub mod build;
pub mod code;
pub mod facts;
pub mod graph;
pub mod inputs;
pub mod linkage;
pub mod preprocess;
pub mod step;
mod symbols;
pub mod tree;
