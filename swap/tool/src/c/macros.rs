//! What a `#define` amounts to, and what a function's macros can see of its local names.

use std::collections::{BTreeMap, BTreeSet};

use super::declarator::listed;
use super::definition::{Definition, Kind};
use super::file::File;
use super::lexer::Token;

/// A `#define`, taken apart.
pub struct Macro<'a> {
    pub name: &'a str,
    /// None if it takes no arguments.
    pub parameters: Option<Vec<&'a str>>,
    pub body: Vec<&'a Token>,
}

impl<'a> Macro<'a> {
    /// None for any other line.
    pub fn parse(line: &'a [Token]) -> Option<Self> {
        let [_, define, name, rest @ .., _] = line else { return None };
        // The one space that has a meaning: `#define A (b)` takes no parameter.
        let opens =
            rest.first().is_some_and(|next| next.is("(") && next.span.start == name.span.end);
        let close = rest.iter().position(|token| token.is(")")).filter(|_| opens);
        let parameters = close.map(|close| {
            let names = rest[1..close].iter().filter(|token| !token.is(","));
            names.map(|token| token.text.as_str()).collect()
        });
        let body = rest[close.map_or(0, |close| close + 1)..].iter().collect();
        define.is("define").then_some(Self { name: &name.text, parameters, body })
    }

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

    pub fn position_of(&self, token: &Token) -> Option<usize> {
        let name = if token.is("__VA_ARGS__") { "..." } else { &token.text };
        self.parameters.as_ref()?.iter().position(|&parameter| parameter == name)
    }
}

/// Every definition of each macro.
#[derive(Default)]
pub struct Macros<'a>(BTreeMap<&'a str, Vec<Macro<'a>>>);

/// Macros may call each other in a ring.
const DEEPEST: usize = 8;

impl<'a> Macros<'a> {
    pub fn of(files: &[&'a File], is_wanted: impl Fn(&str) -> bool) -> Self {
        let mut macros = Self::default();
        for file in files {
            let lines = file.definitions.iter().filter(|found| found.kind == Kind::Macro);
            for found in lines.filter_map(|found| Macro::parse(file.tokens_of(found))) {
                if is_wanted(found.name) {
                    macros.0.entry(found.name).or_default().push(found);
                }
            }
        }
        macros
    }

    pub fn has(&self, name: &str) -> bool {
        self.0.contains_key(name)
    }

    /// Whether `name` is expanded anywhere in some code. One with parameters needs a bracket.
    pub fn expands(&self, name: &str, code: &[&Token]) -> bool {
        let is_called = || code.windows(2).any(|pair| pair[0].is(name) && pair[1].is("("));
        self.named(name).iter().any(|found| found.parameters.is_none() || is_called())
    }

    fn named(&self, name: &str) -> &[Macro<'a>] {
        self.0.get(name).map_or(&[], Vec::as_slice)
    }

    /// The words that expanding the macros in some code brings in.
    pub fn words_behind(&self, code: &[&Token]) -> BTreeSet<&'a str> {
        let mut words = BTreeSet::new();
        let mut pending: Vec<_> = code.iter().flat_map(|token| self.named(&token.text)).collect();
        while let Some(found) = pending.pop() {
            for (at, &token) in found.body.iter().enumerate() {
                let is_member =
                    at > 0 && selects_member(found.body[at - 1]) && !self.has(&token.text);
                let is_free = token.is_word() && !is_member && found.position_of(token).is_none();
                if is_free && words.insert(token.text.as_str()) {
                    pending.extend(self.named(&token.text));
                }
            }
        }
        words
    }

    /// The indices of the tokens whose spelling counts, because a macro pastes, quotes or calls them, or
    /// takes them for a member or a tag.
    pub fn spelled(&self, code: &[&Token]) -> Vec<usize> {
        self.spelled_within(code, DEEPEST)
    }

    fn spelled_within(&self, code: &[&Token], depth: usize) -> Vec<usize> {
        let mut spelled = Vec::new();
        for at in (1..code.len()).filter(|&at| code[at].is("(")) {
            let name = code[at - 1].text.as_str();
            for (position, argument) in listed(code, at).into_iter().enumerate() {
                let spells = |found: &Macro| depth == 0 || self.spells(found, position, depth - 1);
                if name.ends_with("offsetof") || self.named(name).iter().any(spells) {
                    spelled.extend(argument);
                }
            }
        }
        spelled
    }

    fn spells(&self, found: &Macro, position: usize, depth: usize) -> bool {
        let Macro { parameters, body, .. } = found;
        let Some(parameters) = parameters else {
            // It may be another name for a macro that does.
            return body.last().is_some_and(|last| !last.is(found.name) && self.has(&last.text));
        };
        let position = position.min(parameters.len().saturating_sub(1));
        let passed_on = self.spelled_within(body, depth);
        (0..body.len()).filter(|&at| found.position_of(body[at]) == Some(position)).any(|at| {
            let before = at.checked_sub(1).map_or("", |at| &body[at].text);
            ["#", "##", ".", "->", "struct", "union", "enum", "goto"].contains(&before)
                || body.get(at + 1).is_some_and(|next| next.is("##") || next.is("("))
                || passed_on.contains(&at)
        })
    }
}

pub fn selects_member(token: &Token) -> bool {
    token.is(".") || token.is("->")
}

pub fn is_linkage(token: &Token) -> bool {
    ["static", "extern", "inline", "__inline", "__inline__"].contains(&token.text.as_str())
}
