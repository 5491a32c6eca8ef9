//! What the rest of a program does to the functions that the replaced code calls.

use std::{collections::BTreeSet, path::Path};

use crate::{
    build::{Build, View},
    c::{Definition, File, Kind},
    graph::Node,
    rules::Rules,
    sources::{Input, Sources},
};

pub struct Linkage<'a> {
    rules: &'a Rules,
    sources: &'a Sources,
    /// The symbols that the linker gives another meaning.
    redirected: BTreeSet<String>,
    /// Each input, with the functions that its symbols or else its sources define.
    definers: Vec<(&'a Input, BTreeSet<&'a str>)>,
    /// Where the program sets more of the locale than its collation.
    locale: Option<String>,
}

impl<'a> Linkage<'a> {
    pub fn new(rules: &'a Rules, build: &Build, sources: &'a Sources) -> Self {
        let words: Vec<_> = build.link.iter().flat_map(|link| link.spelled_out().words).collect();
        let options: Vec<_> = words.iter().flat_map(|word| word.split('=')).collect();
        let redirects =
            |pair: &&[&str]| ["wrap", "defsym"].contains(&pair[0].trim_start_matches('-'));
        let redirected = options.windows(2).filter(redirects).map(|pair| pair[1].into()).collect();

        let defined = |input: &'a Input| {
            let files = input.sources.iter().filter(|_| input.symbols.defined.is_empty());
            let written =
                files.flat_map(|&at| functions(&sources.files[at])).flat_map(|found| &found.names);
            (input, input.symbols.defined.iter().chain(written).map(String::as_str).collect())
        };
        let linked: BTreeSet<_> = sources.inputs.iter().flat_map(|input| &input.sources).collect();
        let locale = linked.into_iter().find_map(|&at| sets_locale(&sources.files[at]));
        Self {
            rules,
            sources,
            redirected,
            definers: sources.inputs.iter().map(defined).collect(),
            locale,
        }
    }

    pub fn objection(&self, node: &Node, view: &View) -> Option<String> {
        let (unit, name) = (node.unit?, node.name.trim_end_matches("()"));
        if let Some(word) = node.words.intersection(&self.redirected).next() {
            return Some(format!("the link redirects {word}"));
        }
        let is_local = |name: &&String| self.rules.has("local", name);
        if let Some((place, name)) = self.locale.as_ref().zip(node.borrowed.iter().find(is_local)) {
            return Some(format!(
                "{name} follows the locale that {place} sets, and the library does not"
            ));
        }

        // Only the unit may define its own functions, and only a library's own files theirs.
        let libraries = self.rules.list(&["library", name]);
        let homes = if libraries.is_empty() {
            vec![unit.path()]
        } else {
            libraries.iter().map(|&path| path.into()).collect()
        };
        let own = (node.is_exported || !libraries.is_empty())
            .then(|| self.stranger(name, &homes))
            .flatten();
        let mut borrowed = node.borrowed.iter().filter_map(|name| self.stranger(name, &[]));
        let (name, place) =
            own.or_else(|| borrowed.find(|(name, _)| view.has_from_system(name)))?;
        Some(format!("{} gets {name} from {place}", unit.file_name()))
    }

    /// The name, and a definition of it that is made from none of `homes`.
    fn stranger<'n>(&self, name: &'n str, homes: &[String]) -> Option<(&'n str, String)> {
        let files = |input: &'a Input| input.sources.iter().map(|&at| &self.sources.files[at]);
        let is_only = |input: &'a Input, home: &str| {
            let name = Path::new(home).file_name().unwrap_or_default();
            let namesakes = files(input).filter(|file| Path::new(&file.path).ends_with(name));
            namesakes.map(|file| file.path.as_str()).eq([home])
        };
        let is_home = |input: &'a Input| {
            homes.iter().any(|home| {
                // A dependency's archive is known only by its directory.
                let directory =
                    home.rfind('/').map(|at| &home[..=at]).filter(|_| home.starts_with("deps/"));
                is_only(input, home)
                    || directory.is_some_and(|directory| input.name.contains(directory))
            })
        };
        let (input, _) =
            self.definers.iter().find(|(input, names)| names.contains(name) && !is_home(input))?;
        let written = files(input).find_map(|file| {
            Some(file.place_of(functions(file).find(|found| found.names == [name])?))
        });
        Some((name, written.unwrap_or_else(|| input.name.clone())))
    }
}

fn functions(file: &File) -> impl Iterator<Item = &Definition> {
    file.definitions.iter().filter(|found| found.kind == Kind::Function && !found.is_static)
}

fn sets_locale(file: &File) -> Option<String> {
    let at = file.tokens.windows(5).position(|call| {
        let only_asks = call[4].is("NULL");
        call[0].is("uselocale")
            || call[0].is("setlocale") && !call[2].is("LC_COLLATE") && !only_asks
    })?;
    Some(file.place_of_token(at))
}
