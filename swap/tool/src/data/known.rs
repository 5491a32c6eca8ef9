//! The tables of fingerprints. A line of either is a name, a fingerprint, and rows.

use std::collections::{BTreeMap, BTreeSet};

use crate::{files::lines_of_words, graph::Node};

type Table = BTreeMap<(String, String), BTreeSet<String>>;

pub struct Known {
    accepted: Table,
    /// Its fingerprints stop at the full stop, so they outlast a change to `rules.txt`.
    refused: Table,
}

const HEADING: &str = "\
# Written by `sds-swap record`: a definition, its fingerprint, and the rows that reproduce it.
";

impl Known {
    pub fn parse(accepted: &str, refused: &str) -> Self {
        Self { accepted: table(accepted), refused: table(refused) }
    }

    pub fn accepts(&self, row: &str, node: &Node) -> bool {
        holds(&self.accepted, row, &node.name, &node.fingerprint) && !self.refuses(row, node)
    }

    /// Whether its own text is known, whatever that leads to.
    pub fn accepts_text(&self, row: &str, node: &Node) -> bool {
        let text = node.fingerprint.split('.').next().unwrap_or_default();
        let is_it = |key: &(String, String)| key.0 == node.name && key.1.starts_with(text);
        self.accepted.iter().any(|(key, rows)| is_it(key) && rows.contains(row))
    }

    pub fn refuses(&self, row: &str, node: &Node) -> bool {
        let text = node.fingerprint.split('.').next().unwrap_or_default();
        holds(&self.refused, row, &node.name, text)
    }

    /// Whether the row knows any form of this name.
    pub fn has_seen(&self, row: &str, name: &str) -> bool {
        let forms = self.accepted.iter().chain(&self.refused).filter(|(key, _)| key.0 == name);
        forms.into_iter().any(|(_, rows)| rows.contains(row))
    }

    pub fn accept(&mut self, row: &str, node: &Node) {
        let key = (node.name.clone(), node.fingerprint.clone());
        self.accepted.entry(key).or_default().insert(row.into());
    }

    /// The text of `fingerprints.txt`.
    pub fn to_text(&self) -> String {
        let mut text = HEADING.to_owned();
        for ((name, fingerprint), rows) in &self.accepted {
            let rows: Vec<_> = rows.iter().map(String::as_str).collect();
            text += &format!("{name} {fingerprint} {}\n", rows.join(" "));
        }
        text
    }
}

fn table(text: &str) -> Table {
    let mut table = Table::new();
    for words in lines_of_words(text) {
        if let [name, fingerprint, rows @ ..] = &words[..] {
            let entry = table.entry((name.to_string(), fingerprint.to_string())).or_default();
            entry.extend(rows.iter().map(|row| row.to_string()));
        }
    }
    table
}

fn holds(table: &Table, row: &str, name: &str, fingerprint: &str) -> bool {
    table.get(&(name.into(), fingerprint.into())).is_some_and(|rows| rows.contains(row))
}
