//! Step 2: pure functions from what was read to a plan. They touch no file and run no program.

mod plan;
mod reasons;
mod recognise;
#[cfg(test)]
mod tests;

pub use plan::{ALLOCATOR, Change, Decision, Plan, VARIABLE, decide};
pub use reasons::Evidence;
pub use recognise::{Match, best_profile, has_known_signature, is_refused, matches};
