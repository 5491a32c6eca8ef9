//! `sds-swap verify`.

use std::path::{Path, PathBuf};

use anyhow::{Context, Result, anyhow, ensure};

use super::differential::{Server, ask_version};
use super::trial::{Outcome, Trial};
use super::{analysis::Analysis, stock};
use crate::data::{ACCEPTED, Data, Profile};
use crate::swap::read::{Build, Tree, find_top};
use crate::{files, swap::report, text};

/// Builds a stock server of a tree, prints its report, and tests it. `variables` are for make.
pub fn try_tree<'a>(
    data: &'a Data,
    tree: Tree,
    variables: &[&str],
    profile: Option<&'a Profile>,
) -> Result<(Analysis<'a>, Trial)> {
    let scratch = tempfile::tempdir()?;
    let scratch = &scratch.path().canonicalize()?;
    let (tree, build) = stock::built(data, tree, variables, scratch)?;
    let analysis = Analysis::of(data, &tree, &build, profile)?;
    let plan = analysis.plan();
    text::print(report::reasons(&report::of(&plan, &data.version)));
    let server = stock::server(data, &tree, &build, !plan.changes.is_empty(), scratch)?;
    let trial = Trial::run(&analysis, &server)?;
    text::print(&trial.describe());
    Ok((analysis, trial))
}

pub fn verify_tree(tree: &Path, variables: &[&str]) -> Result<()> {
    let tree = Tree::read(tree)?;
    conclude(&try_tree(&Data::for_tree(&tree.top)?, tree, variables, None)?.1)
}

/// The profile comes from the source: `tree`, or the one that the program lies in. Only a program
/// without its source is taken at its word.
pub fn verify_program(program: &Path, tree: Option<&Path>) -> Result<()> {
    let (program, around) = locate(program)?;
    let Some(tree) = tree.or(around.as_deref()) else {
        let data = Data::load()?;
        let (profile, release) = by_version(&data, &program)?;
        let server = Server { program, release };
        let agreement = server.test(&data, profile, &[])?.map_err(|said| {
            anyhow!(
                "{} was not shown to agree with {}:\n{said}\nThe swap may leave that function in C: \
                 give the source tree too, to find out.",
                server.release,
                profile.name
            )
        })?;
        text::print(&agreement.summary);
        return Ok(());
    };
    let tree = Tree::read(tree)?;
    let data = Data::for_tree(&tree.top)?;
    let analysis = Analysis::of(&data, &tree, &Build::last(&tree), None)?;
    let trial = Trial::run(&analysis, &Server { program, release: tree.release() })?;
    text::print(&trial.describe());
    conclude(&trial)
}

/// A server's profile and its release, for the project's own harnesses.
pub fn identify(program: &Path) -> Result<String> {
    let (data, (program, tree)) = (Data::load()?, locate(program)?);
    let (profile, release) = match tree.as_deref().map(Tree::read).transpose()? {
        Some(tree) => {
            (Analysis::of(&data, &tree, &Build::default(), None)?.profile, tree.release())
        }
        None => by_version(&data, &program)?,
    };
    Ok(format!("{} {release}\n", profile.name))
}

fn conclude(trial: &Trial) -> Result<()> {
    ensure!(
        !trial.outcomes.iter().any(|it| matches!(it.1, Outcome::Failed(_))),
        "the library cannot replace the code that FAILED. The swap leaves that in C, so a swapped \
         server is right. If the change is meant, name what it costs after `keep` in {ACCEPTED}"
    );
    Ok(())
}

/// A stock program, whose bare name is looked for in `PATH` too, and the tree that it lies in.
fn locate(program: &Path) -> Result<(PathBuf, Option<PathBuf>)> {
    let found = which::which(program).ok().filter(|_| !program.exists());
    let program =
        found.as_deref().unwrap_or(program).canonicalize().with_context(files::about(program))?;
    ensure!(
        report::of_program(&program).is_none(),
        "{} is swapped: give its tree, or a stock build",
        program.display()
    );
    let tree = program.ancestors().skip(1).take(3).find_map(|path| find_top(path).ok());
    Ok((program, tree))
}

fn by_version<'a>(data: &'a Data, program: &Path) -> Result<(&'a Profile, String)> {
    let output = ask_version(program).output().with_context(files::about(program))?;
    let banner = String::from_utf8_lossy(&output.stdout);
    let version = banner.split_whitespace().find_map(|word| word.strip_prefix("v="));
    let version =
        version.context(format!("{} is not a Redis or Valkey server", program.display()))?;
    let product = if banner.starts_with("Redis") { "redis" } else { "valkey" };
    let covers = |it: &&Profile| it.values(product).any(|first| in_series(version, first));
    let release = format!("{product} {version}");
    let profile = data.profiles.iter().find(covers);
    Ok((
        profile.context(format!("{release} is in no known series: give its source tree too"))?,
        release,
    ))
}

/// Whether `version` is in the series that `first`, such as `7.0.9+`, begins.
fn in_series(version: &str, first: &str) -> bool {
    let split = |text: &str| {
        let (series, patch) = text.rsplit_once('.')?;
        Some((series.to_owned(), patch.parse::<u32>().ok()?))
    };
    let pair = split(version).zip(split(first.trim_end_matches('+')));
    pair.is_some_and(|(given, first)| given.0 == first.0 && given.1 >= first.1)
}
