//! `rules.txt`, which says what its keywords mean.

use crate::files::lines_of_words;

pub struct Rules {
    lines: Vec<Vec<String>>,
}

impl Rules {
    pub fn parse(text: &str) -> Self {
        let owned = |words: Vec<&str>| words.into_iter().map(String::from).collect();
        Self { lines: lines_of_words(text).map(owned).collect() }
    }

    /// The remaining words of all lines that start with `keys`.
    pub fn list(&self, keys: &[&str]) -> Vec<&str> {
        let lines = self.lines.iter().filter(|line| line.iter().take(keys.len()).eq(keys));
        lines.flat_map(|line| &line[keys.len()..]).map(String::as_str).collect()
    }

    pub fn has(&self, key: &str, word: &str) -> bool {
        self.lines.iter().any(|line| line[0] == key && line[1..].iter().any(|each| each == word))
    }
}
