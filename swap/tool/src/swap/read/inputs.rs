//! All the code that goes into a program, as far as it can be found.

use std::cell::LazyCell;
use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};

use super::{step::Step, symbols, tree::Tree};
use crate::c::File;
use crate::c::dependencies::closure;
use crate::data::Rules;
use crate::files;

#[derive(Default)]
pub struct Inputs {
    pub files: Vec<File>,
    pub all: Vec<Input>,
    /// Into `files`.
    indices: BTreeMap<PathBuf, usize>,
}

/// An object, or a member of an archive.
pub struct Input {
    pub file: PathBuf,
    /// For the user.
    pub name: String,
    /// Indices into [`Inputs::files`].
    pub sources: Vec<usize>,
    /// What it defines.
    pub symbols: BTreeSet<String>,
}

impl Inputs {
    /// Each object's own source with what that includes, and what the compiler says it read for it.
    pub fn of(tree: &Tree, rules: &Rules, link: &Step) -> Self {
        let mut files = link.inputs();
        files.retain(|path| !is_the_systems(path));
        let mut listed = symbols::of(link, &files);
        for file in files {
            if !listed.keys().any(|key| key.0 == file) {
                listed.insert((file, None), BTreeSet::new());
            }
        }

        // The unit tests have sources of the same names, and so has the swap's work directory.
        let skips = |name: &str| name.starts_with('.') || name == "unit";
        let everything = LazyCell::new(|| files::beneath(&tree.top, skips).unwrap_or_default());
        let mut inputs = Self::default();
        for ((file, member), symbols) in listed {
            let mut roots = Vec::new();
            if member.is_none() {
                roots = [dependencies(&file, &link.directory), named_after(tree, &file)].concat();
                roots.retain(|path| path.is_file());
            }
            // CMake keeps an archive apart from its sources, but names each member after one.
            let is_library = member.as_ref().is_some_and(|name| name.matches('.').count() > 1)
                && symbols.iter().any(|name| rules.has("library", name));
            if roots.is_empty() && is_library {
                let stem =
                    member.iter().flat_map(|name| name.split('.').next()).collect::<String>();
                let is_source = |path: &&PathBuf| {
                    ["c", "cc", "cpp"].iter().any(|end| path.ends_with(format!("{stem}.{end}")))
                };
                roots.extend(everything.iter().filter(is_source).cloned());
            }
            let name =
                tree.name_of(&file) + &member.map(|name| format!("({name})")).unwrap_or_default();
            let roots: Vec<_> = roots.iter().filter_map(|path| inputs.add(tree, path)).collect();
            let sources = closure(roots, |&at| {
                let included = tree.find_includes(&inputs.files[at]);
                included.iter().filter_map(|path| inputs.add(tree, path)).collect::<Vec<_>>()
            });
            inputs.all.push(Input { file, name, sources, symbols });
        }
        inputs
    }

    /// Its index, if it is there.
    fn add(&mut self, tree: &Tree, path: &Path) -> Option<usize> {
        if let Some(&at) = self.indices.get(path) {
            return Some(at);
        }
        let real = path.canonicalize().ok()?;
        if !self.indices.contains_key(&real) {
            self.files.push(File::parse(&tree.name_of(&real), fs::read(&real).ok()?));
            self.indices.insert(real.clone(), self.files.len() - 1);
        }
        let at = self.indices[&real];
        self.indices.insert(path.into(), at);
        Some(at)
    }
}

/// From the file that `-MD` or `-MMD` leaves beside an object.
fn dependencies(object: &Path, directory: &Path) -> Vec<PathBuf> {
    let read = |extension| fs::read_to_string(object.with_extension(extension)).ok();
    let rule = read("d").or_else(|| read("o.d")).unwrap_or_default().replace("\\ ", "\0");
    let words = rule.split_whitespace().filter(|word| !word.ends_with(':'));
    let paths = words.map(|word| directory.join(word.replace('\0', " ")));
    paths.filter(|path| !is_the_systems(path)).collect()
}

/// `a.c` for make's `a.o`, and `src/b/a.c` for CMake's `target.dir/b/a.c.o`.
fn named_after(tree: &Tree, object: &Path) -> Vec<PathBuf> {
    let mut paths = ["c", "cc", "cpp"].map(|extension| object.with_extension(extension)).to_vec();
    if let Some((_, rest)) = object.with_extension("").to_string_lossy().split_once(".dir/") {
        paths.push(tree.top.join("src").join(rest.replace("__/", "../")));
    }
    paths
}

fn is_the_systems(path: &Path) -> bool {
    ["/usr/include", "/usr/lib", "/usr/lib64", "/lib", "/lib64"]
        .iter()
        .any(|root| path.starts_with(root))
}
