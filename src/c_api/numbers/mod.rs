//! The functions of `util.c`: number conversions, and glob patterns.

pub mod floats;
mod glob;
pub mod integers;
mod long_double;
#[cfg(sds_in_server)]
mod score;
