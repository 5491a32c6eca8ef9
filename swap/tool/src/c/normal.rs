//! One spelling for code that differs only in what cannot matter: the names of parameters and local
//! variables, `const`, and `'\0'` for 0.

use super::declarator::{after_group, listed, name_in_declarator, parameter_list};
use super::definition::Kind;
use super::lexer::Token;
use super::locals;
use super::macros::{Macro, Macros};

/// The words of a definition. A local's name becomes a number, which no other token looks like.
pub fn words(kind: Kind, tokens: &[Token], macros: &Macros) -> Vec<String> {
    match Macro::parse(tokens).filter(|_| kind == Kind::Macro) {
        Some(found) => of_macro(tokens, &found),
        None => of_code(kind, &tokens.iter().collect::<Vec<_>>(), macros),
    }
}

/// The same, for tokens that are no macro.
pub fn of_code(kind: Kind, code: &[&Token], macros: &Macros) -> Vec<String> {
    let code = if kind == Kind::Type { code.to_vec() } else { without_const(code, macros) };
    let mut words: Vec<_> = code.iter().map(|token| token.text.clone()).collect();
    let spelled = macros.spelled(&code);
    for (at, word) in words.iter_mut().enumerate() {
        if word == r"'\0'" && !spelled.contains(&at) {
            *word = "0".into();
        }
    }

    let head = code.iter().position(|token| token.is("{") || token.is("="));
    let Some(open) = parameter_list(&code[..head.unwrap_or(code.len())]) else { return words };
    if kind == Kind::Function && head.is_some() {
        for (word, number) in words.iter_mut().zip(locals::numbers(&code, open, macros)) {
            if let Some(number) = number {
                *word = numbered(number);
            }
        }
    } else if head.is_none() {
        for parameter in listed(&code, open).into_iter().rev() {
            // Another parameter's length may name it.
            let is_idle = |&at: &usize| {
                let name = &code[at].text;
                !macros.expands(name, &code) && !code[at + 1..].iter().any(|later| later.is(name))
            };
            name_in_declarator(&code, parameter, true).filter(is_idle).map(|at| words.remove(at));
        }
    }
    words
}

fn numbered(number: usize) -> String {
    format!("<{number}>")
}

fn of_macro(line: &[Token], found: &Macro) -> Vec<String> {
    let (head, rest) = line.split_at(3);
    let word = |token: &Token| match found.position_of(token) {
        Some(position) if token.is_word() => numbered(position),
        _ => token.text.clone(),
    };
    let mut words: Vec<_> = head.iter().map(|token| token.text.clone()).collect();
    words[2] += if found.parameters.is_some() { "()" } else { "" };
    words.extend(rest.iter().map(word));
    words
}

/// It stays where code can ask what a type is, and where it is an attribute or a macro's text.
fn without_const<'a>(code: &[&'a Token], macros: &Macros) -> Vec<&'a Token> {
    let behind = macros.words_behind(code);
    let asks = |word| behind.contains(word) || code.iter().any(|token| token.is(word));
    if macros.has("const") || asks("_Generic") || asks("__builtin_types_compatible_p") {
        return code.to_vec();
    }
    let mut kept = macros.spelled(code);
    for at in (0..code.len()).filter(|&at| code[at].is("__attribute__")) {
        kept.extend(at..after_group(code, at + 1));
    }
    let stays = |&at: &usize| !code[at].is("const") || code[at].in_directive || kept.contains(&at);
    (0..code.len()).filter(stays).map(|at| code[at]).collect()
}
