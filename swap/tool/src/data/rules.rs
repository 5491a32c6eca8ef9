//! `rules.txt`, which says what its keywords mean.

/// The words of each line of a table, even if it has none. A `#` starts a comment.
pub fn lines_of_words(table: &str) -> impl Iterator<Item = Vec<&str>> {
    let lines = table.lines().map(|line| line.split('#').next().unwrap_or_default());
    lines.map(|line| line.split_whitespace().collect())
}

#[derive(Clone, Default)]
pub struct Rules {
    lines: Vec<Vec<String>>,
}

impl Rules {
    pub fn parse(text: &str) -> Self {
        let owned = |words: Vec<&str>| words.into_iter().map(String::from).collect();
        Self { lines: lines_of_words(text).filter(|words| !words.is_empty()).map(owned).collect() }
    }

    /// The remaining words of all lines that start with `keys`.
    pub fn list(&self, keys: &[&str]) -> Vec<&str> {
        let lines = self.lines.iter().filter(|line| line.iter().take(keys.len()).eq(keys));
        lines.flat_map(|line| &line[keys.len()..]).map(String::as_str).collect()
    }

    /// Whether a macro is defined in nearly every build, if that is known.
    pub fn usually_defined(&self, name: &str) -> Option<bool> {
        [("defined", true), ("undefined", false)]
            .iter()
            .find(|it| self.has(it.0, name))
            .map(|it| it.1)
    }

    pub fn has(&self, key: &str, word: &str) -> bool {
        self.lines.iter().any(|line| line[0] == key && line[1..].iter().any(|each| each == word))
    }
}
