//! Finds the names that a top-level statement declares.

use super::{Kind, Token};

/// The tokens that are neither in a directive nor in an `__attribute__((…))`.
pub fn without_attributes(tokens: &[Token]) -> Vec<&Token> {
    let mut kept = Vec::new();
    let mut rest = tokens.iter().filter(|token| !token.in_directive);
    while let Some(token) = rest.next() {
        if token.is("__attribute__") {
            let mut depth = 0;
            rest.find(|token| {
                depth += nesting(token);
                depth == 0
            });
        } else {
            kept.push(token);
        }
    }
    kept
}

/// 1 for an opening bracket of any kind, and -1 for a closing one.
pub fn nesting(token: &Token) -> i32 {
    match token.text.as_str() {
        "(" | "[" | "{" => 1,
        ")" | "]" | "}" => -1,
        _ => 0,
    }
}

/// The indices of the tokens that are inside no bracket. An opening bracket is among them.
fn outermost(tokens: &[&Token]) -> Vec<usize> {
    let mut depth = 0;
    let is_outside = |&at: &usize| {
        let before = depth;
        depth += nesting(tokens[at]);
        before == 0
    };
    (0..tokens.len()).filter(is_outside).collect()
}

/// The name in `int name(void)`, `int (name)(void)` or `int (*name)(void)`. A macro in capitals may
/// stand on either side of it, with arguments of its own.
pub fn function_name(tokens: &[&Token]) -> Option<String> {
    let mut names = Vec::new();
    for at in outermost(tokens).into_iter().filter(|&at| at > 0 && tokens[at].is("(")) {
        let is =
            |distance, text| tokens.get(at + distance).is_some_and(|next: &&Token| next.is(text));
        if is(1, "*") || is(2, ")") && is(3, "(") {
            let name = tokens[at..].iter().find(|token| token.is_word() && !token.is("const"));
            return name.map(|token| token.text.clone());
        }
        names.extend(Some(&tokens[at - 1].text).filter(|_| tokens[at - 1].is_word()));
    }
    let plain = names.iter().rfind(|name| name.contains(char::is_lowercase));
    plain.or(names.last()).map(|&name| name.clone())
}

/// What a statement that ends in a semicolon defines, if anything.
pub fn declared(tokens: &[&Token]) -> Option<(Kind, Vec<String>)> {
    let outer = outermost(tokens);
    let find = |text| outer.iter().copied().find(|&at| tokens[at].is(text));
    let is_typedef = find("typedef").is_some();
    let mut names = tags_and_enumerators(tokens);
    let is_type = is_typedef || !names.is_empty();

    if let Some(name) = function_name(&tokens[..find("=").unwrap_or(tokens.len())]) {
        names.push(name);
        let kind = find("=").map_or(Kind::Prototype, |_| Kind::Variable);
        return Some((if is_type { Kind::Type } else { kind }, names));
    }
    if find("extern").is_some() && !is_type {
        return None;
    }
    let mut in_value = false;
    for pair in outer.windows(2) {
        let (token, next) = (tokens[pair[0]], tokens[pair[1]]);
        in_value = token.is("=") || in_value && !token.is(",");
        let is_tag = pair[0] > 0 && introduces_tag(tokens[pair[0] - 1]);
        if token.is_word() && !in_value && !is_tag && [";", ",", "[", "="].contains(&&*next.text) {
            names.push(token.text.clone());
        }
    }
    Some((if is_type { Kind::Type } else { Kind::Variable }, names))
}

fn introduces_tag(token: &Token) -> bool {
    token.is("struct") || token.is("union") || token.is("enum")
}

fn tags_and_enumerators(tokens: &[&Token]) -> Vec<String> {
    let mut names = Vec::new();
    for open in (1..tokens.len()).filter(|&at| tokens[at].is("{")) {
        let has_tag = open > 1 && introduces_tag(tokens[open - 2]);
        if has_tag {
            names.push(tokens[open - 1].text.clone());
        }
        if tokens[open - 1 - usize::from(has_tag)].is("enum") {
            let list = tokens[open..].windows(2).take_while(|pair| !pair[0].is("}"));
            let entries = list.filter(|pair| pair[0].is("{") || pair[0].is(","));
            names.extend(entries.filter(|pair| pair[1].is_word()).map(|pair| pair[1].text.clone()));
        }
    }
    names
}
