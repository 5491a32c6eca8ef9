//! File operations whose errors name the file.

use std::fs::{self, File};
use std::io::{ErrorKind, Write};
use std::os::unix::fs::{MetadataExt, fchown, symlink};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use rustix::fs::{FlockOperation, flock};
use walkdir::{DirEntry, WalkDir};

/// For `with_context`.
pub fn about(path: &Path) -> impl Fn() -> String {
    move || path.display().to_string()
}

pub fn read(path: &Path) -> Result<Vec<u8>> {
    fs::read(path).with_context(about(path))
}

pub fn read_text(path: &Path) -> Result<String> {
    let bytes = read(path)?;
    ensure!(!bytes.contains(&0), "{} is not plain text: save it as UTF-8", path.display());
    let text = String::from_utf8_lossy(&bytes);
    Ok(text.trim_start_matches('\u{feff}').replace("\r\n", "\n").replace('\r', "\n"))
}

/// For the swap's own files. One that has these contents is left alone, so nothing is rebuilt.
pub fn write(path: &Path, contents: impl AsRef<[u8]>) -> Result<()> {
    if fs::read(path).is_ok_and(|old| old == contents.as_ref()) {
        return Ok(());
    }
    path.parent().map_or(Ok(()), fs::create_dir_all).with_context(about(path))?;
    fs::write(path, contents).with_context(about(path))
}

/// Changes a file that a user may have written in. `edit` gets its bytes, and gives the new ones,
/// where None is no file. Whatever stops this, the file is whole, and is the old or the new one.
pub fn update(path: &Path, edit: impl FnOnce(Option<&[u8]>) -> Option<Vec<u8>>) -> Result<()> {
    let is_link = path.is_symlink();
    let path = &if is_link { path.canonicalize() } else { std::path::absolute(path) }
        .with_context(about(path))?;
    let (directory, name) = path.parent().zip(path.file_name()).with_context(about(path))?;
    let _lock = lock(directory)?;
    // The name is always the same, so that what a killed run left behind is found.
    let draft = directory.join(format!(".{}.sds-swap", name.to_string_lossy()));
    let _ = fs::remove_file(&draft);

    let old = match fs::read(path) {
        Err(error) if error.kind() == ErrorKind::NotFound => None,
        bytes => Some(bytes.with_context(about(path))?),
    };
    let replace = |bytes: &[u8]| {
        let mut file = File::create_new(&draft)?;
        if let Ok(old) = fs::metadata(path) {
            file.set_permissions(old.permissions())?;
            // Only root may, and only root needs to.
            let _ = fchown(&file, Some(old.uid()), Some(old.gid()));
        }
        file.write_all(bytes)?;
        file.sync_all()?;
        fs::rename(&draft, path)
    };
    match edit(old.as_deref()) {
        new if new == old => Ok(()),
        Some(bytes) => replace(&bytes).inspect_err(|_| drop(fs::remove_file(&draft))),
        None => fs::remove_file(path),
    }
    .with_context(about(path))
}

/// Other runs of this program wait here until the result is dropped.
pub fn lock(directory: &Path) -> Result<File> {
    let file = File::open(directory).with_context(about(directory))?;
    flock(&file, FlockOperation::LockExclusive).with_context(about(directory))?;
    Ok(file)
}

/// Makes `path` a symbolic link to `target`, in place of any other link.
pub fn link(path: &Path, target: &Path) -> Result<()> {
    let (directory, draft) = (path.parent().unwrap_or(path), path.with_extension("sds-swap"));
    fs::create_dir_all(directory).with_context(about(directory))?;
    let _lock = lock(directory)?;
    if fs::read_link(path).is_ok_and(|old| old == target) {
        return Ok(());
    }
    let _ = fs::remove_file(&draft);
    symlink(target, &draft).and_then(|()| fs::rename(&draft, path)).with_context(about(path))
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
