//! The exports of `sds.c`.

mod accessors;
mod antirez;
mod append;
mod capacity;
pub mod create;
mod edit;
mod format;
mod layout;
#[cfg(sds_hosted)]
mod server_only;
pub mod split;
pub mod va_list;
