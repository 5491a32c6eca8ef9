//! What everything else stands on: the heap, the host, the platform and the version table.

pub mod clib;
#[cfg_attr(sds_in_server, allow(dead_code))]
pub mod errno;
pub mod fatal;
pub mod heap;
pub mod hint;
#[cfg(not(sds_in_server))]
pub mod input;
pub mod target;
pub mod version;

// A server, or this library standing in for one. Both modules offer the same functions.
#[cfg_attr(sds_in_server, path = "server.rs")]
#[cfg_attr(not(sds_in_server), path = "standalone/mod.rs")]
pub mod host;
