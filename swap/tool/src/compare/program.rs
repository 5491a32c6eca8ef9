//! The program that carries the copy. Whatever of it is not understood is listed.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

use anyhow::Result;

use super::calls::{Use, is_member};
use super::roles::LIBC;
use super::sources::{self, LARGEST_FILE, shown};
use crate::c::conditions::{directives, included};
use crate::c::{self, Definition, File, Kind, Macro, Token};

/// Valkey's sds.h includes it, and ours does not.
pub const LIMITS: &str = "<limits.h>";

/// What is looked for. Only so much of a program is kept in memory.
pub struct Wanted<'a> {
    /// The names whose every use counts.
    pub names: BTreeSet<&'a str>,
    /// The words of the copy's code, which a macro could change.
    pub words: BTreeSet<&'a str>,
    /// The names of the files that the copy includes, which are kept whole.
    pub headers: Vec<&'a String>,
}

#[derive(Default)]
pub struct Program {
    pub files: Vec<File>,
    /// Whether these are all of its sources, so that what is not used here is not used at all.
    pub is_whole: bool,
    /// The files that may use the copy and were not understood, each with the cause.
    pub unread: Vec<(String, &'static str)>,
    /// The words of the copy's code that a flag of the build redefines, each with the flag's place.
    pub flags: Vec<(String, String)>,
    /// Whether a file names a limit, such as `INT_MAX`, and does not include `limits.h` itself.
    pub borrows_limits: bool,
    /// For each name, the indices of files, and of their tokens or their definitions.
    uses: BTreeMap<String, Vec<(usize, usize)>>,
    definitions: BTreeMap<String, Vec<(usize, usize)>>,
}

impl Program {
    pub fn read(paths: &[PathBuf], wanted: &Wanted, is_whole: bool) -> Result<Self> {
        let mut program = Self { is_whole, ..Self::default() };
        for path in paths {
            let cause = program.add(path, wanted)?;
            program.unread.extend(cause.map(|cause| (shown(path), cause)));
        }
        Ok(program)
    }

    /// The result is why the file is not understood, if that matters.
    fn add(&mut self, path: &Path, wanted: &Wanted) -> Result<Option<&'static str>> {
        let is_included =
            wanted.headers.iter().any(|name| Path::new(name).file_name() == path.file_name());
        let is_c = sources::is_c(path) || is_included;
        if !is_c && sources::size(path)? > LARGEST_FILE {
            return Ok(Some("it is too large"));
        }
        let bytes = sources::read(path, LARGEST_FILE)?;
        let mentions_sds = |bytes: &[u8]| {
            let words = bytes.split(|byte| !byte.is_ascii_alphanumeric() && *byte != b'_');
            let mut words =
                words.filter(|word| word.len() > 3 && word[..3].eq_ignore_ascii_case(b"sds"));
            words.any(|word| wanted.names.contains(&*String::from_utf8_lossy(word)))
        };
        if bytes.contains(&0) {
            // An object or an executable is made from the sources. A library may not be.
            let is_built = bytes.starts_with(b"\x7fELF") && !shown(path).contains(".so");
            let letters = || Vec::from_iter(bytes.iter().copied().filter(|&byte| byte != 0));
            let matters = is_c || !is_built && (mentions_sds(&bytes) || mentions_sds(&letters()));
            return Ok(matters.then_some(
                "it has NUL bytes, as UTF-16 and binary files do, so it was not read as text",
            ));
        } else if !is_c {
            self.add_flags(&shown(path), &String::from_utf8_lossy(&bytes), wanted);
            return Ok(
                mentions_sds(&bytes).then_some("it names a function of sds, and is not C or C++")
            );
        }

        let is_wanted = |token: &Token| wanted.names.contains(&*token.text);
        let (tokens, may_use) = (c::tokens(&bytes), mentions_sds(&bytes));
        let is_limit =
            |token: &Token| ["_MAX", "_MIN", "_BIT"].iter().any(|end| token.text.ends_with(end));
        self.borrows_limits |= tokens.iter().any(is_limit)
            && !directives(&tokens).filter_map(included).any(|name| name == LIMITS);
        let source = if may_use || is_included || tokens.iter().any(is_wanted) {
            bytes
        } else {
            gist(&bytes, &tokens, wanted)
        };
        drop(tokens);
        let mut file = sources::parse(&shown(path), source)?;
        let pastes = |pair: &[Token]| {
            pair[0].text.starts_with("sds") && !pair[0].is("sdshdr") && pair[1].is("##")
        };
        let pasted = file
            .tokens
            .windows(2)
            .any(pastes)
            .then_some("a macro of it puts a name of sds together");
        let flaw = file.flaw().filter(|_| may_use).or(pasted);

        let index = self.files.len();
        for (at, token) in file.tokens.iter().enumerate() {
            if is_wanted(token) && !is_member(&file.tokens, at) && !is_in_include(&file, at) {
                self.uses.entry(token.text.clone()).or_default().push((index, at));
            }
        }
        for (at, found) in
            file.definitions.iter().enumerate().filter(|it| it.1.kind != Kind::Prototype)
        {
            for name in &found.names {
                self.definitions.entry(name.clone()).or_default().push((index, at));
            }
        }
        file.source = Vec::new();
        file.tokens.shrink_to_fit();
        self.files.push(file);
        Ok(flaw)
    }

    /// Any text may be a build file. It gives a macro as `-DNAME` or, as CMake does, as `NAME=`.
    fn add_flags(&mut self, path: &str, text: &str, wanted: &Wanted) {
        for (number, line) in text.lines().enumerate() {
            let words =
                line.split(|letter: char| !letter.is_alphanumeric() && !"_-".contains(letter));
            let mut before = "";
            for word in words.filter(|word| !word.is_empty()) {
                let name = word.strip_prefix("-D").unwrap_or(word);
                let is_flag = name != word || ["-D", "--wrap", "-wrap"].contains(&before);
                let is_set = LIBC.contains(&name) && line.contains(&format!("{name}="));
                if (is_flag || is_set) && wanted.words.contains(name) {
                    self.flags.push((name.into(), format!("{path}:{}", number + 1)));
                }
                before = word;
            }
        }
    }

    /// Those in a file that gives the name its own meaning do not count.
    pub fn uses(&self, name: &str) -> Vec<Use<'_>> {
        let statics = self.definitions(name).into_iter().filter(|found| found.1.is_static);
        let own: BTreeSet<_> = statics.map(|found| &found.0.path).collect();
        let uses = self
            .uses
            .get(name)
            .into_iter()
            .flatten()
            .map(|&(file, at)| Use { file: &self.files[file], at });
        uses.filter(|found| !own.contains(&found.file.path)).collect()
    }

    pub fn defines(&self, name: &str) -> bool {
        self.definitions.contains_key(name)
    }

    /// Where the program itself gives the name a meaning.
    pub fn definitions(&self, name: &str) -> Vec<(&File, &Definition)> {
        let places = self.definitions.get(name).into_iter().flatten();
        places.map(|&(file, at)| (&self.files[file], &self.files[file].definitions[at])).collect()
    }
}

/// What counts of a file that does not use the copy, on the same lines: its includes, the macros
/// that could change the copy's code, and those that could be a format.
fn gist(source: &[u8], tokens: &[Token], wanted: &Wanted) -> Vec<u8> {
    let may_be_text = |token: &&Token| token.is_word() || token.text.starts_with('"');
    let counts = |line: &&[Token]| match Macro::parse(line) {
        Some(found) if wanted.words.contains(found.name) => true,
        Some(found) => {
            found.parameters.is_none()
                && !found.body.is_empty()
                && found.body.iter().all(may_be_text)
        }
        None => line[1].is("include"),
    };
    let (mut gist, mut number) = (Vec::new(), 1);
    for line in directives(tokens).filter(counts) {
        gist.resize(gist.len() + (line[0].line - number) as usize, b'\n');
        let end = &line[line.len() - 1];
        gist.extend(&source[line[0].span.start..end.span.start]);
        number = end.line;
    }
    gist
}

fn is_in_include(file: &File, at: usize) -> bool {
    const LONGEST_PATH: usize = 64;
    let before = file.tokens[..=at].iter().rev().take(LONGEST_PATH);
    before
        .take_while(|token| token.in_directive && !token.is("\n"))
        .any(|token| token.is("include"))
}
