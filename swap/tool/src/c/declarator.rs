//! Finds the names that a top-level statement declares.

use std::ops::Range;

use super::{definition::Kind, lexer::Token};

/// The tokens that are neither in a directive, nor in an `__attribute__((…))` or an `asm(…)`.
pub fn without_attributes<'a>(tokens: impl IntoIterator<Item = &'a Token>) -> Vec<&'a Token> {
    let mut kept = Vec::new();
    let mut rest = tokens.into_iter().filter(|token| !token.in_directive);
    while let Some(token) = rest.next() {
        if ["__attribute__", "__attribute", "asm", "__asm", "__asm__"].contains(&&*token.text) {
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

/// The index after the token at `at`, or after its partner if it opens a bracket.
pub fn after_group(tokens: &[&Token], at: usize) -> usize {
    let mut depth = 0;
    let closes = |&at: &usize| {
        depth += nesting(tokens[at]);
        depth <= 0
    };
    (at..tokens.len()).find(closes).map_or(tokens.len(), |at| at + 1)
}

/// What stands between the commas in the bracket that opens at `open`.
pub fn listed(tokens: &[&Token], open: usize) -> Vec<Range<usize>> {
    let close = after_group(tokens, open) - 1;
    let (mut items, mut start, mut at) = (Vec::new(), open + 1, open + 1);
    while at < close {
        if tokens[at].is(",") {
            items.push(start..at);
            start = at + 1;
        }
        at = after_group(tokens, at);
    }
    items.extend((start < close).then_some(start..close));
    items
}

/// The bracket that opens the parameters in `int name(…)` or `int (*name)(…)`.
pub fn parameter_list(head: &[&Token]) -> Option<usize> {
    let name = function_name(&without_attributes(head.iter().copied()))?;
    let at = head.iter().position(|token| token.is(&name))?;
    let open = (at + 1..head.len()).find(|&at| !head[at].is(")"))?;
    let is_plain = head[open].is("(") && !head[open..].iter().any(|token| token.in_directive);
    is_plain.then_some(open)
}

/// The index of the name in `int *name[2]` or `int (*name)(int)`. Only the first declarator of a
/// statement `has_type`.
pub fn name_in_declarator(tokens: &[&Token], part: Range<usize>, has_type: bool) -> Option<usize> {
    const TYPES: &str =
        "void char short int long float double signed unsigned _Bool _Complex __int128";
    const OTHERS: &str =
        "const volatile restrict __restrict _Atomic register static struct union enum";
    let is_among = |words: &str, at: usize| words.split(' ').any(|word| tokens[at].is(word));
    let end = part.clone().find(|&at| !tokens[at].is_word() && !tokens[at].is("*"));
    let name = match end.map(|end| (end, &tokens[end..part.end])) {
        None => part.clone().last()?,
        Some((end, [open, star, _, close, ..]))
            if open.is("(") && star.is("*") && close.is(")") =>
        {
            end + 2
        }
        Some((end, [open, ..])) if open.is("[") && end > part.start => end - 1,
        _ => return None,
    };
    let follows_type = (part.start..name).any(|at| tokens[at].is_word() && !is_among(OTHERS, at));
    let is_name = tokens[name].is_word() && !is_among(TYPES, name) && !is_among(OTHERS, name);
    (is_name && follows_type == has_type).then_some(name)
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

pub fn introduces_tag(token: &Token) -> bool {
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
