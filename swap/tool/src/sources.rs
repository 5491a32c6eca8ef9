//! All the code that goes into a program, as far as it can be found.

use std::{
    collections::BTreeMap,
    fs,
    path::{Path, PathBuf},
};

use memchr::memmem;

use crate::{Result, build::step::Step, c::File, files, rules::Rules, tree::Tree};

#[derive(Default)]
pub struct Sources {
    pub files: Vec<File>,
    /// Empty before there is a link.
    pub inputs: Vec<Input>,
    /// Into `files`.
    indices: BTreeMap<PathBuf, usize>,
}

/// An object or an archive.
pub struct Input {
    pub path: String,
    /// Indices into [`Sources::files`].
    pub sources: Vec<usize>,
    /// The functions of the `adopts` rule that it names.
    pub names: Vec<String>,
}

impl Sources {
    /// Before a build: whatever C lies where a server keeps its own.
    pub fn of_tree(tree: &Tree) -> Result<Self> {
        let mut sources = Self::default();
        let mut pending = vec![tree.top.join("modules"), tree.top.join("src")];
        while let Some(path) = pending.pop() {
            let name = path.file_name().unwrap_or_default().to_string_lossy();
            if name.starts_with('.') || name == "unit" {
                continue;
            } else if path.is_dir() && !path.is_symlink() {
                pending.extend(files::list(&path)?.into_iter().rev());
            } else if name.ends_with(".c") || name.ends_with(".h") {
                sources.add(tree, &path);
            }
        }
        Ok(sources)
    }

    /// Each object's own source with what that includes, and what the compiler says it read for it.
    pub fn of_link(tree: &Tree, rules: &Rules, link: &Step) -> Result<Self> {
        let mut sources = Self::default();
        for path in link.inputs() {
            let mut pending = dependencies(&path, &link.directory);
            pending.extend(named_after(tree, &path));
            let mut reached = Vec::new();
            while let Some(path) = pending.pop() {
                if let Some(at) = sources.add(tree, &path).filter(|at| !reached.contains(at)) {
                    reached.push(at);
                    let file = &sources.files[at];
                    pending.extend(
                        file.includes.iter().filter_map(|name| tree.find_include(file, name)),
                    );
                }
            }
            let bytes = files::read(&path)?;
            let names = rules.list(&["adopts"]).into_iter().filter(|name| has_symbol(&bytes, name));
            let (path, names) = (tree.name_of(&path), names.map(String::from).collect());
            sources.inputs.push(Input { path, sources: reached, names });
        }
        Ok(sources)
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
    let words = rule.split_whitespace().filter(|word| {
        !word.ends_with(':')
            && !["/usr/include/", "/usr/lib/"].iter().any(|start| word.starts_with(start))
    });
    words.map(|word| directory.join(word.replace('\0', " "))).collect()
}

/// `a.c` for make's `a.o`, and `src/b/a.c` for CMake's `target.dir/b/a.c.o`.
fn named_after(tree: &Tree, object: &Path) -> Vec<PathBuf> {
    let mut paths = ["c", "cc", "cpp"].map(|extension| object.with_extension(extension)).to_vec();
    if let Some((_, rest)) = object.with_extension("").to_string_lossy().split_once(".dir/") {
        paths.push(tree.top.join("src").join(rest.replace("__/", "../")));
    }
    paths
}

/// hiredis has the same names behind a prefix.
fn has_symbol(object: &[u8], name: &str) -> bool {
    memmem::find_iter(object, name).any(|at| !object[..at].ends_with(b"hi_"))
}
