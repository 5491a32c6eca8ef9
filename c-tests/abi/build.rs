//! Generates the two halves of the ctest2 check.

fn main() {
    println!("cargo::rerun-if-changed=declarations.rs");
    println!("cargo::rerun-if-changed=../../include");

    #[cfg(feature = "ctest")]
    {
        const INLINE: [&str; 6] =
            ["sdslen", "sdsavail", "sdsalloc", "sdssetlen", "sdsinclen", "sdssetalloc"];

        ctest2::TestGenerator::new()
            .include("../../include")
            .define("SDS_PLAIN_NAMES", None)
            .header("robj.h")
            .header("sds_extra.h")
            .type_name(|name, _, _| {
                if name.starts_with("sdshdr") {
                    format!("struct {name}")
                } else {
                    name.into()
                }
            })
            .skip_field(|_, field| field == "bit_fields")
            .skip_signededness(|name| name.starts_with("sds"))
            .skip_roundtrip(|_| true)
            .skip_fn_ptrcheck(|name| INLINE.contains(&name))
            .generate("declarations.rs", "ctest.rs");
    }
}
