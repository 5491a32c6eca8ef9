//! All the code that goes into a program, as far as it can be found.

use std::{
    cell::LazyCell,
    collections::BTreeMap,
    fs,
    path::{Path, PathBuf},
};

use crate::{
    Result,
    build::step::Step,
    c::File,
    files,
    rules::Rules,
    symbols::{self, Symbols},
    tree::Tree,
};

#[derive(Default)]
pub struct Sources {
    pub files: Vec<File>,
    /// Empty before there is a link.
    pub inputs: Vec<Input>,
    /// Into `files`.
    indices: BTreeMap<PathBuf, usize>,
}

/// An object, or a member of an archive.
pub struct Input {
    pub file: PathBuf,
    /// For the user.
    pub name: String,
    /// Indices into [`Sources::files`].
    pub sources: Vec<usize>,
    pub symbols: Symbols,
}

impl Sources {
    /// Each object's own source with what that includes, and what the compiler says it read for it.
    pub fn of_link(tree: &Tree, rules: &Rules, link: &Step) -> Result<Self> {
        let mut files = link.inputs();
        files.retain(|path| !is_the_systems(path));
        let mut listed = symbols::of(link, &files);
        for file in files {
            if !listed.keys().any(|key| key.0 == file) {
                listed.insert((file, None), Symbols::default());
            }
        }

        let (mut sources, everything) =
            (Self::default(), LazyCell::new(|| code_beneath(&tree.top)));
        for ((file, member), symbols) in listed {
            let mut roots = Vec::new();
            if member.is_none() {
                roots = [dependencies(&file, &link.directory), named_after(tree, &file)].concat();
                roots.retain(|path| path.is_file());
            }
            // CMake keeps an archive apart from its sources, but names each member after one.
            let is_library = member.as_ref().is_some_and(|name| name.matches('.').count() > 1)
                && symbols.defined.iter().any(|name| rules.has("library", name));
            if roots.is_empty() && is_library {
                let stem = member.as_ref().map_or(&*file, Path::new).file_prefix();
                let is_source = |path: &&PathBuf| {
                    path.file_prefix() == stem && path.extension().is_some_and(|end| end != "h")
                };
                roots.extend(everything.iter().filter(is_source).cloned());
            }
            let name =
                tree.name_of(&file) + &member.map(|name| format!("({name})")).unwrap_or_default();
            let reached = sources.add_with_includes(tree, roots);
            sources.inputs.push(Input { file, name, sources: reached, symbols });
        }
        Ok(sources)
    }

    fn add_with_includes(&mut self, tree: &Tree, mut pending: Vec<PathBuf>) -> Vec<usize> {
        let mut reached = Vec::new();
        while let Some(path) = pending.pop() {
            if let Some(at) = self.add(tree, &path).filter(|at| !reached.contains(at)) {
                reached.push(at);
                let file = &self.files[at];
                pending
                    .extend(file.includes.iter().filter_map(|name| tree.find_include(file, name)));
            }
        }
        reached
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

/// The C and C++ files, less the unit tests and the swap's own copies.
fn code_beneath(directory: &Path) -> Vec<PathBuf> {
    let mut paths = Vec::new();
    for path in files::list(directory).unwrap_or_default() {
        let name = path.file_name().unwrap_or_default().to_string_lossy();
        if name.starts_with('.') || name == "unit" {
            continue;
        } else if path.is_dir() && !path.is_symlink() {
            paths.extend(code_beneath(&path));
        } else if [".c", ".h", ".cc", ".cpp"].iter().any(|end| name.ends_with(end)) {
            paths.push(path);
        }
    }
    paths
}

fn is_the_systems(path: &Path) -> bool {
    ["/usr/include", "/usr/lib", "/usr/lib64", "/lib", "/lib64"]
        .iter()
        .any(|root| path.starts_with(root))
}
