//! Stands in front of the link commands of a tree's makefile.

use std::{path::Path, process::Command};

use crate::{
    Result, elf, files,
    kit::Kit,
    prepare::{DIRECTORY, LIBRARY, REPORT},
    tree::Unit,
};

/// Runs `command`. If it links `sds.o`, the swap's objects take the place of the tree's, and the
/// program's report is returned.
pub fn link(kit: &Kit, command: &[&str]) -> Result<String> {
    if !command.contains(&"sds.o") {
        return run(command).map(|()| String::new());
    }
    let is_server = command.contains(&"object.o");
    let directory = format!("{DIRECTORY}/{}", if is_server { "server" } else { "client" });
    let ours = |name: &str| format!("{directory}/{name}");

    let machine = |name| files::read(Path::new(&ours(name))).map(|object| elf::machine(&object));
    if machine("sds.o")?.is_some() && machine("sds.o")? != machine(LIBRARY)? {
        return Err("the library is for another CPU than this build: make it with TARGET".into());
    }

    let mut words = Vec::new();
    for &word in command {
        match word {
            "sds.o" => {
                let glue = kit.rules.list(&["glue"]).into_iter();
                let stems = glue.filter_map(|name| name.strip_suffix(".c"));
                words.extend([ours(word), ours(LIBRARY)]);
                words.extend(stems.map(|stem| ours(&format!("{stem}.o"))));
            }
            _ if word == "release.o" || is_of_a_copy(word) => words.push(ours(word)),
            // heap.c includes zmalloc.c.
            "zmalloc.o" => {}
            // A makefile's `$^` holds the prerequisites that sds.mk added.
            _ if word.starts_with(DIRECTORY) || word == "sds-rs-again" => {}
            _ => words.push(word.into()),
        }
    }
    run(&words.iter().map(String::as_str).collect::<Vec<_>>())?;
    if is_server { files::read_text(Path::new(&ours(REPORT))) } else { Ok(String::new()) }
}

fn is_of_a_copy(object: &str) -> bool {
    let stem = object.strip_suffix(".o");
    Unit::COPIED.iter().any(|unit| unit.file_name().strip_suffix(".c") == stem)
}

fn run(command: &[&str]) -> Result<()> {
    let [program, arguments @ ..] = command else {
        return Err("there is no command to run".into());
    };
    let status = Command::new(program).args(arguments).status();
    let status = status.map_err(files::about(Path::new(program)))?;
    if status.success() { Ok(()) } else { Err(format!("{program} failed: {status}")) }
}
