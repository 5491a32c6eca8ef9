//! The exports of `sds.c`.

mod accessors;
mod antirez;
mod append;
mod capacity;
mod create;
mod edit;
mod format;
mod layout;
#[cfg(sds_hosted)]
mod server_only;
mod split;
mod va_list;
