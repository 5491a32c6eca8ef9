//! `sds-swap compare`, which says what it takes to move a program from its own copy of sds to the
//! library. `docs/migrating.md` is the manual.
//!
//! A [`survey`] holds the [`vendored`] copy against its [`ancestors`] and the [`program`]. Each
//! kind of trouble then has a module that finds it, and [`advice`] gathers what they found.
//! Whatever is not known to be harmless counts against a yes.

mod advice;
mod allocator;
mod ancestors;
#[path = "../c/conditions.rs"]
mod branches;
mod calls;
mod definitions;
mod differences;
mod includes;
mod letters;
mod library;
mod macros;
mod program;
mod report;
mod signature;
#[path = "../c/sketch.rs"]
mod sketch;
#[path = "comparison.rs"]
mod survey;
mod vendored;

#[cfg(test)]
mod tests;

use std::path::{Path, PathBuf};

use ancestors::Ancestors;
use program::Program;
use survey::Survey;
use vendored::{FILE_NAMES, Vendored};

use crate::{Result, files, kit::Kit};

pub struct Answer {
    pub text: String,
    /// Whether the copy can be deleted with no edit to the program.
    pub is_yes: bool,
}

/// With no `sources`, what lies beside the copy is read, but is not taken for the whole program.
pub fn compare(kit: &Kit, directory: &str, sources: &[&str]) -> Result<Answer> {
    let roots: Vec<_> = [&directory].into_iter().chain(sources).map(Path::new).collect();
    let paths = program::sources(&roots)?;
    let own = paths_of_copy(roots[0], &paths)?;
    let copy = Vendored::read(&own)?;
    let others: Vec<_> = paths.into_iter().filter(|path| !own.contains(path)).collect();
    let program = Program::read(&others, !sources.is_empty())?;
    let ancestors = Ancestors::parse(&files::read_text(&kit.directory.join("ancestors.txt"))?);
    let survey = Survey::new(&copy, &ancestors, &program);
    if program.is_whole && survey.named.is_empty() && !includes::reach_the_copy(&survey) {
        return Err(format!("nothing in {} uses this copy", report::list(sources)));
    }
    Ok(advice::answer(&survey, directory))
}

/// Adds an untouched copy to a table of ancestors, and lists the forms that are new to it.
pub fn record(project: &str, version: &str, directory: &Path, table: &Path) -> Result<String> {
    let mut ancestors = Ancestors::parse(&files::read_text(table)?);
    if ancestors.find(project, version).is_some() {
        return Err(format!("{} has {project} {version} already", table.display()));
    }
    let copy = Vendored::read(&paths_of_copy(directory, &[])?)?;
    let forms = copy.forms();
    let mut news = String::new();
    for (name, entry) in copy.entries() {
        if forms.get(name).is_some_and(|form| ancestors.known(name, form).is_none()) {
            news += &format!("added {name} {}\n", entry.place());
        }
    }
    ancestors.add(project, version, &forms);
    files::write(table, ancestors.to_text())?;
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
        return Err(format!("{} has no sds.c{hint}{}", directory.display(), report::list(&homes)));
    }
    let find = |name| {
        let apart = named(name).filter(|path| !path.with_file_name("sds.c").exists());
        match (directory.join(name), &apart.collect::<Vec<_>>()[..]) {
            (beside, _) if beside.is_file() => Some(beside),
            (_, [only]) => Some(only.to_path_buf()),
            _ => None,
        }
    };
    find("sds.h").ok_or_else(|| {
        format!("{} has no sds.h. Name the directory that has it as a source", directory.display())
    })?;
    Ok(FILE_NAMES.into_iter().filter_map(find).collect())
}

fn shown(path: &Path) -> String {
    let path = path.strip_prefix(".").unwrap_or(path).display().to_string();
    if path.is_empty() { ".".into() } else { path }
}
