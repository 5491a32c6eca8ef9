//! `sds-swap on` and `off`: files that a tree's builds read by themselves, added and taken away.

use std::{fs, path::Path};

use anyhow::{Context, Result, bail};

use super::analysis::{Analysis, caveat};
use super::exclude;
use crate::swap::read::{Build, Tree, WORK, find_top};
use crate::{data::Data, files, swap::report};

/// GNU make prefers this name to `Makefile`.
const MAKE_HOOK: &str = "src/GNUmakefile";
/// Valkey's build includes this module of CMake's, and looks among its own modules first.
const CMAKE_HOOK: &str = "cmake/Modules/ProcessorCount.cmake";
const CMAKE_SETUP: &str = "cmake/Modules/ValkeySetup.cmake";
/// `sds.mk` leaves a file of this name, and a program's, for each program that it may build.
const PROGRAM_NOTE: &str = "builds-";
const HEADING: &str = "# Written by `sds-swap on`, and removed by `sds-swap off`.\n";

pub fn on(data: &Data, tree: &Path) -> Result<String> {
    let tree = Tree::read(tree)?;
    let build = Build::last(&tree);
    let report = Analysis::of(data, &tree, &build)?.report;
    let mut said = [report::brief(&report), caveat(&build)].concat();
    let top = &tree.top;

    let is_plain =
        |path: &&str| !path.contains(|c: char| c.is_whitespace() || "#$%:;\"'\\".contains(c));
    let home = data.directory.to_str().filter(is_plain);
    let home =
        home.with_context(|| format!("make cannot name the path {}", data.directory.display()))?;
    let mut hooks = vec![(MAKE_HOOK, format!("include Makefile\ninclude {home}/sds.mk\n"))];
    said += "The swap is on: build the tree as usual.\n";

    if fs::read_to_string(top.join(CMAKE_SETUP)).is_ok_and(|text| text.contains("(ProcessorCount)"))
    {
        let original = "${CMAKE_ROOT}/Modules/ProcessorCount.cmake";
        hooks.push((
            CMAKE_HOOK,
            format!("include(\"{original}\")\ninclude(\"{home}/sds.cmake\")\n"),
        ));
        said += "A CMake build directory that already exists must be configured again.\n";
    } else if top.join("CMakeLists.txt").exists() {
        said += "This tree's CMake build is not one that can be swapped: use make.\n";
    }

    let paths = hooks.iter().map(|hook| top.join(hook.0));
    if let Some(path) = paths.into_iter().find(|path| path.exists() && !is_ours(path)) {
        bail!("{} is in the way, and is not the swap's", path.display());
    }
    for (path, text) in &hooks {
        files::write(&top.join(path), format!("{HEADING}{text}"))?;
    }
    let notes = format!("{WORK}/");
    if exclude::hide(top, &hooks.iter().map(|hook| hook.0).chain([&*notes]).collect::<Vec<_>>())? {
        said += "git now ignores the swap's files. `git clean -x` would still take them out, and the swap with them.\n";
    }
    Ok(said)
}

pub fn off(tree: &Path) -> Result<String> {
    let top = find_top(tree)?;
    let mut ours = vec![top.join(MAKE_HOOK), top.join(CMAKE_HOOK)];
    ours.retain(|path| is_ours(path));
    let generated = top.join(WORK);
    // Swapped programs are newer than their objects, so make would not link them again.
    for note in files::list(&generated) {
        let name = note.file_name().and_then(|name| name.to_str()?.strip_prefix(PROGRAM_NOTE));
        let program = name.map(|name| top.join("src").join(name));
        ours.extend(program.filter(|path| report::is_in(path)));
    }
    for path in ours {
        fs::remove_file(&path).with_context(files::about(&path))?;
    }
    if generated.exists() {
        fs::remove_dir_all(&generated).with_context(files::about(&generated))?;
    }
    exclude::hide(&top, &[])?;
    Ok("The swap is off: the next build is a stock one.\n".into())
}

pub fn is_on(top: &Path) -> bool {
    is_ours(&top.join(MAKE_HOOK))
}

fn is_ours(path: &Path) -> bool {
    fs::read(path).is_ok_and(|text| text.starts_with(HEADING.as_bytes()))
}
