//! A copy of sds, read so that what cannot matter on Linux is out of the way: tests, branches for
//! Windows, a prefix on its names, and what it calls its allocator.

use std::collections::{BTreeMap, BTreeSet};
use std::path::PathBuf;

use anyhow::{Result, bail, ensure};

use super::sources::{self, LARGEST_COPY, shown};
use super::{calls::is_call, roles};
use crate::c::conditions::{Guards, directives, included};
use crate::c::dependencies::{closure, mentions, scope};
use crate::c::sketch::Sketch;
use crate::c::{
    Definition, File, Kind, Macro, Macros, Token, conditions, fingerprint, is_linkage, nesting,
    normal,
};

/// Of the conditions that lead to a definition. No known one has a quarter as many.
const MOST_CONDITIONS: usize = 32;

pub const FILE_NAMES: [&str; 3] = ["sds.h", "sds.c", "sdsalloc.h"];

pub struct Vendored {
    /// The header comes first.
    pub files: Vec<File>,
    /// As `hi_` is, in `hi_sdsnew`. The names here are without it.
    pub prefix: String,
    /// What the copy calls in place of `s_malloc`, `s_realloc` and `s_free`.
    pub allocator: [String; 3],
    /// What else the header offers, and where: variables that it only declares, and what it defines
    /// for C++ alone.
    pub unlisted: BTreeMap<String, String>,
}

/// All that the copy says of one name.
pub struct Entry<'a> {
    /// Its definitions, or else its prototypes.
    pub found: Vec<(&'a File, &'a Definition)>,
    /// Whether `sds.h` has it.
    pub is_public: bool,
    /// The names that its code may refer to.
    pub mentions: BTreeSet<&'a str>,
}

pub type Entries<'a> = BTreeMap<&'a str, Entry<'a>>;

/// What a definition is looked up by.
pub struct Print {
    pub fingerprint: String,
    pub sketch: Sketch,
}

/// Of each name that a copy defines, and each header that it includes in quotes.
pub type Prints = BTreeMap<String, Print>;

impl Vendored {
    /// The paths are the header's, and then the others'.
    pub fn read(paths: &[PathBuf]) -> Result<Self> {
        let read = |path: &PathBuf| {
            let source = sources::read(path, LARGEST_COPY)?;
            ensure!(
                !source.contains(&0),
                "{} has NUL bytes, as UTF-16 does, so it is not read as text",
                shown(path)
            );
            let file = sources::parse(&shown(path), source)?;
            match file.flaw() {
                Some(flaw) => bail!("{} is not understood: {flaw}", file.path),
                None => Ok((file.path, file.source)),
            }
        };
        Ok(Self::of(paths.iter().map(read).collect::<Result<_>>()?))
    }

    /// From each file's path and bytes.
    fn of(sources: Vec<(String, Vec<u8>)>) -> Self {
        let parse = |(path, source): &(String, Vec<u8>), is_cplusplus| {
            File::parse(
                path,
                conditions::settle(
                    source.clone(),
                    &|name| on_linux(name, is_cplusplus),
                    Guards::AreTaken,
                ),
            )
        };
        let files: Vec<_> = sources.iter().map(|source| parse(source, false)).collect();
        let prefixes =
            files.iter().flat_map(names).filter_map(|name| name.strip_suffix("sdsnewlen"));
        let prefix = prefixes.min_by_key(|prefix| prefix.len()).unwrap_or_default().to_owned();
        let files = rewrite(files, |token, _| without_prefix(&token.text, &prefix));
        let decorations = decorations(&files);
        let files = rewrite(files, |token, _| {
            decorations.get(&token.text).filter(|_| !token.in_directive).cloned()
        });
        let (allocator, roles) = roles::called(&files);
        let files = rewrite(files, |token, is_called| {
            roles.get(&token.text).filter(|_| is_called).map(|role| role.to_string())
        });

        let cplusplus = parse(&sources[0], true);

        let mut unlisted = BTreeMap::new();
        for definition in &cplusplus.definitions {
            for name in &definition.names {
                let name = without_prefix(name, &prefix).unwrap_or(name.clone());
                unlisted.insert(name, cplusplus.place_of(definition));
            }
        }
        unlisted.extend(externs(&files[0]));
        files.iter().flat_map(names).for_each(|name| drop(unlisted.remove(name)));
        Self { files, prefix, allocator, unlisted }
    }

    pub fn entries(&self) -> Entries<'_> {
        let (scope, mut entries) = (scope(&self.files), Entries::new());
        for (&name, all) in &scope {
            let is_public = std::ptr::eq(all[0].0, &self.files[0]);
            let mut entry = Entry { found: all.clone(), is_public, mentions: BTreeSet::new() };
            if all.iter().any(|found| found.1.kind != Kind::Prototype) {
                entry.found.retain(|found| found.1.kind != Kind::Prototype);
            }
            let words: Vec<_> = entry.code().iter().map(|token| token.text.as_str()).collect();
            entry.mentions.extend(mentions(&words, &scope));
            if !entry.found.iter().all(|(file, found)| file.tokens_of(found)[1].is("undef")) {
                entries.insert(name, entry);
            }
        }
        entries
    }

    /// Whether a name is called outside every function, as a macro that writes definitions is.
    pub fn calls_at_top(&self, name: &str) -> bool {
        self.files.iter().any(|file| {
            let mut depth = 0;
            let mut code = file.tokens.iter().enumerate().filter(|(_, token)| !token.in_directive);
            code.any(|(at, token)| {
                depth += nesting(token);
                depth == 0 && token.is(name) && is_call(&file.tokens, at)
            })
        })
    }

    pub fn prints(&self) -> Prints {
        let entries = self.entries().into_iter().filter(|(_, entry)| entry.is_defined());
        let lines = self.files.iter().flat_map(|file| directives(&file.tokens));
        let headers = lines.filter_map(included).filter(|name| name.starts_with('"'));
        let macros = Macros::of(&Vec::from_iter(&self.files), |name| name != "assert");
        let prints = entries.map(|(name, entry)| (name.into(), entry.print(&macros)));
        let bare = || Print { fingerprint: "-".into(), sketch: Sketch::default() };
        prints.chain(headers.map(|name| (name, bare()))).collect()
    }
}

impl<'a> Entry<'a> {
    pub fn kind(&self) -> Kind {
        self.found[0].1.kind
    }

    pub fn is_defined(&self) -> bool {
        self.kind() != Kind::Prototype
    }

    pub fn is_external(&self) -> bool {
        self.found.iter().any(|found| found.1.is_external())
    }

    /// Whether it is a guard, or a macro such as `SDS_API`.
    pub fn is_decoration(&self) -> bool {
        self.as_macro().is_some_and(|meaning| meaning.is_decoration())
    }

    /// Whether a program could get at it: by the linker, or by including `sdsalloc.h`.
    pub fn is_reachable(&self) -> bool {
        self.is_external() || self.found.iter().any(|found| found.0.path.ends_with(".h"))
    }

    pub fn place(&self) -> String {
        self.found[0].0.place_of(self.found[0].1)
    }

    /// The one meaning that it has, if it is a macro under no `#if`.
    pub fn as_macro(&self) -> Option<Macro<'a>> {
        let [(file, definition)] = self.found[..] else { return None };
        Macro::of(file, definition).filter(|_| definition.branch.is_none())
    }

    pub fn code(&self) -> Vec<&'a Token> {
        let code_of = |&(file, definition): &(&'a File, &'a Definition)| {
            file.conditions_of(definition, MOST_CONDITIONS)
                .into_iter()
                .chain(own_tokens(file, definition))
        };
        self.found.iter().flat_map(code_of).collect()
    }

    fn print(&self, macros: &Macros) -> Print {
        let (mut words, mut sketch) = (Vec::new(), Sketch::default());
        for &(file, definition) in &self.found {
            let own = own_tokens(file, definition);
            words.extend(
                file.conditions_of(definition, MOST_CONDITIONS)
                    .into_iter()
                    .map(|token| token.text.clone()),
            );
            words.extend(normal::words(definition.kind, own, macros));
            sketch.add(
                &file.path,
                &Vec::from_iter(
                    file.conditions_of(definition, MOST_CONDITIONS).into_iter().chain(own),
                ),
            );
        }
        Print { fingerprint: fingerprint::of_words(words, 16), sketch }
    }
}

/// `roots` and all that they depend on, going no further than `follows` allows.
pub fn reached<'a>(
    entries: &Entries<'a>,
    roots: impl IntoIterator<Item = &'a str>,
    follows: impl Fn(&str) -> bool,
) -> BTreeSet<&'a str> {
    let next = |name: &&'a str| {
        let mentions = entries.get(name).into_iter().flat_map(|entry| &entry.mentions).copied();
        mentions.filter(|name| entries.contains_key(name) && follows(name))
    };
    closure(roots, next).into_iter().collect()
}

/// A function is the same in the header, inline, as in `sds.c`.
fn own_tokens<'a>(file: &'a File, definition: &Definition) -> &'a [Token] {
    let tokens = file.tokens_of(definition);
    let is_idle = |token: &&Token| definition.kind == Kind::Function && is_linkage(token);
    &tokens[tokens.iter().take_while(is_idle).count()..]
}

fn on_linux(name: &str, is_cplusplus: bool) -> Option<bool> {
    match name {
        "__GNUC__" | "__linux__" => Some(true),
        "__cplusplus" => Some(is_cplusplus),
        "_WIN32" | "_WIN64" | "WIN32" | "_MSC_VER" | "__MINGW32__" | "__CYGWIN__" | "__APPLE__" => {
            Some(false)
        }
        "SDS_TEST_MAIN" | "REDIS_TEST" | "SERVER_TEST" => Some(false),
        _ => None,
    }
}

fn names(file: &File) -> impl Iterator<Item = &String> {
    file.definitions.iter().flat_map(|definition| &definition.names)
}

/// The variables that a file declares without defining them, and where.
fn externs(file: &File) -> impl Iterator<Item = (String, String)> {
    let is_loose = |at: &usize| !file.definitions.iter().any(|found| found.tokens.contains(at));
    let starts = (0..file.tokens.len()).filter(|&at| file.tokens[at].is("extern")).filter(is_loose);
    starts.flat_map(move |start| {
        let rest = file.tokens[start..]
            .windows(2)
            .take_while(|pair| !pair[0].is(";") && !pair[0].text.starts_with('"'));
        let names =
            rest.filter(|pair| pair[0].is_word() && [";", ",", "["].contains(&&*pair[1].text));
        names.map(move |pair| (pair[0].text.clone(), file.place_of_token(start)))
    })
}

/// `hi_` is also `HI_` in a macro's name, and `hi` in a type's.
fn without_prefix(word: &str, prefix: &str) -> Option<String> {
    let stem = Some(prefix.trim_end_matches('_')).filter(|stem| !stem.is_empty())?;
    let rest = word.strip_prefix(stem).or(word.strip_prefix(&stem.to_uppercase()))?;
    let rest = rest.strip_prefix('_').unwrap_or(rest);
    ["sds", "SDS", "s_"].iter().any(|start| rest.starts_with(start)).then(|| rest.into())
}

/// Macros such as `SDS_API`, with what they stand for.
fn decorations(files: &[File]) -> BTreeMap<String, String> {
    let mut found = BTreeMap::new();
    for file in files {
        for definition in file.definitions.iter().filter(|found| found.branch.is_none()) {
            if let Some(meaning) = Macro::of(file, definition).filter(Macro::is_decoration) {
                let texts: Vec<_> = meaning.body.iter().map(|token| token.text.as_str()).collect();
                found.insert(definition.names[0].clone(), texts.join(" "));
            }
        }
    }
    found
}

/// Reads the files again with some words replaced. `replacement` is told which are called.
fn rewrite(files: Vec<File>, replacement: impl Fn(&Token, bool) -> Option<String>) -> Vec<File> {
    let rewrite_one = |file: File| {
        let (mut source, mut copied) = (Vec::new(), 0);
        for (at, token) in file.tokens.iter().enumerate().filter(|(_, token)| token.is_word()) {
            let is_called = !token.in_directive && is_call(&file.tokens, at);
            if let Some(text) = replacement(token, is_called) {
                source.extend(file.source[copied..token.span.start].iter().chain(text.as_bytes()));
                copied = token.span.end;
            }
        }
        source.extend(&file.source[copied..]);
        File::parse(&file.path, source)
    };
    files.into_iter().map(rewrite_one).collect()
}
