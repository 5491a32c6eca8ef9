//! Finds all code that could make a string's header lie about the size of its block.
//!
//! A free with a wrong size corrupts the heap, so each such piece must be a known one.

use crate::{
    c::{Definition, File, Kind, Macros, Token, normal},
    fingerprint,
    graph::Node,
    rules::Rules,
    sources::Sources,
    symbols::Symbols,
};

/// A node for each piece of such code. Only its own text counts.
pub fn handlers(sources: &Sources, rules: &Rules, macros: &Macros) -> Vec<Node> {
    let mut nodes: Vec<Node> = Vec::new();
    let marks = Marks { starts: rules.list(&["handles"]), movers: rules.list(&["moves"]) };
    for file in &sources.files {
        let mut done = 0;
        for at in 0..file.tokens.len() {
            if at < done || !marks.may_tell(file, at) {
                continue;
            }
            let around = file.definitions.iter().filter(|found| found.tokens.contains(&at));
            match around.max_by_key(|found| found.tokens.len()) {
                Some(found) if is_only_declared(found, &file.tokens[at]) => {}
                Some(found) if marks.is_call_of_mover(found, at, file) => {}
                Some(found) => {
                    nodes.push(node(file, found, macros));
                    done = found.tokens.end;
                }
                None if file.tokens[at].in_directive => {}
                None => {
                    let (name, place) = (file.tokens[at].text.clone(), file.place_of_token(at));
                    nodes.push(Node { name, place, ..Node::default() });
                }
            }
        }
    }
    nodes
}

/// An import that shows an object to handle strings or to resize the server's blocks.
pub fn suspect<'a>(symbols: &'a Symbols, rules: &Rules) -> Option<&'a String> {
    let starts = rules.list(&["suspects"]);
    symbols.imported.iter().find(|name| starts.iter().any(|start| name.starts_with(start)))
}

/// An object whose imports are not accounted for by any source of it that was found.
pub fn unread(sources: &Sources, rules: &Rules) -> Option<String> {
    sources.inputs.iter().find_map(|input| {
        let is_in_source = |name: &str| {
            let mut files = input.sources.iter().map(|&at| &sources.files[at]);
            files.any(|file| {
                let code = file.definitions.iter().filter(|found| found.kind != Kind::Prototype);
                code.flat_map(|found| file.tokens_of(found)).any(|token| token.is(name))
            })
        };
        let mut imported = input.symbols.imported.iter();
        let hidden = imported.find(|name| rules.has("adopts", name) && !is_in_source(name));
        let name = hidden.or(suspect(&input.symbols, rules).filter(|_| input.sources.is_empty()))?;
        Some(format!("{} calls {name} from code that the swap cannot read", input.name))
    })
}

fn is_only_declared(definition: &Definition, token: &Token) -> bool {
    definition.kind == Kind::Prototype && definition.names.contains(&token.text)
}

fn node(file: &File, definition: &Definition, macros: &Macros) -> Node {
    let words = normal::words(definition.kind, file.tokens_of(definition), macros);
    Node {
        name: definition.names.last().cloned().unwrap_or_else(|| "code".into()),
        place: file.place_of(definition),
        fingerprint: fingerprint::of_words(words.iter().map(String::as_str), 16),
        ..Node::default()
    }
}

struct Marks<'a> {
    starts: Vec<&'a str>,
    movers: Vec<&'a str>,
}

impl Marks<'_> {
    /// Whether a token is a sign of code that knows where a string's block is, or writes a header.
    fn may_tell(&self, file: &File, at: usize) -> bool {
        let (before, [token, after @ ..]) = file.tokens.split_at(at) else { return false };
        let follows = |texts: &[&str]| {
            before.iter().rev().take(texts.len()).map(|token| &token.text).eq(texts.iter().rev())
        };
        // A size that is only printed, as by DEBUG STRUCTSIZE, leads to no block.
        let is_printed = || {
            let mut statement = before.iter().rev().take_while(|token| !token.is(";"));
            follows(&[",", "(", "int", ")", "sizeof", "(", "struct"])
                && statement.any(|token| token.text.ends_with("printf"))
        };
        self.starts.iter().any(|start| token.text.starts_with(start)) && !is_printed()
            || self.movers.contains(&token.text.as_str())
            || token.is("OBJ_ENCODING_EMBSTR") && follows(&["encoding", "="])
            || token.text.contains("realloc") && resizes_value(before, after)
            || token.text.contains("alloc") && makes_object(before)
            || token.is_word() && steps_back(before, token, after)
    }

    /// Most of a mover's callers have nothing to do with strings. It is its body that counts.
    fn is_call_of_mover(&self, around: &Definition, at: usize, file: &File) -> bool {
        let word = &file.tokens[at].text;
        self.movers.contains(&word.as_str()) && !around.names.contains(word)
    }
}

/// Whether a call's first argument is made of a variable that is a string or an object, as in
/// `(s - 3, …)` and `(o, …)`, and not of something that one points to.
fn resizes_value(before: &[Token], call: &[Token]) -> bool {
    let is_whole = |three: &&[Token]| {
        !is_among(&three[0], &["->", "."]) && !is_among(&three[2], &["->", ".", "[", "("])
    };
    let argument = call.windows(3).take_while(|three| !is_among(&three[1], &[",", ";"]));
    let mut types = argument.filter(is_whole).filter_map(|three| type_of(&three[1], before));
    call.first().is_some_and(|open| open.is("("))
        && types.any(|name| ["sds", "robj *", "kvobj *"].contains(&&*name))
}

/// Whether these end in `o =` or `o = (robj *)`, where `o` is an object.
fn makes_object(before: &[Token]) -> bool {
    let uncast = match before {
        [rest @ .., open, _, _, close] if open.is("(") && close.is(")") => rest,
        all => all,
    };
    let [declared @ .., equals] = uncast else { return false };
    let is_member = declared.iter().nth_back(1).is_some_and(|token| is_among(token, &["->", "."]));
    let name = declared.last().filter(|_| equals.is("=") && !is_member);
    name.and_then(|name| type_of(name, declared))
        .is_some_and(|name| name == "robj *" || name == "kvobj *")
}

/// Whether code steps back from a string into its header, as `s - 3`, `s[-2]` and `o->ptr - 3` do.
fn steps_back(before: &[Token], name: &Token, after: &[Token]) -> bool {
    let goes_back = match after {
        [open, minus, ..] if open.is("[") => minus.is("-"),
        [close, minus, ..] if close.is(")") => minus.is("-") && is_cast(before),
        [minus, ..] => minus.is("-") || minus.is("-="),
        [] => false,
    };
    goes_back
        && match before.last() {
            Some(last) if is_among(last, &["->", "."]) => {
                name.is("ptr") && last.is("->") && !after[0].is("-=")
            }
            _ => type_of(name, before).is_some_and(|name| name == "sds"),
        }
}

/// Whether these end in a cast, or in a cast and `o->`.
fn is_cast(before: &[Token]) -> bool {
    before.iter().rev().take(3).any(|token| token.is(")"))
}

/// As the nearest declaration of a name spells it: `sds` or `robj *`.
fn type_of(name: &Token, before: &[Token]) -> Option<String> {
    let declared = |three: &[Token]| match three {
        [_, _, other] if !name.is_word() || !other.is(&name.text) => None,
        [base, star, _] if star.is("*") && (base.is_word() || base.is("*")) => {
            Some(format!("{} *", base.text))
        }
        [_, base, _] if base.is_word() && !is_among(base, &["return", "else"]) => {
            Some(base.text.clone())
        }
        _ => None,
    };
    before.windows(3).rev().find_map(declared)
}

fn is_among(token: &Token, texts: &[&str]) -> bool {
    texts.contains(&token.text.as_str())
}
