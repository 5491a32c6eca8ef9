//! The data directory, and the tables in it.

mod directory;
#[path = "../../../versions.rs"]
mod profiles;
mod rules;
mod store;

pub use directory::{ACCEPTED, Data};
pub use profiles::Profile;
pub use rules::Rules;
pub use store::{Store, Variant};
