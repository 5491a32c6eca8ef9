//! Keeps the swap's files out of `git status`, and out of the reach of a plain `git clean`.

use std::path::{Path, PathBuf};
use std::{ffi::OsStr, fs, os::unix::ffi::OsStrExt, process::Command};

use anyhow::{Context, Result};

use super::hooks::{CMAKE, MAKE, lines, text_of};
use crate::{c::without_mark, files, swap::read::WORK};

/// The line before each of our patterns. The tree's path follows, because all the worktrees of a
/// repository share one list.
const HEADING: &str = "# sds-swap on ";

/// Has git ignore `paths`, and none that were given before. False if `top` is in no checkout.
pub fn hide(top: &Path, paths: &[&str]) -> Result<bool> {
    let Some((list, prefix)) = exclusions(top) else { return Ok(false) };
    let directory = list.parent().unwrap_or(&list);
    if paths.is_empty() && !list.exists() {
        return Ok(true);
    }
    fs::create_dir_all(directory).with_context(files::about(directory))?;
    // The lines of another tree stay, unless that has moved, or is the original of this copy.
    let is_anothers = |heading: &str| {
        let other = Path::new(&heading[HEADING.len()..]);
        heading != self::heading(top)
            && exclusions(other).is_some_and(|it| files::are_same(&it.0, &list))
    };
    files::update(&list, |old| {
        // Ours come first, so that the rest is left exactly as it is.
        let (old, rest) = (old.unwrap_or_default(), without_mark(old.unwrap_or_default()));
        let mut new = old[..old.len() - rest.len()].to_vec();
        for path in paths {
            new.extend(
                [format!("{}\n/", heading(top)).as_bytes(), &prefix, path.as_bytes(), b"\n"]
                    .concat(),
            );
        }
        let mut rest = lines(rest).peekable();
        while let Some(line) = rest.next() {
            let text = text_of(line);
            if !text.starts_with(HEADING) || is_anothers(&text) {
                new.extend(line);
            } else {
                rest.next_if(|next| is_our_pattern(&text_of(next)));
            }
        }
        Some(new)
    })?;
    Ok(true)
}

/// Whether `on` has been run here, and `off` has not.
pub fn hides_files_of(top: &Path) -> bool {
    let list = exclusions(top).and_then(|(list, _)| fs::read(list).ok());
    list.is_some_and(|list| lines(&list).any(|line| text_of(line) == heading(top)))
}

fn heading(top: &Path) -> String {
    format!("{HEADING}{}", top.display()).replace('\n', " ").trim_end().into()
}

fn is_our_pattern(line: &str) -> bool {
    let ends = [MAKE.path, CMAKE.path, &format!("{WORK}/")].map(|path| format!("/{path}"));
    line.starts_with('/') && ends.iter().any(|end| line.ends_with(end))
}

/// The checkout's own list of ignored files, and the pattern for the way from its top to the tree's.
fn exclusions(top: &Path) -> Option<(PathBuf, Vec<u8>)> {
    let git = |words: &[&str]| {
        let output = Command::new("git").current_dir(top).args(words).output().ok()?;
        output.stdout.strip_suffix(b"\n").filter(|_| output.status.success()).map(<[u8]>::to_vec)
    };
    // A tree that merely lies inside another project's checkout is none of git's business.
    git(&["ls-files", "--error-unmatch", "src/sds.c"])?;
    let list = top.join(OsStr::from_bytes(&git(&["rev-parse", "--git-path", "info/exclude"])?));
    let escape = |byte| match byte {
        b'\\' | b'[' | b'*' | b'?' => vec![b'\\', byte],
        b'\n' => vec![b'?'],
        _ => vec![byte],
    };
    Some((list, git(&["rev-parse", "--show-prefix"])?.into_iter().flat_map(escape).collect()))
}
