//! `sds-swap run`, through which a build passes its compiles and links.
//!
//! A compile is only noted. All of a program's build is known at its link, so that is where the
//! swap reads, decides and acts.

use std::{env, path::Path};

use anyhow::Result;

use super::{analysis::Analysis, status};
use crate::swap::link::{Link, only_mark};
use crate::swap::read::{
    Build, LINK_NOTE, PROGRAM_NOTE, RELEASE, Step, Tree, Unit, VARIABLES_NOTE, WORK,
};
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

/// Runs `stock` with the swap's objects in place of the tree's. A security patch must always build,
/// so a tree that cannot be swapped is linked as it is, with a warning.
fn link(tree: &Path, work: &Path, stock: &Step) -> Result<()> {
    let tree = &Tree::read(tree)?;
    let data = &Data::for_tree(&tree.top)?;
    let out = &work.join(stock.target().file_name().unwrap_or_default());
    stock.save(&out.join(LINK_NOTE), "")?;
    let flags = env::var("MAKEFLAGS").unwrap_or_default();
    files::write(&out.join(VARIABLES_NOTE), flags.split_once("-- ").map_or("", |pair| pair.1))?;

    let build = &Build::of(tree, work, stock.clone());
    let analysis = Analysis::of(data, tree, build, None)?;
    let mut plan = analysis.plan();
    loop {
        let report = report::of(&plan, &data.version);
        text::print(report::brief(&report));
        status::insist(&report)?;
        let mark = [report::MARK, &report].concat();
        let link = Link { data, tree, build, facts: &analysis.facts, plan: &plan, out };
        if plan.why_empty().is_some() {
            only_mark(stock, &mark, out)?;
        } else if let Err(error) = link.run(stock, &mark)? {
            plan.give_up(&format!("the swap's objects did not compile or link ({error})"));
            continue;
        }
        if build.is_server() {
            eprint!("{}", report::warning(&report));
        }
        return stock.save(&out.join(LINK_NOTE), &Data::stamp(&tree.top)?);
    }
}

/// Makes the work directory of a build in `src`, and notes the `programs` for `off`. It lists those
/// of the `targets` that were made without the swap or by another one, or that strict mode refuses.
pub fn prepare(targets: &str, programs: &str) -> Result<String> {
    let top = Path::new("..");
    let (work, stamp) = (Path::new(WORK.trim_start_matches("src/")), Data::stamp(top)?);
    // Make runs this program by a name that needs no quotes.
    files::link(&work.join("tool"), &env::current_exe()?)?;
    for program in programs.split_whitespace() {
        files::write(&work.join(format!("{PROGRAM_NOTE}{program}")), "")?;
    }
    let is_stale = |target: &&str| match Path::new(target) {
        path if !path.exists() => false,
        path if target.ends_with(".o") => Step::that_made(path, work).is_none(),
        path => {
            Step::load(&work.join(path).join(LINK_NOTE)).is_none_or(|note| note.0 != stamp)
                || report::of_program(path).is_none_or(|report| status::insist(&report).is_err())
        }
    };
    Ok(targets.split_whitespace().filter(is_stale).map(|target| format!("{target}\n")).collect())
}
