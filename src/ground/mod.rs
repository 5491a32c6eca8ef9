//! What everything else stands on: the heap, the host, the platform and the version table.

pub mod clib;
#[cfg_attr(sds_hosted, allow(dead_code))]
pub mod errno;
pub mod fatal;
pub mod heap;
#[cfg(not(sds_hosted))]
pub mod input;
pub mod platform;
pub mod version;

// A server, or this library standing in for one. Both modules offer the same functions.
#[cfg_attr(sds_hosted, path = "hosted.rs")]
#[cfg_attr(not(sds_hosted), path = "standalone/mod.rs")]
pub mod host;
