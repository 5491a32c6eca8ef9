# BSD make reads this instead of Makefile, which it cannot parse.
.error The C libraries and the swap build only on Linux, with GNU make. \
    The Rust crate needs no make: try `cargo run --example binary`
