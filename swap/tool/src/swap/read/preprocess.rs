//! What the preprocessor resolved for one file, held against what the fingerprints cover.
//!
//! A fingerprint is of the source as it is written, with every branch of every `#if`. It speaks for a
//! build only if the compiler took the meaning of each word from that source, or from the system.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

use anyhow::{Error, Result, anyhow, ensure};

use super::step::Step;
use super::tree::{Tree, Unit};
use crate::c::{Definition, File, Kind, PACKING, Token, alters_function, fingerprint};
use crate::data::Rules;

#[derive(Default)]
pub struct Preprocessed {
    /// The macros that were defined or undefined where no fingerprint looks, and where that is.
    pub macros: BTreeMap<String, String>,
    /// The same for types, variables and functions.
    pub names: BTreeMap<String, String>,
    /// How the build sets the switches of `rules.txt`.
    pub switches: BTreeMap<String, String>,
    /// Why nothing in the file may be replaced, if so.
    pub problem: Option<String>,
    /// Whether it is compiled against what `rules.txt` takes for usual, so that every branch counts.
    pub is_unusual: bool,
    /// The compiler's own macros.
    pub built_in: BTreeMap<String, String>,
    /// All that came from the system's headers.
    pub system: String,
    /// Whether jemalloc's header declares its functions without `je_`.
    pub has_bare_jemalloc: bool,
    /// It changes with anything that the compiler read.
    pub digest: String,
}

#[derive(Clone, Copy)]
enum Origin<'a> {
    BuiltIn,
    CommandLine,
    System,
    /// One of the unit's own files.
    Read(&'a File),
    Unread,
}

/// Where a line of the preprocessor's output came from.
struct Line<'a> {
    /// In the text that is kept.
    offset: usize,
    origin: Origin<'a>,
    number: usize,
    place: String,
}

impl<'a> Line<'a> {
    fn file(&self) -> Option<&'a File> {
        if let Origin::Read(file) = self.origin { Some(file) } else { None }
    }
}

impl Preprocessed {
    pub fn failed(why: Error) -> Self {
        Self { problem: Some(why.to_string()), ..Self::default() }
    }

    pub fn of(tree: &Tree, rules: &Rules, unit: Unit, step: &Step) -> Result<Self> {
        let name = unit.file_name();
        let source = step.source().unwrap_or_default();
        let output = step.on(&source).with(["-E", "-dD", "-w"]).output();
        let output = output.map_err(|why| anyhow!("{name} could not be preprocessed: {why}"))?;
        let output = String::from_utf8_lossy(&output.stdout);

        let mut result = Self { digest: fingerprint::of_words([&*output], 16), ..Self::default() };
        result.has_bare_jemalloc = output.contains(" nallocx(size_t");
        let headers = Headers::new(tree, unit, step)?;
        let (text, lines) = result.own_lines(&output, &headers, Origin::Read(tree.file(unit)));
        ensure!(
            !result.built_in.is_empty(),
            "the compiler does not say where the macros of {name} come from"
        );

        result.is_unusual = is_unusual(rules, &output, &text, &lines);
        let seen = File::parse(name, text.into());
        let line_of = |token: &Token| {
            &lines[lines.partition_point(|line| line.offset <= token.span.start) - 1]
        };
        for definition in &seen.definitions {
            let tokens = seen.tokens_of(definition);
            result.note_uncovered(rules, definition, tokens, line_of(&tokens[0]));
        }
        result.note_unseen(&tree.files_of(unit), &lines, &seen);
        for (at, token) in seen.tokens.iter().enumerate().skip(1) {
            let is_pragma = token.is("pragma") && seen.tokens[at - 1].is("#");
            let mut subject =
                seen.tokens[at + 1..].iter().filter(|word| !word.is("GCC") && !word.is("clang"));
            let is_unknown = |word: &&Token| is_pragma && !rules.has("pragma", &word.text);
            if let Some(word) = subject.next().filter(is_unknown) {
                let place = &line_of(token).place;
                result.problem =
                    Some(format!("{name} is compiled under #pragma {} ({place})", word.text));
            }
        }
        Ok(result)
    }

    /// Whether the system's headers declare a function of this name.
    pub fn has_from_system(&self, name: &str) -> bool {
        self.system.match_indices(name).any(|(at, _)| {
            let (before, after) = (&self.system[..at], &self.system[at + name.len()..]);
            before.ends_with([' ', '*', '\n']) && after.trim_start().starts_with('(')
        })
    }

    /// The lines that are neither the compiler's nor the system's.
    fn own_lines<'a>(
        &mut self,
        output: &str,
        headers: &Headers<'a>,
        main: Origin<'a>,
    ) -> (String, Vec<Line<'a>>) {
        let (mut text, mut lines) = (String::new(), Vec::new());
        // A `#line` can give a file any name, so only the markers that enter and leave one count.
        let mut open = vec![(main, String::new())];
        let (mut number, mut pseudo, mut has_begun) = (0, None, false);
        for line in output.lines() {
            if let Some((first, name, flags)) = marker(line) {
                number = first;
                if flags.starts_with(" 1") {
                    open.push(headers.origin_of(&name));
                } else if flags.starts_with(" 2") && open.len() > 1 {
                    open.pop();
                }
                pseudo = Headers::pseudo(&name).filter(|_| !has_begun);
                has_begun |= open.len() == 1 && pseudo.is_none() && !self.built_in.is_empty();
                continue;
            }
            let (origin, path) = &open[open.len() - 1];
            match pseudo.unwrap_or(*origin) {
                Origin::BuiltIn => {
                    let pair = line.strip_prefix("#define ").and_then(|rest| rest.split_once(' '));
                    self.built_in.extend(pair.map(|(name, value)| (name.into(), value.into())));
                }
                Origin::System => self.system.extend([line, "\n"]),
                _ if line.is_empty() => {}
                origin => {
                    let place = match origin {
                        Origin::CommandLine => "the command line".into(),
                        Origin::Read(file) => format!("{}:{number}", file.path),
                        _ => format!("{path}:{number}"),
                    };
                    lines.push(Line { offset: text.len(), origin, number, place });
                    text.extend([line, "\n"]);
                }
            }
            number += 1;
        }
        (text, lines)
    }

    /// Finds the names that the compiled code uses, though the header that defines them was left out.
    fn note_unseen(&mut self, files: &[&File], lines: &[Line], seen: &File) {
        let read: BTreeSet<_> = lines.iter().filter_map(Line::file).map(|it| &it.path).collect();
        let used: BTreeSet<_> = seen.tokens.iter().map(|token| &token.text).collect();
        let (read, skipped): (Vec<&File>, _) =
            files.iter().partition(|file| read.contains(&file.path));
        let names = |file: &File| -> Vec<String> {
            let meant = file.definitions.iter().filter(|found| found.kind != Kind::Prototype);
            meant.flat_map(|found| found.names.clone()).collect()
        };
        let defined: BTreeSet<_> = read.into_iter().flat_map(names).collect();
        for file in skipped {
            for name in names(file)
                .into_iter()
                .filter(|name| used.contains(name) && !defined.contains(name))
            {
                self.names.insert(name, format!("somewhere other than {}", file.path));
            }
        }
    }

    fn note_uncovered(
        &mut self,
        rules: &Rules,
        definition: &Definition,
        tokens: &[Token],
        line: &Line,
    ) {
        let is_covered = |name: &str| match line.origin {
            Origin::Read(file) => covers(file, name, definition, tokens),
            _ => false,
        };
        if definition.kind == Kind::Prototype && !alters_function(tokens) {
            return;
        }
        for name in definition.names.iter().filter(|name| *name != PACKING && !is_covered(name)) {
            let header = line.place.rsplit('/').next().and_then(|name| name.split(':').next());
            let starts = rules.list(&["header", header.unwrap_or_default()]);
            if definition.kind != Kind::Macro {
                self.names.insert(name.clone(), line.place.clone());
            } else if rules.has("switch", name) {
                self.switches
                    .insert(name.clone(), tokens.iter().map(|token| &*token.text).collect());
            } else if !starts.iter().any(|start| name.starts_with(start)) {
                self.macros.insert(name.clone(), line.place.clone());
            }
        }
    }
}

/// A macro that is usually defined must be so by the time that a file asks for it.
fn is_unusual(rules: &Rules, output: &str, text: &str, lines: &[Line]) -> bool {
    let sets = |line: &str, keyword: &str, name: &str| {
        line.strip_prefix(keyword).and_then(|rest| rest.split([' ', '(', '\n']).next())
            == Some(name)
    };
    let directives: Vec<_> = output.lines().filter(|line| line.starts_with('#')).collect();
    let has = |keyword, name| directives.iter().any(|line| sets(line, keyword, name));
    let is_late = |name| {
        let own = lines.iter().position(|line| sets(&text[line.offset..], "#define ", name));
        let built_in = has("#define ", name).then_some(0);
        let (before, after) = lines.split_at(own.or(built_in).unwrap_or(lines.len()));
        let begun: BTreeMap<_, _> =
            before.iter().filter_map(Line::file).map(|it| (&it.path, it)).collect();
        begun.into_values().any(|file| {
            let goes_on =
                after.iter().find(|line| line.file().is_some_and(|it| it.path == file.path));
            let read = file
                .tokens
                .iter()
                .take_while(|token| goes_on.is_none_or(|at| (token.line as usize) < at.number));
            read.clone().zip(read.skip(1)).any(|(last, token)| token.is(name) && !last.is("define"))
        })
    };
    rules.list(&["undefined"]).into_iter().any(|name| has("#define ", name))
        || rules.list(&["defined"]).into_iter().any(|name| has("#undef ", name) || is_late(name))
}

/// Whether our reading of `file` has the definition of `name` that the compiler found in it.
fn covers(file: &File, name: &str, seen: &Definition, tokens: &[Token]) -> bool {
    let mut ours = file.definitions.iter().filter(|ours| ours.kind == seen.kind);
    if seen.kind == Kind::Macro {
        let texts = |tokens: &[Token]| tokens.iter().map(|token| &*token.text).collect::<String>();
        return ours
            .any(|ours| ours.names[0] == name && texts(file.tokens_of(ours)) == texts(tokens));
    }
    // A macro may give a function another symbol, as Valkey's do. The linker tells those apart.
    let is_alike =
        |ours: &Definition| seen.kind != Kind::Prototype || alters_function(file.tokens_of(ours));
    seen.is_external()
        || ours.any(|ours| ours.names.iter().any(|ours| ours == name) && is_alike(ours))
}

/// The line's number, the file and the flags of `# 1 "sds.h" 1 3`.
fn marker(line: &str) -> Option<(usize, String, &str)> {
    let (number, rest) = line.strip_prefix("# ")?.split_once(" \"")?;
    let (name, flags) = rest.rsplit_once('"')?;
    Some((number.parse().ok()?, name.replace("\\\"", "\"").replace("\\\\", "\\"), flags))
}

/// Tells whose a header is.
struct Headers<'a> {
    top: &'a Path,
    directory: PathBuf,
    own: BTreeMap<PathBuf, &'a File>,
    system: Vec<PathBuf>,
}

impl<'a> Headers<'a> {
    fn new(tree: &'a Tree, unit: Unit, step: &Step) -> Result<Self> {
        let real = |file: &'a File| Some((tree.top.join(&file.path).canonicalize().ok()?, file));
        let own = tree.files_of(unit).into_iter().filter_map(real).collect();
        let mut system = system_directories(step)?;
        system.retain(|path| !path.starts_with(&tree.top) && !path.ends_with("local/include"));
        Ok(Self { top: &tree.top, directory: step.directory.clone(), own, system })
    }

    fn pseudo(name: &str) -> Option<Origin<'a>> {
        match name {
            "<built-in>" => Some(Origin::BuiltIn),
            "<command-line>" | "<command line>" => Some(Origin::CommandLine),
            _ => None,
        }
    }

    fn origin_of(&self, name: &str) -> (Origin<'a>, String) {
        let path = self.directory.join(name).canonicalize().unwrap_or_else(|_| name.into());
        let named = self.directory.join(name);
        // A system may link a header from elsewhere, as Debian does with musl's.
        let is_system = |root: &PathBuf| {
            path.starts_with(root) || named.starts_with(root) && !name.contains("..")
        };
        let origin = match self.own.get(&path) {
            Some(file) => Origin::Read(file),
            None if self.system.iter().any(is_system) => Origin::System,
            None => Origin::Unread,
        };
        (origin, path.strip_prefix(self.top).unwrap_or(&path).display().to_string())
    }
}

/// Where the compiler looks by itself. `-isystem` does not make a header the system's.
fn system_directories(step: &Step) -> Result<Vec<PathBuf>> {
    let chooses =
        ["--sysroot", "-isysroot", "--target", "-target", "--gcc-toolchain", "-specs", "-B"];
    let mut bare = step.clone();
    bare.words.truncate(step.lead());
    bare.words.retain(|word| !word.starts_with("CPATH=") && !word.starts_with("C_INCLUDE_PATH="));
    for pair in step.words[step.lead() - 1..].windows(2) {
        if chooses.contains(&&*pair[0]) || chooses.iter().any(|start| pair[1].starts_with(start)) {
            bare.words.push(pair[1].clone());
        }
    }
    let output = bare.with(["-E", "-v", "-x", "c", "/dev/null"]).output()?;
    let said = String::from_utf8_lossy(&output.stderr);
    let listed = said.lines().skip_while(|line| !line.starts_with("#include <...>")).skip(1);
    let paths = listed.map_while(|line| line.strip_prefix(' '));
    Ok(paths.filter_map(|path| step.directory.join(path).canonicalize().ok()).collect())
}
