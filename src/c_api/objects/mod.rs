//! The exports of `object.c`.

#[cfg(not(sds_in_server))]
mod commands;
pub mod constants;
pub mod create;
#[cfg(not(sds_in_server))]
mod fields;
#[cfg(sds_in_server)]
mod keyed;
mod life;
#[cfg(not(sds_in_server))]
mod standalone;
mod value;
