//! The `#include` lines that lead into the copy, and those that lead out of it.

use std::collections::{BTreeMap, BTreeSet};
use std::{fs, path::Path};

use super::comparison::Comparison;
use super::report::{Finding, Level};
use super::{allocator::chain, copy::FILE_NAMES, library::Library, program::LIMITS, roles::LIBC};
use crate::c::conditions::{directives, included};
use crate::c::dependencies::closure;
use crate::c::{File, Macro};

/// The headers of C and POSIX that an sds has any use for, besides those in `sys`.
const STANDARD: &str = "alloca assert ctype errno float inttypes limits locale malloc math stdarg \
    stdatomic stdbool stddef stdint stdio stdlib string strings time unistd wchar";

pub fn findings(comparison: &Comparison, library: &Library) -> Vec<Finding> {
    let mut by_name: BTreeMap<_, Vec<_>> = BTreeMap::new();
    for file in &comparison.program.files {
        by_name.entry(Path::new(&file.path).file_name()).or_default().push(file);
    }
    let find = |name: &str| -> Vec<&File> {
        let namesakes = by_name.get(&Path::new(bare(name)).file_name()).into_iter().flatten();
        namesakes.copied().filter(|file| may_mean(name, file)).collect()
    };

    let (mut findings, mut reached) = (of_the_copy(comparison), BTreeSet::new());
    for (at, file) in comparison.copy.files.iter().enumerate() {
        for (name, place) in includes(file).filter(|(name, _)| !is_own(comparison, name)) {
            let mut own = Vec::from_iter(
                (at == 0 && !library.includes(&name)).then(|| passed_on(comparison, &name)),
            );
            // What an ancestor takes from its own headers is part of what was recorded.
            if !comparison.ancestors.has_name(&name) {
                let next =
                    |name: &String| find(name).into_iter().flat_map(includes).map(|line| line.0);
                let names = closure([name.clone()], next)
                    .into_iter()
                    .filter(|name| !is_own(comparison, name));
                let (found, missing): (Vec<_>, Vec<_>) =
                    names.partition(|name| !find(name).is_empty());
                let headers: Vec<_> = found.iter().flat_map(|name| find(name)).collect();
                own.extend(compiled_in(&name, &headers));
                own.extend(
                    missing
                        .iter()
                        .filter(|name| !is_standard(name))
                        .map(|name| unseen(comparison, name)),
                );
                reached.extend(headers.into_iter().map(|file| &file.path));
            }
            findings.extend(
                own.into_iter().filter(Finding::matters).map(|finding| finding.at(place.clone())),
            );
        }
    }
    findings.extend(redefined(comparison, &reached));
    findings
}

/// Whether any file of the program includes the copy's header.
pub fn reach_the_copy(comparison: &Comparison) -> bool {
    comparison
        .program
        .files
        .iter()
        .any(|file| lines_for(file, &comparison.copy.files[0]).next().is_some())
}

fn is_own(comparison: &Comparison, name: &str) -> bool {
    FILE_NAMES.contains(&bare(name))
        && comparison.copy.files.iter().any(|file| may_mean(name, file))
}

fn is_standard(name: &str) -> bool {
    let stem = bare(name).trim_end_matches(".h");
    name.starts_with('<') && (stem.starts_with("sys/") || STANDARD.split(' ').any(|it| it == stem))
}

/// The lines by which a file may include `target`. A namesake that lies beside the file comes first.
fn lines_for<'a>(file: &'a File, target: &'a File) -> impl Iterator<Item = (String, String)> + 'a {
    includes(file).filter(|(name, _)| {
        let beside = || Path::new(&file.path).with_file_name(bare(name)).canonicalize().ok();
        let is_other =
            |path| name.starts_with('"') && Some(path) != fs::canonicalize(&target.path).ok();
        may_mean(name, target) && !beside().is_some_and(is_other)
    })
}

/// Each name, in its quotes or brackets, and where it is included.
fn includes(file: &File) -> impl Iterator<Item = (String, String)> {
    let place = |line: u32| format!("{}:{line}", file.path);
    directives(&file.tokens).filter_map(move |line| Some((included(line)?, place(line[0].line))))
}

fn bare(name: &str) -> &str {
    name.trim_matches(['"', '<', '>'])
}

/// Whether some include path could make `name` mean this file.
fn may_mean(name: &str, file: &File) -> bool {
    let tail = bare(name).rsplit("./").next().unwrap_or_default();
    Path::new(&file.path).file_name() == Path::new(tail).file_name()
        && fs::canonicalize(&file.path).is_ok_and(|path| path.ends_with(tail))
}

/// The program's lines that will find nothing once the copy is gone.
fn of_the_copy(comparison: &Comparison) -> Vec<Finding> {
    let mut findings = Vec::new();
    for (at, file) in comparison.copy.files.iter().enumerate() {
        let lines = comparison.program.files.iter().flat_map(|user| lines_for(user, file));
        let uses = lines.filter(|line| bare(&line.0) != "sds.h").map(|line| line.1);
        let (says, advice) = if at == 0 {
            (
                "The program includes sds.h by a path.",
                "Change each to #include <sds.h>. Or make that line the whole of this file, if its \
                 directory is not on the include path.",
            )
        } else {
            ("The program includes this file.", "Include <sds.h> in its place.")
        };
        let finding = Finding::new(Level::Edit, says, advice).at(file.path.clone());
        findings.push(Finding { uses: uses.collect(), is_routine: true, ..finding });
    }
    findings.retain(|finding| !finding.uses.is_empty());
    findings
}

/// A header that the program gets through the copy's `sds.h`, and will not through ours.
fn passed_on(comparison: &Comparison, name: &str) -> Finding {
    let relies = |file: &File| {
        let line = lines_for(file, &comparison.copy.files[0]).next()?;
        includes(file).all(|line| bare(&line.0) != bare(name)).then_some(line.1)
    };
    let may_rely = |_: &&File| name != LIMITS || comparison.program.borrows_limits;
    let uses = comparison.program.files.iter().filter(may_rely).filter_map(relies).collect();
    let says = format!("sds.h includes {name}, and the library's does not.");
    let finding = Finding::new(Level::Check, says, "Include it wherever it is needed.");
    comparison.with_uses(Finding { is_routine: true, ..finding }, uses)
}

/// A file that is compiled only because the copy includes it.
fn compiled_in(name: &str, headers: &[&File]) -> Option<Finding> {
    let mut definitions = headers.iter().flat_map(|file| &file.definitions);
    let defined = definitions.find(|found| found.is_external() && !found.names.is_empty())?;
    let says =
        format!("{name} is compiled as a part of the copy, and defines {}.", defined.names[0]);
    Some(Finding::new(Level::Edit, says, "Compile it on its own, with <sds.h>."))
}

fn unseen(comparison: &Comparison, name: &str) -> Finding {
    let level = if comparison.program.is_whole { Level::Check } else { Level::Unsettled };
    let advice = "Add its directory to the sources, or make sure that no macro of it changes the copy's code.";
    Finding::new(level, format!("{name} is included, and was not among the sources."), advice)
}

/// The macros and the flags that give a word of the copy's code another meaning. A header that is
/// `reached` by an `#include` may change any word. A build can force any header in, so every one
/// counts for the allocator.
fn redefined(comparison: &Comparison, reached: &BTreeSet<&String>) -> Vec<Finding> {
    let Comparison { entries, program, .. } = comparison;
    let mut words: BTreeSet<_> =
        comparison.needed.iter().flat_map(|name| &entries[name].mentions).copied().collect();
    let allocator: Vec<_> =
        comparison.copy.allocator.iter().flat_map(|name| chain(entries, name)).collect();
    words.extend(&allocator);

    let mut findings = Vec::new();
    for word in words {
        let is_libc = LIBC.contains(&word);
        let counts = |path: &String| is_libc && !path.ends_with(".c") || reached.contains(path);
        let macros = program.definitions(word).into_iter().filter(|&(file, found)| {
            let is_outside = is_libc || !entries.contains_key(word) && !allocator.contains(&word);
            is_outside && counts(&file.path) && Macro::of(file, found).is_some()
        });
        let flags = program.flags.iter().filter(|flag| flag.0 == word).map(|flag| flag.1.clone());
        let place = macros.map(|(file, found)| file.place_of(found)).chain(flags).next();
        let advice = if allocator.contains(&word) || is_libc {
            if comparison.sets_allocator() {
                continue;
            }
            "Pass the allocator that it stands for to sdsSetAllocator, at the top of main."
        } else {
            "The library is built without it. Make sure that nothing relies on it."
        };
        let says = format!("This can give {word} another meaning in the copy's code.");
        findings.extend(place.map(|place| Finding::new(Level::Check, says, advice).at(place)));
    }
    findings
}
