//! Makes the stock server of a tree for `verify`, and leaves the tree as it is.

use std::{
    env, fs,
    path::{Path, PathBuf},
    process::Command,
};

use crate::{
    Result,
    build::{Build, DIRECTORY, link},
    files::{self, Scratch},
    kit::Kit,
    sources::Sources,
    tree::Tree,
};

/// The program, and the tree and build that it came from. `variables` are for make.
///
/// A swapped build compiles the tree's own objects too, so only their link is missing. A tree that
/// has no such build, or has changed since, is copied and built.
pub fn stock_server(
    kit: &Kit,
    tree: Tree,
    variables: &[&str],
    scratch: &Scratch,
) -> Result<(PathBuf, Tree, Build)> {
    let last = Build::last(&tree);
    let (tree, build) = if variables.is_empty() && is_current(kit, &tree, &last) {
        (tree, last)
    } else {
        let copy = build_copy(kit, &tree, &last, variables, scratch)?;
        let build = Build::last(&copy);
        (copy, build)
    };
    let program = scratch.0.join("stock-server");
    let link = build.link.as_ref().ok_or("the tree's build linked no server")?;
    eprintln!("Linking a stock server from the tree's own objects.");
    link.making(&program).output()?;
    Ok((program, tree, build))
}

fn is_current(kit: &Kit, tree: &Tree, build: &Build) -> bool {
    let time =
        |path: &Path| fs::metadata(tree.top.join(path)).and_then(|about| about.modified()).ok();
    let sources =
        build.link.as_ref().and_then(|link| Sources::of_link(tree, &kit.rules, link).ok());
    sources.is_some_and(|sources| {
        build.steps.values().all(Result::is_ok)
            && sources.inputs.iter().all(|input| {
                input
                    .sources
                    .iter()
                    .all(|&at| time(sources.files[at].path.as_ref()) <= time(&input.file))
            })
    })
}

fn build_copy(
    kit: &Kit,
    tree: &Tree,
    last: &Build,
    variables: &[&str],
    scratch: &Scratch,
) -> Result<Tree> {
    eprintln!("Building a copy of the tree in {}.", scratch.0.display());
    let top = scratch.0.join("tree");
    fs::create_dir(&top).map_err(files::about(&top))?;
    let mut entries = files::list(&tree.top)?;
    entries.retain(|path| !path.ends_with(".git") && !scratch.0.starts_with(path));
    succeed(Command::new("cp").arg("-pPR").args(entries).arg(&top))?;
    // Its notes speak of the original.
    let _ = fs::remove_dir_all(top.join("src").join(DIRECTORY));

    let notes = tree.top.join("src").join(DIRECTORY);
    let given = last.link.as_ref().map(|link| link::variables(&notes, link)).unwrap_or_default();
    let jobs = std::thread::available_parallelism().map_or(1, usize::from);
    succeed(
        Command::new(env::var("MAKE").unwrap_or_else(|_| "make".into()))
            .current_dir(top.join("src"))
            .env("MAKEFLAGS", format!("-j{jobs} -- {given}"))
            .args(["-f", "Makefile", "-f"])
            .arg(kit.directory.join("sds.mk"))
            .arg("sds-rs-check")
            .args(variables),
    )?;
    Tree::read(&top)
}

/// The error holds the end of what it said.
fn succeed(command: &mut Command) -> Result<()> {
    let program = PathBuf::from(command.get_program());
    let output = command.output().map_err(files::about(Path::new(&program)))?;
    let said = String::from_utf8_lossy(&output.stderr);
    let lines: Vec<_> = said.lines().collect();
    let end = lines[lines.len().saturating_sub(20)..].join("\n");
    if output.status.success() {
        Ok(())
    } else {
        Err(format!("{} failed in the copy:\n{end}", program.display()))
    }
}
