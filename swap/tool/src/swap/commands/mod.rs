//! The commands. Users run the first few. A build runs the [`shell`] and the [`launcher`].

mod analysis;
mod differential;
mod exclude;
mod hooks;
pub mod launcher;
pub mod on_off;
pub mod record;
pub mod shell;
pub mod status;
mod stock;
mod trial;
pub mod verify;
