//! `sds-swap status`.

use std::{
    io::{self, Write},
    path::Path,
};

use crate::{Result, build::Build, files, git, kit::Kit, plan::Plan, report, switch, tree::Tree};

/// The report of a swapped tree or program. Anything else is an error, but a tree's is printed first.
pub fn status(path: &Path) -> Result<String> {
    if !path.is_dir() {
        let report = report::find(&files::read(path)?);
        return report.ok_or_else(|| format!("{} is not swapped", path.display()));
    }
    let (kit, tree) = (Kit::load()?, Tree::read(path)?);
    let build = Build::last(&tree);
    let report = Plan::new(&tree, &kit, &build).map(|plan| report::of(&plan, &kit));
    let said = report.clone().map(|report| report + waiting(&build));

    if !switch::is_on(&tree.top) {
        let _ = io::stdout().write_all(said.as_deref().unwrap_or_default().as_bytes());
        let outlook = said.map_or_else(
            |why| format!("and {why}"),
            |_| "and the above is what `on` would do".into(),
        );
        let cause = if git::hides_files_of(&tree.top) {
            " any more (`git clean -x` takes the swap out)"
        } else {
            ""
        };
        return Err(format!("{} is not swapped{cause}, {outlook}", tree.top.display()));
    }
    let mut said = said?;
    for program in files::list(&tree.top.join("src"))? {
        if program.to_string_lossy().ends_with("-server") && program.is_file() {
            said += &match report::find(&files::read(&program)?) {
                None => format!("{} is still a stock build: run make.\n", program.display()),
                built if built.as_ref() == report.as_ref().ok() => continue,
                _ => format!("{} was built otherwise: run make.\n", program.display()),
            };
        }
    }
    Ok(said)
}

/// What a report cannot be sure of yet.
pub fn waiting(build: &Build) -> &'static str {
    match (&build.link, build.steps.is_empty()) {
        (Some(_), _) => "",
        (None, true) => {
            "The source has been read. These wait for the build, and may change the answer:\n    \
             each file's flags, the headers and macros that the compiler finds, the layouts, and which files are linked.\n"
        }
        (None, false) => {
            "The source has been read, under the saved flags. These wait for the build, and may change the answer:\n    \
             flags that a file has to itself, and which files are linked.\n"
        }
    }
}
