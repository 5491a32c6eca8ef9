//! The calls of `c-tests/sanitizers/misuse.c`: each pointer of each export as a freed block, and as
//! one that is too short.

use crate::{
    function::{Function, Parameter},
    types::{self, Role},
};

/// A valid argument.
fn good(parameter: &Parameter) -> &'static str {
    match (&parameter.role, parameter.name.as_str()) {
        (Role::String | Role::EditedString | Role::MovingString | Role::OwnedString, _) => {
            "string()"
        }
        (Role::StringVariable, _) => "&(sds){string()}",
        (Role::Object, _) => "object()",
        (Role::ObjectVariable, _) => "&(robj *){object()}",
        (Role::Strings(_) | Role::Texts(_), _) => "list_of(string())",
        (Role::View, _) => "view(block(64))",
        (Role::ViewVariable, _) => "(sdsView[]){view(block(64))}",
        (Role::Value, "callback") => "callback",
        (Role::Value, "arg") => "NULL",
        (Role::Value, "arguments") => "arguments",
        (Role::Value, "size") => "64",
        (Role::Value, "value") => "123456",
        (Role::Value, "kind" | "mode" | "object_type") => "0",
        (Role::Value, _) => "16",
        _ => "block(256)",
    }
}

/// Bad arguments, each with its macro of `misuse.c`.
fn bad(parameter: &Parameter) -> Vec<(&'static str, &'static str)> {
    let (freed, short) = (("FREED", "freed()"), ("SHORT", "block(2)"));
    let freed_string = ("FREED", "freed_string()");
    match parameter.role {
        Role::String | Role::EditedString | Role::MovingString | Role::OwnedString => {
            vec![freed_string]
        }
        Role::StringVariable => vec![freed, ("FREED", "&(sds){freed_string()}")],
        Role::ObjectVariable => vec![freed, ("FREED", "&(robj *){freed()}")],
        Role::Strings(_) | Role::Texts(_) => {
            vec![freed, ("SHORT", "short_list()"), ("FREED", "list_of(freed_string())")]
        }
        Role::View => vec![("FREED", "view(freed())"), ("SHORT", "view(block(2))")],
        Role::ViewVariable => vec![freed, ("SHORT", "short_view()")],
        Role::Object | Role::Block | Role::Payload => vec![freed],
        Role::Value => {
            let is_pointer = types::in_c(&parameter.kind).ends_with('*');
            assert!(!is_pointer || parameter.name == "arg", "`{}` has no check", parameter.name);
            vec![]
        }
        _ => vec![freed, short],
    }
}

pub fn calls(function: &Function) -> Vec<String> {
    let mut calls = Vec::new();
    for (index, parameter) in function.parameters.iter().enumerate() {
        for (report, argument) in bad(parameter) {
            let mut arguments: Vec<_> = function.parameters.iter().map(good).collect();
            arguments[index] = argument;
            calls.push(format!("{report}({}({}))", function.name, arguments.join(", ")));
        }
    }
    calls
}
