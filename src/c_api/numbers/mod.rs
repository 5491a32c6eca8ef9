//! The functions of `util.c`: number conversions, and glob patterns.

pub mod floats;
mod glob;
pub mod integers;
#[cfg(sds_in_server)]
mod score;
