//! Step 2: pure functions from what was read to a plan. They touch no file and run no program.

pub mod plan;
mod reasons;
pub mod recognise;
#[cfg(test)]
mod tests;
