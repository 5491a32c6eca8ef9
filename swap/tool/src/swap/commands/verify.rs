//! `sds-swap verify`: the differential test, inside a stock server's binary.

use std::os::unix::process::CommandExt;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, bail, ensure};

use super::{analysis::Analysis, stock};
use crate::data::{Data, Profile};
use crate::files;
use crate::swap::decide::Plan;
use crate::swap::read::{Build, Tree, find_top};
use crate::swap::report;

/// A stock server, and what to compare it with.
pub struct Subject {
    program: PathBuf,
    /// Such as `redis 7.2.6`.
    pub release: String,
    pub profile: Profile,
    /// The functions that a swap would not replace, because they differ. Only the source can tell.
    in_c: Option<Vec<String>>,
}

impl Subject {
    /// The profile comes from the source: `tree`, or the one that the program lies in. Only a
    /// program without its source is taken at its word.
    pub fn new(data: &Data, program: &Path, tree: Option<&Path>) -> Result<Self> {
        let found = which::which(program).ok().filter(|_| !program.exists());
        let program = found
            .as_deref()
            .unwrap_or(program)
            .canonicalize()
            .with_context(files::about(program))?;
        ensure!(
            !report::is_in(&program),
            "{} is swapped: give its tree, or a stock build",
            program.display()
        );
        let around = || program.ancestors().skip(1).take(3).find_map(|path| find_top(path).ok());
        let Some(tree) = tree.map(Path::to_owned).or_else(around) else {
            let (product, version) = release_of(&program)?;
            let release = format!("{product} {version}");
            let covers = |it: &&Profile| it.values(product).any(|first| in_series(&version, first));
            let profile = data.profiles.iter().find(covers).cloned();
            let profile = profile
                .context(format!("{release} is in no known series: give its source tree too"))?;
            return Ok(Self { program, release, profile, in_c: None });
        };
        let tree = Tree::read(&tree)?;
        Ok(Self::of_plan(program, &tree, &Analysis::of(data, &tree, &Build::last(&tree))?.plan))
    }

    fn of_plan(program: PathBuf, tree: &Tree, plan: &Plan) -> Self {
        let release = tree.release().unwrap_or_else(|| "a server of no version".into());
        let in_c = Some(plan.lost().map(|lost| lost.0.into()).collect());
        Self { program, release, profile: plan.profile.clone(), in_c }
    }
}

/// `variables` are for make, if the tree must be built.
pub fn verify_tree(data: &Data, tree: &Path, variables: &[&str]) -> Result<String> {
    let scratch = tempfile::tempdir()?;
    let (program, tree, build) =
        stock::stock_server(data, Tree::read(tree)?, variables, scratch.path())?;
    let Analysis { plan, report, .. } = Analysis::of(data, &tree, &build)?;
    Ok(report::brief(&report).to_owned() + &verify(data, &Subject::of_plan(program, &tree, &plan))?)
}

pub fn verify(data: &Data, subject: &Subject) -> Result<String> {
    let Subject { program, release, profile, in_c } = subject;
    let output = ask_version(program)
        .env("LD_PRELOAD", data.directory.join("diff.so"))
        .env("IN_SERVER", "1")
        .env("SDS_SERVER_BUILD", data.file_for(profile, "so")?)
        .env("SDS_PROFILE", &profile.name)
        .env("SDS_SERVER", release)
        .env("SDS_IN_C", in_c.as_deref().unwrap_or_default().join(" "))
        .output()
        .with_context(files::about(program))?;
    let said = String::from_utf8_lossy(&[output.stdout, output.stderr].concat()).into_owned();
    // A program that ignores LD_PRELOAD prints its version, and succeeds.
    if output.status.success() && said.contains(" agrees with ") {
        return Ok(said);
    }
    let advice = match in_c {
        Some(_) => "",
        None => "\nThe swap may leave that function in C: give the source tree too, to find out.",
    };
    bail!(
        "{release} was not shown to agree with {} ({}):\n{}{advice}",
        profile.name,
        output.status,
        said.trim_end()
    )
}

fn ask_version(program: &Path) -> Command {
    let mut command = Command::new(program);
    // One binary is the server or a checking tool, by the name that it is called under.
    command.arg0("server").arg("--version");
    command
}

fn release_of(program: &Path) -> Result<(&'static str, String)> {
    let output = ask_version(program).output().with_context(files::about(program))?;
    let banner = String::from_utf8_lossy(&output.stdout);
    let version = banner.split_whitespace().find_map(|word| word.strip_prefix("v="));
    let version =
        version.context(format!("{} is not a Redis or Valkey server", program.display()))?;
    Ok((if banner.starts_with("Redis") { "redis" } else { "valkey" }, version.into()))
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
