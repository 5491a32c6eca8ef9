//! Finds the files of a copy, for `compare` and for `ancestor`.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail, ensure};

use super::advice::{self, Answer};
use super::ancestors::{self, Ancestors};
use super::copy::{FILE_NAMES, Vendored};
use super::library::{ANTIREZ, Library};
use super::program::{Program, Wanted};
use super::sources::{self, shown};
use super::{allocator::chain, comparison::Comparison, includes, roles::LIBC};
use crate::{data::Store, text::list};

/// With no `sources`, what lies beside the copy is read, but is not taken for the whole program.
pub fn compare(store: &Store, directory: &str, sources: &[&str]) -> Result<Answer> {
    let roots: Vec<_> = [&directory].into_iter().chain(sources).map(Path::new).collect();
    let (mut paths, ancestors) = (sources::find(&roots)?, Ancestors(store));
    let own = paths_of_copy(roots[0], &paths)?;
    let copy = Vendored::read(&own)?;
    ensure!(
        !ancestors.nearest(&copy.prints()).is_empty(),
        "{} is unrelated to Redis's sds.c, or has been rewritten: next to none of its code is known. \
         The library is no replacement for it",
        copy.files[1].path
    );
    let others = untouched_copies(ancestors, &paths);
    paths.retain(|path| !own.contains(path) && !others.contains(path));

    let (entries, library) = (copy.entries(), Library::with(vec![ANTIREZ]));
    let allocator = copy.allocator.iter().flat_map(|name| chain(&entries, name));
    let mut names: BTreeSet<_> =
        allocator.filter(|name| !LIBC.contains(name)).chain(["setlocale"]).collect();
    names.extend(
        entries
            .keys()
            .copied()
            .chain(copy.unlisted.keys().map(String::as_str))
            .chain(library.names()),
    );
    let words =
        entries.values().flat_map(|entry| entry.mentions.iter().copied()).chain(LIBC).collect();
    let headers = copy.files.iter().flat_map(|file| &file.includes).collect();
    let program = Program::read(&paths, &Wanted { names, words, headers }, !sources.is_empty())?;

    let comparison = Comparison::new(&copy, ancestors, &program);
    let is_used = !comparison.named.is_empty() || includes::reach_the_copy(&comparison);
    ensure!(
        is_used || !program.is_whole || !program.unread.is_empty(),
        "nothing in {} uses this copy",
        list(sources)
    );
    Ok(advice::answer(&comparison, directory))
}

/// The files of each copy whose every definition is known, such as hiredis's. They are no part of
/// the program. Any other file is, whatever its name.
fn untouched_copies(ancestors: Ancestors, paths: &[PathBuf]) -> Vec<PathBuf> {
    let is_untouched = |files: &Vec<PathBuf>| {
        let prints = Vendored::read(files).map(|copy| copy.prints()).unwrap_or_default();
        prints.contains_key("sdsnewlen")
            && prints.iter().all(|(name, print)| ancestors.known(name, print).is_some())
    };
    let homes =
        paths.iter().filter(|path| path.ends_with("sds.c")).filter_map(|path| path.parent());
    homes.filter_map(|home| paths_of_copy(home, &[]).ok()).filter(is_untouched).flatten().collect()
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
    let named =
        |name| sources.iter().filter(move |path| path.ends_with(name) && is_of_a_copy(path));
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

/// A program may also have an `sds.c` that is something else, or an `sds.h` that wraps the copy's.
fn is_of_a_copy(path: &Path) -> bool {
    let text = sources::read(path, sources::LARGEST_COPY).unwrap_or_default();
    ["sdshdr", "s_realloc"]
        .iter()
        .any(|word| memchr::memmem::find(&text, word.as_bytes()).is_some())
}
