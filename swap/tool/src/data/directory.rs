//! The files that come with this program, in its own directory: `build/swap` in a checkout, and
//! `lib/sds/swap` once installed.

use std::{
    env,
    path::{Path, PathBuf},
};

use anyhow::{Context, Result, ensure};

use super::profiles::{self, Profile};
use super::rules::Rules;
use super::store::Store;
use crate::{c::fingerprint, files};

/// At the top of a tree: what its operator has accepted, and expects to stay in C.
pub const ACCEPTED: &str = "sds-swap.txt";

#[derive(Default)]
pub struct Data {
    pub directory: PathBuf,
    pub profiles: Vec<Profile>,
    /// Of the library.
    pub version: String,
    /// What each profile's object defines.
    pub offered: Vec<String>,
    pub rules: Rules,
    pub known: Store,
    /// The variants that a profile does not reproduce. Their fingerprints stop at the full stop,
    /// so they outlast a change to `rules.txt`.
    pub refused: Store,
}

impl Data {
    pub fn load() -> Result<Self> {
        let directory = Self::directory()?;
        let read = |name| files::read_text(&directory.join(name));
        let library = Rules::parse(&read("library.txt")?);
        Ok(Self {
            profiles: profiles::parse(&read("versions.txt")?),
            version: library.list(&["version"]).concat(),
            offered: library.list(&["offers"]).into_iter().map(String::from).collect(),
            rules: Rules::parse(&read("rules.txt")?),
            known: Store::read(&directory.join("fingerprints.txt"))?
                .with(&directory.join("debian.txt"))?,
            refused: Store::read(&directory.join("refused.txt"))?,
            directory,
        })
    }

    /// With what has been accepted for the tree at `top`.
    pub fn for_tree(top: &Path) -> Result<Self> {
        let (data, table) = (Self::load()?, top.join(ACCEPTED));
        Ok(if table.exists() { Self { known: data.known.with(&table)?, ..data } } else { data })
    }

    pub fn directory() -> Result<PathBuf> {
        let program = env::current_exe().context("cannot find the data directory")?;
        Ok(program.parent().unwrap_or(&program).into())
    }

    /// It changes when any of the files for the tree at `top` does.
    pub fn stamp(top: &Path) -> Result<String> {
        let paths = [files::list(&Self::directory()?), vec![top.join(ACCEPTED)]].concat();
        Ok(fingerprint::of_words(paths.iter().map(|path| files::stamp(path)), 16))
    }

    pub fn profile(&self, name: &str) -> Result<&Profile> {
        self.profiles.iter().find(|profile| profile.name == name).with_context(|| {
            let names: Vec<_> = self.profiles.iter().map(|profile| &*profile.name).collect();
            format!("there is no server profile {name}. There are {}", names.join(", "))
        })
    }

    /// A file that is built for each profile, and is missing if `PROFILES` left this one out.
    pub fn file_for(&self, profile: &Profile, extension: &str) -> Result<PathBuf> {
        let name = &profile.name;
        let path = self.directory.join(format!("{name}.{extension}"));
        ensure!(
            path.exists(),
            "this server needs the profile {name}, and {} is missing. Build and install sds-rs \
             with PROFILES={name}",
            path.display()
        );
        Ok(path)
    }
}
