//! Why some code must stay in C: its source, its compile or the link differs from the known ones.

use std::{collections::BTreeSet, path::Path};

use super::recognise::Match;
use crate::data::Rules;
use crate::swap::read::{Code, Definer, Facts, Id, Node, Preprocessed, Unit};

/// All that a decision is made from.
#[derive(Clone, Copy)]
pub struct Evidence<'a> {
    pub code: &'a Code,
    /// One for each of the code's nodes.
    pub matches: &'a [Match],
    pub facts: &'a Facts,
    pub rules: &'a Rules,
    /// What the operator expects to stay in C.
    pub kept: &'a BTreeSet<String>,
}

impl Evidence<'_> {
    /// The nearest reason not to replace `roots`, in them or in anything that they depend on.
    pub fn against(&self, roots: &[Id]) -> Option<String> {
        let reached = self.code.closure(roots);
        let of_node = |&id: &Id| self.in_source(id).or_else(|| self.in_build(&self.code.nodes[id]));
        let of_file = |&id: &Id| self.facts.units.get(&self.code.nodes[id].unit?)?.problem.clone();
        reached.iter().find_map(of_node).or_else(|| reached.iter().find_map(of_file))
    }

    fn in_source(&self, id: Id) -> Option<String> {
        // New code is the better culprit than the old that now leads to it.
        let mut beneath = self.code.nodes[id].depends_on.iter().copied();
        let id = match self.matches[id] {
            Match::Known => return None,
            Match::Rebound => beneath.find(|&id| self.matches[id] == Match::New).unwrap_or(id),
            _ => id,
        };
        Some(self.matches[id].describe(&self.code.nodes[id]))
    }

    /// Whether a word in it means something that its fingerprint does not cover.
    fn in_build(&self, node: &Node) -> Option<String> {
        let unit = node.unit?;
        let (seen, file) = (self.facts.units.get(&unit)?, unit.file_name());
        let of_word = |word: &String| {
            if let Some(place) = seen.macros.get(word) {
                return Some(format!("{file} gets the macro {word} from {place}"));
            }
            let mut others = self.facts.units.iter().filter(|other| other.1.problem.is_none());
            let other = others.find(|other| other.1.switches.get(word) != seen.switches.get(word));
            let other = other.filter(|_| seen.problem.is_none())?.0.file_name();
            Some(format!("{file} and {other} are compiled with different {word}"))
        };
        let of_name =
            |name: &String| Some(format!("{file} gets {name} from {}", seen.names.get(name)?));
        let compiled =
            node.words.iter().find_map(of_word).or_else(|| node.mentions.iter().find_map(of_name));
        compiled.or_else(|| self.in_link(node, unit, seen))
    }

    fn in_link(&self, node: &Node, unit: Unit, seen: &Preprocessed) -> Option<String> {
        let (linkage, name) = (&self.facts.linkage, node.name.trim_end_matches("()"));
        if let Some(word) = node.words.intersection(&linkage.redirected).next() {
            return Some(format!("the link redirects {word}"));
        }
        let local = || node.from_libc.iter().find(|name| self.rules.has("local", name));
        if let Some((place, name)) = linkage.locale.as_ref().zip(local()) {
            return Some(format!(
                "{name} follows the locale that {place} sets, and the library does not"
            ));
        }

        // Only the unit may define its own functions, and only a library's own files theirs.
        let (libraries, path) = (self.rules.list(&["library", name]), unit.path());
        let homes = if libraries.is_empty() { &[&*path][..] } else { &libraries };
        let foreign = |name: &str, homes: &[&str]| {
            let mut definers = linkage.definers.get(name)?.iter();
            let other =
                definers.find(|definer| !homes.iter().any(|home| is_from(definer, home)))?;
            Some(format!("{} gets {name} from {}", unit.file_name(), other.place))
        };
        let own = foreign(name, homes).filter(|_| node.is_exported || !libraries.is_empty());
        let of_libc = |name: &String| foreign(name, &[]).filter(|_| seen.has_from_system(name));
        own.or_else(|| node.from_libc.iter().find_map(of_libc))
    }
}

/// Whether `home` is the only source of that name that an input was made from.
fn is_from(definer: &Definer, home: &str) -> bool {
    let name = Path::new(home).file_name().unwrap_or_default();
    let namesakes = definer.sources.iter().filter(|path| Path::new(path).ends_with(name));
    // A dependency's archive is known only by its directory.
    let directory = home.rfind('/').map(|at| &home[..=at]).filter(|_| home.starts_with("deps/"));
    namesakes.eq([home]) || directory.is_some_and(|directory| definer.input.contains(directory))
}
