//! A server's source tree.

use std::{
    collections::BTreeMap,
    path::{Path, PathBuf},
};

use crate::{
    Result,
    c::{Definition, File},
    files,
};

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
    /// Those of them that a client has too.
    pub const OF_CLIENTS: [Self; 2] = [Self::Strings, Self::Numbers];

    pub fn all() -> impl Iterator<Item = Self> {
        Self::COPIED.into_iter().chain([Self::Heap])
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
    /// By their names in `src`.
    files: BTreeMap<String, File>,
}

/// The top of the tree, given that or its `src`.
pub fn find_top(path: &Path) -> Result<PathBuf> {
    let path = path.canonicalize().map_err(files::about(path))?;
    let is_top = |top: &&Path| top.join("src/sds.c").is_file();
    let above = path.parent().filter(|_| path.ends_with("src"));
    let top = Some(path.as_path()).filter(is_top).or(above.filter(is_top));
    top.map(Path::to_owned).ok_or_else(|| {
        format!("{} is not a Redis or Valkey tree: it has no src/sds.c", path.display())
    })
}

impl Tree {
    pub fn read(path: &Path) -> Result<Self> {
        let mut tree = Self { top: find_top(path)?, files: BTreeMap::new() };
        let is_in_src = |name: &str| tree.top.join("src").join(name).is_file();
        let units = Unit::all().filter(|&unit| unit != Unit::Scores || is_in_src(unit.file_name()));
        let mut wanted: Vec<String> = units.map(|unit| unit.file_name().into()).collect();
        while let Some(name) = wanted.pop() {
            if !tree.files.contains_key(&name) {
                let file = tree.parse(&format!("src/{name}"))?;
                wanted.extend(file.includes.iter().filter(|name| is_in_src(name)).cloned());
                tree.files.insert(name, file);
            }
        }
        Ok(tree)
    }

    /// Reads any file, by its path from the top.
    pub fn parse(&self, path: &str) -> Result<File> {
        Ok(File::parse(path, files::read(&self.top.join(path))?))
    }

    /// What it calls itself, such as `redis 7.2.6`. Nothing is decided by this.
    pub fn release(&self) -> Option<String> {
        let header = self.parse("src/version.h").ok()?;
        // Valkey also states the Redis version that it is compatible with.
        ["valkey", "redis"].into_iter().find_map(|product| {
            let name = format!("{}_VERSION", product.to_uppercase());
            let pair = header.tokens.windows(2).find(|pair| pair[0].is(&name))?;
            Some(format!("{product} {}", pair[1].text.trim_matches('"')))
        })
    }

    pub fn has(&self, unit: Unit) -> bool {
        self.files.contains_key(unit.file_name())
    }

    pub fn file(&self, unit: Unit) -> &File {
        &self.files[unit.file_name()]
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

    /// The unit's file and the headers of `src` that it reaches, in the order of their names.
    pub fn files_of(&self, unit: Unit) -> Vec<&File> {
        let mut reached = BTreeMap::new();
        let mut wanted = vec![unit.file_name()];
        while let Some(name) = wanted.pop() {
            if let Some(file) = self.files.get(name)
                && reached.insert(name, file).is_none()
            {
                wanted.extend(file.includes.iter().map(String::as_str));
            }
        }
        reached.into_values().collect()
    }
}
