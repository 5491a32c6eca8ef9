//! `sds-swap record`.

use std::path::Path;

use crate::{Result, files, kit::Kit, known::Known, survey::Survey, tree::Tree};

/// Adds a tree's fingerprints to a row, and lists those that are new to it or refused.
pub fn record(kit: &Kit, row: &str, tree: &Path, table: Option<&Path>) -> Result<String> {
    let row = &kit.row(row)?.name;
    let table = table.map_or_else(|| kit.directory.join("fingerprints.txt"), Path::to_owned);
    let refused = files::read_text(&kit.directory.join("refused.txt"))?;
    let mut known = Known::parse(&files::read_text(&table)?, &refused);

    let tree = Tree::read(tree)?;
    let nodes = Survey::of(&tree, kit)?.nodes;
    let fits = |row: &str| nodes.iter().all(|node| known.accepts(row, node));
    if let Some(other) = kit.rows.iter().find(|other| fits(&other.name) && !fits(row)) {
        return Err(format!("this tree's code is that of the row {}, not of {row}", other.name));
    }

    let mut news = String::new();
    for node in nodes {
        let verdict = if known.accepts(row, &node) {
            continue;
        } else if known.refuses(row, &node) {
            "refused"
        } else {
            known.accept(row, &node);
            "added"
        };
        news += &format!("{verdict} {} {} {}\n", node.name, node.fingerprint, node.place);
    }
    files::write(&table, known.to_text())?;
    Ok(news)
}
