//! What the library offers. It is read from `sds.h` and `exports.txt`, so that it cannot drift.

use std::collections::BTreeSet;

use super::signature::Signature;
use crate::c::conditions::{Guards, directives, included};
use crate::c::{Definition, File, Kind, Macro, conditions};

const HEADER: &str = include_str!("../../../../include/sds.h");
const EXPORTS: &str = include_str!("../../../../exports.txt");

pub const ANTIREZ: &str = "SDS_ANTIREZ";
pub const CONST: &str = "SDS_CONST";
pub const SPLIT_ALLOW_EMPTY: &str = "SDS_SPLIT_ALLOW_EMPTY";

pub struct Library {
    pub switches: Vec<&'static str>,
    header: File,
}

impl Library {
    pub fn with(switches: Vec<&'static str>) -> Self {
        // The symbols that the names are bound to make no difference here.
        let defined = |name: &str| Some(name == "SDS_PLAIN_NAMES" || switches.contains(&name));
        let source = conditions::settle(HEADER.into(), &defined, Guards::AreTaken);
        Self { header: File::parse("sds.h", source), switches }
    }

    pub fn has(&self, name: &str) -> bool {
        // A variable that is only declared is no definition.
        name == "SDS_NOINIT" || self.definition(name).is_some()
    }

    /// Whether a program can link with the name, though `sds.h` may not declare it.
    pub fn exports(&self, name: &str) -> bool {
        let lines = EXPORTS.lines().filter(|line| !line.starts_with('#'));
        lines.flat_map(|line| line.split_whitespace().skip(1)).any(|word| word == name)
    }

    /// Less its guards and switches, which a program may well define.
    pub fn names(&self) -> BTreeSet<&str> {
        let is_bare = |found| Macro::of(&self.header, found).is_some_and(|it| it.body.is_empty());
        let names = self.header.definitions.iter().filter(|found| !is_bare(found));
        let names = names.flat_map(|found| &found.names).map(String::as_str);
        names.filter(|name| self.has(name)).collect()
    }

    pub fn includes(&self, header: &str) -> bool {
        directives(&self.header.tokens).filter_map(included).any(|name| name == header)
    }

    /// Of the function that a call of this name reaches.
    pub fn signature(&self, name: &str) -> Option<Signature> {
        if let Some(alias) =
            Macro::of(&self.header, self.definition(name)?).and_then(|it| it.alias())
        {
            return self.signature(alias);
        }
        let mut all = self.header.definitions.iter().filter(|found| found.names == [name]);
        all.find_map(|found| Signature::of(&self.header, found))
    }

    /// Whether a call may move its first argument, so that its result must be kept.
    pub fn must_use(&self, name: &str) -> bool {
        self.signature(name).is_some_and(|signature| signature.must_use)
    }

    /// The last word on a name, unless that is an `#undef`.
    fn definition(&self, name: &str) -> Option<&Definition> {
        let defines_it = |found: &&Definition| found.names.iter().any(|other| other == name);
        let last = self.header.definitions.iter().rfind(defines_it)?;
        Some(last).filter(|_| last.kind != Kind::Macro || Macro::of(&self.header, last).is_some())
    }
}
