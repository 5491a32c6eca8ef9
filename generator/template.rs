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
//! | `@checks TEMPLATE...` | the wrappers of the functions that those declare |
//! | `@server-checks FAMILY...` | the wrappers of those families, for a swapped server |
//! | `@misuses TEMPLATE...` | bad calls of them |
//! | `@string-stubs NAME...` | the stubs of `sds.c`, but for those names |
//! | `@other-stubs` | all other stubs |
//! | `@include FILE` | another template |
//! | `@version` | the version macros |

use crate::{
    api::{Api, Item},
    checks, ffi,
    function::Function,
    misuses, read, stubs,
};

fn join(parts: impl Iterator<Item = String>, separator: &str) -> String {
    parts.collect::<Vec<_>>().join(separator)
}

pub fn expand(api: &Api, template: &str) -> String {
    let text = read(&format!("generator/templates/{template}"));
    text.lines().map(|line| expand_line(api, line) + "\n").collect()
}

/// The functions that some templates declare in their own lines.
fn declared<'a>(api: &'a Api, templates: &str) -> impl Iterator<Item = &'a Function> {
    let mut functions = Vec::new();
    for template in templates.split(' ') {
        for line in read(&format!("generator/templates/{template}")).lines() {
            match line.split_once(' ') {
                Some(("@function", names)) => {
                    functions.extend(names.split(' ').map(|it| api.function(it)))
                }
                Some(("@rust", file)) => {
                    functions.extend(api.items(file).iter().filter_map(Item::function))
                }
                _ => {}
            }
        }
    }
    functions.into_iter()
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
        ("@checks", templates) => {
            let is_ours_alone = |name| {
                let export = api.exports.iter().find(|it| it.name == name).unwrap();
                !export.has_stub() || ["string", "setup"].contains(&export.family.as_str())
            };
            let needed = declared(api, templates).filter(|it| checks::is_needed(it));
            join(needed.map(|it| checks::in_header(it, is_ours_alone(&*it.name))), "\n\n")
        }
        ("@server-checks", families) => {
            let functions = api.names(families).filter(|it| *it != "SDS_NOINIT");
            let needed = functions.map(|it| api.function(it)).filter(|it| checks::is_needed(it));
            join(needed.map(checks::in_server), "\n\n")
        }
        ("@misuses", templates) => join(declared(api, templates).flat_map(misuses::calls), "\n"),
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
