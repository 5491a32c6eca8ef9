//! As much of C as it takes to find a file's definitions.
//!
//! Nothing is preprocessed: every branch of an `#if` is read, so the result is the same for every
//! compiler, system and set of options.

mod declarator;
mod lexer;
mod locals;
mod macros;
pub mod normal;
mod outline;

use std::ops::Range;

pub use declarator::nesting;
pub use lexer::{Token, is_word};
pub use macros::{Macro, Macros};

/// One source file.
pub struct File {
    /// From the top of its tree.
    pub path: String,
    pub source: Vec<u8>,
    pub tokens: Vec<Token>,
    pub definitions: Vec<Definition>,
    /// The names in its `#include "…"` lines.
    pub includes: Vec<String>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    Function,
    Prototype,
    Variable,
    Type,
    Macro,
}

/// Something at the top level of a file that gives names a meaning.
pub struct Definition {
    pub kind: Kind,
    /// An `enum` or a `typedef struct` has several.
    pub names: Vec<String>,
    pub is_static: bool,
    /// The `#if` lines that it stands under, less an include guard.
    pub conditions: Vec<Token>,
    /// Indices into the file's tokens.
    pub tokens: Range<usize>,
    /// The index of the first token that a mere declaration would not have.
    pub body: usize,
}

/// The name under which `#pragma pack` is listed, since any type may rest on it.
pub const PACKING: &str = "pragma-pack";

impl File {
    pub fn parse(path: &str, source: Vec<u8>) -> Self {
        let tokens = lexer::tokens(&source);
        let (definitions, includes) = outline::read(&tokens);
        Self { path: path.into(), source, tokens, definitions, includes }
    }

    pub fn tokens_of(&self, definition: &Definition) -> &[Token] {
        &self.tokens[definition.tokens.clone()]
    }

    /// A function's result, name and parameters, with no attributes.
    pub fn signature_of(&self, definition: &Definition) -> Vec<&Token> {
        declarator::without_attributes(&self.tokens[definition.tokens.start..definition.body])
    }

    /// The names of a function's parameters.
    pub fn parameters_of(&self, definition: &Definition) -> Vec<&str> {
        let head = self.signature_of(definition);
        let list = declarator::parameter_list(&head).map(|open| declarator::listed(&head, open));
        let name = |part| declarator::name_in_declarator(&head, part, true);
        list.into_iter().flatten().filter_map(name).map(|at| head[at].text.as_str()).collect()
    }

    /// As `path:line`.
    pub fn place_of(&self, definition: &Definition) -> String {
        self.place_of_token(definition.tokens.start)
    }

    pub fn place_of_token(&self, at: usize) -> String {
        let before = &self.source[..self.tokens[at].span.start];
        format!("{}:{}", self.path, 1 + memchr::memchr_iter(b'\n', before).count())
    }
}

/// Whether a prototype changes the function that it declares: its symbol, its code, or how it is run.
pub fn alters_function(prototype: &[Token]) -> bool {
    let words =
        ["asm", "optimize", "ms_abi", "constructor", "destructor", "weak", "weakref", "alias"];
    let is_special = |token: &&Token| token.is("asm") || token.text.starts_with("__a");
    let mut special = prototype.iter().skip_while(|token| !is_special(token));
    special.any(|token| words.contains(&token.text.trim_matches('_')))
}

impl Definition {
    /// Whether the linker sees it.
    pub fn is_external(&self) -> bool {
        matches!(self.kind, Kind::Function | Kind::Variable) && !self.is_static
    }
}

#[cfg(test)]
mod tests;
