//! A copy, held against its ancestors and the program that uses it.

use std::collections::BTreeSet;

use super::ancestors::Ancestors;
use super::calls::Use;
use super::copy::{Entries, Prints, Vendored, reached};
use super::program::Program;
use super::report::{Finding, Level};
use crate::c::{Kind, PACKING};
use crate::data::Variant;

pub struct Comparison<'a> {
    pub copy: &'a Vendored,
    pub entries: Entries<'a>,
    pub prints: Prints,
    pub ancestors: Ancestors<'a>,
    /// Indices of the ancestors that are nearest.
    pub nearest: Vec<usize>,
    pub program: &'a Program,
    /// What the program names, or may name for all that was read of it.
    pub named: BTreeSet<&'a str>,
    /// Those, and all that they depend on.
    pub needed: BTreeSet<&'a str>,
    /// What was added to the copy, and is to be moved to the program.
    pub moved: BTreeSet<&'a str>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Origin {
    /// Some ancestor has this very code.
    Inherited,
    Changed,
    Added,
}

impl<'a> Comparison<'a> {
    pub fn new(copy: &'a Vendored, ancestors: Ancestors<'a>, program: &'a Program) -> Self {
        let (entries, prints) = (copy.entries(), copy.prints());
        let nearest = ancestors.nearest(&prints);
        let (named, needed, moved) = Default::default();
        let mut comparison =
            Self { copy, entries, prints, ancestors, nearest, program, named, needed, moved };
        let names = comparison.entries.keys().copied();
        comparison.named = names.filter(|name| comparison.is_named(name)).collect();
        comparison.needed =
            reached(&comparison.entries, comparison.named.iter().copied(), |_| true);
        let is_added = |name: &str| comparison.origin(name) == Origin::Added;
        let roots = comparison.named.iter().copied().filter(|name| is_added(name));
        Self { moved: reached(&comparison.entries, roots, is_added), ..comparison }
    }

    pub fn origin(&self, name: &str) -> Origin {
        match self.prints.get(name) {
            Some(print) if self.ancestors.known(name, print).is_some() => Origin::Inherited,
            Some(_) if self.ancestors.has_name(name) => Origin::Changed,
            _ => Origin::Added,
        }
    }

    /// A definition's own variant or, if it was changed, the one that it was most likely made from.
    pub fn nearest_variant(&self, name: &str) -> Option<&Variant> {
        self.ancestors.nearest_variant(name, self.prints.get(name)?, self.closest())
    }

    /// One of the nearest ancestors.
    pub fn closest(&self) -> Option<usize> {
        self.nearest.first().copied()
    }

    /// The program's mentions of a name of the copy's.
    pub fn uses(&self, name: &str) -> Vec<Use<'a>> {
        let is_own = || self.program.definitions(name).iter().any(|found| !found.1.is_static);
        match self.entries.get(name) {
            Some(entry) if !entry.is_public && (!entry.is_reachable() || is_own()) => Vec::new(),
            _ => self.program.uses(name),
        }
    }

    /// Lists the uses that have a remark, even an empty one.
    pub fn where_used(
        &self,
        finding: Finding,
        names: &[&str],
        remark: impl Fn(Use) -> Option<String>,
    ) -> Finding {
        let line = |found: Use| Some(format!("{} {}", found.place(), remark(found)?));
        let uses = names.iter().flat_map(|name| [self.uses_in_moved(name), self.uses(name)]);
        let mut uses: Vec<_> = uses.flatten().collect();
        uses.sort_by_key(|found| (&found.file.path, found.at));
        self.with_uses(finding, uses.into_iter().filter_map(line).collect())
    }

    /// With none, the finding is harmless if the whole program was read.
    pub fn with_uses(&self, finding: Finding, uses: Vec<String>) -> Finding {
        let level = match (uses.is_empty(), self.program.is_whole) {
            (false, _) => finding.level,
            (true, true) => Level::Harmless,
            (true, false) => Level::Unsettled,
        };
        Finding { level, uses, ..finding }
    }

    fn uses_in_moved(&self, name: &str) -> Vec<Use<'a>> {
        let mut uses = Vec::new();
        for added in
            self.moved.iter().filter(|&&it| it != name && self.entries[it].mentions.contains(name))
        {
            for &(file, definition) in &self.entries[added].found {
                let inside = definition.tokens.clone().filter(|&at| file.tokens[at].is(name));
                uses.extend(inside.map(|at| Use { file, at }));
            }
        }
        uses
    }

    /// Whether the program already gives the library an allocator.
    pub fn sets_allocator(&self) -> bool {
        !self.program.uses("sdsSetAllocator").is_empty()
    }

    fn is_named(&self, name: &str) -> bool {
        let entry = &self.entries[name];
        let acts_unasked = name == PACKING
            || entry.kind() == Kind::Macro
                && self.origin(name) == Origin::Added
                && self.copy.calls_at_top(name)
            || entry.code().iter().any(|token| token.text.trim_matches('_').ends_with("structor"));
        let is_offered = entry.is_public && !entry.is_decoration();
        let is_exported = entry.kind() != Kind::Macro
            && entry.is_reachable()
            && self.origin(name) == Origin::Added;
        acts_unasked
            || !self.uses(name).is_empty()
            || !self.program.is_whole && (is_offered || is_exported)
    }
}
