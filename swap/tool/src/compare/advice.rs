//! Chooses the switches, and puts all that was found into one answer.

use std::{env, path::Path};

use super::comparison::{Comparison, Origin};
use super::library::{ANTIREZ, CONST, Library, SPLIT_ALLOW_EMPTY};
use super::report::{Finding, Level, sections};
use super::roles::ROLES;
use super::{allocator, definitions, differences, includes, letters, results};
use crate::text::{list, wrapped};

pub struct Answer {
    pub text: String,
    /// Whether the copy can be deleted with no edit to the program.
    pub is_yes: bool,
}

pub fn answer(comparison: &Comparison, directory: &str) -> Answer {
    let (library, findings) = best_fit(comparison);
    let count = |level| findings.iter().filter(|finding| finding.level == level).count();
    let counts = [
        (count(Level::Edit), "to edit"),
        (count(Level::Check), "to check"),
        (count(Level::Unsettled), "that the program's sources would settle"),
    ];
    let left = counts.iter().filter(|count| count.0 > 0).map(|(n, what)| format!("{n} {what}"));
    let left: Vec<_> = left.collect();
    let mut verdict = if left.is_empty() {
        "The copy can be deleted with no edit to the program".into()
    } else {
        format!("The copy cannot simply be deleted: {}", list(&left))
    };
    if !comparison.program.is_whole {
        if left.is_empty() {
            verdict += ", if that includes \"sds.h\" with no path, and uses only what it declares";
        }
        verdict += &format!(". Name its sources too:\n    sds-swap compare {directory} SOURCE...");
    } else {
        verdict += ".";
    }

    let paths: Vec<_> =
        comparison.copy.files.iter().filter_map(|file| file.path.rsplit('/').next()).collect();
    let switches: String = library.switches.iter().map(|switch| format!(" -D{switch}")).collect();
    let steps = format!(
        "To move over, delete {}, take sds.c out of the build, and give every file these \
         flags:\n    cc{switches} ... {}",
        list(&paths),
        link_flags()
    );
    let [descent, steps, verdict] =
        [descent(comparison, directory), steps, verdict].map(|it| wrapped(&it, 0, 0));
    let text = format!("{descent}\n{steps}{}\n{verdict}", sections(&findings));
    Answer { text, is_yes: left.is_empty() }
}

/// `SDS_ANTIREZ` is several changes in one, and a copy may want only some of them.
fn best_fit(comparison: &Comparison) -> (Library, Vec<Finding>) {
    let attempt = |mut switches: Vec<_>| {
        if differences::is_removed_by(comparison, SPLIT_ALLOW_EMPTY) {
            switches.push(SPLIT_ALLOW_EMPTY);
        }
        switches.extend(comparison.entries.contains_key("const_sds").then_some(CONST));
        let library = Library::with(switches);
        let findings = findings(comparison, &library);
        (library, findings)
    };
    let cost = |findings: &[Finding]| -> usize {
        findings.iter().filter(|finding| finding.matters()).map(|it| it.uses.len().max(1)).sum()
    };
    let mut attempts = [attempt(Vec::new()), attempt(vec![ANTIREZ])];
    if differences::is_removed_by(comparison, ANTIREZ) {
        attempts.reverse();
    }
    let [first, second] = attempts;
    if cost(&second.1) < cost(&first.1) { second } else { first }
}

fn findings(comparison: &Comparison, library: &Library) -> Vec<Finding> {
    let about_all = |level, says: &str, advice: &str| {
        Finding::new(level, says, advice).at(comparison.copy.files[0].path.clone())
    };
    let prefix = &comparison.copy.prefix;
    if !prefix.is_empty() {
        let advice = "It cannot clash with the library, and may stay. To delete it, take the \
                      prefix off, in the program and in the copy, and compare again.";
        return vec![about_all(
            Level::Edit,
            &format!("The copy's names begin with {prefix}."),
            advice,
        )];
    }

    let mut findings = letters::findings(comparison);
    findings.extend(allocator::finding(comparison));
    findings.extend(definitions::findings(comparison, library));
    findings.extend(differences::findings(comparison, &library.switches));
    findings.extend(includes::findings(comparison, library));
    findings.extend(results::findings(comparison, library));

    if comparison.entries.contains_key("sdshdr") {
        let says = "This is sds 1.x, whose header is laid out otherwise than the library's.";
        let advice = "Delete every copy of its sds.h: code that keeps it gets wrong lengths. Make sure \
                      that nothing reaches the header by arithmetic, as ((int *)s)[-2] or free(s - 8) \
                      do. A library that installs this sds.h breaks its own ABI by moving over.";
        findings.push(about_all(Level::Check, says, advice));
    }
    for (path, cause) in &comparison.program.unread {
        let advice = "Look at how each uses sds yourself. Then leave it out of the sources, or delete \
                      it if a build made it.";
        findings.push(
            Finding::new(Level::Check, format!("This was not understood: {cause}."), advice)
                .at(path.clone()),
        );
    }
    findings
}

fn descent(comparison: &Comparison, directory: &str) -> String {
    let layout =
        if comparison.entries.contains_key("sdshdr") { ", with the layout of sds 1.x" } else { "" };
    let mut text = format!(
        "{directory} descends from {}{layout}.",
        comparison.ancestors.describe(&comparison.nearest)
    );
    let is_backported = |name: &&&str| {
        comparison.origin(name) == Origin::Inherited
            && !ROLES.contains(name)
            && !comparison.entries[**name].is_decoration()
            && comparison
                .nearest_variant(name)
                .is_some_and(|variant| !variant.copies.contains(&comparison.nearest[0]))
    };
    let backported: Vec<_> = comparison.entries.keys().filter(is_backported).collect();
    if !backported.is_empty() {
        text += &format!(" It has {} from other versions.", list(&backported));
    }
    if Path::new(directory).join("hiredis.c").is_file() {
        text += " It is hiredis's own, and may stay: the library lives beside it.";
    }
    text
}

/// For the library that this program came with: a checkout's, or one that is installed.
fn link_flags() -> String {
    let program = env::current_exe().unwrap_or_default();
    let is_checkout =
        |top: &&Path| top.join("include/sds.h").is_file() && top.join("swap").is_dir();
    if let Some(top) = program.ancestors().take(5).find(is_checkout) {
        return format!("-I{0}/include {0}/build/libsds.a -pthread -ldl", top.display());
    }
    let packages = program.ancestors().nth(3).map(|libdir| libdir.join("pkgconfig"));
    match packages.filter(|path| !path.starts_with("/usr") && path.join("sds.pc").is_file()) {
        Some(path) => format!(
            "$(PKG_CONFIG_PATH={} pkg-config --cflags --libs sds) -Wl,-rpath,{}",
            path.display(),
            path.with_file_name("").components().as_path().display()
        ),
        None => "$(pkg-config --cflags --libs sds)".into(),
    }
}
