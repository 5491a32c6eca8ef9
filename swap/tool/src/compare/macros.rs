//! Reading a `#define`.

use crate::c::{Definition, File, Kind, Token};

pub struct Macro<'a> {
    /// What stands between its brackets, if it takes arguments.
    pub parameters: Option<&'a [Token]>,
    pub body: &'a [Token],
}

impl<'a> Macro<'a> {
    /// None for an `#undef`, or for what is no macro.
    pub fn of(file: &'a File, definition: &Definition) -> Option<Self> {
        let [_, define, name, rest @ .., _] = file.tokens_of(definition) else { return None };
        if definition.kind != Kind::Macro || !define.is("define") {
            return None;
        }
        if !rest.first().is_some_and(|open| open.is("(") && open.span.start == name.span.end) {
            return Some(Self { parameters: None, body: rest });
        }
        let close = rest.iter().position(|token| token.is(")"))?;
        Some(Self { parameters: Some(&rest[1..close]), body: &rest[close + 1..] })
    }

    /// The name that it merely stands for, as in `#define a b` and `#define a(x, y) b(x, (y))`.
    pub fn alias(&self) -> Option<&'a str> {
        let (target, rest) = self.body.split_first().filter(|(first, _)| first.is_word())?;
        let bare = |tokens: &'a [Token]| {
            tokens.iter().map(|token| &token.text).filter(|text| *text != "(" && *text != ")")
        };
        let passes_on = match self.parameters {
            Some(parameters) => !rest.is_empty() && bare(parameters).eq(bare(rest)),
            None => rest.is_empty(),
        };
        passes_on.then_some(&target.text)
    }

    /// Whether it is nothing, or only what may be said of any declaration.
    pub fn is_decoration(&self) -> bool {
        let decorates = |token: &Token| token.is("__attribute__") || is_linkage(token);
        self.parameters.is_none() && self.body.first().is_none_or(decorates)
    }
}

pub fn is_linkage(token: &Token) -> bool {
    ["static", "extern", "inline", "__inline", "__inline__"].contains(&token.text.as_str())
}
