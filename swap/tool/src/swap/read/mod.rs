//! Step 1: reads a [`tree`] into a [`graph`] of its [`code`]. The [`build`]'s noted [`step`]s are
//! run again to [`preprocess`] each file and to check our [`assumptions`], and the link's
//! [`inputs`] show its [`linkage`].

mod assumptions;
mod build;
mod code;
mod facts;
mod graph;
mod inputs;
mod linkage;
mod preprocess;
mod step;
mod symbols;
mod tree;

pub use build::{Build, LINK_NOTE, PROGRAM_NOTE, RELEASE, VARIABLES_NOTE, WORK};
pub use code::{Code, SCORE_PARSER};
pub use facts::Facts;
pub use graph::{ABSENT, Id, Node};
pub use inputs::Inputs;
pub use linkage::Definer;
pub use preprocess::Preprocessed;
pub use step::{Step, in_parallel};
pub use tree::{Tree, Unit, find_top};
