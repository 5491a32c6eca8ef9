//! Chooses the switches, and puts all that was found into one answer.

use std::{env, path::Path};

use super::{
    Answer, allocator,
    calls::Use,
    definitions, differences, includes, letters,
    library::{ANTIREZ, Library, NO_MUST_USE, SPLIT_ALLOW_EMPTY},
    report::{Finding, Level, list, sections, wrapped},
    survey::{Origin, Survey},
};

pub fn answer(survey: &Survey, directory: &str) -> Answer {
    let (library, findings) = best_fit(survey);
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
    if !survey.program.is_whole {
        if left.is_empty() {
            verdict += ", if that includes \"sds.h\" with no path, and uses only what it declares";
        }
        verdict += &format!(". Name its sources too:\n    sds-swap compare {directory} SOURCE...");
    } else {
        verdict += ".";
    }

    let paths: Vec<_> =
        survey.copy.files.iter().filter_map(|file| file.path.rsplit('/').next()).collect();
    let switches: String = library.switches.iter().map(|switch| format!(" -D{switch}")).collect();
    let steps = format!(
        "To move over, delete {}, take sds.c out of the build, and give every file these \
         flags:\n    cc{switches} ... {}",
        list(&paths),
        link_flags()
    );
    let paragraph = |text: &str| text.lines().map(|line| wrapped(line, 0, 0)).collect::<String>();
    let [descent, steps, verdict] =
        [descent(survey, directory), steps, verdict].map(|it| paragraph(&it));
    let text = format!("{descent}\n{steps}{}\n{verdict}", sections(&findings));
    Answer { text, is_yes: left.is_empty() }
}

/// `SDS_ANTIREZ` is several changes in one, and a copy may want only some of them.
fn best_fit(survey: &Survey) -> (Library, Vec<Finding>) {
    let attempt = |mut switches: Vec<_>| {
        if differences::is_mended_by(survey, SPLIT_ALLOW_EMPTY) {
            switches.push(SPLIT_ALLOW_EMPTY);
        }
        let mut library = Library::with(switches);
        let checked = survey.named.iter().filter(|name| library.must_use(name));
        if checked.flat_map(|name| survey.uses(name)).any(Use::drops_result) {
            library.switches.push(NO_MUST_USE);
        }
        let findings = findings(survey, &library);
        (library, findings)
    };
    let cost = |findings: &[Finding]| -> usize {
        findings.iter().filter(|finding| finding.matters()).map(|it| it.uses.len().max(1)).sum()
    };
    let mut attempts = [attempt(Vec::new()), attempt(vec![ANTIREZ])];
    if differences::is_mended_by(survey, ANTIREZ) {
        attempts.reverse();
    }
    let [first, second] = attempts;
    if cost(&second.1) < cost(&first.1) { second } else { first }
}

fn findings(survey: &Survey, library: &Library) -> Vec<Finding> {
    let about_all = |level, says: &str, advice: &str| {
        Finding::new(level, says, advice).at(survey.copy.files[0].path.clone())
    };
    let prefix = &survey.copy.prefix;
    if !prefix.is_empty() {
        let advice = "It cannot clash with the library, and may stay. To delete it, take the \
                      prefix off, in the program and in the copy, and compare again.";
        return vec![about_all(
            Level::Edit,
            &format!("The copy's names begin with {prefix}."),
            advice,
        )];
    }

    let mut findings = letters::findings(survey);
    findings.extend(allocator::finding(survey));
    findings.extend(definitions::findings(survey, library));
    findings.extend(differences::findings(survey, &library.switches));
    findings.extend(includes::findings(survey, library));

    if survey.nearest.is_empty() {
        let advice = "Hold each function that the program calls against the library's sds.h.";
        findings.push(about_all(Level::Check, "Next to none of this code is known.", advice));
    }
    findings
}

fn descent(survey: &Survey, directory: &str) -> String {
    if survey.nearest.is_empty() {
        return format!("{directory} descends from no sds that is known here.");
    }
    let layout =
        if survey.entries.contains_key("sdshdr") { ", with the layout of sds 1.x" } else { "" };
    let mut text = format!(
        "{directory} descends from {}{layout}.",
        survey.ancestors.describe(&survey.nearest)
    );
    let is_borrowed = |name: &&&str| {
        survey.origin(name) == Origin::Inherited
            && !allocator::ROLES.contains(name)
            && !survey.entries[**name].is_decoration()
            && survey.nearest_form(name).is_some_and(|form| !form.is_in(survey.nearest[0]))
    };
    let borrowed: Vec<_> = survey.entries.keys().filter(is_borrowed).collect();
    if !borrowed.is_empty() {
        text += &format!(" It has {} from other versions.", list(&borrowed));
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
