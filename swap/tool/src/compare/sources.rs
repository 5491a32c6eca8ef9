//! Finds a program's files, and reads them within limits that keep the cost linear.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};

use crate::{c::File, files};

/// SQLite's amalgamation has 9 MB, and the largest sds.c has 60 KB.
pub const LARGEST_FILE: u64 = 32 << 20;
pub const LARGEST_COPY: u64 = 256 << 10;
/// Of brackets, and of `#if`s. Clang allows 256 of the first, and C requires 63 of each.
const DEEPEST: usize = 256;

const C_FAMILY: &str =
    "c h cc cpp cxx c++ hh hpp hxx h++ inc inl ipp tpp tcc def m mm cu cuh l y re rl xs";
const PROSE: &str = "md markdown rst adoc html readme changelog changes news todo";
const BUILD_FILES: &str = "gnumakefile makefile mk am cmakelists.txt meson.build";

/// The files among `roots` and beneath them, each once. The first root is the copy's. Build files
/// above it are added too, up to the directory that holds all the roots.
pub fn find(roots: &[&Path]) -> Result<Vec<PathBuf>> {
    let mut found = Vec::new();
    for root in roots {
        found.extend(files::beneath(root, |name| [".git", ".hg", ".svn"].contains(&name))?);
    }
    let real: Vec<_> = roots.iter().flat_map(|root| root.canonicalize()).collect();
    let holds_all = |top: &Path| real.iter().all(|root| root.starts_with(top));
    for above in real[0].ancestors().take_while(|path| !holds_all(path)).filter_map(Path::parent) {
        let beside =
            files::list(above).into_iter().filter(|path| path.is_file() && is_a(BUILD_FILES, path));
        let here = Path::new(".").canonicalize()?;
        found.extend(
            beside.map(|path| path.strip_prefix(&here).map_or(path.clone(), Path::to_owned)),
        );
    }
    let mut seen = BTreeSet::new();
    found.retain(|path| !is_a(PROSE, path) && seen.insert(path.canonicalize().ok()));
    Ok(found)
}

pub fn is_c(path: &Path) -> bool {
    is_a(C_FAMILY, path) && path.extension().is_some()
}

/// Whether a file's name or its extension is among some words. A template's `.in` does not count.
fn is_a(kind: &str, path: &Path) -> bool {
    let name = path.file_name().unwrap_or_default().to_string_lossy().to_lowercase();
    let name = name.trim_end_matches(".in");
    kind.split(' ').any(|word| name == word || name.rsplit('.').next() == Some(word))
}

pub fn size(path: &Path) -> Result<u64> {
    Ok(path.metadata().with_context(files::about(path))?.len())
}

pub fn read(path: &Path, largest: u64) -> Result<Vec<u8>> {
    ensure!(size(path)? <= largest, "{} is over the limit of {} KiB", shown(path), largest >> 10);
    files::read(path)
}

pub fn parse(path: &str, source: Vec<u8>) -> Result<File> {
    let file = File::parse(path, source);
    ensure!(
        file.depth <= DEEPEST,
        "{path} nests brackets or #ifs over the limit of {DEEPEST} deep"
    );
    Ok(file)
}

/// A path as the user would write it.
pub fn shown(path: &Path) -> String {
    let path = path.strip_prefix(".").unwrap_or(path).display().to_string();
    if path.is_empty() { ".".into() } else { path }
}
