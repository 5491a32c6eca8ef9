//! `sds-swap record-all`, which makes a table of fingerprints again from the code that it lists.

use std::path::{Path, PathBuf};

use anyhow::{Result, ensure};

use crate::data::{Data, Store};
use crate::swap::commands::record;
use crate::{compare, files};

const HEADING: &str = "\
# Written by `sds-swap record-all`. A tree is a server profile, a project and its versions. A copy is
# a project, and its versions that have the same sds: tags, or COMMIT@DATE. Then comes each variant:
# a name, a fingerprint, a sketch, and the profiles or the copies, counted from 0, that have it.
";

/// `directory` holds each version as `PROJECT/VERSION`.
pub fn record_all(data: &Data, directory: &Path, table: &Path) -> Result<()> {
    let old = Store::read(table)?;
    let home = |project: &str, version: &str| -> PathBuf {
        directory.join(project).join(version.split('@').next().unwrap_or_default())
    };
    // A tree's project and versions, and the names that are all to be taken of it.
    fn split(line: &[String]) -> (&[String], &[String]) {
        let mut parts = line[1..].split(|word| word == "only");
        (parts.next().unwrap_or_default(), parts.next().unwrap_or_default())
    }
    let lines =
        old.trees.iter().map(|line| split(line).0).chain(old.copies.iter().map(|it| &it[..]));
    let homes = lines.flat_map(|line| line[1..].iter().map(|version| home(&line[0], version)));
    let missing: Vec<_> =
        homes.filter(|path| !path.is_dir()).map(|it| it.display().to_string()).collect();
    ensure!(missing.is_empty(), "unpack these first:\n{}", missing.join("\n"));

    let mut new = Store { trees: old.trees.clone(), ..Store::default() };
    for line in &old.trees {
        let (versions, only) = split(line);
        for version in &versions[1..] {
            record::add_tree(data, &mut new, &line[0], &home(&line[1], version), only)?;
        }
    }
    for line in &old.copies {
        for version in &line[1..] {
            let top = home(&line[0], version);
            let copy = if top.join("sds.c").exists() { top } else { top.join("src") };
            compare::record(&mut new, &line[0], version, &copy)?;
        }
    }
    save(&new, table)
}

/// `sds-swap ancestor`, which adds one copy.
pub fn add_copy(project: &str, version: &str, directory: &Path, table: &Path) -> Result<String> {
    let mut store = Store::read(table)?;
    let news = compare::record(&mut store, project, version, directory)?;
    save(&store, table).map(|()| news)
}

fn save(store: &Store, table: &Path) -> Result<()> {
    files::update(table, |_| Some(format!("{HEADING}{store}").into()))
}
