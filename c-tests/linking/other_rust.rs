//! Another Rust static library, with the standard library and unwinding.

#[unsafe(no_mangle)]
extern "C" fn other_catches_a_panic() -> bool {
    std::panic::catch_unwind(|| std::panic::resume_unwind(Box::new(()))).is_err()
}
