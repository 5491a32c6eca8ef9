//! Generates `include/*.h` from the C API, and fails if the committed files differ.
//!
//! `make headers` writes them instead. A template is C, with these lines standing for:
//!
//! | Line | Text |
//! |---|---|
//! | `@rust FILE` | what cbindgen makes of that file of `src/c_api` |
//! | `@plain FILE` | the same, without `sdsrs_` before the names |
//! | `@rename FAMILY` | a macro from the plain name to each of that family in `exports.txt` |
//! | `@shim NAME...` | those prototypes in `shim.c`, with their comments |
//! | `@comment NAME` | the comment of that function in `accessors.rs` |
//! | `@bind FAMILY` | a pragma for each name of that family in `exports.txt` that has a second |
//! | `@include FILE` | another template |
//! | `@version` | the version macros |

use std::{collections::BTreeSet, env, fs, path::PathBuf};

const SOMETIMES_PLAIN: &str = "#[cfg_attr(not(sds_own_names), unsafe(no_mangle))]";

fn path(relative: &str) -> PathBuf {
    PathBuf::from(env!("CARGO_MANIFEST_DIR")).join(relative)
}

fn read(relative: &str) -> String {
    fs::read_to_string(path(relative)).unwrap_or_else(|error| panic!("{relative}: {error}"))
}

/// A family's names in `exports.txt`.
fn exports(family: &str) -> Vec<String> {
    let list = read("exports.txt");
    let lines = list.lines().filter_map(|line| line.strip_prefix(&format!("{family} ")));
    lines.flat_map(str::split_whitespace).map(String::from).collect()
}

fn bindings(family: &str) -> String {
    let own = exports("own");
    let bound = exports(family).into_iter().filter(|name| own.contains(&format!("sdsrs_{name}")));
    let pragmas = bound.map(|name| format!("#pragma redefine_extname {name} sdsrs_{name}"));
    pragmas.collect::<Vec<_>>().join("\n")
}

fn renamings(family: &str) -> String {
    let rename = |name: &String| format!("#define {} {name}", name.replace("sdsrs_", ""));
    exports(family).iter().map(rename).collect::<Vec<_>>().join("\n")
}

/// Lays a comment's text out in lines of at most 100 columns.
fn comment(text: &str) -> String {
    let mut out = String::from("/*");
    let words = text.split_whitespace().filter(|word| !matches!(*word, "*" | "/*" | "/**" | "*/"));
    for word in words {
        let column = out.len() - out.rfind('\n').map_or(0, |newline| newline + 1);
        out += if column + word.len() + " */".len() >= 100 { "\n * " } else { " " };
        out += word;
    }
    out + " */"
}

fn edge(file: &str) -> String {
    read(&format!("src/c_api/{file}"))
}

/// The items that cbindgen finds in code, less the `sds_rs_` ones that only the shim calls.
fn rust_items(code: &str) -> Vec<String> {
    let config = cbindgen::Config::from_file(path("cbindgen.toml")).unwrap();
    // cbindgen does not look into `cfg_attr`.
    let source = PathBuf::from(env!("CARGO_TARGET_TMPDIR")).join("edge.rs");
    fs::write(&source, code.replace(SOMETIMES_PLAIN, "#[unsafe(no_mangle)]")).unwrap();
    let mut text = Vec::new();
    cbindgen::Builder::new()
        .with_config(config)
        .with_src(source)
        .generate()
        .unwrap()
        .write(&mut text);
    let text = String::from_utf8(text).unwrap().replace("buf[0]", "buf[]");

    let items = text.split("\n\n").map(str::trim).filter(|item| !item.is_empty());
    let items = items.filter(|item| !item.contains("sds_rs_") && !item.contains("sds_shim_"));
    items
        .map(|item| match item.split_once("*/") {
            // A type that is renamed to a pointer comes with a space after its star.
            Some((doc, code)) => comment(doc) + &code.replace("* ", "*"),
            None => item.into(),
        })
        .collect()
}

fn shim_item(name: &str) -> String {
    let shim = edge("shim.c");
    let mut documented =
        shim.split("/**").skip(1).filter_map(|item| item.split_once(" {")?.0.split_once("*/\n"));
    let (doc, prototype) =
        documented.find(|(_, prototype)| prototype.contains(&format!("{name}("))).unwrap();
    let must_use = if prototype.starts_with("sds ") { "SDS_MUST_USE " } else { "" };
    let format = match name {
        "sdscatprintf" => " SDS_PRINTF_(3)",
        "sdscatvprintf" => " SDS_PRINTF_(0)",
        _ => "",
    };
    format!("{}\n{must_use}{prototype}{format};", comment(doc))
}

fn expand(template: &str) -> String {
    let expand_line = |line: &str| match line.split_once(' ').unwrap_or((line, "")) {
        // Constants with no comment of their own stay with the one before.
        ("@rust", file) => rust_items(&edge(file)).join("\n\n").replace("\n\n#define", "\n#define"),
        ("@plain", file) => rust_items(&edge(file).replace("sdsrs_", "")).join("\n\n"),
        ("@rename", family) => renamings(family),
        ("@shim", names) => names.split(' ').map(shim_item).collect::<Vec<_>>().join("\n\n"),
        ("@comment", name) => {
            let items = rust_items(&edge("strings/accessors.rs"));
            let item = items.iter().find(|item| item.contains(&format!(" {name}("))).unwrap();
            item.rsplit_once('\n').unwrap().0.into()
        }
        ("@bind", family) => bindings(family),
        ("@include", file) => expand(file).trim_end().into(),
        ("@version", _) => format!(
            "#define SDS_VERSION \"{}\"\n#define SDS_VERSION_MAJOR {}\n#define SDS_VERSION_MINOR {}\n#define SDS_VERSION_PATCH {}",
            env!("CARGO_PKG_VERSION"),
            env!("CARGO_PKG_VERSION_MAJOR"),
            env!("CARGO_PKG_VERSION_MINOR"),
            env!("CARGO_PKG_VERSION_PATCH"),
        ),
        _ => line.into(),
    };
    read(&format!("src/c_api/templates/{template}"))
        .lines()
        .map(|line| expand_line(line) + "\n")
        .collect()
}

/// Turns constants into enumerators, and drops attributes and the types that need another header.
fn without_preprocessor(header: &str) -> String {
    let header = header.replace("FILE *", "void *").replace("ptrdiff_t", "ssize_t");
    let header = header.replace("SDS_MUST_USE\n", "").replace("SDS_MUST_USE ", "");
    let header = header.replace(" SDS_PRINTF_(3)", "");
    let plain_line = |line: &str| match line.strip_prefix("#define ") {
        Some(constant) => format!("enum {{ {} }};\n", constant.replacen(' ', " = ", 1)),
        None => format!("{line}\n"),
    };
    header.lines().map(plain_line).collect()
}

#[test]
fn committed_headers_match_the_source() {
    let headers = [
        ("include/sds.h", expand("sds.h.in")),
        ("include/robj.h", expand("robj.h.in")),
        ("include/sds_extra.h", expand("sds_extra.h.in")),
        ("include/sds_ffi.h", without_preprocessor(&expand("sds_ffi.h.in"))),
    ];
    for (name, generated) in headers {
        if env::var_os("SDS_WRITE_HEADERS").is_some() {
            fs::write(path(name), &generated).unwrap();
        }
        assert!(read(name) == generated, "{name} is out of date: run `make headers`");
    }
}

#[test]
fn the_crate_has_a_jump_for_each_name_that_the_linker_makes() {
    let written_out = ["SDS_NOINIT", "sdsrange", "sdsIncrLen", "sdssplitlen"];
    let source = read("src/c_api/own_names.rs");
    let jumps = source.split_once("\njumps! {").unwrap().1.trim_end().trim_end_matches('}');
    let names = jumps.split_whitespace().chain(written_out).map(|name| format!("sdsrs_{name}"));
    assert_eq!(BTreeSet::from_iter(names), BTreeSet::from_iter(exports("own")));
}
