//! A table of fingerprints, which serves the swap and `compare` alike. Its lines are:
//!
//! - `NAME FINGERPRINT [SKETCH] HOLDER...`, for one variant of a definition. A holder is a server
//!   profile that behaves as the variant does, or the number of a `copy` line, from 0.
//! - `copy PROJECT VERSION...`, for the versions that have one and the same copy of sds.
//! - `tree PROFILE PROJECT VERSION...`, for the server trees that a profile was recorded from.
//!   `only NAME...` may follow, to take no more than those definitions.
//! - `keep NAME...`, in a tree's own table, for what its operator expects to stay in C.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt;
use std::path::Path;

use anyhow::{Context, Result, bail};

use super::rules::lines_of_words;
use crate::files;

#[derive(Default)]
pub struct Store {
    /// The words after the keyword of each such line.
    pub copies: Vec<Vec<String>>,
    pub trees: Vec<Vec<String>>,
    pub kept: BTreeSet<String>,
    /// By name, and then by fingerprint.
    pub variants: BTreeMap<String, BTreeMap<String, Variant>>,
}

#[derive(Clone, Default)]
pub struct Variant {
    /// Empty if none was recorded.
    pub sketch: String,
    pub profiles: BTreeSet<String>,
    /// Indices into [`Store::copies`].
    pub copies: BTreeSet<usize>,
}

impl Store {
    pub fn read(path: &Path) -> Result<Self> {
        Self::default().with(path)
    }

    /// With the lines of another table too.
    pub fn with(mut self, path: &Path) -> Result<Self> {
        self.add_lines(&files::read_text(path)?).with_context(files::about(path))?;
        Ok(self)
    }

    fn add_lines(&mut self, table: &str) -> Result<()> {
        let is_hex = |word: &str| word.bytes().all(|byte| byte.is_ascii_hexdigit());
        let is_fingerprint =
            |word: &str| ["-", "absent"].contains(&word) || word.get(..16).is_some_and(is_hex);
        let owned = |words: &[&str]| Vec::from_iter(words.iter().map(|word| word.to_string()));
        for (at, words) in lines_of_words(table).enumerate() {
            match words[..] {
                [] => {}
                [name, fingerprint, ref rest @ ..]
                    if is_fingerprint(fingerprint) && !rest.is_empty() =>
                {
                    let sketch = rest.first().filter(|&&word| word == "-" || is_hex(word));
                    let variant = self.insert(name, fingerprint, sketch.unwrap_or(&""));
                    for holder in &rest[usize::from(sketch.is_some())..] {
                        let (first, last) = holder.split_once('-').unwrap_or((holder, holder));
                        match (first.parse::<u16>(), last.parse::<u16>()) {
                            (Ok(first), Ok(last)) => {
                                variant.copies.extend((first..=last).map(usize::from))
                            }
                            _ => drop(variant.profiles.insert(holder.to_string())),
                        }
                    }
                }
                ["copy", _, _, ..] => self.copies.push(owned(&words[1..])),
                ["tree", _, _, _, ..] => self.trees.push(owned(&words[1..])),
                ["keep", ..] => self.kept.extend(owned(&words[1..])),
                _ => bail!("line {} is not understood: {}", at + 1, words.join(" ")),
            }
        }
        Ok(())
    }

    pub fn get(&self, name: &str, fingerprint: &str) -> Option<&Variant> {
        self.variants.get(name)?.get(fingerprint)
    }

    /// Each with its fingerprint.
    pub fn variants_of(&self, name: &str) -> impl Iterator<Item = (&String, &Variant)> + use<'_> {
        self.variants.get(name).into_iter().flatten()
    }

    /// The variant, which is added if it is new.
    pub fn insert(&mut self, name: &str, fingerprint: &str, sketch: &str) -> &mut Variant {
        let variant =
            self.variants.entry(name.into()).or_default().entry(fingerprint.into()).or_default();
        if variant.sketch.is_empty() {
            variant.sketch = sketch.into();
        }
        variant
    }
}

impl fmt::Display for Store {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        for (keyword, lines) in [("tree", &self.trees), ("copy", &self.copies)] {
            lines.iter().try_for_each(|words| writeln!(out, "{keyword} {}", words.join(" ")))?;
        }
        for (name, variants) in &self.variants {
            for (fingerprint, Variant { sketch, profiles, copies }) in variants {
                let mut words = vec![name.clone(), fingerprint.clone()];
                words.extend(
                    Some(sketch).filter(|it| !it.is_empty()).into_iter().chain(profiles).cloned(),
                );
                let copies = Vec::from_iter(copies);
                words.extend(copies.chunk_by(|a, b| *a + 1 == **b).map(|run| match run {
                    [first, .., last] => format!("{first}-{last}"),
                    _ => run[0].to_string(),
                }));
                writeln!(out, "{}", words.join(" "))?;
            }
        }
        Ok(())
    }
}
