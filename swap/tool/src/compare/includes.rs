//! The `#include` lines that lead into the copy, and those that lead out of it.

use std::{collections::BTreeSet, fs, path::Path};

use super::allocator::chain;
use super::comparison::Comparison;
use super::copy::FILE_NAMES;
use super::library::Library;
use super::report::{Finding, Level};
use super::roles::LIBC;
use crate::c::{File, Macro, conditions::directives, conditions::included};

pub fn findings(comparison: &Comparison, library: &Library) -> Vec<Finding> {
    let mut findings = of_the_copy(comparison);
    for (at, file) in comparison.copy.files.iter().enumerate() {
        for (name, place) in includes(file).filter(|(name, _)| !FILE_NAMES.contains(&bare(name))) {
            let passed_on =
                (at == 0 && !library.includes(&name)).then(|| passed_on(comparison, &name));
            let own = passed_on.into_iter().filter(Finding::matters);
            let own = own.chain(compiled_in(comparison, &name)).chain(redefined(comparison, &name));
            findings.extend(own.map(|finding| finding.at(place.clone())));
        }
    }
    findings
}

/// Whether any file of the program includes the copy's header.
pub fn reach_the_copy(comparison: &Comparison) -> bool {
    comparison
        .program
        .files
        .iter()
        .flat_map(includes)
        .any(|line| may_mean(&line.0, &comparison.copy.files[0]))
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
    let lines: Vec<_> = comparison.program.files.iter().flat_map(includes).collect();
    let mut findings = Vec::new();
    for (at, file) in comparison.copy.files.iter().enumerate() {
        let breaks = |name: &str| bare(name) != "sds.h" && may_mean(name, file);
        let uses = lines.iter().filter(|line| breaks(&line.0)).map(|line| line.1.clone());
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
        findings.push(Finding { uses: uses.collect(), ..finding });
    }
    findings.retain(|finding| !finding.uses.is_empty());
    findings
}

/// A header that the program gets through the copy's `sds.h`, and will not through ours.
fn passed_on(comparison: &Comparison, name: &str) -> Finding {
    let relies = |file: &File| {
        let lines: Vec<_> = includes(file).collect();
        let line = lines.iter().find(|line| may_mean(&line.0, &comparison.copy.files[0]))?;
        lines.iter().all(|line| bare(&line.0) != bare(name)).then(|| line.1.clone())
    };
    let uses = comparison.program.files.iter().filter_map(relies).collect();
    let says = format!("sds.h includes {name}, and the library's does not.");
    comparison
        .with_uses(Finding::new(Level::Check, says, "Include it wherever it is needed."), uses)
}

/// A file that is compiled only because the copy includes it.
fn compiled_in(comparison: &Comparison, name: &str) -> Option<Finding> {
    let mut definitions = headers(comparison, name).into_iter().flat_map(|file| &file.definitions);
    let defined = definitions.find(|found| found.is_external() && !found.names.is_empty())?;
    let says =
        format!("{name} is compiled as a part of the copy, and defines {}.", defined.names[0]);
    let finding = Finding::new(Level::Edit, says, "Compile it on its own, with <sds.h>.");
    Some(finding).filter(|_| !comparison.ancestors.has_name(name))
}

/// A header of the program's may give a name in the copy's code another meaning.
fn redefined(comparison: &Comparison, name: &str) -> Vec<Finding> {
    // What an ancestor takes from its own headers is part of what was recorded.
    let is_inherited = comparison.ancestors.has_name(name);
    let headers = headers(comparison, name);
    if headers.is_empty() && name.starts_with('"') && !is_inherited {
        let says = format!("{name} is included, and was not among the sources.");
        let advice = "Make sure that no macro of it changes the copy's code.";
        let level = if comparison.program.is_whole { Level::Check } else { Level::Unsettled };
        return vec![Finding::new(level, says, advice)];
    }

    let entries = comparison.needed.iter().map(|name| &comparison.entries[name]);
    let mut mentioned: BTreeSet<_> = entries.flat_map(|entry| &entry.mentions).copied().collect();
    mentioned.retain(|name| !is_inherited && !comparison.entries.contains_key(name));
    let allocator =
        comparison.copy.allocator.iter().flat_map(|name| chain(&comparison.entries, name));
    for name in allocator {
        if LIBC.contains(&name) {
            mentioned.insert(name)
        } else {
            mentioned.remove(name)
        };
    }
    let mut findings = Vec::new();
    for header in headers {
        for found in header.definitions.iter().filter(|found| Macro::of(header, found).is_some()) {
            let (changed, place) = (&found.names[0], header.place_of(found));
            if mentioned.remove(changed.as_str()) {
                let says =
                    format!("{name} makes {changed} a macro in the copy's code, at {place}.");
                let advice = if LIBC.contains(&changed.as_str()) {
                    "Pass the allocator that it stands for to sdsSetAllocator, at the top of main."
                } else {
                    "The library is built without it. Make sure that nothing relies on it."
                };
                findings.push(Finding::new(Level::Check, says, advice));
            }
        }
    }
    findings
}

/// The program's files that `name` may mean, and those that they include.
fn headers<'a>(comparison: &Comparison<'a>, name: &str) -> Vec<&'a File> {
    let (mut found, mut waiting) = (Vec::<&File>::new(), vec![name.to_owned()]);
    while let Some(name) = waiting.pop() {
        for file in comparison.program.files.iter().filter(|file| may_mean(&name, file)) {
            if name.starts_with('"') && found.iter().all(|other| other.path != file.path) {
                found.push(file);
                waiting.extend(includes(file).map(|line| line.0));
            }
        }
    }
    found
}
