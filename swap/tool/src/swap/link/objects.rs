//! Writes and compiles what a swapped program has in place of the tree's objects, and beside them.

use std::{
    fs,
    path::{Path, PathBuf},
};

use super::{Build, RELEASE, side_by_side, step::Step};
use crate::{
    Result, elf, files, fingerprint,
    kit::Kit,
    plan::Plan,
    report, rewrite, scores,
    tree::{Tree, Unit},
};

pub struct Made {
    /// Each of the tree's objects that is not linked, and ours that is.
    pub replacing: Vec<(PathBuf, PathBuf)>,
    pub added: Vec<PathBuf>,
}

/// A C file, and the step of the tree's whose flags it takes.
struct Source<'a> {
    name: &'a str,
    text: Vec<u8>,
    like: &'a Step,
    /// Of the view of that step.
    digest: &'a str,
    /// Whether it takes the place of that step's object.
    replaces: bool,
}

pub fn make(
    kit: &Kit,
    tree: &Tree,
    build: &Build,
    plan: &Plan,
    report: &str,
    out: &Path,
) -> Result<Made> {
    let source = |name, text, units: &[Unit], replaces| {
        let step = |unit| Some((build.steps.get(unit)?.as_ref().ok()?, &*plan.views[unit].digest));
        let (like, digest) = units.iter().find_map(step).ok_or("no compile was seen")?;
        Ok::<_, String>(Source { name, text, like, digest, replaces })
    };
    let changed: Vec<_> =
        Unit::COPIED.into_iter().filter(|&unit| !plan.replaced(unit).is_empty()).collect();

    let mut sources = Vec::new();
    for &unit in &changed {
        let copy = match unit {
            Unit::Scores => scores::with_short_cut(tree.file(unit)),
            _ => rewrite::without(tree.file(unit), &plan.replaced(unit)),
        };
        sources.push(source(unit.file_name(), copy, &[unit], true)?);
    }
    if let Some(like) = &build.release {
        let label = format!("+sds-rs-{}", kit.version);
        let salt = fingerprint::of_words([report], 16);
        let text = rewrite::labelled(&tree.parse(&format!("src/{RELEASE}"))?, &label, &salt);
        sources.push(Source { name: RELEASE, text, like, digest: "", replaces: true });
    }

    let glue = |name| glue(kit, plan, name);
    let host = [glue("host.c")?, report::as_c(report).into()].concat();
    let with_objects = if plan.has_objects() { &[Unit::Objects][..] } else { &changed };
    sources.push(source("host.c", host, with_objects, false)?);
    if plan.needs_heap() {
        let has_short_cuts = plan.plain_heap.is_none();
        let like = if has_short_cuts { Unit::Heap } else { Unit::Strings };
        sources.push(source("heap.c", glue("heap.c")?, &[like], has_short_cuts)?);
    }
    if plan.all_replaced().iter().any(|name| kit.rules.has("parses", name)) {
        sources.push(source(
            "strtod.c",
            glue("strtod.c")?,
            &[Unit::Numbers, Unit::Objects],
            false,
        )?);
    }

    let has_all_glue = plan.has_objects() && sources.iter().any(|source| source.name == "strtod.c");
    let path = out.join("library.o");
    files::write(&path, library(kit, plan, has_all_glue, sources[0].like)?)?;
    let mut made = Made { replacing: Vec::new(), added: vec![path] };
    for (source, object) in
        sources.iter().zip(side_by_side(&sources, |source| compile(source, out)))
    {
        match source.replaces {
            true => made.replacing.push((source.like.target(), object?)),
            false => made.added.push(object?),
        }
    }
    Ok(made)
}

/// Unless nothing has changed since the last time.
fn compile(source: &Source, out: &Path) -> Result<PathBuf> {
    let path = out.join(source.name);
    let (object, note) = (path.with_extension("o"), path.with_extension("made"));
    // The tree's own compile has given a copy's warnings, and what a copy lacks would add more.
    let is_copy = source.like.source().is_some_and(|real| real.ends_with(source.name));
    let quiet = if is_copy { vec!["-w"] } else { source.like.without_profile_warnings() };
    let step = source.like.on(&path).with(quiet).with(["-c", "-o", &object.to_string_lossy()]);

    let (text, stamp) =
        (String::from_utf8_lossy(&source.text), files::stamp(&source.like.target()));
    let causes =
        [&*text, source.digest, &stamp].into_iter().chain(step.words.iter().map(String::as_str));
    let causes = fingerprint::of_words(causes, 16);
    let state = || causes.clone() + &files::stamp(&object);
    if fs::read_to_string(&note).ok() != Some(state()) {
        files::write(&path, &source.text)?;
        step.run()?;
        files::write(&note, state())?;
    }
    Ok(object)
}

/// One of our C files, after the macros that fit it to this tree.
fn glue(kit: &Kit, plan: &Plan, name: &str) -> Result<Vec<u8>> {
    let macros = plan.glue_macros().into_iter().map(|name| format!("#define SDS_HOST_{name} 1\n"));
    let heading = macros.collect::<String>() + &format!("#line 1 \"sds-rs/{name}\"\n");
    Ok([heading.into_bytes(), files::read(&kit.directory.join(name))?].concat())
}

/// The row's object, fitted to the plan and to the build that `step` is part of.
fn library(kit: &Kit, plan: &Plan, has_all_glue: bool, step: &Step) -> Result<Vec<u8>> {
    let path = kit.directory.join(format!("{}.o", plan.row.name));
    let object = files::read(&path)?;
    if elf::machine(&files::read(&step.target())?)
        .is_some_and(|cpu| Some(cpu) != elf::machine(&object))
    {
        return Err("the library is for another CPU than this build: make it with TARGET".into());
    }
    // The library still holds the functions that stay in C, and their glue may be missing.
    let is_optional = |name: &str| !has_all_glue && name.starts_with("sds_host_");
    let mut names = plan.all_replaced();
    names.extend(plan.reads_scores().then_some(scores::SHORT_CUT));
    let object = elf::restrict(object, &names, is_optional).and_then(elf::with_shadow_stack_mark);
    object.ok_or_else(|| format!("{} is damaged or out of date", path.display()))
}
