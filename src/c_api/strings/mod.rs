//! The exports of `sds.c`.

mod accessors;
mod antirez;
mod append;
mod capacity;
mod create;
mod edit;
#[cfg(not(sds_in_server))]
mod empty_split;
mod format;
mod later;
mod layout;
#[cfg(not(sds_in_server))]
mod out_of_line;
#[cfg(sds_in_server)]
mod server_only;
mod split;
mod va_list;
