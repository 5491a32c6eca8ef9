//! Edited copies of a tree's files. Every line keeps its number, for debuggers and assertions.

use std::ops::Range;

use crate::c::{Definition, File, Kind, Token, without_mark};
use crate::swap::read::SCORE_PARSER;

/// The library's parser of scores.
pub const SCORE_FAST_PATH: &str = "sds_rs_read_score";

/// Bytes of the source, and what takes their place.
type Edit = (Range<usize>, String);

/// The file with the definitions of `names` cut down to declarations.
pub fn without(file: &File, names: &[&str]) -> Vec<u8> {
    let mut edits = Vec::new();
    for definition in file.definitions.iter().filter(|definition| definition.is_external()) {
        if !definition.names.iter().any(|name| names.contains(&name.as_str())) {
            continue;
        }
        if definition.kind == Kind::Variable {
            let start = file.tokens[definition.tokens.start].span.start;
            edits.push((start..start, "extern ".into()));
        }
        // Directives stay: a macro that is defined in a body lasts beyond it.
        let body = &file.tokens[definition.body..definition.tokens.end];
        for (at, token) in body.iter().filter(|token| !token.in_directive).enumerate() {
            edits.push((token.span.clone(), if at == 0 { ";" } else { "" }.into()));
        }
        edits.extend(release_resolver(file, body));
    }
    edits.sort_by_key(|edit| edit.0.start);
    edited(file, edits)
}

/// An ifunc's resolver is marked `used`, which would keep it in the program with all its choices.
fn release_resolver(file: &File, body: &[Token]) -> Option<Edit> {
    let name = body.windows(3).find(|three| three[0].is("ifunc"))?[2].text.trim_matches('"');
    let resolver = file.definitions.iter().find(|found| found.names == [name])?;
    let head = &file.tokens[resolver.tokens.start..resolver.body];
    Some((head.iter().find(|token| token.is("used"))?.span.clone(), "unused".into()))
}

/// `t_zset.c`, with a parser of scores that asks the library first.
///
/// A small sorted set keeps its scores as text, and parses one at every step through it. Most are
/// plain decimals. What the rest mean differs between servers, so the tree's own code stays for
/// them. The parser's fingerprint shows that it takes a text and a length.
pub fn with_score_fast_path(file: &File) -> Vec<u8> {
    let ask = |parser: &Definition| {
        let start = file.tokens[parser.body].span.end;
        let arguments = file.parameters_of(parser).join(", ");
        let code = format!(
            " {{ int {SCORE_FAST_PATH}(const char *, size_t, double *); double sds_rs_score; \
             if ({SCORE_FAST_PATH}((const char *){arguments}, &sds_rs_score)) return sds_rs_score; }}"
        );
        (start..start, code)
    };
    let is_it = |found: &&Definition| found.kind == Kind::Function && found.names == [SCORE_PARSER];
    edited(file, file.definitions.iter().filter(is_it).map(ask).collect())
}

/// `release.c`, with `label` after the commit that it reports, and `salt` in its build id. The raw
/// id stays, because the TLS and RDMA modules compare theirs with it.
pub fn labelled(file: &File, label: &str, salt: &str) -> Vec<u8> {
    let mut edits = Vec::new();
    for function in file.definitions.iter().filter(|found| found.kind == Kind::Function) {
        let addition = match &function.names[0] {
            name if name.ends_with("GitSHA1") => label,
            name if name.ends_with("BuildId") => salt,
            _ => continue,
        };
        let body = &file.tokens[function.body..function.tokens.end];
        let is_string = |text: &str| text.ends_with("_GIT_SHA1") || text.ends_with("_BUILD_ID_RAW");
        if let Some(token) = body.iter().find(|token| is_string(&token.text)) {
            edits.push((token.span.end..token.span.end, format!(" \"{addition}\"")));
        }
    }
    edited(file, edits)
}

/// `edits` are in order.
fn edited(file: &File, edits: Vec<Edit>) -> Vec<u8> {
    let name = file.path.trim_start_matches("src/");
    let mut copy = format!("#line 1 \"{name}\"\n").into_bytes();
    let mut done = file.source.len() - without_mark(&file.source).len();
    for (span, text) in edits {
        copy.extend(&file.source[done..span.start]);
        copy.extend(text.bytes());
        copy.extend(file.source[span.clone()].iter().filter(|&&byte| byte == b'\n'));
        done = span.end;
    }
    copy.extend(&file.source[done..]);
    copy.push(b'\n');
    copy
}
