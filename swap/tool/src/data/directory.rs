//! The files that come with this program, in its own directory: `build/swap` in a checkout, and
//! `lib/sds/swap` once installed.

use std::{env, path::PathBuf};

use crate::{
    Result, files, fingerprint,
    known::Known,
    rules::Rules,
    versions::{self, Row},
};

pub struct Kit {
    pub directory: PathBuf,
    pub rows: Vec<Row>,
    /// Of the library.
    pub version: String,
    /// What each row's object defines.
    pub offered: Vec<String>,
    pub rules: Rules,
    pub known: Known,
}

impl Kit {
    pub fn load() -> Result<Self> {
        let program = env::current_exe().map_err(|error| format!("cannot find myself: {error}"))?;
        let directory = program.parent().unwrap_or(&program).to_owned();
        let read = |name| files::read_text(&directory.join(name));
        let library = Rules::parse(&read("library.txt")?);
        Ok(Self {
            rows: versions::parse(&read("versions.txt")?),
            version: library.list(&["version"]).concat(),
            offered: library.list(&["offers"]).into_iter().map(String::from).collect(),
            rules: Rules::parse(&read("rules.txt")?),
            known: Known::parse(&read("fingerprints.txt")?, &read("refused.txt")?),
            directory,
        })
    }

    /// It changes when any of the files does.
    pub fn stamp(&self) -> String {
        let paths = files::list(&self.directory).unwrap_or_default();
        let stamps: Vec<_> = paths.iter().map(|path| files::stamp(path)).collect();
        fingerprint::of_words(stamps.iter().map(String::as_str), 16)
    }

    pub fn row(&self, name: &str) -> Result<&Row> {
        self.rows.iter().find(|row| row.name == name).ok_or_else(|| {
            let names: Vec<_> = self.rows.iter().map(|row| row.name.as_str()).collect();
            format!("there is no row {name}. The rows are {}", names.join(", "))
        })
    }
}
