//! A server's source tree.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};

use crate::c::conditions::{Guards, settle};
use crate::c::dependencies::closure;
use crate::c::{Definition, File};
use crate::data::Rules;
use crate::files;

/// A source file that the swap reads, together with the headers that it includes.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Unit {
    Strings,
    Numbers,
    Objects,
    Heap,
    /// Sorted sets, which a tree need not have.
    Scores,
}

impl Unit {
    /// Those that hold functions to be replaced.
    pub const REPLACED: [Self; 3] = [Self::Strings, Self::Numbers, Self::Objects];
    /// Those whose edited copies a server is built from.
    pub const COPIED: [Self; 4] = [Self::Strings, Self::Numbers, Self::Objects, Self::Scores];

    /// Whether a program without objects has it too.
    pub fn is_in_clients(self) -> bool {
        matches!(self, Self::Strings | Self::Numbers | Self::Heap)
    }

    pub fn all() -> impl Iterator<Item = Self> {
        Self::COPIED.into_iter().chain([Self::Heap])
    }

    pub fn path(self) -> String {
        format!("src/{}", self.file_name())
    }

    pub fn file_name(self) -> &'static str {
        match self {
            Self::Strings => "sds.c",
            Self::Numbers => "util.c",
            Self::Objects => "object.c",
            Self::Heap => "zmalloc.c",
            Self::Scores => "t_zset.c",
        }
    }
}

pub struct Tree {
    pub top: PathBuf,
    /// If there are any, each file is read without the branches that they rule out.
    rules: Option<Rules>,
    /// By their paths from the top, each with the paths of those that it includes.
    files: BTreeMap<String, (File, Vec<String>)>,
}

/// The top of the tree, given that or its `src`.
pub fn find_top(path: &Path) -> Result<PathBuf> {
    let path = path.canonicalize().with_context(files::about(path))?;
    let is_top = |top: &&Path| top.join("src/sds.c").is_file();
    let above = path.parent().filter(|_| path.ends_with("src"));
    let top = Some(path.as_path()).filter(is_top).or(above.filter(is_top));
    top.map(Path::to_owned).with_context(|| {
        format!("{} is not a Redis or Valkey tree: it has no src/sds.c", path.display())
    })
}

impl Tree {
    /// As it is written, with every branch of every `#if`.
    pub fn read(path: &Path) -> Result<Self> {
        Self::read_under(find_top(path)?, None)
    }

    /// As nearly every build compiles it.
    pub fn settled(&self, rules: &Rules) -> Result<Self> {
        Self::read_under(self.top.clone(), Some(rules.clone()))
    }

    fn read_under(top: PathBuf, rules: Option<Rules>) -> Result<Self> {
        let mut wanted = Vec::new();
        for (unit, path) in Unit::all().map(|unit| (unit, unit.path())) {
            let is_there = top.join(&path).is_file();
            ensure!(
                is_there || unit == Unit::Scores,
                "{} is not a Redis or Valkey tree: it has no {path}. `sds-swap compare` says how \
                 any other program moves to the library",
                top.display()
            );
            wanted.extend(is_there.then_some(path));
        }
        let mut tree = Self { top, rules, files: BTreeMap::new() };
        while let Some(path) = wanted.pop() {
            if !tree.files.contains_key(&path) {
                let file = tree.parse(&path)?;
                let found = tree.find_includes(&file);
                let included: Vec<_> = found.iter().map(|path| tree.name_of(path)).collect();
                wanted.extend(included.clone());
                tree.files.insert(path, (file, included));
            }
        }
        Ok(tree)
    }

    /// Beside the file, or in `src`. Only the compiler knows of other places.
    pub fn find_includes(&self, file: &File) -> Vec<PathBuf> {
        let find = |name| {
            let beside = self.top.join(&file.path).with_file_name(name);
            [beside, self.top.join("src").join(name)].into_iter().find(|path| path.is_file())
        };
        file.includes.iter().filter_map(find).collect()
    }

    /// A path from the top, if it lies beneath that.
    pub fn name_of(&self, path: &Path) -> String {
        let real = || Some(path.parent()?.canonicalize().ok()?.join(path.file_name()?));
        let path = real().unwrap_or_else(|| path.into());
        path.strip_prefix(&self.top).unwrap_or(&path).display().to_string()
    }

    /// Reads any file, by its path from the top.
    pub fn parse(&self, path: &str) -> Result<File> {
        let source = files::read(&self.top.join(path))?;
        Ok(File::parse(
            path,
            match &self.rules {
                Some(rules) => {
                    settle(source, &|name| rules.usually_defined(name), Guards::AreUnknown)
                }
                None => source,
            },
        ))
    }

    /// What it calls itself, such as `redis 7.2.6`. Nothing is decided by this.
    pub fn release(&self) -> String {
        let tokens = self.parse("src/version.h").map(|header| header.tokens).unwrap_or_default();
        // Valkey also states the Redis version that it is compatible with.
        let release = ["valkey", "redis"].into_iter().find_map(|product| {
            let name = format!("{}_VERSION", product.to_uppercase());
            let pair = tokens.windows(2).find(|pair| pair[0].is(&name))?;
            Some(format!("{product} {}", pair[1].text.trim_matches('"')))
        });
        release.unwrap_or_else(|| "a server of no version".into())
    }

    pub fn has(&self, unit: Unit) -> bool {
        self.files.contains_key(&unit.path())
    }

    pub fn file(&self, unit: Unit) -> &File {
        &self.files[&unit.path()].0
    }

    /// The functions and variables that a unit gives to the linker, once each.
    pub fn externals(&self, unit: Unit) -> Vec<&str> {
        let definitions = &self.file(unit).definitions;
        let names = |test: fn(&&Definition) -> bool| {
            definitions.iter().filter(test).flat_map(|found| &found.names).map(String::as_str)
        };
        let statics: Vec<_> = names(|found| found.is_static).collect();
        let mut externals: Vec<_> = names(|found| found.is_external()).collect();
        externals.retain(|name| !statics.contains(name));
        externals.sort_unstable();
        externals.dedup();
        externals
    }

    /// The unit's file and the headers that it reaches, in the order of their paths.
    pub fn files_of(&self, unit: Unit) -> Vec<&File> {
        let root = self.files.get_key_value(&unit.path()).map(|pair| pair.0);
        let mut paths = closure(root, |&path| &self.files[path].1);
        paths.sort();
        paths.into_iter().map(|path| &self.files[path].0).collect()
    }
}
