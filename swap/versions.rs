//! The one reader of `versions.txt`. `build.rs` and `sds-swap` both include this file, and make
//! asks `sds-swap`.

/// How one group of servers behaves.
pub struct Row {
    pub name: String,
    pub words: Vec<String>,
}

/// A row starts in the first column and goes on over indented lines.
pub fn parse(table: &str) -> Vec<Row> {
    let mut rows: Vec<Row> = Vec::new();
    for line in table.lines() {
        let line = line.split('#').next().unwrap_or_default();
        let mut words = line.split_whitespace().map(String::from);
        if !line.starts_with(char::is_whitespace) {
            rows.extend(words.next().map(|name| Row { name, words: Vec::new() }));
        }
        if let Some(row) = rows.last_mut() {
            row.words.extend(words);
        }
    }
    rows
}

impl Row {
    /// What follows `kind:` in each such word. A word with no colon is of the kind `field`.
    pub fn values(&self, kind: &str) -> impl Iterator<Item = &str> {
        let pairs = self.words.iter().map(|word| word.split_once(':').unwrap_or(("field", word)));
        pairs.filter(move |pair| pair.0 == kind).map(|pair| pair.1)
    }
}
