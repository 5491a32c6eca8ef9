//! Makes the stock server of a tree for `verify`, and leaves the tree as it is.

use std::path::{Path, PathBuf};
use std::{env, fs, process::Command};

use anyhow::{Context, Result, ensure};

use super::{differential::Server, hooks::DATA_LINK};
use crate::swap::link::with_objects;
use crate::swap::read::{Build, Inputs, Step, Tree, Unit, VARIABLES_NOTE, WORK, in_parallel};
use crate::{data::Data, files};

/// A tree whose own objects are up to date, and their build. `variables` are for make.
///
/// A swapped build compiles the tree's own objects too, so only their link is missing. A tree that
/// has no such build, or has changed since, is copied and built.
pub fn built(data: &Data, tree: Tree, variables: &[&str], scratch: &Path) -> Result<(Tree, Build)> {
    let last = Build::last(&tree);
    if variables.is_empty() && is_current(data, &tree, &last) {
        return Ok((tree, last));
    }
    let copy = build_copy(data, &tree, &last, variables, scratch)?;
    let build = Build::last(&copy);
    Ok((copy, build))
}

/// Links the stock server. If it `counts`, the files that the swap copies count each function's calls.
pub fn server(
    data: &Data,
    tree: &Tree,
    build: &Build,
    counts: bool,
    scratch: &Path,
) -> Result<Server> {
    let link = build.link.as_ref().context("the tree's build linked no server")?;
    eprintln!("Linking a stock server from the objects that make built.");
    let compile = |step: &Step, source: &Path, options: &[&str]| -> Result<_> {
        let object = scratch.join(source.file_name().unwrap_or_default()).with_extension("o");
        let step = step.on(source).with(options.iter().copied());
        step.with(["-fno-lto", "-w", "-c", "-o", &object.to_string_lossy()])
            .output()
            .map(|_| object)
    };
    let steps = Unit::COPIED.iter().filter_map(|unit| build.steps.get(unit)?.as_ref());
    let steps: Vec<_> = steps.filter(|_| counts).collect();
    let instrument = |step: &&Step| {
        Ok((
            step.target(),
            compile(step, &step.source().unwrap_or_default(), &["-finstrument-functions"])?,
        ))
    };
    let replacing: Vec<_> = in_parallel(&steps, instrument).into_iter().collect::<Result<_>>()?;
    let counters = steps.first().map(|step| compile(step, &data.directory.join("counters.c"), &[]));

    let program = scratch.join("stock-server");
    with_objects(link, &replacing, Vec::from_iter(counters.transpose()?))
        .making(&program)
        .output()?;
    Ok(Server { program, release: tree.release() })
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
    files::link(&top.join(DATA_LINK), &data.directory)?;
    let makefile =
        ["GNUmakefile", "makefile"].into_iter().find(|name| top.join("src").join(name).exists());
    let jobs = std::thread::available_parallelism().map_or(1, usize::from);
    succeed(
        Command::new(env::var("MAKE").unwrap_or_else(|_| "make".into()))
            .current_dir(top.join("src"))
            .env("MAKEFLAGS", format!("-j{jobs} -- {given}"))
            .args(["-f", makefile.unwrap_or("Makefile"), "-f", &format!("../{DATA_LINK}/sds.mk")])
            .arg("sds-rs-check")
            .args(variables)
            .arg("SDS_SWAP_STRICT=0"),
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
