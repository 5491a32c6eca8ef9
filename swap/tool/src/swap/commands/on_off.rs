//! `sds-swap on` and `off`. Each step is atomic, and can be taken again after any failure.

use std::{fs, path::Path};

use anyhow::{Context, Result, bail, ensure};

use super::analysis::{Analysis, caveat};
use super::exclude;
use super::hooks::{CMAKE, DATA_LINK, MAKE};
use crate::swap::read::{Build, LINK_NOTE, PROGRAM_NOTE, Tree, WORK, find_top};
use crate::{data::Data, files, swap::report};

const CMAKE_SETUP: &str = "cmake/Modules/ValkeySetup.cmake";
const CONFIGURE_AGAIN: &str =
    "A CMake build directory that already exists must be configured again.\n";

pub fn on(tree: &Path) -> Result<String> {
    let tree = Tree::read(tree)?;
    let (top, build) = (&tree.top, Build::last(&tree));
    let (data, _lock) = (Data::for_tree(top)?, files::lock(top)?);
    let plan = Analysis::of(&data, &tree, &build, None)?.plan();
    if let Some(why) = plan.why_empty() {
        bail!("cannot swap: every function would stay in C, because {why}");
    }
    data.file_for(&plan.profile, "o")?;
    let mut said = report::brief(&report::of(&plan, &data.version)).to_owned() + caveat(&build);
    said += "The swap is on: build the tree as usual.\n";

    let mut hooks = vec![MAKE];
    if files::read_text(&top.join(CMAKE_SETUP)).is_ok_and(|text| text.contains("(ProcessorCount)"))
    {
        hooks.push(CMAKE);
        said += CONFIGURE_AGAIN;
    } else if top.join("CMakeLists.txt").exists() {
        said += "This tree's CMake build is not one that can be swapped: use make.\n";
    }
    hooks.iter().try_for_each(|hook| hook.check(top))?;
    let work = top.join(WORK);
    ensure!(
        !work.is_symlink(),
        "{} is in the way: it is a link, and the swap writes there",
        work.display()
    );

    let ours = format!("{WORK}/");
    if exclude::hide(top, &Vec::from_iter(hooks.iter().map(|hook| hook.path).chain([&*ours])))? {
        said += "git now ignores the swap's files. `git clean -x` would take them out, and the swap \
                 with them.\n";
    }
    files::link(&top.join(DATA_LINK), &data.directory)?;
    files::write(&work.join(".gitignore"), "*\n")?;
    // The hook for make is what says that the swap is on, so it comes last.
    hooks.iter().rev().try_for_each(|hook| hook.add(top))?;
    Ok(said)
}

pub fn off(tree: &Path) -> Result<String> {
    let top = &find_top(tree)?;
    let (work, _lock) = (top.join(WORK), files::lock(top)?);
    let mut said = "The swap is off: the next build is a stock one.\n".to_owned();
    for hook in [MAKE, CMAKE] {
        if hook.remove(top)? {
            said += &format!("{} stays, for the lines that were added to it.\n", hook.path);
        }
    }
    if top.join(CMAKE_SETUP).exists() {
        said += CONFIGURE_AGAIN;
    }
    if work.is_dir() && !work.is_symlink() {
        files::list(&work)
            .iter()
            .try_for_each(|path| remove_work(top, path).with_context(files::about(path)))?;
        if fs::remove_dir(&work).is_err() {
            said += &format!("{WORK} stays, for the files in it that are not the swap's.\n");
        }
    }
    exclude::hide(top, &[])?;
    Ok(said)
}

/// Removes an entry of the work directory, if the swap made it.
fn remove_work(top: &Path, path: &Path) -> Result<()> {
    let name = path.file_name().unwrap_or_default().to_string_lossy();
    if let Some(program) = name.strip_prefix(PROGRAM_NOTE).map(|name| top.join("src").join(name)) {
        // A swapped program is newer than its objects, so make would not link it again.
        if report::of_program(&program).is_some() {
            fs::remove_file(&program).with_context(files::about(&program))?;
        }
        fs::remove_file(path)?;
    } else if name == ".gitignore"
        || path.is_symlink() && name.starts_with("data") | name.starts_with("tool")
    {
        fs::remove_file(path)?;
    } else if name == "steps" || path.join(LINK_NOTE).is_file() {
        // The note shows whose the directory is, so it goes last.
        let others = files::list(path).into_iter().filter(|file| !file.ends_with(LINK_NOTE));
        others.filter(|file| file.is_file()).try_for_each(fs::remove_file)?;
        fs::remove_dir_all(path)?;
    }
    Ok(())
}
