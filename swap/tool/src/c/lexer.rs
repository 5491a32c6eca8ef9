//! Splits C into tokens, dropping comments and layout.

use std::ops::Range;

#[derive(Clone)]
pub struct Token {
    /// A directive starts with `#` and ends with a token that is a newline.
    pub text: String,
    /// Its bytes in the source.
    pub span: Range<usize>,
    /// From 1.
    pub line: u32,
    pub in_directive: bool,
}

impl Token {
    pub fn is(&self, text: &str) -> bool {
        self.text == text
    }

    /// Whether it is an identifier or a keyword.
    pub fn is_word(&self) -> bool {
        is_word(&self.text)
    }
}

pub fn is_word(text: &str) -> bool {
    text.bytes().next().is_some_and(|first| in_word(first) && !first.is_ascii_digit())
}

/// Longest first.
const OPERATORS: [&str; 23] = [
    "<<=", ">>=", "...", "->", "++", "--", "<<", ">>", "<=", ">=", "==", "!=", "&&", "||", "+=",
    "-=", "*=", "/=", "%=", "&=", "|=", "^=", "##",
];

/// A file's text, less the byte-order mark that it may begin with.
pub fn without_mark(source: &[u8]) -> &[u8] {
    source.strip_prefix("\u{feff}".as_bytes()).unwrap_or(source)
}

pub fn tokens(source: &[u8]) -> Vec<Token> {
    let mut tokens = Vec::new();
    let mut at = source.len() - without_mark(source).len();
    let (mut in_directive, mut starts_line) = (false, true);
    let (mut line, mut counted) = (1, 0);
    while at < source.len() {
        let rest = &source[at..];
        if let Some(len) = blank_len(rest) {
            at += len;
            continue;
        }
        let ends_line = rest[0] == b'\n';
        let len = token_len(rest);
        in_directive |= starts_line && rest[0] == b'#';
        if in_directive || !ends_line {
            let text = rest[..len].iter().copied().map(char::from).collect();
            line += memchr::memchr_iter(b'\n', &source[counted..at]).count() as u32;
            counted = at;
            tokens.push(Token { text, span: at..at + len, line, in_directive });
        }
        in_directive &= !ends_line;
        starts_line = ends_line;
        at += len;
    }
    if in_directive {
        tokens.push(Token { text: "\n".into(), span: at..at, line, in_directive });
    }
    tokens
}

fn in_word(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || matches!(byte, b'_' | b'$' | 0x80..)
}

/// The length of a comment, a space or a line's continuation. A newline is none of them.
fn blank_len(rest: &[u8]) -> Option<usize> {
    match rest {
        [b' ' | b'\t' | b'\r' | 0x0b | 0x0c, ..] => Some(1),
        [b'\\', ..] => splice_len(rest),
        [b'/', b'/', ..] => Some(len_until(rest, b'\n')),
        [b'/', b'*', ..] => {
            let end = |star: usize| {
                let mut at = star + 1;
                while let Some(len) = splice_len(&rest[at..]) {
                    at += len;
                }
                (rest.get(at) == Some(&b'/')).then_some(at + 1)
            };
            let mut stars = memchr::memchr_iter(b'*', &rest[2..]);
            Some(stars.find_map(|at| end(at + 2)).unwrap_or(rest.len()))
        }
        _ => None,
    }
}

/// The length of a backslash that joins two lines. Compilers allow spaces after it.
fn splice_len(rest: &[u8]) -> Option<usize> {
    let after = rest.strip_prefix(b"\\")?;
    let spaces = after.iter().take_while(|byte| matches!(byte, b' ' | b'\t' | b'\r')).count();
    (after.get(spaces) == Some(&b'\n')).then_some(spaces + 2)
}

fn token_len(rest: &[u8]) -> usize {
    match rest[0] {
        quote @ (b'"' | b'\'') => {
            let len = 1 + len_until(&rest[1..], quote);
            len + usize::from(rest.get(len) == Some(&quote))
        }
        // `1'000` is one number.
        b'0'..=b'9' => {
            let separates = |at: usize| {
                rest[at] == b'\'' && rest.get(at + 1).is_some_and(u8::is_ascii_hexdigit)
            };
            (0..rest.len()).take_while(|&at| in_word(rest[at]) || separates(at)).count()
        }
        first if in_word(first) => rest.iter().take_while(|&&byte| in_word(byte)).count(),
        _ => OPERATORS.iter().find(|op| rest.starts_with(op.as_bytes())).map_or(1, |op| op.len()),
    }
}

/// How far it is to an `end` that is not escaped, or else to the end of the line.
fn len_until(rest: &[u8], end: u8) -> usize {
    let mut at = 0;
    loop {
        at += match rest[at..] {
            [] | [b'\n', ..] => return at,
            [byte, ..] if byte == end => return at,
            [b'\\', ref escaped @ ..] => splice_len(&rest[at..])
                .unwrap_or(1 + usize::from(!escaped.is_empty() && splice_len(escaped).is_none())),
            _ => 1,
        };
    }
}
