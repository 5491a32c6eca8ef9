//! `sds-swap status`.

use std::path::Path;

use anyhow::{Context, Result, bail};

use super::analysis::{Analysis, caveat};
use super::{exclude, on_off};
use crate::swap::read::{Build, Tree};
use crate::{data::Data, files, swap::report, text};

/// The report of a swapped tree or program. Anything else is an error, but a tree's is printed first.
pub fn status(path: &Path) -> Result<String> {
    if !path.is_dir() {
        let report = report::find(&files::read(path)?);
        return report.with_context(|| format!("{} is not swapped", path.display()));
    }
    let (data, tree) = (Data::load()?, Tree::read(path)?);
    let (build, top) = (Build::last(&tree), tree.top.display());
    let is_on = on_off::is_on(&tree.top);
    let analysis = Analysis::of(&data, &tree, &build);
    let report =
        if is_on { analysis } else { analysis.context(format!("{top} is not swapped")) }?.report;
    let mut said = report.clone() + caveat(&build);
    if !is_on {
        text::print(&said);
        let was_on = exclude::hides_files_of(&tree.top);
        let cause = if was_on { " any more (`git clean -x` takes the swap out)" } else { "" };
        bail!("{top} is not swapped{cause}, and the above is what `sds-swap on` would do");
    }
    for program in files::list(&tree.top.join("src")) {
        if program.to_string_lossy().ends_with("-server") && program.is_file() {
            said += &match report::find(&files::read(&program)?) {
                None => format!("{} is still a stock build: run make.\n", program.display()),
                Some(built) if built == report => continue,
                _ => format!("{} was built otherwise: run make.\n", program.display()),
            };
        }
    }
    Ok(said)
}
