//! File operations whose errors name the file.

use std::{
    env, fs, io,
    os::unix::fs::{DirBuilderExt, MetadataExt},
    path::{Path, PathBuf},
    process,
};

use crate::Result;

/// For `map_err`.
pub fn about(path: &Path) -> impl Fn(io::Error) -> String {
    move |error| format!("{}: {error}", path.display())
}

pub fn read(path: &Path) -> Result<Vec<u8>> {
    fs::read(path).map_err(about(path))
}

pub fn read_text(path: &Path) -> Result<String> {
    fs::read_to_string(path).map_err(about(path))
}

/// Leaves a file that already has these contents alone, so that nothing is built again.
pub fn write(path: &Path, contents: impl AsRef<[u8]>) -> Result<()> {
    if fs::read(path).is_ok_and(|old| old == contents.as_ref()) {
        return Ok(());
    }
    path.parent().map_or(Ok(()), fs::create_dir_all).map_err(about(path))?;
    fs::write(path, contents).map_err(about(path))
}

/// A directory's entries, in order.
pub fn list(directory: &Path) -> Result<Vec<PathBuf>> {
    let entries = fs::read_dir(directory).map_err(about(directory))?;
    let paths: io::Result<Vec<_>> = entries.map(|entry| Ok(entry?.path())).collect();
    let mut paths = paths.map_err(about(directory))?;
    paths.sort();
    Ok(paths)
}

/// The words of each line of a table that has any. A `#` starts a comment.
pub fn lines_of_words(table: &str) -> impl Iterator<Item = Vec<&str>> {
    let lines = table.lines().map(|line| line.split('#').next().unwrap_or_default());
    lines.map(|line| line.split_whitespace().collect::<Vec<_>>()).filter(|words| !words.is_empty())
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

/// A new directory, which is removed when this is dropped.
pub struct Scratch(pub PathBuf);

impl Scratch {
    pub fn new() -> Result<Self> {
        let parent = env::temp_dir();
        let parent = parent.canonicalize().map_err(about(&parent))?;
        let mut attempt = 0;
        loop {
            let path = parent.join(format!("sds-swap-{}-{attempt}", process::id()));
            match fs::DirBuilder::new().mode(0o700).create(&path) {
                Err(error) if error.kind() == io::ErrorKind::AlreadyExists => attempt += 1,
                made => return made.map_err(about(&parent)).map(|()| Self(path)),
            }
        }
    }
}

impl Drop for Scratch {
    fn drop(&mut self) {
        let _ = fs::remove_dir_all(&self.0);
    }
}
