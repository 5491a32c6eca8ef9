//! A copy of sds, read so that what cannot matter on Linux is out of the way: tests, branches for
//! Windows, a prefix on its names, and what it calls its allocator.

use std::{
    collections::{BTreeMap, BTreeSet},
    path::{Path, PathBuf},
};

use super::{
    allocator,
    branches::{self, directives, included},
    macros::{Macro, is_linkage},
    sketch,
};
use crate::{
    Result,
    c::{Definition, File, Kind, Macros, Token, normal},
    files, fingerprint,
};

pub const FILE_NAMES: [&str; 3] = ["sds.h", "sds.c", "sdsalloc.h"];

pub struct Vendored {
    /// The header comes first.
    pub files: Vec<File>,
    /// As `hi_` is, in `hi_sdsnew`. The names here are without it.
    pub prefix: String,
    /// What the copy calls in place of `s_malloc`, `s_realloc` and `s_free`.
    pub allocator: [String; 3],
    /// What the header defines for C++ alone, and where.
    pub for_cplusplus: BTreeMap<String, String>,
}

/// All that the copy says of one name.
pub struct Entry<'a> {
    /// Its definitions, or else its prototypes.
    pub found: Vec<(&'a File, &'a Definition)>,
    /// Whether `sds.h` has it.
    pub is_public: bool,
}

pub type Entries<'a> = BTreeMap<&'a str, Entry<'a>>;

pub struct Form {
    pub fingerprint: String,
    pub sketch: String,
}

/// Of each name that a copy defines, and each header that it includes in quotes.
pub type Forms = BTreeMap<String, Form>;

impl Vendored {
    /// The paths are the header's, and then the others'.
    pub fn read(paths: &[PathBuf]) -> Result<Self> {
        let read = |path: &Path, is_cplusplus| {
            let source = branches::settle(files::read(path)?, &|name| on_linux(name, is_cplusplus));
            Ok(File::parse(&super::shown(path), source))
        };
        let files = paths.iter().map(|path| read(path, false)).collect::<Result<Vec<_>>>()?;
        let cplusplus = read(&paths[0], true)?;
        let only_there = |name: &&String| !names(&files[0]).any(|other| other == *name);
        let mut for_cplusplus = BTreeMap::new();
        for definition in &cplusplus.definitions {
            for name in definition.names.iter().filter(only_there) {
                for_cplusplus.insert(name.clone(), cplusplus.place_of(definition));
            }
        }

        let prefixes =
            files.iter().flat_map(names).filter_map(|name| name.strip_suffix("sdsnewlen"));
        let prefix = prefixes.min_by_key(|prefix| prefix.len()).unwrap_or_default().to_owned();
        let files = rewrite(files, |token, _| without_prefix(&token.text, &prefix));
        let decorations = decorations(&files);
        let files = rewrite(files, |token, _| {
            decorations.get(&token.text).filter(|_| !token.in_directive).cloned()
        });
        let (allocator, roles) = allocator::called(&files);
        let files = rewrite(files, |token, is_called| {
            roles.get(&token.text).filter(|_| is_called).map(|role| role.to_string())
        });
        Ok(Self { files, prefix, allocator, for_cplusplus })
    }

    pub fn entries(&self) -> Entries<'_> {
        let mut entries = Entries::new();
        for (at, file) in self.files.iter().enumerate() {
            for definition in &file.definitions {
                for name in &definition.names {
                    let new = Entry { found: Vec::new(), is_public: at == 0 };
                    entries.entry(name).or_insert(new).found.push((file, definition));
                }
            }
        }
        entries.retain(|_, entry| {
            if entry.found.iter().any(|found| found.1.kind != Kind::Prototype) {
                entry.found.retain(|found| found.1.kind != Kind::Prototype);
            }
            !entry.found.iter().all(|(file, found)| file.tokens_of(found)[1].is("undef"))
        });
        entries
    }

    pub fn forms(&self) -> Forms {
        let entries = self.entries().into_iter().filter(|(_, entry)| entry.is_defined());
        let lines = self.files.iter().flat_map(|file| directives(&file.tokens));
        let headers = lines.filter_map(included).filter(|name| name.starts_with('"'));
        let macros = Macros::of(&Vec::from_iter(&self.files), |name| name != "assert");
        let forms = entries.map(|(name, entry)| (name.into(), entry.form(&macros)));
        let bare = || Form { fingerprint: "-".into(), sketch: "-".into() };
        forms.chain(headers.map(|name| (name, bare()))).collect()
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
        Macro::of(file, definition).filter(|_| definition.conditions.is_empty())
    }

    pub fn code(&self) -> Vec<&'a Token> {
        let code_of = |&(file, definition): &(&'a File, &'a Definition)| {
            definition.conditions.iter().chain(own_tokens(file, definition))
        };
        self.found.iter().flat_map(code_of).collect()
    }

    fn form(&self, macros: &Macros) -> Form {
        let mut words = Vec::new();
        for &(file, definition) in &self.found {
            words.extend(definition.conditions.iter().map(|token| token.text.clone()));
            words.extend(normal::words(definition.kind, own_tokens(file, definition), macros));
        }
        let fingerprint = fingerprint::of_words(words.iter().map(String::as_str), 16);
        Form { fingerprint, sketch: sketch::of(&self.code()) }
    }

    /// The names that its code may refer to.
    pub fn mentions(&self) -> BTreeSet<&'a str> {
        let code = self.code();
        let is_member = |at: usize| at > 0 && (code[at - 1].is(".") || code[at - 1].is("->"));
        let words = (0..code.len()).filter(|&at| code[at].is_word() && !is_member(at));
        let mut names: BTreeSet<_> = words.map(|at| code[at].text.as_str()).collect();
        if code.windows(2).any(|pair| pair[0].is("sdshdr") && pair[1].is("##")) {
            names.remove("sdshdr");
            names.extend(["sdshdr5", "sdshdr8", "sdshdr16", "sdshdr32", "sdshdr64"]);
        }
        names
    }
}

/// `roots` and all that they rest on, going no further than `follows` allows.
pub fn reached<'a>(
    entries: &Entries<'a>,
    roots: impl IntoIterator<Item = &'a str>,
    follows: impl Fn(&str) -> bool,
) -> BTreeSet<&'a str> {
    let mut waiting: Vec<_> = roots.into_iter().collect();
    let mut reached: BTreeSet<_> = waiting.iter().copied().collect();
    while let Some(name) = waiting.pop() {
        let mentions = entries.get(name).map(Entry::mentions).unwrap_or_default();
        let defined = mentions.into_iter().filter(|name| entries.contains_key(name));
        waiting.extend(defined.filter(|name| follows(name) && reached.insert(name)));
    }
    reached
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
        for definition in file.definitions.iter().filter(|found| found.conditions.is_empty()) {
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
            let is_called = !token.in_directive && super::calls::is_call(&file.tokens, at);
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
