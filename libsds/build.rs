//! Adds the C to the libraries that plain cargo builds, as `mk/library.mk` does to make's.
//!
//! A cdylib exports only what Rust defines. So there each function of the C gets another name, and
//! Rust defines the real one as a jump to it.

#[path = "../build.rs"]
mod of_the_crate;

use std::{env, fs, path::Path};

const SHIM: &str = include_str!("../src/c_api/shim.c");

fn main() {
    of_the_crate::main();
    println!("cargo::rustc-cfg=sds_staticlib");
    println!("cargo::rerun-if-changed=../../src");

    let mut c = cc::Build::new();
    c.files(["../../src/c_api/shim.c", "../../src/c_api/stubs.c"]).std("c11").warnings(false);
    if env!("CARGO_PKG_NAME") == "libsds-shared" {
        let Some(jump) = jump() else {
            return println!(
                "cargo::error=cargo alone builds libsds.so only with Rust 1.88 or later, for x86, \
                 ARM, RISC-V and s390x. Run `make lib`, or `cargo build -p sds-rs` for the crate"
            );
        };
        export(&mut c, jump);
    }
    c.compile("sds_shim");
}

/// The instruction, if this Rust has naked functions.
fn jump() -> Option<&'static str> {
    let instruction = match &*env::var("CARGO_CFG_TARGET_ARCH").ok()? {
        "x86" | "x86_64" => "jmp",
        "arm" | "aarch64" => "b",
        "riscv64" => "tail",
        "s390x" => "jg",
        _ => return None,
    };
    rustversion::cfg!(since(1.88)).then_some(instruction)
}

/// Writes the Rust that `c_api` includes, and renames the functions of `c` to match.
fn export(c: &mut cc::Build, jump: &str) {
    let mut rust = String::from(
        "#[unsafe(no_mangle)] static mut SDS_NOINIT: *const c_char = core::ptr::null();\n",
    );
    let of_the_shim = names_after("SYMBOL(").filter(|&name| name != "name");
    let stubs = stubs().filter(|&name| name != "SDS_NOINIT").map(String::from);
    for name in stubs.chain(of_the_shim.map(|name| format!("sdsrs_{name}"))) {
        c.define(&name, &*format!("sds_c_{name}"));
        rust += &format!(
            "unsafe extern \"C\" {{ fn sds_c_{name}(); }}
            #[unsafe(naked)] #[unsafe(no_mangle)]
            extern \"C\" fn {name}() {{ core::arch::naked_asm!(\"{jump} {{}}\", sym sds_c_{name}) }}\n"
        );
    }
    c.define("SDS_EXPORT", None).define("SDS_RENAMED", None);
    println!("cargo::rustc-cfg=sds_cdylib");

    if matches!(env::var("CARGO_CFG_TARGET_OS").as_deref(), Ok("linux" | "freebsd")) {
        // Rust would export these, which are only for the shim and for `core`.
        let private = names_after("sds_rs_").map(|name| format!("sds_rs_{name}"));
        for name in private.chain(["rust_eh_personality".into()]) {
            rust += &format!("core::arch::global_asm!(\".hidden {name}\");\n");
        }
        println!("cargo::rustc-link-arg=-Wl,--defsym=sds_stub_incr=sdsIncrLen");
        println!("cargo::rustc-link-lib=c");
    }
    let out_dir = env::var_os("OUT_DIR").expect("cargo sets OUT_DIR");
    fs::write(Path::new(&out_dir).join("exports.rs"), rust).expect("OUT_DIR is writable");
}

/// The names of `exports.txt` that have a stub.
fn stubs() -> impl Iterator<Item = &'static str> {
    let lines = include_str!("../exports.txt").lines();
    let families = lines.filter(|line| line.starts_with(|first: char| first.is_ascii_lowercase()));
    let with_stubs =
        families.filter(|line| !line.starts_with("internal") && !line.starts_with("extra"));
    with_stubs.flat_map(|line| line.split_whitespace().skip(1))
}

/// The identifier, or the rest of one, that follows each `text` in the shim.
fn names_after(text: &str) -> impl Iterator<Item = &'static str> {
    let is_end = |byte: char| !byte.is_ascii_alphanumeric() && byte != '_';
    SHIM.split(text).skip(1).filter_map(move |rest| rest.split(is_end).next())
}
