//! What the top level of a file is made of.

use std::ops::Range;

use super::lexer::Token;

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
    /// The innermost branch that it stands in, unless that is an include guard's.
    pub branch: Option<usize>,
    /// Indices into the file's tokens.
    pub tokens: Range<usize>,
    /// The index of the first token that a mere declaration would not have.
    pub body: usize,
}

/// An `#if`, `#elif` or `#else`.
pub struct Branch {
    /// Indices into the file's tokens.
    pub line: Range<usize>,
    /// The branch before it in its group, or else the one that the group stands in.
    pub previous: Option<usize>,
}

/// The name under which `#pragma pack` is listed, since any type may depend on it.
pub const PACKING: &str = "pragma-pack";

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
