//! Divides a file's tokens into its top-level definitions.

use std::ops::Range;

use super::declarator::{declared, function_name, nesting, without_attributes};
use super::definition::{Branch, Definition, Kind, PACKING};
use super::lexer::Token;

/// The definitions, the branches that they refer to, and how deeply brackets and `#if`s nest.
pub fn read(tokens: &[Token]) -> (Vec<Definition>, Vec<Branch>, usize) {
    let mut reader = Reader { tokens, ..Reader::default() };
    let (mut at, mut deepest) = (0, 0);
    while at < tokens.len() {
        at = if tokens[at].in_directive { reader.directive(at) } else { reader.code(at) };
        deepest = deepest.max(reader.open_ifs.len()).max(reader.depth as usize);
    }
    (reader.definitions, reader.branches, deepest)
}

#[derive(Default)]
struct Reader<'a> {
    tokens: &'a [Token],
    definitions: Vec<Definition>,
    branches: Vec<Branch>,
    /// The one being read.
    branch: Option<usize>,
    open_ifs: Vec<If>,
    /// Of brackets.
    depth: i32,
    /// Where the statement being read began, and in what branch.
    start: Option<(usize, Option<usize>)>,
    /// Where its body began, if it is a function.
    body: Option<usize>,
}

struct If {
    /// The branch that it stands in.
    outer: Option<usize>,
    /// Each branch starts at this depth, though each may open a bracket.
    depth: i32,
}

impl Reader<'_> {
    /// Reads the directive at `at`, and returns the index after it.
    fn directive(&mut self, at: usize) -> usize {
        let len = self.tokens[at..].iter().take_while(|token| !token.is("\n")).count() + 1;
        let line = &self.tokens[at..at + len];
        let subject = line.get(2).map_or("", |token| &token.text);
        match line[1].text.as_str() {
            "if" | "ifdef" | "ifndef" => {
                let defines_it = self.tokens.get(len + 2).is_some_and(|token| token.is(subject));
                let is_guard = at == 0 && line[1].is("ifndef") && defines_it;
                self.open_ifs.push(If { outer: self.branch, depth: self.depth });
                if !is_guard {
                    self.enter_branch(at..at + len);
                }
            }
            "elif" | "elifdef" | "elifndef" | "else" => {
                if let Some(open) = self.open_ifs.last() {
                    self.depth = open.depth;
                    self.enter_branch(at..at + len);
                }
            }
            "endif" => self.branch = self.open_ifs.pop().and_then(|open| open.outer),
            "define" | "undef" => self.add_macro(subject, at..at + len),
            "pragma" if subject == "pack" => self.add_macro(PACKING, at..at + len),
            _ => {}
        }
        at + len
    }

    /// Reads the token at `at`, and returns the index of the next to read.
    fn code(&mut self, at: usize) -> usize {
        let token = &self.tokens[at];
        if self.start.is_none() {
            // The braces of `extern "C" { … }` enclose no statement.
            let texts = self.tokens[at..].iter().map(|token| &token.text);
            if texts.take(3).eq(["extern", "\"C\"", "{"]) {
                return at + 3;
            } else if token.is("}") {
                return at + 1;
            }
        }
        if self.start.is_none() {
            self.start = Some((at, self.branch));
        }
        if self.depth == 0 && token.is("{") && self.body.is_none() && self.follows_parameters(at) {
            self.body = Some(at);
        }
        self.depth = (self.depth + nesting(token)).max(0);
        if self.depth == 0 && token.is(if self.body.is_some() { "}" } else { ";" }) {
            self.end_statement(at + 1);
        }
        at + 1
    }

    fn follows_parameters(&self, brace: usize) -> bool {
        let start = self.start.as_ref().map_or(brace, |start| start.0);
        let mut before = self.tokens[start..brace].iter().rev().filter(|token| !token.in_directive);
        if !before.next().is_some_and(|last| last.is(")")) {
            return false;
        }
        let head = without_attributes(&self.tokens[start..brace]);
        head.last().is_some_and(|last| last.is(")")) && !head.iter().any(|token| token.is("="))
    }

    fn end_statement(&mut self, end: usize) {
        let Some((start, branch)) = self.start.take() else { return };
        let statement = &self.tokens[start..end];
        let position = |text| statement.iter().position(|token| token.is(text));
        // In `__attribute__((ifunc("resolver")))`, the attribute stands for the body.
        let indirect = position("ifunc").and_then(|at| at.checked_sub(3)).map(|at| start + at);

        let (found, body) = match self.body.take().or(indirect) {
            Some(body) => {
                let name = function_name(&without_attributes(&self.tokens[start..body]));
                (name.map(|name| (Kind::Function, vec![name])), body)
            }
            None => {
                let body = position("=").map_or(end - 1, |at| start + at);
                (declared(&without_attributes(statement)), body)
            }
        };
        if let Some((kind, names)) = found {
            let is_static = self.tokens[start..body].iter().any(|token| token.is("static"));
            let tokens = start..end;
            self.definitions.push(Definition { kind, names, is_static, branch, tokens, body });
        }
    }

    fn add_macro(&mut self, name: &str, tokens: Range<usize>) {
        self.definitions.push(Definition {
            kind: Kind::Macro,
            names: vec![name.into()],
            is_static: false,
            branch: self.branch,
            body: tokens.start,
            tokens,
        });
    }

    fn enter_branch(&mut self, line: Range<usize>) {
        self.branches.push(Branch { line, previous: self.branch });
        self.branch = Some(self.branches.len() - 1);
    }
}
