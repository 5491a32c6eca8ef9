//! An exported function, and its prototype.

use crate::types::{self, Role};

pub struct Function {
    /// Its comment as C, with a newline.
    pub doc: String,
    pub name: String,
    /// A type as cbindgen prints it, in which the argument types have their Rust names.
    pub result: String,
    pub parameters: Vec<Parameter>,
    pub is_variadic: bool,
    pub must_use: bool,
}

pub struct Parameter {
    pub name: String,
    /// As for [`Function::result`].
    pub kind: String,
    pub role: Role,
}

/// Splits `const char *text` into its type and its name.
fn type_and_name(declaration: &str) -> (String, String) {
    if let Some((_, rest)) = declaration.split_once("(*") {
        let name = rest.split_once(')').unwrap().0;
        return (declaration.replacen(name, "", 1), name.into());
    }
    let (kind, name) = declaration.split_at(declaration.rfind([' ', '*']).unwrap() + 1);
    (kind.trim().into(), name.into())
}

/// The reverse of [`type_and_name`].
pub fn declare(kind: &str, name: &str) -> String {
    match kind {
        _ if kind.contains("(*)") => kind.replacen("(*)", &format!("(*{name})"), 1),
        _ if kind.ends_with('*') => format!("{kind}{name}"),
        _ => format!("{kind} {name}"),
    }
}

impl Function {
    /// The function's name, if `code` is a prototype.
    pub fn name_in(code: &str) -> Option<&str> {
        let is_prototype = code.ends_with(");") && !code.starts_with("typedef");
        code.split_once('(').filter(|_| is_prototype)?.0.rsplit([' ', '*', '\n']).next()
    }

    pub fn parse(doc: String, code: &str) -> Self {
        let code = code.split_whitespace().collect::<Vec<_>>().join(" ");
        let bare = code.trim_start_matches("SDS_MUST_USE ");
        let (head, list) = bare.strip_suffix(");").unwrap().split_once('(').unwrap();
        let (result, name) = type_and_name(head);

        let mut depth = 0;
        let ends_parameter = |character| {
            depth += i32::from(character == '(') - i32::from(character == ')');
            character == ',' && depth == 0
        };
        let list = list.split(ends_parameter).map(str::trim);
        let list: Vec<_> =
            list.filter(|it| !["void", "..."].contains(it)).map(type_and_name).collect();
        let parameters = list.iter().zip(types::roles(&name, &list));
        let parameters = parameters
            .map(|((kind, name), role)| Parameter { name: name.clone(), kind: kind.clone(), role })
            .collect();
        let is_variadic = code.ends_with("...);");
        Self { doc, name, result, parameters, is_variadic, must_use: bare != code }
    }

    /// Each parameter as C, with the type that `spell` gives it.
    pub fn declarations(&self, spell: impl Fn(&Parameter) -> String) -> Vec<String> {
        let mut list: Vec<_> =
            self.parameters.iter().map(|it| declare(&spell(it), &it.name)).collect();
        if self.is_variadic || list.is_empty() {
            list.push(if self.is_variadic { "..." } else { "void" }.into());
        }
        list
    }

    pub fn c_declarations(&self) -> Vec<String> {
        self.declarations(|parameter| types::in_c(&parameter.kind))
    }

    pub fn arguments(&self) -> String {
        self.parameters.iter().map(|it| it.name.as_str()).collect::<Vec<_>>().join(", ")
    }

    /// Its comment and its prototype for a C compiler, under the name `name`.
    pub fn prototype(&self, name: &str) -> String {
        let must_use = if self.must_use { "SDS_MUST_USE " } else { "" };
        let head = format!("{must_use}{}", declare(&types::in_c(&self.result), name));
        let format = match self.name.as_str() {
            "sdscatprintf" => " SDS_PRINTF_(3)",
            "sdscatvprintf" => " SDS_PRINTF_(0)",
            _ => "",
        };
        format!("{}{}{format};", self.doc, lay_out(&head, &self.c_declarations()))
    }
}

/// `head(a, b)` on one line, or with a line for each parameter.
pub fn lay_out(head: &str, parameters: &[String]) -> String {
    let line = format!("{head}({})", parameters.join(", "));
    if line.len() < 100 {
        return line;
    }
    format!("{head}({})", parameters.join(&format!(",\n{}", " ".repeat(head.len() + 1))))
}
