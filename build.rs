//! Compiles the C shim, and turns the chosen server profile of `versions.txt` into a constant.
//!
//! `SDS_SERVER_PROFILE` names the profile of a build for a server. Without it the build is standalone.
//! `SDS_TEST_PORTABLE` leaves out the vector code, so that the tests can run what other CPUs do.

#[path = "swap/versions.rs"]
mod versions;

use std::{env, fs, path::Path};

/// `libsds/build.rs` calls this too.
pub fn main() {
    println!("cargo::rerun-if-env-changed=SDS_SERVER_PROFILE");
    println!("cargo::rerun-if-env-changed=SDS_TEST_PORTABLE");

    if env::var_os("SDS_TEST_PORTABLE").is_none() {
        match env::var("CARGO_CFG_TARGET_ARCH").as_deref() {
            Ok("x86_64") => {
                println!("cargo::rustc-cfg=sds_x86");
                if rustversion::cfg!(since(1.89)) {
                    println!("cargo::rustc-cfg=sds_avx512");
                }
            }
            Ok("aarch64") => println!("cargo::rustc-cfg=sds_neon"),
            _ => {}
        }
    }

    if rustversion::cfg!(since(1.95)) {
        println!("cargo::rustc-cfg=sds_hints");
    }

    if matches!(env::var("CARGO_CFG_TARGET_OS").as_deref(), Ok("linux" | "freebsd")) {
        println!("cargo::rustc-cfg=sds_elf");
    }

    let mut fields = String::new();
    if let Ok(name) = env::var("SDS_SERVER_PROFILE") {
        println!("cargo::rustc-cfg=sds_in_server");
        let profiles = versions::parse(include_str!("versions.txt"));
        let profile = profiles.into_iter().find(|profile| profile.name == name);
        let profile = profile
            .unwrap_or_else(|| panic!("SDS_SERVER_PROFILE: versions.txt has no profile {name:?}"));
        for difference in profile.values("field") {
            fields += &format!("{difference}: true, ");
        }
    }
    let out_dir = env::var_os("OUT_DIR").expect("cargo sets OUT_DIR");
    let constant = format!("Version {{ {fields}..Version::REFERENCE }}");
    fs::write(Path::new(&out_dir).join("version.rs"), constant).expect("OUT_DIR is writable");

    #[cfg(feature = "long-double")]
    {
        // The shim includes the first two. The stubs are linked only if some C calls a plain name.
        let all = [
            "src/platform/long_double.c",
            "src/platform/standalone/symbols.c",
            "src/c_api/shim.c",
            "src/c_api/stubs.c",
        ];
        all.iter().for_each(|file| println!("cargo::rerun-if-changed={file}"));
        let files = if cfg!(feature = "c-abi") { &all[2..] } else { &all[..2] };
        cc::Build::new().files(files).std("c11").compile("sds_shim");
    }
}
