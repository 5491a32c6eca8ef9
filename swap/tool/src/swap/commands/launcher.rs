//! `sds-swap run`, through which a build passes its compiles and links.
//!
//! A compile is only noted. All of a program's build is known at its link, so that is where the
//! swap reads, decides and acts.

use std::{env, path::Path};

use anyhow::Result;

use super::analysis::Analysis;
use crate::swap::link::Link;
use crate::swap::read::{Build, LINK_NOTE, RELEASE, Step, Tree, Unit, VARIABLES_NOTE};
use crate::{data::Data, files, swap::report, text};

/// The target by which `sds.mk` has a file made again. A recipe's `$^` holds it.
const AGAIN: &str = "sds-rs-again";

/// Runs one command of a build. `work` is the directory that is the swap's.
pub fn run(tree: &Path, work: &Path, words: &[&str]) -> Result<()> {
    let step = Step::here(words.iter().copied().filter(|&word| word != AGAIN))?;
    let mut watched = Unit::all().map(Unit::file_name).chain([RELEASE]);
    match step.source() {
        None if !step.objects_of(Unit::Strings.file_name()).is_empty() => link(tree, work, &step),
        Some(source) if watched.any(|name| source.ends_with(name)) => {
            // A swapped program never runs this object, so it has no profile.
            step.with(step.without_profile_warnings()).run()?;
            files::write(&work.join(".gitignore"), "*\n")?;
            step.note(work)
        }
        _ => step.run(),
    }
}

/// Runs `stock` with the swap's objects in place of the tree's.
fn link(tree: &Path, work: &Path, stock: &Step) -> Result<()> {
    let (data, tree) = (&Data::load()?, &Tree::read(tree)?);
    let out = &work.join(stock.target().file_name().unwrap_or_default());
    stock.save(&out.join(LINK_NOTE), "")?;
    let flags = env::var("MAKEFLAGS").unwrap_or_default();
    files::write(&out.join(VARIABLES_NOTE), flags.split_once("-- ").map_or("", |pair| pair.1))?;

    let build = &Build::of(tree, work, stock.clone());
    let Analysis { facts, plan, report } = &Analysis::of(data, tree, build)?;
    text::print(report::brief(report));
    let link = Link { data, tree, build, facts, plan, out };
    link.prepare(stock, &[report::MARK, report].concat())?.run()?;
    stock.save(&out.join(LINK_NOTE), &Data::stamp()?)
}

/// Lists those of some objects and programs that were made without the swap, or by another one.
pub fn stale(work: &Path, targets: &[&str]) -> Result<String> {
    let stamp = Data::stamp()?;
    let is_stale = |target: &&&str| match Path::new(target) {
        path if !path.exists() => false,
        path if target.ends_with(".o") => Step::that_made(path, work).is_none(),
        path => {
            let note = Step::load(&work.join(path).join(LINK_NOTE));
            note.is_none_or(|note| note.0 != stamp) || !report::is_in(path)
        }
    };
    Ok(targets.iter().filter(is_stale).map(|target| format!("{target}\n")).collect())
}
