//! Finds all code that could make a string's header lie about the size of its block.
//!
//! A free with a wrong size corrupts the heap, so each such piece must be a known one.

use crate::{
    c::{Definition, File, Kind, Macros, Token, normal},
    fingerprint,
    graph::Node,
    rules::Rules,
    sources::Sources,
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

/// An object or archive that calls such a function, though no source of it that was found does.
pub fn unread(sources: &Sources, rules: &Rules) -> Option<String> {
    rules.list(&["adopts"]).into_iter().find_map(|name| {
        let uses = |file: &File| {
            let is_use = |found: &&Definition| found.kind != Kind::Prototype;
            let mut code =
                file.definitions.iter().filter(is_use).flat_map(|found| file.tokens_of(found));
            code.any(|token| token.is(name))
        };
        let mut callers =
            sources.inputs.iter().filter(|input| input.names.iter().any(|named| named == name));
        let input =
            callers.find(|input| !input.sources.iter().any(|&at| uses(&sources.files[at])))?;
        Some(format!("{} calls {name} from code that the swap cannot read", input.path))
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
    let is_among = |token: &Token, texts: &[&str]| texts.contains(&token.text.as_str());
    let is_whole = |three: &&[Token]| {
        three[1].is_word()
            && !is_among(&three[0], &["->", "."])
            && !is_among(&three[2], &["->", ".", "[", "("])
    };
    let is_value = |name: &Token| {
        let declares = |three: &&[Token]| {
            let follows_type = three[1].is_word() && !three[1].is("return") || three[1].is("*");
            three[2].is(&name.text)
                && follows_type
                && (three[0].is_word()
                    || is_among(&three[0], &["*", "(", ",", ";", "{", "}", "\n"]))
        };
        let nearest = before.windows(3).rfind(declares);
        nearest.is_some_and(|three| {
            three[1].is("sds") || three[1].is("*") && is_among(&three[0], &["robj", "kvobj"])
        })
    };
    let argument = call.windows(3).take_while(|three| !is_among(&three[1], &[",", ";"]));
    call.first().is_some_and(|open| open.is("("))
        && argument.filter(is_whole).any(|three| is_value(&three[1]))
}
