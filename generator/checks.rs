//! The wrappers that show a sanitizer what each call reads and writes. `check_helpers.in` has the
//! functions that they call.

use crate::{
    function::{Function, Parameter, declare, lay_out},
    types::{self, Role},
};

/// These copy their source to the end of the result unread, so it may hold unwritten bytes.
const COPIES: &[&str] = &["sdsdup", "sdscatlen", "sdscatsds", "sdscpylen"];

/// These leave the bytes of a string as they are, unless it moves. Any other is taken to write them
/// all, which can cost a report but never gives a false one.
const KEEPS_BYTES: &[&str] = &[
    "robjAppend",
    "sdsAntirezRemoveFreeSpace",
    "sdsAppendByte",
    "sdsAppendFile",
    "sdsAppendJson",
    "sdsAppendLine",
    "sdsIncrLen",
    "sdsRemoveFreeSpace",
    "sdsResize",
    "sdscat",
    "sdscatfmt",
    "sdscatlen",
    "sdscatprintf",
    "sdscatrepr",
    "sdscatsds",
    "sdscatvprintf",
    "sdsgrowzero",
];

/// So do these, and their caller is to fill the new room.
const MAKES_ROOM: &[&str] = &["_sdsMakeRoomFor", "sdsMakeRoomFor", "sdsMakeRoomForNonGreedy"];

/// These do not look at an object's value, which may not be in place yet.
const IGNORES_VALUE: &[&str] = &[
    "makeObjectShared",
    "incrRefCount",
    "initObjectLRUOrLFU",
    "robjType",
    "robjEncoding",
    "robjStamp",
    "robjRefCount",
];

impl Function {
    fn parameter(&self, is_wanted: impl Fn(&Parameter) -> bool) -> Option<&Parameter> {
        self.parameters.iter().find(|it| is_wanted(it))
    }

    fn is_among(&self, names: &[&str]) -> bool {
        names.contains(&self.name.as_str())
    }

    /// The start and the length of what it copies unread.
    fn copied(&self) -> Option<(String, String)> {
        self.parameters.iter().find_map(|it| match &it.role {
            Role::Init(len) => Some((it.name.clone(), len.clone())),
            Role::Bytes(len) if self.is_among(COPIES) => Some((it.name.clone(), len.clone())),
            Role::String if self.is_among(COPIES) => {
                Some((it.name.clone(), format!("sds_checked_len_({})", it.name)))
            }
            _ => None,
        })
    }
}

/// The statements before the call, for one argument.
fn before(function: &Function, parameter: &Parameter) -> Vec<String> {
    let name = &parameter.name;
    let is_first_of_its_role =
        function.parameter(|it| it.role == parameter.role).unwrap().name == *name;
    let keeps = function.is_among(KEEPS_BYTES) || function.is_among(MAKES_ROOM);
    let mark =
        |string: &str| format!("struct sds_mark_ mark = sds_mark_({string}, {});", u8::from(keeps));
    let place = || format!("sds_check_room_({name}, sizeof *{name});");
    match &parameter.role {
        Role::String | Role::OwnedString => vec![format!("sds_check_string_({name});")],
        Role::EditedString => vec![mark(name)],
        Role::MovingString => vec![mark(name), format!("sds_check_capacity_({name});")],
        Role::StringVariable => {
            vec![mark(&format!("*{name}")), format!("sds_check_capacity_(*{name});")]
        }
        Role::Object if function.is_among(IGNORES_VALUE) => {
            vec![format!("sds_check_bytes_({name}, {name} ? 1 : 0);")]
        }
        Role::Object => vec![format!("sds_check_object_({name});")],
        Role::ObjectVariable => vec![mark(&format!("sds_check_object_(*{name})"))],
        Role::Text => vec![format!("sds_check_text_({name}, SIZE_MAX);")],
        Role::BoundedText(len) => vec![format!("sds_check_text_({name}, {len});")],
        Role::Bytes(len) if !function.is_among(COPIES) => {
            vec![format!("sds_check_bytes_({name}, {len});")]
        }
        Role::Bytes(len) | Role::Init(len) | Role::Room(len) => {
            vec![format!("sds_check_room_({name}, {len});")]
        }
        Role::Digits if name == "digits" => vec![format!("sds_check_room_({name}, 21);")],
        Role::Digits => vec![format!("sds_check_room_({name}, {} > 0);", buffer_size(function))],
        Role::Strings(count) => vec![format!(
            "for (int i = 0; {name} && i < {count}; i++) sds_check_string_({name}[i]);"
        )],
        Role::Texts(count) => {
            vec![format!("for (int i = 0; i < {count}; i++) sds_check_text_({name}[i], SIZE_MAX);")]
        }
        Role::Block => vec![format!("sds_check_room_({name}, 1);")],
        Role::Payload => vec![format!("sds_check_payload_({name});")],
        Role::View => vec![format!("sds_check_view_({name}.ptr, {name}.len);")],
        Role::ViewVariable if is_first_of_its_role => {
            vec![format!("sds_check_view_({name}->ptr, {name}->len);")]
        }
        Role::Out | Role::OutString | Role::ViewVariable => vec![place()],
        Role::Value => vec![],
    }
}

/// Callers give a size larger than their buffer when they know that the number is short. So only
/// what is written is checked.
fn buffer_size(function: &Function) -> &str {
    function.parameter(|it| it.name == "size").map_or("SIZE_MAX", |it| &it.name)
}

/// The statement after the call, for one argument.
fn after(function: &Function, parameter: &Parameter) -> Option<String> {
    let name = &parameter.name;
    Some(match &parameter.role {
        Role::EditedString if function.name == "sdsIncrLen" => {
            format!("(void)mark, sds_wrote_({name} + sds_checked_len_({name}), 1);")
        }
        Role::EditedString => format!("sds_changed_({name}, mark);"),
        Role::MovingString if function.is_among(MAKES_ROOM) => {
            "sds_changed_(result, mark), sds_made_room_(result, mark);".into()
        }
        Role::MovingString => "sds_changed_(result, mark);".into(),
        Role::StringVariable => format!("sds_changed_(*{name}, mark);"),
        Role::ObjectVariable => format!("sds_changed_object_(*{name}, mark);"),
        Role::Object if function.name == "trimStringObjectIfNeeded" => {
            format!("sds_made_object_({name});")
        }
        Role::Digits if name == "digits" => format!("sds_wrote_({name}, 21);"),
        Role::Digits => format!("sds_wrote_number_({name}, result, {});", buffer_size(function)),
        Role::Out | Role::ViewVariable => format!("sds_wrote_({name}, sizeof *{name});"),
        Role::OutString => {
            format!("if (!result) sds_wrote_({name}, sizeof *{name}), sds_made_(*{name});")
        }
        _ => return None,
    })
}

/// The statement that says what the result is.
fn about_result(function: &Function) -> Option<String> {
    let has = |role: Role| function.parameter(|it| it.role == role).is_some();
    Some(match function.result.as_str() {
        "sds" if has(Role::MovingString) => return None,
        "sds" | "OwnedSds" => "sds_made_(result);".into(),
        "sds *" => "sds_made_list_(result, *count);".into(),
        "NewObject" | "OwnedObject" if has(Role::Payload) || function.is_among(IGNORES_VALUE) => {
            "sds_made_block_(result, sizeof(struct sds_object_));".into()
        }
        "NewObject" | "OwnedObject" => "sds_made_object_(result);".into(),
        "void *" if function.name == "sds_malloc" => {
            "sds_made_block_(result, 0), sds_left_unwritten_(result, size);".into()
        }
        "void *" if !has(Role::String) => "sds_made_block_(result, 0);".into(),
        _ => return None,
    })
}

/// Whether the wrapper would do anything.
pub fn is_needed(function: &Function) -> bool {
    about_result(function).is_some() || function.parameters.iter().any(|it| it.role != Role::Value)
}

/// A function with the head `head`, that checks a call of `callee`.
pub fn wrapper(function: &Function, head: &str, callee: &str) -> String {
    let (result, copied) = (types::in_c(&function.result), function.copied());
    let mut lines = vec!["SDS_KEEP_FRAME_".to_string()];
    lines.extend(function.parameters.iter().flat_map(|it| before(function, it)));
    if let Some((start, len)) = &copied {
        lines.push(format!("struct sds_source_ source = sds_source_({start}, {len});"));
    }

    let (mut callee, mut arguments) = (callee.to_string(), function.arguments());
    let walk = if function.name == "sdscatfmt" { "sds_check_catfmt_" } else { "sds_check_printf_" };
    if function.is_variadic {
        lines.push("va_list arguments;".into());
        lines.push("va_start(arguments, format);".into());
        callee = format!("SDS_WITH_LIST_{}", function.name);
        arguments += ", arguments";
    }
    if function.parameter(|it| it.name == "format").is_some() {
        lines.push(format!("{walk}(format, arguments);"));
    }
    if function.parameter(|it| it.kind == "sdstemplate_callback_t").is_some() {
        lines.push("struct sds_callback_ checked = {callback, arg};".into());
        arguments = arguments.replace("callback, arg", "sds_call_back_, &checked");
    }

    lines.push("SDS_ENTER_".into());
    let call = format!("{callee}({arguments});");
    lines.push(if result == "void" {
        call
    } else {
        format!("{} = {call}", declare(&result, "result"))
    });
    lines.push("SDS_LEAVE_".into());
    lines.extend(function.is_variadic.then(|| "va_end(arguments);".into()));
    lines.extend(function.parameters.iter().filter_map(|it| after(function, it)));
    lines.extend(about_result(function));
    if copied.is_some() {
        let string = if result == "sds" { "result" } else { "sds_string_of_(result)" };
        lines.push(format!("sds_copied_({string}, source);"));
    }
    lines.extend((result != "void").then(|| "return result;".into()));

    let head = lay_out(&declare(&result, head), &function.c_declarations());
    format!("{head} {{\n    {}\n}}", lines.join("\n    "))
}

/// The wrapper for a header, and what sends a program's calls to it. A name that is ours alone
/// becomes a macro, so that a pointer to the function is checked too. Any other gets an inline
/// body, which a program's own definition may follow.
pub fn in_header(function: &Function, is_ours_alone: bool) -> String {
    let name = &function.name;
    let format = if name == "sdscatprintf" { "SDS_PRINTF_(3) " } else { "" };
    let must_use = if function.must_use { "SDS_MUST_USE " } else { "" };
    let callee = if is_ours_alone { name.clone() } else { format!("SDS_NOT_INLINE_({name})") };
    let wrapper = wrapper(function, &format!("sds_checked_{name}"), &callee);
    let binding = if is_ours_alone {
        format!("#undef {name}\n#define {name} sds_checked_{name}")
    } else {
        let result = types::in_c(&function.result);
        let head = lay_out(
            &format!("SDS_INSTEAD_ {}", declare(&result, name)),
            &function.c_declarations(),
        );
        let give = if result == "void" { "" } else { "return " };
        format!("{head} {{\n    {give}sds_checked_{name}({});\n}}", function.arguments())
    };
    format!("{must_use}{format}static inline\n{wrapper}\n{binding}")
}

/// The wrapper for a swapped server. It has the export's name, and the library's function another.
pub fn in_server(function: &Function) -> String {
    let name = &function.name;
    let own = format!("sds_rs_own_{name}");
    let head = declare(&types::in_c(&function.result), &own);
    let prototype = lay_out(&head, &function.c_declarations());
    format!("{prototype};\n#ifdef SDS_CHECK_{name}\n{}\n#endif", wrapper(function, name, &own))
}
