//! The exports of `sds_extra.h`.
//!
//! Programs have functions of their own under these names, so none has a stub. The header maps each
//! to its symbol.

mod edit;
mod out_of_line;
mod read;
mod search;
mod view;
