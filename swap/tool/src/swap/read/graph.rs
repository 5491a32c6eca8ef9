//! What depends on what: the definitions that a tree's functions mention, and theirs in turn.

use std::collections::{BTreeMap, BTreeSet};

use anyhow::Result;

use super::tree::{Tree, Unit};
use crate::c::dependencies::{Scope, mentions, scope};
use crate::c::sketch::Sketch;
use crate::c::{
    Definition, File, Kind, Macros, PACKING, Token, alters_function, fingerprint, normal,
};
use crate::data::Rules;

/// An index into [`Graph::nodes`].
pub type Id = usize;

/// All that one name means: its definitions in every branch of every `#if`.
#[derive(Clone, Default)]
pub struct Node {
    /// With `()` after it, if only the function's signature counts.
    pub name: String,
    pub place: String,
    /// A hash of its code, a full stop, and a hash of the names in it that the tree defines. The
    /// second changes if one of those moves out of sight.
    pub fingerprint: String,
    /// Its fingerprint with every branch, if it was read without some.
    pub as_written: Option<String>,
    /// A hash of its types, if it is a function whose body counts.
    pub signature: Option<String>,
    pub sketch: Sketch,
    pub depends_on: Vec<Id>,
    /// The file that it is compiled as part of.
    pub unit: Option<Unit>,
    /// Each word in it, which a macro from elsewhere would change.
    pub words: BTreeSet<String>,
    /// Those that are neither local nor members, which any definition from elsewhere would change.
    pub mentions: BTreeSet<String>,
    /// Those of them that are taken for the C library's.
    pub from_libc: BTreeSet<String>,
    /// Whether it is a function that its unit gives to the linker.
    pub is_exported: bool,
}

/// The fingerprint of a name that was asked for and is not there.
pub const ABSENT: &str = "absent";

type Found<'a> = (&'a File, &'a Definition);

pub struct Graph<'a> {
    pub nodes: Vec<Node>,
    tree: &'a Tree,
    rules: &'a Rules,
    scopes: BTreeMap<Unit, Scope<'a>>,
    macros: BTreeMap<Unit, Macros<'a>>,
    /// Where the linker finds a name.
    homes: BTreeMap<&'a str, Unit>,
    ids: BTreeMap<(Unit, String), Option<Id>>,
}

impl<'a> Graph<'a> {
    pub fn new(tree: &'a Tree, rules: &'a Rules) -> Self {
        let externals = |unit| tree.externals(unit).into_iter().map(move |name| (name, unit));
        let homes = Unit::REPLACED.into_iter().flat_map(externals).collect();
        let scopes = Unit::all().map(|unit| (unit, scope(tree.files_of(unit)))).collect();
        let macros = |unit| Macros::of(&tree.files_of(unit), |name| !rules.has("ignore", name));
        let macros = Unit::all().map(|unit| (unit, macros(unit))).collect();
        Self { nodes: Vec::new(), tree, rules, scopes, macros, homes, ids: BTreeMap::new() }
    }

    /// Adds a name as `unit` sees it, with all that it depends on.
    pub fn add(&mut self, unit: Unit, name: &str) -> Result<Id> {
        Ok(self.resolve(unit, name)?.unwrap_or_else(|| {
            let (name, place) = (name.into(), unit.path());
            self.nodes.push(Node { name, place, fingerprint: ABSENT.into(), ..Node::default() });
            self.nodes.len() - 1
        }))
    }

    /// Adds each definition in one of a unit's files, and then the file as a whole.
    pub fn add_all_of(&mut self, unit: Unit, path: &str) -> Result<Vec<Id>> {
        let Some(file) = self.tree.files_of(unit).into_iter().find(|file| file.path == path) else {
            return Ok(vec![self.add(unit, path)?]);
        };
        let mut ids = Vec::new();
        for name in file.definitions.iter().flat_map(|found| &found.names) {
            ids.extend(self.resolve(unit, name)?);
        }

        let (mut code, mut done) = (Vec::new(), 0);
        let mut definitions: Vec<_> = file.definitions.iter().collect();
        definitions.sort_by_key(|found| found.tokens.start);
        for found in definitions {
            if let Some(between) = file.tokens.get(done..found.tokens.start) {
                code.extend(between.iter().map(|token| token.text.clone()));
                code.extend(normal::words(found.kind, file.tokens_of(found), &self.macros[&unit]));
                done = found.tokens.end;
            }
        }
        code.extend(file.tokens[done..].iter().map(|token| token.text.clone()));
        let node = whole_file(file, fingerprint::of_words(code, 16));
        self.nodes.push(Node { unit: Some(unit), words: words_in(&file.tokens), ..node });
        ids.push(self.nodes.len() - 1);
        Ok(ids)
    }

    /// None for a name that means nothing in the tree: a local variable's, or the C library's.
    fn resolve(&mut self, unit: Unit, name: &str) -> Result<Option<Id>> {
        let key = (unit, name.to_owned());
        if let Some(&id) = self.ids.get(&key) {
            return Ok(id);
        }
        let found = self.scopes[&unit].get(name).cloned().unwrap_or_default();
        let is_only_declared = found.iter().all(|found| found.1.kind == Kind::Prototype);
        let home = self
            .homes
            .get(name)
            .filter(|&&home| home != unit && unit != Unit::Heap && is_only_declared);
        let libraries = self.rules.list(&["library", name]);

        let id = if self.rules.has("ignore", name)
            || unit != Unit::Heap && self.rules.has("measures", name)
        {
            None
        } else if let Some(&home) = home {
            self.resolve(home, name)?
        } else if found.is_empty() && libraries.is_empty() {
            None
        } else {
            // Its number is given out first, because code may lead back to it.
            let id = self.nodes.len();
            self.nodes.push(Node::default());
            self.ids.insert(key.clone(), Some(id));
            let only_signature = is_only_declared || self.rules.has("called", name);
            self.nodes[id].name = format!("{name}{}", if only_signature { "()" } else { "" });
            self.describe(id, unit, name, &found, only_signature)?;
            Some(id)
        };
        self.ids.insert(key, id);
        Ok(id)
    }

    fn describe(
        &mut self,
        id: Id,
        unit: Unit,
        name: &str,
        found: &[Found],
        only_signature: bool,
    ) -> Result<()> {
        let code = code_of(found, only_signature, &self.macros[&unit]);
        let mut depends_on = Vec::new();
        // A signature's types are the callee's business, or are reached through the caller.
        let words: Vec<_> = code.iter().map(String::as_str).filter(|_| !only_signature).collect();
        let mut mentioned: Vec<_> =
            mentions(&words, &self.scopes[&unit]).into_iter().map(String::from).collect();
        if found.iter().any(|found| found.1.kind == Kind::Type) {
            mentioned.push(PACKING.into());
        }
        let mut from_libc = BTreeSet::new();
        for other in &mentioned {
            match self.resolve(unit, other)? {
                Some(id) => depends_on.push(id),
                None if self.rules.has("ignore", other)
                    || self.scopes[&unit].contains_key(&**other) => {}
                None => drop(from_libc.insert(other.clone())),
            }
        }
        let libraries = self.rules.list(&["library", name]);
        for path in libraries.iter().filter(|path| self.tree.top.join(path).is_file()) {
            depends_on.push(self.add_file(path)?);
        }
        for other in self.rules.list(&["instead", name]).into_iter().filter(|_| unit != Unit::Heap)
        {
            // What the two of them call in turn is still the tree's.
            for whole in [self.add(Unit::Heap, name)?, self.add(Unit::Heap, other)?] {
                depends_on.push(self.nodes.len());
                self.nodes.push(Node { depends_on: Vec::new(), ..self.nodes[whole].clone() });
            }
        }

        let names: BTreeSet<_> =
            depends_on.iter().map(|&id| self.nodes[id].name.as_str()).collect();
        let links = fingerprint::of_words(names, 4);
        // The first definition in each file. Prototypes count only if there is nothing else.
        let mut main: Vec<_> =
            found.iter().filter(|found| found.1.kind != Kind::Prototype).collect();
        main.extend(found.first().filter(|_| main.is_empty()));
        let node = &mut self.nodes[id];
        if !only_signature && main.iter().any(|found| found.1.kind == Kind::Function) {
            node.signature =
                Some(fingerprint::of_words(code_of(found, true, &self.macros[&unit]), 16));
        }
        for (file, definition) in &main {
            let all = || file.tokens_of(definition).iter().collect();
            let tokens = if only_signature { file.signature_of(definition) } else { all() };
            node.sketch.add(&file.path, &tokens);
        }
        main.dedup_by_key(|found| &found.0.path);
        let places: Vec<_> = main.iter().map(|(file, found)| file.place_of(found)).collect();
        node.fingerprint = format!("{}.{links}", fingerprint::of_words(&code, 16));
        node.place = if places.is_empty() { "deps".into() } else { places.join(",") };
        node.depends_on = depends_on;
        node.unit = Some(unit);
        node.mentions = mentioned.into_iter().chain([name.into()]).collect();
        node.from_libc = from_libc;
        node.is_exported = found.iter().any(|(file, found)| {
            found.kind == Kind::Function && !found.is_static && file.path == unit.path()
        });
        for (file, definition) in found {
            let end = if only_signature { definition.body } else { definition.tokens.end };
            node.words.extend(words_in(&file.tokens[definition.tokens.start..end]));
            node.words.extend(words_in(file.conditions_of(definition, usize::MAX)));
        }
        Ok(())
    }

    /// Adds a whole file as one node.
    fn add_file(&mut self, path: &str) -> Result<Id> {
        if let Some(id) = self.nodes.iter().position(|node| node.name == path) {
            return Ok(id);
        }
        let file = self.tree.parse(path)?;
        let fingerprint = fingerprint::of_code(&file.tokens.iter().collect::<Vec<_>>());
        self.nodes.push(whole_file(&file, fingerprint));
        Ok(self.nodes.len() - 1)
    }
}

fn whole_file(file: &File, fingerprint: String) -> Node {
    let (name, place) = (file.path.clone(), file.path.clone());
    let mut node = Node { name, place, fingerprint, ..Node::default() };
    node.sketch.add(&file.path, &Vec::from_iter(&file.tokens));
    node
}

fn words_in<'a>(tokens: impl IntoIterator<Item = &'a Token>) -> BTreeSet<String> {
    tokens.into_iter().filter(|token| token.is_word()).map(|token| token.text.clone()).collect()
}

/// The words that decide what a name means.
fn code_of(found: &[Found], only_signature: bool, macros: &Macros) -> Vec<String> {
    let is_defined = found.iter().any(|found| found.1.kind == Kind::Function);
    let mut parts: Vec<Vec<_>> = Vec::new();
    for (file, definition) in found {
        let tokens = file.tokens_of(definition);
        let signature = || {
            let mut words =
                normal::of_code(Kind::Prototype, &file.signature_of(definition), macros);
            words.retain(|word| word != "extern");
            words
        };
        let part = match definition.kind {
            Kind::Prototype if alters_function(tokens) => {
                tokens.iter().map(|token| token.text.clone()).collect()
            }
            Kind::Prototype if is_defined => continue,
            Kind::Prototype => signature(),
            Kind::Function if only_signature => signature(),
            kind => {
                let conditions = file
                    .conditions_of(definition, usize::MAX)
                    .into_iter()
                    .map(|token| token.text.clone());
                conditions.chain(normal::words(kind, tokens, macros)).collect()
            }
        };
        // Any number of headers may repeat a typedef or a prototype.
        if definition.kind == Kind::Macro || !parts.contains(&part) {
            parts.push(part);
        }
    }
    parts.concat()
}
