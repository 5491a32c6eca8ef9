//! A string that is appended to itself, through what bindgen made of `sds_ffi.h`.

#[allow(dead_code, non_camel_case_types, non_upper_case_globals, non_snake_case, clippy::all)]
#[allow(improper_ctypes, reason = "bindgen spells long double as u128, which Rust 1.85 doubts")]
mod sds {
    include!(env!("BINDINGS"));
}

fn main() {
    // SAFETY: each call gets what the header asks for.
    unsafe {
        let mut s = sds::sdsrs_sdsnewlen(b"a\0b".as_ptr().cast(), 3);
        for _ in 0..12 {
            s = sds::sdsrs_sdscatsds(s, s);
        }
        let len = sds::sdsrs_sdslen(s) as _;
        assert_eq!(std::slice::from_raw_parts(sds::sdsrs_sdsBytes(s), len), b"a\0b".repeat(4096));
        sds::sdsrs_sdsfree(s);
    }
}
