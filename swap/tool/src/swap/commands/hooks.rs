//! The files that a tree's builds read by themselves, and that bring the swap in.
//!
//! They name the data directory by a link in the tree, so no path of a user's is ever quoted for
//! make or CMake. A user may add lines to them, and those are kept.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Result, ensure};

use crate::{c::without_mark, files};

/// The link, from the top of the tree.
pub const DATA_LINK: &str = "src/.sds-rs/data";
const HEADING: &str = "# Written by `sds-swap on`, and removed by `sds-swap off`.";

pub struct Hook {
    pub path: &'static str,
    /// The line that reads what the hook hides, and then the same in format 1.
    original: [&'static str; 2],
    /// The line that reads the swap's file, and how that begins and ends in format 1.
    swap: [&'static str; 3],
}

/// GNU make prefers this name to `makefile`, and that to `Makefile`.
pub const MAKE: Hook = Hook {
    path: "src/GNUmakefile",
    original: ["include $(firstword $(wildcard makefile) Makefile)", "include Makefile"],
    swap: [
        "include $(or $(wildcard .sds-rs/data/sds.mk),$(error sds-swap has moved or is gone. \
         Run `sds-swap on` again. To build without it delete src/GNUmakefile))",
        "include /",
        "/sds.mk",
    ],
};

/// Valkey's build includes this module of CMake's, and looks among its own modules first.
pub const CMAKE: Hook = Hook {
    path: "cmake/Modules/ProcessorCount.cmake",
    original: [r#"include("${CMAKE_ROOT}/Modules/ProcessorCount.cmake")"#; 2],
    swap: [
        r#"include("${CMAKE_SOURCE_DIR}/src/.sds-rs/data/sds.cmake")"#,
        "include(\"/",
        "/sds.cmake\")",
    ],
};

/// The `sds.mk` that the tree's make reads, if the swap is on. It may not exist.
pub fn fragment(top: &Path) -> Option<PathBuf> {
    let bytes = fs::read(top.join(MAKE.path)).ok().filter(|bytes| is_ours(bytes))?;
    let line = lines(&bytes).map(text_of).find(|line| MAKE.reads_swap(line))?;
    Some(
        line.strip_prefix("include /")
            .map_or(top.join(DATA_LINK).join("sds.mk"), |it| Path::new("/").join(it)),
    )
}

impl Hook {
    /// Fails if something of a user's has the hook's name.
    pub fn check(&self, top: &Path) -> Result<()> {
        let path = top.join(self.path);
        ensure!(
            !path.is_symlink() && (!path.exists() || is_ours(&files::read(&path)?)),
            "{} is in the way, and is not the swap's. Rename it, or build with the swap's sds.mk \
             as a second makefile",
            path.display()
        );
        Ok(())
    }

    pub fn add(&self, top: &Path) -> Result<()> {
        files::update(&top.join(self.path), |old| {
            let fresh = format!("{HEADING}\n{}\n", self.original[0]);
            let old = old.filter(|old| !old.is_empty()).unwrap_or(fresh.as_bytes());
            let (mut new, mut swap) = (Vec::new(), Some(format!("{}\n", self.swap[0])));
            for line in lines(old) {
                match text_of(line) {
                    text if self.reads_swap(&text) => {
                        new.extend(swap.take().unwrap_or_default().bytes())
                    }
                    text if self.original.contains(&&*text) => {
                        new.extend(format!("{}\n", self.original[0]).bytes())
                    }
                    _ => new.extend(line),
                }
            }
            new.extend(new.last().is_some_and(|&last| last != b'\n').then_some(b'\n'));
            new.extend(swap.unwrap_or_default().bytes());
            Some(new)
        })
    }

    /// The result is whether the file stays for a user's lines.
    pub fn remove(&self, top: &Path) -> Result<bool> {
        let (path, mut stays) = (top.join(self.path), false);
        if self.check(top).is_ok() && path.parent().is_some_and(Path::exists) {
            files::update(&path, |old| {
                let rest: Vec<_> =
                    lines(old?).filter(|line| !self.reads_swap(&text_of(line))).collect();
                let is_own = |text: String| {
                    ["", HEADING].contains(&&*text) || self.original.contains(&&*text)
                };
                stays = !rest.iter().all(|line| is_own(text_of(line)));
                stays.then(|| rest.concat())
            })?;
        }
        Ok(stays)
    }

    fn reads_swap(&self, line: &str) -> bool {
        let [now, start, end] = self.swap;
        line == now
            || line.starts_with(start) && line.ends_with(end) && line.split(' ').count() <= 2
    }
}

/// An empty file holds nothing of anyone's, and breaks the build.
fn is_ours(bytes: &[u8]) -> bool {
    bytes.is_empty() || lines(bytes).any(|line| text_of(line) == HEADING)
}

/// Each with its end, so that they make up the file again.
pub fn lines(bytes: &[u8]) -> impl Iterator<Item = &[u8]> {
    bytes.split_inclusive(|&byte| byte == b'\n')
}

/// A line, to be compared and never to be written.
pub fn text_of(line: &[u8]) -> String {
    String::from_utf8_lossy(without_mark(line)).trim_end().into()
}
