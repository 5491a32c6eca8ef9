//! `sds_ffi.h`: every export as a plain prototype, in types that no binding generator misreads.

use crate::{
    api::{Api, Item},
    function::{Function, Parameter, declare, lay_out},
    types::{self, Role},
};

/// A `va_list` cannot be made, and bindgen passes a `long double` in the wrong registers.
fn is_callable(function: &Function) -> bool {
    !function.parameters.iter().any(|it| ["va_list", "long double"].contains(&it.kind.as_str()))
}

/// A `char *` is text to these tools, which they copy and cut at a NUL. Only a C string stays one.
fn parameter_type(parameter: &Parameter) -> String {
    match (&parameter.role, parameter.kind.as_str()) {
        (Role::Bytes(_) | Role::Init(_) | Role::BoundedText(_), _) => "const void *".into(),
        (Role::Digits | Role::Room(_), _) => "void *".into(),
        (Role::Text, _) => "const char *".into(),
        (Role::Texts(_), _) => "const char **".into(),
        (Role::OwnedString | Role::Payload, _) => "sds".into(),
        (_, "OwnedUntypedObject") => "robj *".into(),
        (_, kind) => plain_type(kind),
    }
}

fn result_type(function: &Function) -> String {
    let lends_bytes = function.parameters.iter().any(|it| it.role == Role::Digits);
    match function.result.as_str() {
        "const char *" if lends_bytes => "const unsigned char *".into(),
        "char *" => "const char *".into(),
        kind => plain_type(kind),
    }
}

/// With no name that needs more than `<stddef.h>`, and no `char` that is a number.
fn plain_type(kind: &str) -> String {
    match types::in_c(kind).as_str() {
        "SDS_IN" => "sds",
        "FILE *" => "void *",
        "ssize_t" => "ptrdiff_t",
        "uint64_t" => "unsigned long long",
        "int64_t" => "long long",
        "uint32_t" => "unsigned int",
        "char" => "unsigned char",
        other => other,
    }
    .into()
}

/// The items of a file. Constants become enumerators.
pub fn items(api: &Api, file: &str) -> String {
    let item = |item: &Item| match item {
        Item::Function(function) => is_callable(function).then(|| {
            let head = declare(&result_type(function), &format!("sdsrs_{}", function.name));
            format!("{}{};", function.doc, lay_out(&head, &function.declarations(parameter_type)))
        }),
        Item::Other(text) => Some(match text.split_once("#define ") {
            Some((doc, constant)) => {
                format!("{doc}enum {{ {} }};", constant.replacen(' ', " = ", 1))
            }
            None => text.replace("const char *SDS_NOINIT", "const void *sdsrs_SDS_NOINIT"),
        }),
    };
    let items: Vec<_> = api.items(file).iter().filter_map(item).collect();
    items.join("\n\n").replace("\n\nenum", "\nenum")
}

#[test]
fn every_export_that_can_be_called_is_declared() {
    let (api, header) = (Api::read(), crate::read("include/sds_ffi.h"));
    for export in api.exports.iter().filter(|it| it.is_public() && it.name != "SDS_NOINIT") {
        let is_declared = header.contains(&format!("sdsrs_{}(", export.name));
        assert_eq!(is_declared, is_callable(api.function(&export.name)), "{}", export.name);
    }
}
