//! Finds which tokens of a function name its parameters and local variables.
//!
//! A declaration that is not understood is passed over. That is safe: its name then keeps its
//! spelling, or shares the number of the outer variable that it hides. A wrong scope would not be.

use std::ops::Range;

use super::declarator::{after_group, introduces_tag, listed, name_in_declarator, nesting};
use super::lexer::Token;
use super::macros::{Macros, selects_member};

/// A local's scope: from its name in the declaration to the end of its block.
type Local = Range<usize>;

/// For each token of a function's definition, the number of the local that it names. `parameters` is
/// the index of the bracket that opens them.
pub fn numbers(code: &[&Token], parameters: usize, macros: &Macros) -> Vec<Option<usize>> {
    let names = listed(code, parameters).into_iter();
    let names = names.filter_map(|parameter| name_in_declarator(code, parameter, true));
    let mut locals: Vec<_> = names.map(|at| at..code.len()).collect();
    if branches_are_balanced(code) {
        locals.extend(variables(code, after_group(code, parameters), macros));
    }

    let mut pinned = macros.words_behind(code);
    let opaque = macros.spelled(code).into_iter().chain(opaque_tokens(code));
    pinned.extend(opaque.map(|at| code[at].text.as_str()));
    locals.retain(|local| {
        let name = code[local.start].text.as_str();
        !pinned.contains(name) && !macros.expands(name, code) && !name.starts_with("__")
    });

    let number = |at: usize| {
        let is_it = |local: &Local| local.contains(&at) && code[local.start].is(&code[at].text);
        locals.iter().rposition(is_it).filter(|_| !is_in_another_name_space(code, at))
    };
    (0..code.len()).map(number).collect()
}

/// Members, tags and labels.
fn is_in_another_name_space(code: &[&Token], at: usize) -> bool {
    let before = code[at - 1];
    let is_label = starts_statement(before) && code.get(at + 1).is_some_and(|next| next.is(":"));
    selects_member(before) || introduces_tag(before) || before.is("goto") || is_label
}

fn starts_statement(before: &Token) -> bool {
    ["{", "}", ";", "\n"].contains(&before.text.as_str())
}

/// Those in which a word may be anything: directives, attributes, assembly and the bodies of types.
fn opaque_tokens(code: &[&Token]) -> Vec<usize> {
    let mut opaque: Vec<_> = (0..code.len()).filter(|&at| code[at].in_directive).collect();
    for (at, token) in code.iter().enumerate() {
        let next = |text| (at..code.len()).find(|&at| code[at].is(text));
        let open = if token.is("asm") || token.text.starts_with("__a") {
            next("(").filter(|_| !token.text.starts_with("__atomic"))
        } else if introduces_tag(token) {
            let has_attribute = code.get(at + 1).is_some_and(|next| next.is("__attribute__"));
            next("{").filter(|&open| open <= at + 2 || has_attribute)
        } else {
            None
        };
        opaque.extend(open.map_or(0..0, |open| open..after_group(code, open)));
    }
    opaque
}

/// Whether every branch of every `#if` closes the brackets that it opens, and no others.
fn branches_are_balanced(code: &[&Token]) -> bool {
    let (mut depth, mut open_ifs) = (0, Vec::new());
    for (at, token) in code.iter().enumerate() {
        match directive(code, at) {
            Some("if" | "ifdef" | "ifndef") => open_ifs.push(depth),
            Some("endif") if open_ifs.pop() != Some(depth) => return false,
            Some(word) if word.starts_with("el") && open_ifs.last() != Some(&depth) => {
                return false;
            }
            _ if !token.in_directive => depth += nesting(token),
            _ => {}
        }
        if open_ifs.last().is_some_and(|&outer| depth < outer) {
            return false;
        }
    }
    open_ifs.is_empty()
}

fn directive<'a>(code: &[&'a Token], at: usize) -> Option<&'a str> {
    let starts =
        code[at].in_directive && (at == 0 || !code[at - 1].in_directive || code[at - 1].is("\n"));
    code.get(at + 1).filter(|_| starts).map(|word| word.text.as_str())
}

fn variables(code: &[&Token], body: usize, macros: &Macros) -> Vec<Local> {
    let mut locals = Vec::new();
    // Where each open block ends. None is an `#if`: what it declares is not there in every build.
    let mut blocks: Vec<Option<usize>> = Vec::new();
    for at in body..code.len() {
        match directive(code, at) {
            Some("if" | "ifdef" | "ifndef") => blocks.push(None),
            Some("endif") => drop(blocks.pop()),
            _ if code[at].in_directive => {}
            _ if code[at].is("{") => blocks.push(Some(after_group(code, at))),
            _ if code[at].is("}") => drop(blocks.pop()),
            _ => {
                let end = if code[at - 1].is("(") && code[at - 2].is("for") {
                    after_statement(code, at - 2)
                } else {
                    blocks.last().copied().flatten().filter(|_| starts_statement(code[at - 1]))
                };
                if let Some(end) = end {
                    let names = declared_at(code, at, macros).into_iter();
                    locals.extend(names.map(|name| name..end));
                }
            }
        }
    }
    locals
}

/// The names that the statement at `start` declares, if it is a plain declaration of variables.
fn declared_at(code: &[&Token], start: usize, macros: &Macros) -> Vec<usize> {
    const NO_VARIABLE: [&str; 9] =
        ["return", "goto", "else", "do", "case", "sizeof", "extern", "typedef", "__extension__"];
    let (mut names, mut from, mut at) = (Vec::new(), start, start);
    let mut value = None;
    while let Some(token) = code.get(at).filter(|token| !token.in_directive && !token.is("}")) {
        if token.is(",") || token.is(";") {
            let head = from..value.take().unwrap_or(at);
            let words = code[head.clone()].iter().take_while(|token| !token.is("["));
            let is_plain = |token: &&Token| {
                token.is("*")
                    || token.is_word()
                        && !NO_VARIABLE.contains(&token.text.as_str())
                        && !macros.has(&token.text)
            };
            let name = name_in_declarator(code, head, from == start);
            let name = name.filter(|_| code[start].is_word() && words.clone().all(is_plain));
            names.extend(name);
            if token.is(";") || names.is_empty() {
                return names;
            }
            from = at + 1;
        } else if token.is("=") {
            value = value.or(Some(at));
        }
        at = after_group(code, at);
    }
    Vec::new()
}

/// The index after the statement at `at`. None if a directive or a macro may decide that.
fn after_statement(code: &[&Token], at: usize) -> Option<usize> {
    let token = code.get(at).filter(|token| !token.in_directive)?;
    match token.text.as_str() {
        "{" => Some(after_group(code, at)),
        "for" | "while" | "switch" => after_statement(code, after_group(code, at + 1)),
        "do" => after_statement(code, after_statement(code, at + 1)?),
        "if" => {
            let end = after_statement(code, after_group(code, at + 1))?;
            let next = code.get(end).filter(|next| !next.in_directive)?;
            if next.is("else") { after_statement(code, end + 1) } else { Some(end) }
        }
        _ => {
            let len = code[at..].iter().position(|token| token.is(";"))?;
            let is_simple =
                |token: &&Token| !token.in_directive && !token.is("{") && !token.is("if");
            code[at..at + len].iter().all(is_simple).then_some(at + len + 1)
        }
    }
}
