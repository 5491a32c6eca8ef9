//! The exports of `sds_extra.h`.
//!
//! Programs have functions of their own under these names, and any plain symbol of ours, even a
//! weak one, would take their calls from a library that is linked later. So each has only its
//! `sdsrs_` name, to which the header maps the plain one.

mod edit;
mod read;
mod search;
