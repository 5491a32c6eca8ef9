//! A source file, as tokens and definitions.

use super::conditions::{directives, included};
use super::definition::{Branch, Definition};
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
    branches: Vec<Branch>,
    /// How deeply its brackets or its `#if`s nest.
    pub depth: usize,
}

impl File {
    pub fn parse(path: &str, source: Vec<u8>) -> Self {
        let tokens = lexer::tokens(&source);
        let names = directives(&tokens).filter_map(included).filter(|name| name.starts_with('"'));
        let includes = names.map(|name| name.trim_matches('"').into()).collect();
        let (definitions, branches, depth) = outline::read(&tokens);
        Self { path: path.into(), source, tokens, definitions, includes, branches, depth }
    }

    /// Why the compiler may see other words than were read, if it may.
    pub fn flaw(&self) -> Option<&'static str> {
        let (source, tokens) = (&self.source, &self.tokens);
        let joins = |pair: &[Token]| match &source[pair[0].span.end..pair[1].span.start] {
            b"" => pair[0].text.ends_with('R') && pair[1].text.starts_with('"'),
            b"\\\n" | b"\\\r\n" => pair[0].is_word() && pair[1].is_word(),
            _ => false,
        };
        if source.windows(2).any(|pair| pair[0] == b'\r' && !b"\r\n".contains(&pair[1])) {
            Some("a line of it ends in a bare carriage return")
        } else if tokens.windows(2).any(joins) {
            Some("it has a raw string, or a word that goes on over two lines")
        } else {
            None
        }
    }

    pub fn tokens_of(&self, definition: &Definition) -> &[Token] {
        &self.tokens[definition.tokens.clone()]
    }

    /// The `#if`, `#elif` and `#else` lines that lead to a definition: the last `most` of them.
    pub fn conditions_of(&self, definition: &Definition, most: usize) -> Vec<&Token> {
        let chain = std::iter::successors(definition.branch, |&at| self.branches[at].previous);
        let lines: Vec<_> =
            chain.take(most).map(|at| &self.tokens[self.branches[at].line.clone()]).collect();
        lines.into_iter().rev().flatten().collect()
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
