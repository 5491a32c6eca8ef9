//! Makes the stock server of a tree for `verify`, and leaves the tree as it is.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use anyhow::{Context, Result, ensure};

use crate::swap::read::{Build, Inputs, Tree, VARIABLES_NOTE, WORK};
use crate::{data::Data, files};

/// The program, and the tree and build that it came from. `variables` are for make.
///
/// A swapped build compiles the tree's own objects too, so only their link is missing. A tree that
/// has no such build, or has changed since, is copied and built.
pub fn stock_server(
    data: &Data,
    tree: Tree,
    variables: &[&str],
    scratch: &Path,
) -> Result<(PathBuf, Tree, Build)> {
    let last = Build::last(&tree);
    let (tree, build) = if variables.is_empty() && is_current(data, &tree, &last) {
        (tree, last)
    } else {
        let copy = build_copy(data, &tree, &last, variables, scratch)?;
        let build = Build::last(&copy);
        (copy, build)
    };
    let program = scratch.join("stock-server");
    let link = build.link.as_ref().context("the tree's build linked no server")?;
    eprintln!("Linking a stock server from the tree's own objects.");
    link.making(&program).output()?;
    Ok((program, tree, build))
}

fn is_current(data: &Data, tree: &Tree, build: &Build) -> bool {
    let time =
        |path: &Path| fs::metadata(tree.top.join(path)).and_then(|about| about.modified()).ok();
    build.link.as_ref().is_some_and(|link| {
        let Inputs { all, files, .. } = Inputs::of(tree, &data.rules, link);
        build.steps.values().all(Option::is_some)
            && all.iter().all(|input| {
                input.sources.iter().all(|&at| time(files[at].path.as_ref()) <= time(&input.file))
            })
    })
}

fn build_copy(
    data: &Data,
    tree: &Tree,
    last: &Build,
    variables: &[&str],
    scratch: &Path,
) -> Result<Tree> {
    eprintln!("Building a copy of the tree in {}.", scratch.display());
    let top = scratch.join("tree");
    fs::create_dir(&top).with_context(files::about(&top))?;
    let mut entries = files::list(&tree.top);
    entries.retain(|path| !path.ends_with(".git") && !scratch.starts_with(path));
    succeed(Command::new("cp").arg("-pPR").args(entries).arg(&top))?;
    // Its notes speak of the original.
    let _ = fs::remove_dir_all(top.join(WORK));

    let program = last.link.as_ref().map(|link| link.target()).unwrap_or_default();
    let note =
        tree.top.join(WORK).join(program.file_name().unwrap_or_default()).join(VARIABLES_NOTE);
    let given = fs::read_to_string(note).unwrap_or_default();
    let jobs = std::thread::available_parallelism().map_or(1, usize::from);
    succeed(
        Command::new(env::var("MAKE").unwrap_or_else(|_| "make".into()))
            .current_dir(top.join("src"))
            .env("MAKEFLAGS", format!("-j{jobs} -- {given}"))
            .args(["-f", "Makefile", "-f"])
            .arg(data.directory.join("sds.mk"))
            .arg("sds-rs-check")
            .args(variables),
    )?;
    Tree::read(&top)
}

/// The error holds the end of what it said.
fn succeed(command: &mut Command) -> Result<()> {
    let program = PathBuf::from(command.get_program());
    let output = command.output().with_context(files::about(&program))?;
    let said = String::from_utf8_lossy(&output.stderr);
    let lines: Vec<_> = said.lines().collect();
    let end = lines[lines.len().saturating_sub(20)..].join("\n");
    ensure!(output.status.success(), "{} failed in the copy:\n{end}", program.display());
    Ok(())
}
