//! Runs `sds-swap` as its users do, on the trees in `tests/fixtures`. `make test-swap` builds the
//! data directory that these need, and `CHECK=word` picks some.

#[macro_use]
mod harness;

mod accepting;
mod allocator;
mod builds;
mod changes;
mod compare;
mod compiler;
mod doubts;
mod program;
mod server;
mod tables;
mod user_files;
