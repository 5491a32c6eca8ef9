//! Filling in a template, which is C with these lines standing for:
//!
//! | Line | Text |
//! |---|---|
//! | `@rust FILE` | the items of that file of `src/c_api` |
//! | `@ffi FILE` | the same, for `sds_ffi.h` |
//! | `@function NAME...` | those prototypes |
//! | `@symbol NAME` | that prototype, under the name of its symbol |
//! | `@comment NAME` | the comment of that function |
//! | `@bind FAMILY...` | pragmas that give those families' names their symbols |
//! | `@rename FAMILY...` | macros that do the same |
//! | `@string-stubs NAME...` | the stubs of `sds.c`, but for those names |
//! | `@other-stubs` | all other stubs |
//! | `@include FILE` | another template |
//! | `@version` | the version macros |

use crate::{
    api::{Api, Item},
    ffi, read, stubs,
};

fn join(parts: impl Iterator<Item = String>, separator: &str) -> String {
    parts.collect::<Vec<_>>().join(separator)
}

pub fn expand(api: &Api, template: &str) -> String {
    let text = read(&format!("generator/templates/{template}"));
    text.lines().map(|line| expand_line(api, line) + "\n").collect()
}

fn expand_line(api: &Api, line: &str) -> String {
    let item = |item: &Item| match item {
        Item::Function(function) => function.prototype(&function.name),
        Item::Other(text) => for_compiler(text),
    };
    match line.split_once(' ').unwrap_or((line, "")) {
        // Constants with no comment of their own stay with the one before.
        ("@rust", file) => {
            join(api.items(file).iter().map(item), "\n\n").replace("\n\n#define", "\n#define")
        }
        ("@function", names) => {
            join(names.split(' ').map(|name| api.function(name).prototype(name)), "\n\n")
        }
        ("@ffi", file) => ffi::items(api, file),
        ("@symbol", name) => api.function(name).prototype(&format!("sdsrs_{name}")),
        ("@comment", name) => api.function(name).doc.trim_end().into(),
        ("@bind", families) => join(
            api.names(families).map(|it| format!("#pragma redefine_extname {it} sdsrs_{it}")),
            "\n",
        ),
        ("@rename", families) => {
            join(api.names(families).map(|it| format!("#define {it} sdsrs_{it}")), "\n")
        }
        ("@string-stubs", written_out) => stubs::of_strings(api, written_out),
        ("@other-stubs", _) => stubs::of_the_rest(api),
        ("@include", file) => expand(api, file).trim_end().into(),
        ("@version", _) => {
            let version = api.version();
            let parts = ["MAJOR", "MINOR", "PATCH"].iter().zip(version.split('.'));
            let parts = parts.map(|(part, number)| format!("#define SDS_VERSION_{part} {number}"));
            format!("#define SDS_VERSION \"{version}\"\n{}", join(parts, "\n"))
        }
        (word, _) if word.starts_with('@') => panic!("a template has the unknown line {line:?}"),
        _ => line.into(),
    }
}

/// A negative constant needs parentheses, and Redis's `util.h` may have defined some already.
fn for_compiler(item: &str) -> String {
    let Some((doc, constant)) = item.split_once("#define ") else {
        return item.replace("(sds variable", "(SDS_CALLBACK_IN_ variable");
    };
    match constant.split_once(' ').unwrap() {
        // A server's `server.h` defines it again, which is allowed only in the same words.
        ("C_ERR", _) => item.into(),
        (name, value) if value.starts_with('-') => format!("{doc}#define {name} ({value})"),
        (name @ ("LONG_STR_SIZE" | "MAX_LONG_DOUBLE_CHARS"), _) => {
            format!("{doc}#ifndef {name}\n#define {constant}\n#endif")
        }
        _ => item.into(),
    }
}
