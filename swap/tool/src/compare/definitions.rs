//! What becomes of each definition of the copy: the library's takes its place, or nothing does.

use std::collections::BTreeMap;

use super::allocator::chain;
use super::comparison::{Comparison, Origin};
use super::copy::{Entry, reached};
use super::library::Library;
use super::report::{Finding, Level};
use super::roles::ROLES;
use super::signature::Signature;
use crate::c::{Kind, PACKING};
use crate::text::{at_lines, list};

pub fn findings(comparison: &Comparison, library: &Library) -> Vec<Finding> {
    let roots = comparison.copy.allocator.iter();
    let allocator: Vec<_> = roots.flat_map(|name| chain(&comparison.entries, name)).collect();
    let mut findings = Vec::new();
    for (&name, entry) in &comparison.entries {
        let mut own = mismatches(comparison, library, name, entry);
        if allocator.contains(&name) {
            let is_role = ROLES.contains(&name) && !comparison.uses(name).is_empty();
            own.extend(is_role.then(|| lost(comparison, library, name, "is not in the library")));
        } else {
            own.extend(outcome(comparison, library, name, entry));
        }
        findings.extend(own.into_iter().map(|finding| finding.at(entry.place())));
    }
    for (name, place) in comparison.copy.unlisted.iter().filter(|found| !library.has(found.0)) {
        let says = format!("{name} was added to the header.");
        let finding = Finding::new(Level::Edit, says, "Move it to a header of the program's.");
        findings.push(
            comparison.where_used(finding.at(place.clone()), &[name], |_| Some(String::new())),
        );
    }
    findings.extend(clashes(comparison, library));
    findings
}

fn outcome(
    comparison: &Comparison,
    library: &Library,
    name: &str,
    entry: &Entry,
) -> Option<Finding> {
    let is_named = comparison.named.contains(name);
    match comparison.origin(name) {
        _ if !entry.is_defined() => (is_named && !library.has(name)).then(|| {
            let says = format!("{name} is declared here, and defined elsewhere.");
            let advice = "Move the declaration to a header of the program's.";
            used(comparison, Finding::new(Level::Edit, says, advice), name)
        }),
        // A name that the program declares for itself needs only to be exported.
        Origin::Inherited => {
            (is_named && !library.has(name) && (entry.is_public || !library.exports(name)))
                .then(|| lost(comparison, library, name, "is not in the library"))
        }
        Origin::Changed if is_named && !library.has(name) => {
            Some(lost(comparison, library, name, "was changed, and is not in the library"))
        }
        Origin::Changed => Some(changed(comparison, library, name, entry)),
        Origin::Added => added(comparison, library, name, entry),
    }
}

fn changed(comparison: &Comparison, library: &Library, name: &str, entry: &Entry) -> Finding {
    let says = format!("{name} was changed{}.", whereabouts(comparison, name));
    if !comparison.needed.contains(name) {
        return Finding::new(Level::Harmless, says, "");
    }
    let advice = if name == "SDS_MAX_PREALLOC" {
        "The library's is 1 MiB. Where the size matters, reserve with sdsMakeRoomForNonGreedy."
    } else if entry.kind() == Kind::Function && library.has(name) {
        "The library's takes its place. If the change matters, keep this one under another name."
    } else {
        "The library has its own, so the change is lost. Make sure that nothing relies on it."
    };
    Finding::new(Level::Check, says, advice)
}

/// As " from that of Redis 7.0.0, at lines 5 and 9-12".
fn whereabouts(comparison: &Comparison, name: &str) -> String {
    let Some(known) = comparison.nearest_variant(name) else { return String::new() };
    let from =
        format!(" from that of {}", comparison.ancestors.example(known, comparison.closest()));
    match &comparison.prints[name].sketch.changed_lines(&known.sketch)[..] {
        [] => from,
        lines if lines.len() > 6 => format!("{from}, in {} places", lines.len()),
        lines => format!("{from},{}", at_lines(lines)),
    }
}

fn added(comparison: &Comparison, library: &Library, name: &str, entry: &Entry) -> Option<Finding> {
    // Untouched code that mentions it meant something else by the name, such as the C library's.
    let is_captured = |user: &&&str| {
        comparison.origin(user) == Origin::Inherited
            && comparison.entries[*user].mentions.contains(name)
    };
    let is_decoration = entry.is_decoration();
    let captured: Vec<_> = comparison.needed.iter().filter(is_captured).collect();
    if name == PACKING {
        let advice = "The library's headers are packed. Make sure that nothing else relies on it.";
        Some(Finding::new(Level::Check, "#pragma pack was added.", advice))
    } else if library.has(name) && !is_decoration {
        Some(changed(comparison, library, name, entry))
    } else if !captured.is_empty() {
        let says = format!("{name} was added, and changes the meaning of {}.", list(&captured));
        Some(Finding::new(Level::Check, says, "That is lost. Make sure that nothing relies on it."))
    } else if comparison.named.contains(name) {
        Some(lost(comparison, library, name, "was added"))
    } else {
        let is_idle = !is_decoration && !comparison.moved.contains(name);
        is_idle.then(|| Finding::new(Level::Harmless, format!("{name} was added."), ""))
    }
}

/// For a name that the program has, or may have, and that the library lacks.
fn lost(comparison: &Comparison, library: &Library, name: &str, what: &str) -> Finding {
    let advice = if ROLES.contains(&name) {
        format!("Call {}.", name.replace("s_", "sds_"))
    } else if name == "sdshdr" {
        "It is the header of sds 1.x, and the library's are laid out otherwise. Use sdslen for \
         len, sdsavail for free, and sdsIncrLen to change them."
            .into()
    } else {
        let moves = |name: &str| !library.has(name) && !ROLES.contains(&name) && name != "sdshdr";
        let mut moved = reached(&comparison.entries, [name], moves);
        let mentions: Vec<_> =
            moved.iter().flat_map(|name| &comparison.entries[name].mentions).copied().collect();
        moved.remove(name);
        let home = if comparison.entries[name].is_external() { "file" } else { "header" };
        let mut advice = format!("Move it to a {home} of the program's");
        if !moved.is_empty() {
            advice += &format!(", with {}", list(moved));
        }
        if home == "file" && comparison.entries[name].is_public {
            advice += ", and declare it in a header of the program's";
        }
        advice += ".";
        if ROLES.iter().any(|role| mentions.contains(role)) {
            advice += " Allocate there with sds_malloc, sds_realloc and sds_free.";
        }
        if mentions.contains(&"sdshdr") {
            advice += " For struct sdshdr, use sdslen, sdsavail and sdsIncrLen.";
        }
        advice
    };
    used(comparison, Finding::new(Level::Edit, format!("{name} {what}."), advice), name)
}

/// A constructor is needed though nothing names it.
fn used(comparison: &Comparison, finding: Finding, name: &str) -> Finding {
    let found = comparison.where_used(finding, &[name], |_| Some(String::new()));
    if found.level == Level::Harmless { Finding { level: Level::Edit, ..found } } else { found }
}

fn mismatches(
    comparison: &Comparison,
    library: &Library,
    name: &str,
    entry: &Entry,
) -> Vec<Finding> {
    let theirs = Signature::of(entry.found[0].0, entry.found[0].1).filter(|_| entry.is_reachable());
    let Some((theirs, ours)) = theirs.zip(library.signature(name)) else { return Vec::new() };
    let mismatches = theirs.mismatches(name, &ours).into_iter();
    let located = mismatches.map(|mismatch| {
        comparison.where_used(mismatch.finding, &[name], |call| {
            (mismatch.affects)(call).then(String::new)
        })
    });
    located.filter(Finding::matters).collect()
}

/// Names of the program's own that our header has, and the copy's had not.
fn clashes(comparison: &Comparison, library: &Library) -> Vec<Finding> {
    let is_new = |name: &&str| {
        !comparison.entries.get(name).is_some_and(|entry| entry.is_public && entry.is_defined())
    };
    let mut by_file: BTreeMap<_, (_, Vec<_>)> = BTreeMap::new();
    for name in library.names().into_iter().filter(is_new) {
        for (file, definition) in comparison.program.definitions(name) {
            by_file
                .entry(&file.path)
                .or_insert((file.place_of(definition), Vec::new()))
                .1
                .push(name);
        }
    }
    let clash = |(place, mut names): (_, Vec<_>)| {
        names.dedup();
        let says = format!("The program defines {}, and so does the library's sds.h.", list(names));
        Finding::new(
            Level::Edit,
            says,
            "Remove the program's if it does the same, or else rename it.",
        )
        .at(place)
    };
    by_file.into_values().map(clash).collect()
}
