//! The reader of `versions.txt`. `build.rs` and `sds-swap` both include this file, and make
//! takes the names and the `glue:` words from it.

/// How one group of servers behaves.
#[derive(Clone)]
pub struct Profile {
    pub name: String,
    pub words: Vec<String>,
}

/// A profile starts in the first column and goes on over indented lines.
pub fn parse(table: &str) -> Vec<Profile> {
    let mut profiles: Vec<Profile> = Vec::new();
    for line in table.lines() {
        let line = line.split('#').next().unwrap_or_default();
        let mut words = line.split_whitespace().map(String::from);
        if !line.starts_with(char::is_whitespace) {
            profiles.extend(words.next().map(|name| Profile { name, words: Vec::new() }));
        }
        if let Some(profile) = profiles.last_mut() {
            profile.words.extend(words);
        }
    }
    profiles
}

impl Profile {
    /// What follows `kind:` in each such word. A word with no colon is of the kind `field`.
    pub fn values(&self, kind: &str) -> impl Iterator<Item = &str> {
        let pairs = self.words.iter().map(|word| word.split_once(':').unwrap_or(("field", word)));
        pairs.filter(move |pair| pair.0 == kind).map(|pair| pair.1)
    }
}
