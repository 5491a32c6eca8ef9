//! The exports of `object.c`.

pub mod constants;
pub mod create;
#[cfg(not(sds_hosted))]
mod fields;
#[cfg(sds_hosted)]
mod keyed;
mod life;
#[cfg(not(sds_hosted))]
mod standalone;
mod value;
