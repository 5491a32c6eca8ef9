//! `sds-swap status`.

use std::path::Path;

use crate::{Result, files, kit::Kit, report, switch, tree::Tree};

/// The report of a swapped tree or program. Anything else is an error.
pub fn status(path: &Path) -> Result<String> {
    if !path.is_dir() {
        let report = report::find(&files::read(path)?);
        return report.ok_or_else(|| format!("{} is not swapped", path.display()));
    }
    let tree = Tree::read(path)?;
    if !switch::is_on(&tree.top) {
        return Err(format!("{} is not swapped", tree.top.display()));
    }
    let kit = Kit::load()?;
    let mut said = report::of(&switch::plan_as_built(&tree, &kit)?, &kit);
    for program in files::list(&tree.top.join("src"))? {
        if program.to_string_lossy().ends_with("-server") && !report::is_in(&program) {
            said += &format!("{} is still a stock build: run make.\n", program.display());
        }
    }
    Ok(said)
}
