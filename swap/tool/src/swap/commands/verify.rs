//! `sds-swap verify`: the differential test, inside a stock server's binary.

use std::{
    env,
    os::unix::process::CommandExt,
    path::{Path, PathBuf},
    process::Command,
};

use crate::{
    Result, aside,
    build::Build,
    files::{self, Scratch},
    kit::Kit,
    plan::Plan,
    report,
    tree::{Tree, find_top},
    versions::Row,
};

/// A stock server, and what to compare it with.
pub struct Subject<'a> {
    program: PathBuf,
    /// Such as `redis 7.2.6`.
    pub release: String,
    pub row: &'a Row,
    /// The functions that a swap would not replace, because they differ. Only the source can tell.
    in_c: Option<Vec<String>>,
}

impl<'a> Subject<'a> {
    /// The row comes from the source: `tree`, or the one that the program lies in. Only a program
    /// without its source is taken at its word.
    pub fn new(kit: &'a Kit, program: &Path, tree: Option<&Path>) -> Result<Self> {
        let program = locate(program)?;
        if report::is_in(&program) {
            return Err(format!(
                "{} is swapped: give its tree, or a stock build",
                program.display()
            ));
        }
        let around = || program.ancestors().skip(1).take(3).find_map(|path| find_top(path).ok());
        let Some(tree) = tree.map(Path::to_owned).or_else(around) else {
            let (product, version) = release_of(&program)?;
            let release = format!("{product} {version}");
            let covers = |row: &&Row| row.values(product).any(|first| in_series(&version, first));
            let row = kit.rows.iter().find(covers);
            let row =
                row.ok_or(format!("{release} is in no known series: give its source tree too"))?;
            return Ok(Self { program, release, row, in_c: None });
        };
        let tree = Tree::read(&tree)?;
        Ok(Self::of_plan(program, &tree, Plan::new(&tree, kit, &Build::last(&tree))?))
    }

    fn of_plan(program: PathBuf, tree: &Tree, plan: Plan<'a>) -> Self {
        let release = tree.release().unwrap_or_else(|| "a server of no version".into());
        let in_c = plan.functions.into_iter().filter(|function| function.doubt().is_some());
        let in_c = Some(in_c.map(|function| function.name).collect());
        Self { program, release, row: plan.row, in_c }
    }
}

/// `variables` are for make, if the tree must be built.
pub fn verify_tree(kit: &Kit, tree: &Path, variables: &[&str]) -> Result<String> {
    let scratch = Scratch::new()?;
    let (program, tree, build) = aside::stock_server(kit, Tree::read(tree)?, variables, &scratch)?;
    let plan = Plan::new(&tree, kit, &build)?;
    let report = report::of(&plan, kit);
    Ok(report::brief(&report).to_owned() + &verify(kit, &Subject::of_plan(program, &tree, plan))?)
}

pub fn verify(kit: &Kit, subject: &Subject) -> Result<String> {
    let Subject { program, release, row, in_c } = subject;
    let output = ask_version(program)
        .env("LD_PRELOAD", kit.directory.join("diff.so"))
        .env("HOSTED", "1")
        .env("SDS_HOSTED", kit.directory.join(format!("beside-{}.so", row.name)))
        .env("SDS_ROW", &row.name)
        .env("SDS_SERVER", release)
        .env("SDS_IN_C", in_c.as_deref().unwrap_or_default().join(" "))
        .output()
        .map_err(files::about(program))?;
    let said = String::from_utf8_lossy(&[output.stdout, output.stderr].concat()).into_owned();
    // A program that ignores LD_PRELOAD prints its version, and succeeds.
    if output.status.success() && said.contains(" agrees with ") {
        return Ok(said);
    }
    let advice = match in_c {
        Some(_) => "",
        None => "\nThe swap may leave that function in C: give the source tree too, to find out.",
    };
    Err(format!(
        "{release} was not shown to agree with {} ({}):\n{}{advice}",
        row.name,
        output.status,
        said.trim_end()
    ))
}

/// A bare name is looked for in `PATH` too.
fn locate(program: &Path) -> Result<PathBuf> {
    let directories =
        env::var_os("PATH").filter(|_| program.components().count() == 1 && !program.exists());
    let mut candidates =
        env::split_paths(directories.as_deref().unwrap_or_default()).map(|path| path.join(program));
    let found = candidates.find(|path| path.is_file()).unwrap_or_else(|| program.into());
    found.canonicalize().map_err(files::about(program))
}

fn ask_version(program: &Path) -> Command {
    let mut command = Command::new(program);
    // One binary is the server or a checking tool, by the name that it is called under.
    command.arg0("server").arg("--version");
    command
}

fn release_of(program: &Path) -> Result<(&'static str, String)> {
    let output = ask_version(program).output().map_err(files::about(program))?;
    let banner = String::from_utf8_lossy(&output.stdout);
    let version = banner.split_whitespace().find_map(|word| word.strip_prefix("v="));
    let version =
        version.ok_or(format!("{} is not a Redis or Valkey server", program.display()))?;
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
