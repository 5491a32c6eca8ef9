//! The lines of `stubs.c` that only pass a call on.

use crate::{api::Api, types};

/// The stubs of `sds.c`'s functions, less those that the template writes out.
pub fn of_strings(api: &Api, written_out: &str) -> String {
    let names = api.names("string").filter(|name| !written_out.split(' ').any(|it| it == *name));
    names.map(|name| stub(api, name)).collect::<Vec<_>>().join("\n")
}

/// All other stubs, each of which can be compiled alone.
pub fn of_the_rest(api: &Api) -> String {
    let exports = api.exports.iter().filter(|it| it.has_stub() && it.family != "string");
    let stubs =
        exports.map(|it| format!("#if ALL || ONLY_{}\n{}\n#endif", it.name, stub(api, &it.name)));
    stubs.collect::<Vec<_>>().join("\n")
}

fn stub(api: &Api, name: &str) -> String {
    let function = api.function(name);
    let (result, parameters) =
        (types::in_c(&function.result), function.c_declarations().join(", "));
    let form = if result == "void" { "VOID_STUB(".into() } else { format!("STUB({result}, ") };
    format!("{form}{name}, ({parameters}), ({}))", function.arguments())
}
