//! The compiler refuses each misuse of the C API's argument types in `exports.rs`.

use std::process::Command;

#[test]
fn each_misuse_fails_to_compile() {
    let output = Command::new(env!("CARGO"))
        .args(["rustc", "--lib", "--profile=check", "--features=c-abi", "--message-format=short"])
        .args(["--offline", "--package=sds-rs", "--target-dir", env!("CARGO_TARGET_TMPDIR")])
        .args(["--", "--cfg=sds_misuse"])
        .output()
        .unwrap();
    let said = String::from_utf8(output.stderr).unwrap();

    let lines = (1..).zip(include_str!("exports.rs").lines());
    let wanted: Vec<_> = lines
        .filter_map(|(number, line)| Some((number, line.split_once("// error: ")?.1)))
        .collect();
    let errors: Vec<_> = said.lines().filter(|line| line.contains(": error")).collect();
    assert_eq!(errors.len(), wanted.len(), "{said}");
    for (number, text) in wanted {
        let place = format!("exports.rs:{number}:");
        let is_there = errors.iter().any(|error| error.contains(&place) && error.contains(text));
        assert!(is_there, "no {text:?} on line {number}:\n{said}");
    }
}
