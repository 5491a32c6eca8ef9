//! `sds-swap on` and `off`: files that a tree's builds read by themselves, added and taken away.

use std::{
    fs,
    os::unix::fs::PermissionsExt,
    path::{Path, PathBuf},
};

use crate::{
    Result, files,
    kit::Kit,
    plan::Plan,
    prepare::DIRECTORY,
    report,
    tree::{Tree, find_top},
};

/// GNU make prefers this name to `Makefile`.
const MAKE_HOOK: &str = "src/GNUmakefile";
/// Valkey's build includes this module of CMake's, and looks among its own modules first.
const CMAKE_HOOK: &str = "cmake/Modules/ProcessorCount.cmake";
const CMAKE_SETUP: &str = "cmake/Modules/ValkeySetup.cmake";
const HEADING: &str = "# Written by `sds-swap on`, and removed by `sds-swap off`.\n";

pub fn on(kit: &Kit, tree: &Path) -> Result<String> {
    let tree = Tree::read(tree)?;
    let mut said = report::of(&plan_as_built(&tree, kit)?, kit);
    let top = &tree.top;

    let is_plain =
        |path: &&str| !path.contains(|c: char| c.is_whitespace() || "#$%:;\"'\\".contains(c));
    let home = kit.directory.to_str().filter(is_plain);
    let home =
        home.ok_or_else(|| format!("make cannot name the path {}", kit.directory.display()))?;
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
        return Err(format!("{} is in the way, and is not the swap's", path.display()));
    }
    for (path, text) in hooks {
        files::write(&top.join(path), format!("{HEADING}{text}"))?;
    }
    Ok(said)
}

pub fn off(tree: &Path) -> Result<String> {
    let top = find_top(tree)?;
    let mut ours = vec![top.join(MAKE_HOOK), top.join(CMAKE_HOOK)];
    ours.retain(|path| is_ours(path));
    // They are newer than their objects, so make would not link them again.
    ours.extend(programs(&top)?.into_iter().filter(|program| program.1).map(|program| program.0));
    for path in ours {
        fs::remove_file(&path).map_err(files::about(&path))?;
    }
    let generated = top.join("src").join(DIRECTORY);
    if generated.exists() {
        fs::remove_dir_all(&generated).map_err(files::about(&generated))?;
    }
    Ok("The swap is off: the next build is a stock one.\n".into())
}

pub fn is_on(top: &Path) -> bool {
    is_ours(&top.join(MAKE_HOOK))
}

/// The plan under the flags that the tree's makefile last saved.
pub fn plan_as_built<'a>(tree: &Tree, kit: &'a Kit) -> Result<Plan<'a>> {
    let settings = fs::read_to_string(tree.top.join("src/.make-settings")).unwrap_or_default();
    let flags = settings.lines().find_map(|line| line.strip_prefix("PREV_FINAL_CFLAGS="));
    Plan::new(tree, kit, &flags.unwrap_or_default().split_whitespace().collect::<Vec<_>>())
}

/// The programs in `src` that bear a name of the build's, and whether each is swapped. A copy that
/// someone has put aside under another name is not among them.
pub fn programs(top: &Path) -> Result<Vec<(PathBuf, bool)>> {
    let built = fs::read_to_string(top.join("src").join(DIRECTORY).join("programs.txt"));
    let built = built.unwrap_or_default();
    let mut programs = Vec::new();
    for path in files::list(&top.join("src"))? {
        let name = path.file_name().unwrap_or_default().to_string_lossy();
        let is_built =
            name.ends_with("-server") || built.split_whitespace().any(|each| each == name);
        if is_built
            && path
                .metadata()
                .is_ok_and(|data| data.is_file() && data.permissions().mode() & 0o111 != 0)
        {
            let is_swapped = report::find(&files::read(&path)?).is_some();
            programs.push((path, is_swapped));
        }
    }
    Ok(programs)
}

fn is_ours(path: &Path) -> bool {
    fs::read(path).is_ok_and(|text| text.starts_with(HEADING.as_bytes()))
}
