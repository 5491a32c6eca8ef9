//! Reading the API: the lists of exports, what cbindgen makes of the Rust, and the prototypes of `shim.c`.

use std::{collections::BTreeMap, fs};

use crate::{function::Function, path, read};

pub enum Item {
    Function(Function),
    /// A constant, a type or a variable, as C.
    Other(String),
}

impl Item {
    pub fn function(&self) -> Option<&Function> {
        if let Self::Function(function) = self { Some(function) } else { None }
    }
}

pub struct Export {
    pub family: String,
    pub name: String,
}

impl Export {
    /// Not if only the library's own C or a server calls it.
    pub fn is_public(&self) -> bool {
        !["internal", "server", "keyed", "fastpath"].contains(&self.family.as_str())
    }

    /// Not if programs use its name for other things.
    pub fn has_stub(&self) -> bool {
        self.is_public() && !self.family.starts_with("extra")
    }
}

pub struct Api {
    pub exports: Vec<Export>,
    /// By the file's path in `src/c_api`.
    files: BTreeMap<String, Vec<Item>>,
}

impl Api {
    pub fn read() -> Self {
        let mut exports = Vec::new();
        let lists = read("exports.txt") + &read("swap/exports.txt");
        for line in lists.lines().filter(|line| line.starts_with(char::is_lowercase)) {
            let mut words = line.split_whitespace();
            let family = words.next().unwrap();
            exports.extend(words.map(|name| Export { family: family.into(), name: name.into() }));
        }

        let mut files = BTreeMap::from([("shim.c".into(), shim_items())]);
        let mut names = vec!["setup.rs".to_string()];
        for folder in ["strings", "objects", "numbers", "extra"] {
            let entries = fs::read_dir(path(&format!("src/c_api/{folder}"))).unwrap();
            names.extend(
                entries.map(|entry| {
                    format!("{folder}/{}", entry.unwrap().file_name().to_str().unwrap())
                }),
            );
        }
        let is_export =
            |name: &str| exports.iter().any(|it| it.name == name && it.family != "fastpath");
        for name in names.into_iter().filter(|name| !name.ends_with("/mod.rs")) {
            let items = rust_items(&read(&format!("src/c_api/{name}")), is_export);
            files.insert(name, items);
        }
        Self { exports, files }
    }

    pub fn items(&self, file: &str) -> &[Item] {
        self.files.get(file).unwrap_or_else(|| panic!("src/c_api has no {file}"))
    }

    pub fn function(&self, name: &str) -> &Function {
        let mut functions = self.files.values().flatten().filter_map(Item::function);
        let found = functions.find(|function| function.name == name);
        found.unwrap_or_else(|| panic!("src/c_api exports no function {name}"))
    }

    /// The names in some families, which are given with spaces between them.
    pub fn names<'a>(&'a self, families: &'a str) -> impl Iterator<Item = &'a str> {
        let is_wanted =
            |export: &&Export| families.split(' ').any(|family| family == export.family);
        self.exports.iter().filter(is_wanted).map(|export| export.name.as_str())
    }

    pub fn version(&self) -> String {
        let manifest = read("Cargo.toml");
        let version = manifest.lines().find_map(|line| line.strip_prefix("version = "));
        version.unwrap().trim_matches('"').into()
    }
}

/// Lays a comment's text out in lines of at most 100 columns.
fn comment(text: &str) -> String {
    let words = text.split_whitespace().filter(|word| !matches!(*word, "*" | "/*" | "/**" | "*/"));
    let options = textwrap::Options::new(97)
        .initial_indent("/* ")
        .subsequent_indent(" * ")
        .word_splitter(textwrap::WordSplitter::NoHyphenation);
    textwrap::fill(&words.collect::<Vec<_>>().join(" "), options) + " */"
}

/// The items that cbindgen finds in a file, less the functions that are no exports.
fn rust_items(code: &str, is_export: impl Fn(&str) -> bool) -> Vec<Item> {
    // cbindgen reads only literal names, and only from a file.
    let is_symbol = |line: &str| line.starts_with("#[unsafe(export_name = symbol!(");
    let lines =
        code.lines().map(|line| if is_symbol(line) { "#[unsafe(no_mangle)]" } else { line });
    let source = tempfile::Builder::new().prefix("api").suffix(".rs").tempfile().unwrap();
    fs::write(&source, lines.collect::<Vec<_>>().join("\n")).unwrap();

    let config = cbindgen::Config::from_file(path("cbindgen.toml")).unwrap();
    let mut text = Vec::new();
    let builder = cbindgen::Builder::new().with_config(config).with_src(&source);
    builder.generate().unwrap().write(&mut text);
    let text = String::from_utf8(text).unwrap().replace("buf[0]", "buf[]");

    let item = |item: &str| {
        let (doc, code) = match item.split_once("*/\n").filter(|_| item.starts_with("/*")) {
            Some((doc, code)) => (comment(doc) + "\n", code),
            None => (String::new(), item),
        };
        if code.contains("sds_shim_") {
            return None;
        }
        match Function::name_in(code) {
            Some(name) => is_export(name).then(|| Item::Function(Function::parse(doc, code))),
            None => Some(Item::Other(doc + &code.replace("OwnedSds", "sds"))),
        }
    };
    text.split("\n\n").map(str::trim).filter(|item| !item.is_empty()).filter_map(item).collect()
}

/// The functions whose comments open with two stars.
fn shim_items() -> Vec<Item> {
    let item = |text: &str| {
        let (doc, code) = text.split_once("*/\n")?;
        let code = code.split_once(" {")?.0.replacen("SYMBOL(", "", 1).replacen(')', "", 1);
        let must_use = if code.contains("MovingSds") { "SDS_MUST_USE " } else { "" };
        Some(Item::Function(Function::parse(comment(doc) + "\n", &format!("{must_use}{code};"))))
    };
    read("src/c_api/shim.c").split("/**").skip(1).filter_map(item).collect()
}
