//! File operations whose errors name the file.

use std::fs;
use std::os::unix::fs::MetadataExt;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use walkdir::{DirEntry, WalkDir};

/// For `with_context`.
pub fn about(path: &Path) -> impl Fn() -> String {
    move || path.display().to_string()
}

pub fn read(path: &Path) -> Result<Vec<u8>> {
    fs::read(path).with_context(about(path))
}

pub fn read_text(path: &Path) -> Result<String> {
    fs::read_to_string(path).with_context(about(path))
}

/// Leaves a file that already has these contents alone, so that nothing is built again.
pub fn write(path: &Path, contents: impl AsRef<[u8]>) -> Result<()> {
    if fs::read(path).is_ok_and(|old| old == contents.as_ref()) {
        return Ok(());
    }
    path.parent().map_or(Ok(()), fs::create_dir_all).with_context(about(path))?;
    fs::write(path, contents).with_context(about(path))
}

/// A directory's entries, in order. There are none if it cannot be read.
pub fn list(directory: &Path) -> Vec<PathBuf> {
    let entries = WalkDir::new(directory).min_depth(1).max_depth(1).sort_by_file_name();
    entries.into_iter().flatten().map(DirEntry::into_path).collect()
}

/// The files at or beneath `root`, in order, but for the names that are skipped. A link that leads
/// nowhere, or in a circle, is passed over.
pub fn beneath(root: &Path, skips: impl Fn(&str) -> bool) -> Result<Vec<PathBuf>> {
    let enters =
        |entry: &DirEntry| entry.depth() == 0 || !skips(&entry.file_name().to_string_lossy());
    let mut paths = Vec::new();
    for entry in
        WalkDir::new(root).follow_links(true).sort_by_file_name().into_iter().filter_entry(enters)
    {
        match entry {
            Ok(entry) => paths.extend(entry.file_type().is_file().then(|| entry.into_path())),
            Err(error) if error.depth() > 0 && error.path().is_some_and(Path::is_symlink) => {}
            Err(error) => {
                let path = error.path().unwrap_or(root).to_owned();
                return error.into_io_error().map_or(Ok(paths), Err).with_context(about(&path));
            }
        }
    }
    Ok(paths)
}

/// It changes when the file does. Empty if there is none.
pub fn stamp(path: &Path) -> String {
    let text =
        |about: fs::Metadata| format!("{} {}.{}", about.len(), about.mtime(), about.mtime_nsec());
    fs::metadata(path).map(text).unwrap_or_default()
}

pub fn are_same(one: &Path, other: &Path) -> bool {
    one.canonicalize().is_ok_and(|one| other.canonicalize().is_ok_and(|other| one == other))
}
