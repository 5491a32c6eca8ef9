//! What a definition depends on: the names that it mentions, and theirs in turn.

use std::collections::{BTreeMap, BTreeSet};

use super::definition::{Definition, Kind};
use super::file::File;
use super::lexer::is_word;

/// The definitions that some files make, by name.
pub type Scope<'a> = BTreeMap<&'a str, Vec<(&'a File, &'a Definition)>>;

pub fn scope<'a>(files: impl IntoIterator<Item = &'a File>) -> Scope<'a> {
    let mut scope = Scope::new();
    for file in files {
        for definition in &file.definitions {
            for name in &definition.names {
                scope.entry(name).or_default().push((file, definition));
            }
        }
    }
    scope
}

/// The names that the words of some code may refer to.
pub fn mentions<'a>(code: &[&'a str], scope: &Scope<'a>) -> Vec<&'a str> {
    let is_macro =
        |name| scope.get(name).into_iter().flatten().any(|found| found.1.kind == Kind::Macro);
    let mut names = Vec::new();
    for (at, &word) in code.iter().enumerate() {
        let before = |distance, text| at.checked_sub(distance).is_some_and(|at| code[at] == text);
        let is_member = before(1, ".") || before(1, "->");
        if before(2, "ifunc") {
            names.push(word.trim_matches('"'));
        } else if is_word(word) && code.get(at + 1) == Some(&"##") {
            let later = scope.range(word..).map(|(name, _)| *name);
            names.extend(later.take_while(|name| name.starts_with(word)));
        } else if is_word(word) && (!is_member || is_macro(word)) {
            names.push(word);
        }
    }
    names
}

/// `roots` and all that `next` leads to from them, each once and nearest first.
pub fn closure<T: Ord + Clone, I: IntoIterator<Item = T>>(
    roots: impl IntoIterator<Item = T>,
    mut next: impl FnMut(&T) -> I,
) -> Vec<T> {
    let mut seen = BTreeSet::new();
    let mut reached: Vec<_> = roots.into_iter().filter(|root| seen.insert(root.clone())).collect();
    let mut done = 0;
    while let Some(item) = reached.get(done) {
        let more = next(item);
        reached.extend(more.into_iter().filter(|other| seen.insert(other.clone())));
        done += 1;
    }
    reached
}
