//! Keeps the swap's files out of `git status`, and out of the reach of a plain `git clean`.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::Result;

use crate::files;

/// Has git ignore `paths`, and none that were given before. False if `top` is in no checkout.
pub fn hide(top: &Path, paths: &[&str]) -> Result<bool> {
    let Some((list, prefix)) = exclusions(top) else { return Ok(false) };
    let old = if list.exists() { files::read_text(&list)? } else { String::new() };
    let (heading, mut text) = (heading(top), String::new());
    let mut lines = old.lines();
    while let Some(line) = lines.next() {
        if line == heading {
            lines.next();
        } else {
            text.extend([line, "\n"]);
        }
    }
    let prefix = prefix.replace('\\', "\\\\").replace('[', "\\[");
    text.extend(paths.iter().map(|path| format!("{heading}\n/{prefix}{path}\n")));
    if !paths.is_empty() || old.contains(&heading) {
        files::write(&list, text)?;
    }
    Ok(true)
}

/// Whether `on` has been run here, and `off` has not.
pub fn hides_files_of(top: &Path) -> bool {
    let list = exclusions(top).and_then(|(list, _)| fs::read_to_string(list).ok());
    list.is_some_and(|list| list.lines().any(|line| line == heading(top)))
}

/// It names the tree, because all the worktrees of a repository share one list.
fn heading(top: &Path) -> String {
    format!("# sds-swap on {}", top.display())
}

/// The checkout's own list of ignored files, and the path from its top to the tree's.
fn exclusions(top: &Path) -> Option<(PathBuf, String)> {
    let git = |words: &[&str]| {
        let output = Command::new("git").current_dir(top).args(words).output().ok()?;
        output.status.success().then(|| String::from_utf8_lossy(&output.stdout).into_owned())
    };
    // A tree that merely lies inside another project's checkout is none of git's business.
    git(&["ls-files", "--error-unmatch", "src/sds.c"])?;
    let said = git(&["rev-parse", "--git-path", "info/exclude", "--show-prefix"])?;
    let mut lines = said.lines();
    Some((top.join(lines.next()?), lines.next().unwrap_or_default().into()))
}
