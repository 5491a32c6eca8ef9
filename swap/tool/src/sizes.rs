//! Decides whether a string's header can be trusted for the size of its block.
//!
//! A free with a wrong size corrupts the heap, so all code that could write a capacity must be known.

use std::path::{Path, PathBuf};

use crate::{
    Result,
    c::{File, Token},
    files,
    plan::{Fate, Function},
    tree::{Tree, Unit},
};

/// Why not, if not. `is_known` tells whether a definition has a known fingerprint.
pub fn doubt(
    tree: &Tree,
    functions: &[Function],
    is_known: impl Fn(&str) -> bool,
) -> Result<Option<String>> {
    let makes_blocks =
        |function: &&Function| matches!(function.unit, Unit::Strings | Unit::Objects);
    let is_unknown = |function: &&Function| matches!(function.fate, Fate::Unknown(_));
    if let Some(function) = functions.iter().filter(makes_blocks).find(is_unknown) {
        return Ok(Some(format!("{} is not known", function.name)));
    }
    let mut paths = Vec::new();
    list_sources(&tree.top.join("src"), &mut paths)?;
    for path in paths {
        let source = files::read(&path)?;
        // Most files need not be parsed.
        let text = String::from_utf8_lossy(&source);
        if !["sdssetalloc", "sdshdr", "SDS_HDR"].iter().any(|word| text.contains(word)) {
            continue;
        }
        let name = path.strip_prefix(&tree.top).unwrap_or(&path).to_string_lossy();
        let file = File::parse(&name, source);
        for definition in &file.definitions {
            if let Some(name) = definition.names.last()
                && writes_capacity(file.tokens_of(definition))
                && !is_known(name)
            {
                return Ok(Some(format!(
                    "{name} ({}) may set a capacity",
                    file.place_of(definition)
                )));
            }
        }
    }
    Ok(None)
}

fn writes_capacity(code: &[Token]) -> bool {
    let is_header =
        |token: &Token| ["sdshdr", "SDS_HDR"].iter().any(|start| token.text.starts_with(start));
    let is_capacity = |pair: &[Token]| (pair[0].is("->") || pair[0].is(".")) && pair[1].is("alloc");
    code.iter().any(|token| token.is("sdssetalloc"))
        || code.iter().any(is_header) && code.windows(2).any(is_capacity)
}

/// The C files beneath a directory, less the unit tests and the swap's own copies.
fn list_sources(directory: &Path, paths: &mut Vec<PathBuf>) -> Result<()> {
    for path in files::list(directory)? {
        let name = path.file_name().unwrap_or_default().to_string_lossy();
        if name.starts_with('.') || name == "unit" {
            continue;
        } else if path.is_dir() && !path.is_symlink() {
            list_sources(&path, paths)?;
        } else if (name.ends_with(".c") || name.ends_with(".h")) && path.is_file() {
            paths.push(path);
        }
    }
    Ok(())
}
