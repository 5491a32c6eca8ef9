//! What the rest of a program does to the functions that the replaced code calls.

use std::collections::{BTreeMap, BTreeSet};

use super::{graph::Node, inputs::Inputs, step::Step};
use crate::c::{Definition, File, Kind};

#[derive(Default)]
pub struct Linkage {
    /// The symbols that the linker gives another meaning.
    pub redirected: BTreeSet<String>,
    /// The inputs that define each name that the tree's code has or takes from the C library.
    pub definers: BTreeMap<String, Vec<Definer>>,
    /// Where the program sets more of the locale than its collation.
    pub locale: Option<String>,
}

pub struct Definer {
    /// An object, or a member of an archive.
    pub input: String,
    /// The files that it was compiled from, as far as they are known.
    pub sources: Vec<String>,
    /// Of the definition in those, or else the input again.
    pub place: String,
}

impl Linkage {
    pub fn of<'a>(
        link: &Step,
        inputs: &Inputs,
        nodes: impl Iterator<Item = &'a Node> + Clone,
    ) -> Self {
        let words = link.expanded().words;
        let options: Vec<_> = words.iter().flat_map(|word| word.split('=')).collect();
        let redirects =
            |pair: &&[&str]| ["wrap", "defsym"].contains(&pair[0].trim_start_matches('-'));
        let redirected = options.windows(2).filter(redirects).map(|pair| pair[1].into()).collect();

        let own = nodes.clone().map(|node| node.name.trim_end_matches("()"));
        let names = own.chain(nodes.flat_map(|node| &node.from_libc).map(String::as_str));
        let mut definers: BTreeMap<_, _> =
            names.map(|name| (name.to_owned(), Vec::new())).collect();
        for input in &inputs.all {
            let files = || input.sources.iter().map(|&at| &inputs.files[at]);
            let written = files().filter(|_| input.symbols.is_empty()).flat_map(functions);
            for name in input.symbols.iter().chain(written.flat_map(|found| &found.names)) {
                let Some(list) = definers.get_mut(name) else { continue };
                let place = files().find_map(|file| {
                    Some(file.place_of(functions(file).find(|found| found.names[0] == *name)?))
                });
                list.push(Definer {
                    input: input.name.clone(),
                    sources: files().map(|file| file.path.clone()).collect(),
                    place: place.unwrap_or_else(|| input.name.clone()),
                });
            }
        }
        Self { redirected, definers, locale: inputs.files.iter().find_map(sets_locale) }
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
