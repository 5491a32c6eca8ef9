//! What a `#define` amounts to.

use crate::c::{Definition, File, Kind, Macro, Token};

impl<'a> Macro<'a> {
    /// None for an `#undef`, or for what is no macro.
    pub fn of(file: &'a File, definition: &Definition) -> Option<Self> {
        Self::parse(file.tokens_of(definition)).filter(|_| definition.kind == Kind::Macro)
    }

    /// The name that it merely stands for, as in `#define a b` and `#define a(x, y) b(x, (y))`.
    pub fn alias(&self) -> Option<&'a str> {
        let (target, rest) = self.body.split_first().filter(|(first, _)| first.is_word())?;
        let passed =
            rest.iter().map(|token| token.text.as_str()).filter(|text| !"(,)".contains(text));
        let passes_on = match &self.parameters {
            Some(parameters) => !rest.is_empty() && passed.eq(parameters.iter().copied()),
            None => rest.is_empty(),
        };
        passes_on.then_some(&target.text)
    }

    /// Whether it is nothing, or only what may be said of any declaration.
    pub fn is_decoration(&self) -> bool {
        let decorates = |token: &&Token| token.is("__attribute__") || is_linkage(token);
        self.parameters.is_none() && self.body.first().is_none_or(decorates)
    }
}

pub fn is_linkage(token: &Token) -> bool {
    ["static", "extern", "inline", "__inline", "__inline__"].contains(&token.text.as_str())
}
