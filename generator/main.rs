//! Writes the C that follows from the exports in `src/c_api`: the headers, the stubs, and the
//! sanitizers' wrappers with their test.
//!
//! `make headers` runs it. The results are committed, and its test fails if they have drifted.

mod api;
mod checks;
mod ffi;
mod function;
mod misuses;
mod stubs;
mod template;
mod types;

use std::{fs, path::PathBuf};

fn path(relative: &str) -> PathBuf {
    PathBuf::from(env!("CARGO_MANIFEST_DIR")).join("..").join(relative)
}

fn read(relative: &str) -> String {
    fs::read_to_string(path(relative)).unwrap_or_else(|error| panic!("{relative}: {error}"))
}

/// Each file's path and text. Its template has the same name, and `.in`.
fn files() -> impl Iterator<Item = (&'static str, String)> {
    const FILES: &[&str] = &[
        "include/sds.h",
        "include/robj.h",
        "include/sds_extra.h",
        "include/robj_extra.h",
        "include/sds_ffi.h",
        "include/sds_checks.h",
        "src/c_api/stubs.c",
        "swap/checks.c",
        "c-tests/sanitizers/calls.h",
    ];
    let api = api::Api::read();
    FILES.iter().map(move |&file| {
        let name = file.rsplit('/').next().unwrap();
        (file, template::expand(&api, &format!("{name}.in")))
    })
}

fn main() {
    for (file, text) in files() {
        fs::write(path(file), text).unwrap_or_else(|error| panic!("{file}: {error}"));
    }
}

#[test]
fn committed_files_match_the_source() {
    for (file, text) in files() {
        assert!(read(file) == text, "{file} is out of date: run `make headers`");
    }
}
