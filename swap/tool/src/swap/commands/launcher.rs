//! The link of a program that has `sds.o`: the point at which all of its build is known.

use std::{
    env,
    io::{self, Write},
    path::Path,
};

use super::{Build, copies, step::Step};
use crate::{
    Result, files,
    kit::Kit,
    plan::Plan,
    report,
    tree::{Tree, Unit},
};

/// In a program's directory of notes: its stock link, and the variables that make was given.
const COMMAND: &str = "link";
const VARIABLES: &str = "variables";

/// Runs `stock` with the swap's objects in place of the tree's.
pub fn link(tree: &Path, notes: &Path, stock: Step) -> Result<()> {
    if stock.objects_of(Unit::Strings.file_name()).is_empty() {
        return stock.run();
    }
    let (kit, tree) = (Kit::load()?, Tree::read(tree)?);
    let out = notes.join(stock.target().file_name().unwrap_or_default());
    stock.save(&out.join(COMMAND), "")?;
    let flags = env::var("MAKEFLAGS").unwrap_or_default();
    files::write(&out.join(VARIABLES), flags.split_once("-- ").map_or("", |pair| pair.1))?;

    let build = Build::of(&tree, notes, stock.clone());
    let plan = Plan::new(&tree, &kit, &build)?;
    let report = report::of(&plan, &kit);
    let _ = io::stdout().write_all(report::brief(&report).as_bytes());

    let made = copies::make(&kit, &tree, &build, &plan, &report, &out)?;
    let mut swapped = Step { words: Vec::new(), ..stock.clone() };
    let strings = stock.objects_of(Unit::Strings.file_name());
    let mut added = Some(made.added);
    for word in &stock.words {
        let path = stock.directory.join(word);
        let copy = made.replacing.iter().find(|pair| files::are_same(&pair.0, &path));
        swapped.words.push(copy.map_or(word.clone(), |pair| pair.1.display().to_string()));
        let here = added.take_if(|_| strings.contains(&path)).into_iter().flatten();
        swapped.words.extend(here.map(|path| path.display().to_string()));
    }
    swapped.run()?;
    stock.save(&out.join(COMMAND), &kit.stamp())
}

/// Whether this very swap made the program.
pub fn is_current(kit: &Kit, notes: &Path, program: &Path) -> bool {
    let noted = Step::load(&notes.join(program).join(COMMAND));
    noted.is_some_and(|(stamp, _)| stamp == kit.stamp()) && report::is_in(program)
}

/// The stock command of each link that was swapped.
pub fn noted(notes: &Path) -> Vec<Step> {
    let directories = files::list(notes).unwrap_or_default();
    directories.iter().filter_map(|path| Some(Step::load(&path.join(COMMAND))?.1)).collect()
}

/// The variables on make's command line at that link, as `MAKEFLAGS` holds them.
pub fn variables(notes: &Path, link: &Step) -> String {
    let out = notes.join(link.target().file_name().unwrap_or_default());
    files::read_text(&out.join(VARIABLES)).unwrap_or_default()
}
