//! The sources of the program that carries the copy.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};

use anyhow::Result;

use super::calls::{Use, is_member};
use super::copy::{FILE_NAMES, shown};
use crate::c::{Definition, File, Kind};
use crate::files;

const EXTENSIONS: [&str; 18] = [
    "c", "h", "cc", "cpp", "cxx", "c++", "hh", "hpp", "hxx", "inc", "inl", "def", "m", "l", "y",
    "re", "rl", "xs",
];

pub struct Program {
    pub files: Vec<File>,
    /// Whether these are all of its sources, so that what is not used here is not used at all.
    pub is_whole: bool,
    /// For each word, the indices of its files and tokens.
    words: BTreeMap<String, Vec<(usize, usize)>>,
}

impl Program {
    /// Leaves out every copy of sds.
    pub fn read(paths: &[PathBuf], is_whole: bool) -> Result<Self> {
        let mut program = Self { files: Vec::new(), is_whole, words: BTreeMap::new() };
        for path in paths.iter().filter(|path| !is_of_a_copy(path)) {
            let file = File::parse(&shown(path), files::read(path)?);
            for (at, token) in file.tokens.iter().enumerate() {
                if token.is_word() && !is_member(&file.tokens, at) {
                    let place = (program.files.len(), at);
                    program.words.entry(token.text.clone()).or_default().push(place);
                }
            }
            program.files.push(file);
        }
        Ok(program)
    }

    /// Those in an `#include`, and in a file that gives the name its own meaning, do not count.
    pub fn uses(&self, name: &str) -> Vec<Use<'_>> {
        let places = self.words.get(name).map_or(&[][..], Vec::as_slice);
        let mut uses = Vec::new();
        for in_file in places.chunk_by(|a, b| a.0 == b.0) {
            let file = &self.files[in_file[0].0];
            if !definitions(file, name).any(|own| own.is_static) {
                let outside = in_file.iter().filter(|place| !is_in_include(file, place.1));
                uses.extend(outside.map(|&(_, at)| Use { file, at }));
            }
        }
        uses
    }

    /// Where the program itself gives the name a meaning.
    pub fn definitions<'a>(&'a self, name: &'a str) -> Vec<(&'a File, &'a Definition)> {
        let holders: BTreeSet<_> =
            self.words.get(name).into_iter().flatten().map(|at| at.0).collect();
        let files = holders.into_iter().map(|at| &self.files[at]);
        files.flat_map(|file| definitions(file, name).map(move |found| (file, found))).collect()
    }
}

fn definitions<'a>(file: &'a File, name: &'a str) -> impl Iterator<Item = &'a Definition> {
    let defined = file.definitions.iter().filter(|found| found.kind != Kind::Prototype);
    defined.filter(move |found| found.names.iter().any(|other| other == name))
}

fn is_in_include(file: &File, at: usize) -> bool {
    let line =
        file.tokens[..=at].iter().rev().take_while(|token| token.in_directive && !token.is("\n"));
    line.into_iter().any(|token| token.is("include"))
}

/// A program may also have an `sds.c` that is something else, or an `sds.h` that wraps the copy's.
pub fn is_of_a_copy(path: &Path) -> bool {
    let has = |text: &[u8], word: &[u8]| text.windows(word.len()).any(|part| part == word);
    let is_sds = |text: Vec<u8>| has(&text, b"sdshdr") || has(&text, b"s_realloc");
    FILE_NAMES.iter().any(|name| path.ends_with(name)) && fs::read(path).is_ok_and(is_sds)
}

/// The files among `roots`, and the C and C++ beneath the directories, each once.
pub fn sources(roots: &[&Path]) -> Result<Vec<PathBuf>> {
    let (mut found, mut seen) = (Vec::new(), BTreeSet::new());
    for root in roots {
        let mut paths = files::beneath(root, |name| name.starts_with('.'))?;
        paths.retain(|path| {
            (path == root || is_source(path)) && seen.insert(path.canonicalize().ok())
        });
        found.extend(paths);
    }
    Ok(found)
}

fn is_source(path: &Path) -> bool {
    let name = path.file_name().unwrap_or_default().to_string_lossy().to_lowercase();
    EXTENSIONS.contains(&name.trim_end_matches(".in").rsplit_once('.').unwrap_or_default().1)
}
