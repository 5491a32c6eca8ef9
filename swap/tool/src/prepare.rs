//! Writes what a swapped build compiles and links. `sds.mk` and `sds.cmake` run this at every build.

use std::path::{Path, PathBuf};

use crate::{
    Result, elf, files, fingerprint,
    kit::Kit,
    plan::Plan,
    report, rewrite, scores,
    tree::{Tree, Unit},
};

/// Where `sds.mk` has it written, in the tree's `src`.
pub const DIRECTORY: &str = ".sds-rs";
pub const LIBRARY: &str = "library.o";
pub const REPORT: &str = "report.txt";

/// Fills `out/server`, and `out/client` for the programs that have strings but no objects. Returns
/// the paths of the sources to compile.
pub fn prepare(kit: &Kit, tree: &Path, out: &Path, flags: &[&str]) -> Result<String> {
    if flags.contains(&"-m32") {
        return Err("cannot swap a 32-bit build: the library is for 64-bit programs".into());
    }
    let tree = Tree::read(tree)?;
    let plan = Plan::new(&tree, kit, flags)?;
    files::write(&out.join(".gitignore"), "*\n")?;

    let mut sources = write_program(kit, &tree, &plan, &Unit::COPIED, &out.join("server"))?;
    let plan = plan.for_clients();
    sources.extend(write_program(kit, &tree, &plan, &Unit::OF_CLIENTS, &out.join("client"))?);
    Ok(sources.iter().map(|path| format!("{}\n", path.display())).collect())
}

fn write_program(
    kit: &Kit,
    tree: &Tree,
    plan: &Plan,
    units: &[Unit],
    out: &Path,
) -> Result<Vec<PathBuf>> {
    let report = report::of(plan, kit);
    let mut contents = vec![("release.c", release(kit, tree, &report)?)];
    for &unit in units.iter().filter(|&&unit| tree.has(unit)) {
        let copy = match unit {
            Unit::Scores if plan.reads_scores() => scores::with_short_cut(tree.file(unit)),
            _ => rewrite::without(tree.file(unit), &plan.replaced(unit)),
        };
        contents.push((unit.file_name(), copy));
    }
    for name in kit.rules.list(&["glue"]) {
        contents.push((name, glue(kit, plan, name)?));
    }
    contents.push((LIBRARY, library(kit, plan)?));
    contents.push((REPORT, report.into()));

    for (name, bytes) in &contents {
        files::write(&out.join(name), bytes)?;
    }
    Ok(contents.iter().filter(|file| file.0.ends_with(".c")).map(|file| out.join(file.0)).collect())
}

fn release(kit: &Kit, tree: &Tree, report: &str) -> Result<Vec<u8>> {
    let label = format!("+sds-rs-{}", kit.version);
    let salt = fingerprint::of_words([report], 16);
    let mut source = rewrite::labelled(&tree.parse("src/release.c")?, &label, &salt);
    // As numbers, because C limits the length of a string literal.
    let bytes = report::MARK.bytes().chain(report.bytes());
    let list: String = bytes.map(|byte| format!("{byte},")).collect();
    let array =
        format!("__attribute__((used)) const unsigned char sds_rs_report[] = {{{list}0}};\n");
    source.extend(array.bytes());
    Ok(source)
}

/// One of our C files, after the macros that fit it to this tree.
fn glue(kit: &Kit, plan: &Plan, name: &str) -> Result<Vec<u8>> {
    if !is_needed(kit, plan, name) {
        return Ok("typedef int sds_rs_nothing; /* C has no empty files. */\n".into());
    }
    let macros = plan.glue_macros().into_iter().map(|name| format!("#define SDS_HOST_{name} 1\n"));
    let heading = macros.collect::<String>() + &format!("#line 1 \"sds-rs/{name}\"\n");
    Ok([heading.into_bytes(), files::read(&kit.directory.join(name))?].concat())
}

fn is_needed(kit: &Kit, plan: &Plan, glue: &str) -> bool {
    let served = kit.rules.list(&["serves", glue]);
    served.is_empty() || plan.all_replaced().iter().any(|name| served.contains(name))
}

fn library(kit: &Kit, plan: &Plan) -> Result<Vec<u8>> {
    let path = kit.directory.join(format!("{}.o", plan.row.name));
    // The library still holds the functions that stay in C, and their glue may be missing.
    let has_all_glue = plan.has_objects()
        && kit.rules.list(&["glue"]).iter().all(|name| is_needed(kit, plan, name));
    let is_optional = |name: &str| !has_all_glue && name.starts_with("sds_host_");
    let mut names = plan.all_replaced();
    names.extend(plan.reads_scores().then_some(scores::SHORT_CUT));
    elf::restrict(files::read(&path)?, &names, is_optional)
        .ok_or_else(|| format!("{} is damaged or out of date", path.display()))
}
