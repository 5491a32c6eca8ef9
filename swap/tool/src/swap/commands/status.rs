//! `sds-swap status`, and the check that ends each build.

use std::{env, fs::File, path::Path};

use anyhow::{Context, Result, bail, ensure};

use super::analysis::{Analysis, caveat};
use super::{exclude, hooks};
use crate::swap::read::{Build, Tree};
use crate::{data::Data, files, swap::report, text};

/// Set to anything but 0, it makes an unexpected loss a failure.
const STRICT: &str = "SDS_SWAP_STRICT";

/// Prints the report of a tree or a program, and fails unless that is swapped.
pub fn status(path: &Path) -> Result<()> {
    let report = if path.is_dir() {
        of_tree(path)?
    } else {
        of_program(path).inspect(|report| text::print(report))?
    };
    ensure!(report::replaces_any(&report), "{} has no function in Rust", path.display());
    insist(&report)
}

/// Fails if a makefile linked the program in a way that the swap could not follow.
pub fn check(program: &Path) -> Result<()> {
    let report = of_program(program)?;
    eprint!("{}", report::warning(&report));
    insist(&report)
}

pub fn insist(report: &str) -> Result<()> {
    let is_strict = env::var(STRICT).is_ok_and(|value| !["", "0"].contains(&&*value));
    match report::loss(report).filter(|_| is_strict) {
        Some(loss) => bail!("{STRICT} is set, and allows no loss.\n{}", loss.trim_end()),
        None => Ok(()),
    }
}

fn of_program(path: &Path) -> Result<String> {
    File::open(path).with_context(files::about(path))?;
    report::of_program(path).with_context(|| format!("{} is not swapped", path.display()))
}

fn of_tree(path: &Path) -> Result<String> {
    let tree = Tree::read(path)?;
    let (data, build, top) = (Data::for_tree(&tree.top)?, Build::last(&tree), tree.top.display());
    let report = report::of(&Analysis::of(&data, &tree, &build, None)?.plan(), &data.version);
    text::print(&(report.clone() + caveat(&build)));

    let Some(fragment) = hooks::fragment(&tree.top) else {
        let was_on = exclude::hides_files_of(&tree.top);
        let cause = if was_on { " any more (`git clean -x` takes the swap out)" } else { "" };
        bail!("{top} is not swapped{cause}, and the above is what `sds-swap on` would do");
    };
    ensure!(
        fragment.exists(),
        "{top} cannot be built, because the sds-swap that it was set to use has moved or is gone. \
         Run `sds-swap on` again"
    );
    let directory = fragment.parent().unwrap_or(&fragment);
    ensure!(
        files::are_same(directory, &data.directory),
        "{top} is built with the sds-swap in {}, for which the above may not hold. Ask that one, or \
         run `sds-swap on` to use this one",
        directory.canonicalize()?.display()
    );
    for program in files::list(&tree.top.join("src")) {
        if program.to_string_lossy().ends_with("-server") && program.is_file() {
            let state = match report::of_program(&program) {
                None => "is still a stock build",
                Some(built) if built == report => continue,
                Some(built) => insist(&built).map(|()| "is out of date")?,
            };
            text::print(&format!("{} {state}: run make.\n", program.display()));
        }
    }
    Ok(report)
}
