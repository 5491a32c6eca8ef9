//! Finds the files of a copy, for `compare` and for `ancestor`.

use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail, ensure};

use super::advice::{self, Answer};
use super::ancestors::{self, Ancestors};
use super::comparison::Comparison;
use super::copy::{FILE_NAMES, Vendored, shown};
use super::includes;
use super::program::{self, Program};
use crate::{data::Store, text::list};

/// With no `sources`, what lies beside the copy is read, but is not taken for the whole program.
pub fn compare(store: &Store, directory: &str, sources: &[&str]) -> Result<Answer> {
    let roots: Vec<_> = [&directory].into_iter().chain(sources).map(Path::new).collect();
    let paths = program::sources(&roots)?;
    let own = paths_of_copy(roots[0], &paths)?;
    let copy = Vendored::read(&own)?;
    let others: Vec<_> = paths.into_iter().filter(|path| !own.contains(path)).collect();
    let program = Program::read(&others, !sources.is_empty())?;
    let comparison = Comparison::new(&copy, Ancestors(store), &program);
    if program.is_whole && comparison.named.is_empty() && !includes::reach_the_copy(&comparison) {
        bail!("nothing in {} uses this copy", list(sources));
    }
    Ok(advice::answer(&comparison, directory))
}

/// Adds an untouched copy to a table, and lists the variants that are new to it.
pub fn record(store: &mut Store, project: &str, version: &str, directory: &Path) -> Result<String> {
    let ancestors = Ancestors(store);
    ensure!(
        ancestors.find(project, version).is_none(),
        "the table has {project} {version} already"
    );
    let copy = Vendored::read(&paths_of_copy(directory, &[])?)?;
    let prints = copy.prints();
    let mut news = String::new();
    for (name, entry) in copy.entries() {
        if prints.get(name).is_some_and(|print| ancestors.known(name, print).is_none()) {
            news += &format!("added {name} {}\n", entry.place());
        }
    }
    ancestors::add(store, project, version, &prints);
    Ok(news)
}

/// A header that is not beside `sds.c` is looked for among the sources.
fn paths_of_copy(directory: &Path, sources: &[PathBuf]) -> Result<Vec<PathBuf>> {
    let named = |name| {
        sources.iter().filter(move |path| path.ends_with(name) && program::is_of_a_copy(path))
    };
    if !directory.join("sds.c").is_file() {
        let homes: Vec<_> = named("sds.c").filter_map(|path| path.parent()).map(shown).collect();
        let hint = if homes.is_empty() { "" } else { ". There is one in " };
        bail!("{} has no sds.c{hint}{}", directory.display(), list(&homes));
    }
    let find = |name| {
        let apart = named(name).filter(|path| !path.with_file_name("sds.c").exists());
        match (directory.join(name), &apart.collect::<Vec<_>>()[..]) {
            (beside, _) if beside.is_file() => Some(beside),
            (_, [only]) => Some(only.to_path_buf()),
            _ => None,
        }
    };
    find("sds.h").with_context(|| {
        format!("{} has no sds.h. Name the directory that has it as a source", directory.display())
    })?;
    Ok(FILE_NAMES.into_iter().filter_map(find).collect())
}
