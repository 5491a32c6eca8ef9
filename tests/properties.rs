//! Runs each model check on seeded scripts.

mod model;

use std::panic::{catch_unwind, resume_unwind};

/// Scripts of up to `longest` bytes. The first `free` bytes are any; the rest are from `alphabet`.
fn run_seeded(name: &str, runs: u64, longest: usize, free: usize, alphabet: &[u8]) {
    for seed in 0..runs {
        let mut random = fastrand::Rng::with_seed(seed);
        let len = random.usize(..=longest) >> random.u8(..3);
        let mut script: Vec<u8> = (0..free).map(|_| random.u8(..)).collect();
        script.extend((0..len).map(|_| random.choice(alphabet).unwrap()));
        let outcome = catch_unwind(|| model::run(name, &script));
        assert!(outcome.is_ok(), "seed {seed}: b\"{}\"", script.escape_ascii());
    }
}

#[test]
fn operations() {
    run_seeded("operations", 3_000, 0, 1_500, b"");
    run_seeded("operations", 3_000, 1_500, 0, b"0123456789-\x00\x02\x12\x12\x11\x83\x8b\x92");
}

#[test]
fn arguments() {
    run_seeded("arguments", 200_000, 80, 0, b"aaaaaaaa    \t\n\x0b\"\"''\\\\\\xx4Fnb\xff");
}

#[test]
fn templates() {
    run_seeded("templates", 100_000, 80, 0, b"aaaaaax{{}}}%");
}

#[test]
fn numbers() {
    run_seeded("numbers", 200_000, 24, 10, b"00112233445566778899-");
    run_seeded("numbers", 200_000, 16, 10, b"0011223456789-+..eexp /:inf\0");
}

#[test]
fn doubles() {
    run_seeded("doubles", 100_000, 0, 12, b"");
}

#[test]
fn long_doubles() {
    run_seeded("long_doubles", 100_000, 40, 1, b"00001234555678999999.");
    run_seeded("long_doubles", 50_000, 12, 1, b"0011223456789-+..eexp inf");
}

#[test]
fn globs() {
    run_seeded("globs", 20_000, 36, 3, b"aaaaaaab****?");
    run_seeded("globs", 20_000, 40, 3, b"aaaAZ_****?[[]]^--\\\x80\xff");
}

#[test]
fn catfmt() {
    run_seeded("catfmt", 50_000, 240, 20, b"%%%%sSSiIuUdaaaa");
    run_seeded("catfmt", 20_000, 1_200, 20, b"%sSiIuUaaaaaaaaa");
}

#[test]
fn printf() {
    run_seeded("printf", 200_000, 0, 120, b"");
}

#[test]
fn searches() {
    run_seeded("searches", 10_000, 0, 120, b"");
    run_seeded("searches", 30_000, 400, 2, b"aaaaaaaaaabA\0\x02\x03\xc7\xff");
}

#[test]
fn edits() {
    run_seeded("edits", 1_000, 0, 400, b"");
    run_seeded("edits", 3_000, 400, 2, b"aaaabbcd\0\0\x01\x02\x03\"\xc8\xff");
}

#[test]
fn json() {
    run_seeded("json", 20_000, 0, 6, b"");
    run_seeded("json", 20_000, 200, 0, b"aaaaaaaaaaaaaaaaaaaa /\"\\\0\x08\t\n\x0c\r\x1f\x7f");
    run_seeded(
        "json",
        100_000,
        12,
        0,
        b"a\"\x80\x8f\x90\x9f\xa0\xbf\xc1\xc2\xe0\xe1\xed\xf0\xf4\xf5",
    );
}

#[test]
fn reading() {
    run_seeded("reading", 2_000, 0, 400, b"");
    run_seeded("reading", 2_000, 400, 1, b"\0\0\x01\x02\x03\x11\x33\xc9\xf0\xf1");
}

#[test]
fn views() {
    run_seeded("views", 5_000, 0, 300, b"");
    run_seeded(
        "views",
        40_000,
        600,
        2,
        b"aaaaaaaabb, \r\n\n\0\x01\x02\x03\x04\x05\x06\x07\x08\xc9",
    );
}

#[test]
fn a_panic_in_the_callers_code_leaks_nothing() {
    let parts = || (0..).map(|i| if i < 20 { "part" } else { resume_unwind(Box::new(())) });
    model::watch(|| {
        assert!(catch_unwind(|| sds::Sds::join(parts(), ",")).is_err());
        assert!(catch_unwind(|| parts().collect::<sds::Sds>()).is_err());
    });
}
