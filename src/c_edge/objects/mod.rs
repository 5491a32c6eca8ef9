//! The exports of `object.c`.

pub mod constants;
pub mod create;
mod life;
#[cfg(not(sds_hosted))]
mod standalone;
mod value;
