//! The number conversions of `util.c`.

pub mod floats;
pub mod integers;
