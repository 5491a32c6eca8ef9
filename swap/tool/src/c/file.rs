//! A source file, as tokens and definitions.

use super::conditions::{directives, included};
use super::definition::Definition;
use super::lexer::{self, Token};
use super::{declarator, outline};

pub struct File {
    /// From the top of its tree.
    pub path: String,
    pub source: Vec<u8>,
    pub tokens: Vec<Token>,
    pub definitions: Vec<Definition>,
    /// The names in its `#include "…"` lines.
    pub includes: Vec<String>,
}

impl File {
    pub fn parse(path: &str, source: Vec<u8>) -> Self {
        let tokens = lexer::tokens(&source);
        let names = directives(&tokens).filter_map(included).filter(|name| name.starts_with('"'));
        let includes = names.map(|name| name.trim_matches('"').into()).collect();
        let definitions = outline::read(&tokens);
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
        format!("{}:{}", self.path, self.tokens[at].line)
    }
}
