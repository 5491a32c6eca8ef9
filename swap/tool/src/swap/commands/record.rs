//! `sds-swap record`, by which an operator accepts a change, and the recording of whole trees.

use std::path::Path;

use anyhow::{Result, bail, ensure};

use super::{trial::Outcome, verify};
use crate::data::{ACCEPTED, Data, Store};
use crate::swap::decide::{self, Match};
use crate::swap::read::{Code, Tree};
use crate::{files, text};

const HEADING: &str = "\
# The code of this tree that sds-rs may replace, as `sds-swap record` accepted it. Commit this file.
# A line `keep NAME...` lists the functions that are expected to stay in C.
";

const CAUTION: &str = "A test that passes is evidence, and no proof: a security fix may concern inputs \
    that the test never makes. The library's code takes the place of the changed lines, so read them \
    and make sure that it does not need the fix too.";

pub struct Request<'a> {
    pub tree: &'a Path,
    /// In place of the one that fits best.
    pub profile: Option<&'a str>,
    /// In place of the tree's own.
    pub table: Option<&'a Path>,
    /// The definitions to accept even if the test does not reach them.
    pub read: &'a [&'a str],
    /// For make.
    pub variables: &'a [&'a str],
}

/// Accepts each change whose test passes. It fails if any is left.
pub fn record(request: &Request) -> Result<()> {
    let tree = Tree::read(request.tree)?;
    let (data, release) = (Data::for_tree(&tree.top)?, tree.release());
    let table = request.table.map_or(tree.top.join(ACCEPTED), Into::into);
    let profile = request.profile.map(|name| data.profile(name)).transpose()?;
    let [written, settled] = Code::both_ways(&tree, &data)?;
    let fits =
        |name: &str| decide::matches(&settled, &data, name).iter().all(|it| *it == Match::Known);
    if let Some(given) = profile.filter(|given| !fits(&given.name)) {
        if let Some(other) = data.profiles.iter().find(|other| fits(&other.name)) {
            bail!("this tree's code is that of {}, not of {}", other.name, given.name);
        }
    }
    let has =
        |name: &&&str| written.nodes.iter().any(|node| node.name.trim_end_matches("()") == **name);
    if let Some(name) = request.read.iter().find(|name| !has(name)) {
        bail!("{name} is no definition that the swap depends on");
    }

    let (analysis, trial) = verify::try_tree(&data, tree, request.variables, profile)?;
    let (mut lines, mut accepted, mut failed, mut unread) =
        (String::new(), Vec::new(), Vec::new(), Vec::new());
    for (change, outcome) in &trial.outcomes {
        let node = &analysis.code.nodes[change.ids[0]];
        let name = node.name.trim_end_matches("()");
        let evidence = match outcome {
            Outcome::Passed(counts) => Some(&**counts),
            Outcome::NotReached(_) if request.read.contains(&name) => Some("not tested"),
            _ => None,
        };
        match (evidence, outcome) {
            (None, Outcome::NotReached(_)) => unread.push(name),
            (None, Outcome::Failed(_)) => failed.push(name),
            _ => {}
        }
        if let Some(evidence) = evidence {
            let mut store = Store::default();
            let variant = store.insert(&node.name, &node.fingerprint, &node.sketch.hashes);
            variant.profiles.insert(analysis.profile.name.clone());
            lines += &format!("\n# {release}, {}: {evidence}\n{store}", node.place);
            accepted.push(name);
        }
    }

    if !accepted.is_empty() {
        files::update(&table, |old| {
            Some([old.unwrap_or(HEADING.as_bytes()), lines.as_bytes()].concat())
        })?;
        let (names, table) = (text::list(&accepted), table.display());
        text::print(&text::wrapped(
            &format!("Accepted {names} into {table}. Commit that, and run make.\n{CAUTION}"),
            0,
            0,
        ));
    } else if failed.is_empty() && unread.is_empty() {
        text::print("There is no change to accept.\n");
    }
    let mut left = String::new();
    if !failed.is_empty() {
        left += &format!("\nRefused, and left in C: {}.", text::list(&failed));
    }
    if !unread.is_empty() {
        left += &format!(
            "\nThe test says nothing of {}. If you have read that it changes no result, accept it by \
             name:\n    sds-swap record {} {}",
            text::list(&unread),
            shlex::try_quote(&request.tree.to_string_lossy())?,
            unread.join(" ")
        );
    }
    ensure!(
        left.is_empty(),
        "not every change was accepted.\n{}",
        text::wrapped(left.trim(), 0, 0).trim_end()
    );
    Ok(())
}

/// Adds a tree's fingerprints to a profile, with no test. If any are named, it adds `only` those.
pub fn add_tree(
    data: &Data,
    store: &mut Store,
    profile: &str,
    tree: &Path,
    only: &[String],
) -> Result<()> {
    let profile = &data.profile(profile)?.name;
    for code in Code::both_ways(&Tree::read(tree)?, data)? {
        for (id, node) in code.nodes.iter().enumerate() {
            if decide::is_refused(node, data, profile)
                || !only.is_empty() && !only.contains(&node.name)
            {
                continue;
            }
            store
                .insert(&node.name, &node.fingerprint, &node.sketch.hashes)
                .profiles
                .insert(profile.clone());
            if let Some(signature) =
                node.signature.as_ref().filter(|_| code.candidates.iter().any(|it| it.1 == id))
            {
                store
                    .insert(&format!("{}()", node.name), signature, "")
                    .profiles
                    .insert(profile.clone());
            }
        }
    }
    Ok(())
}
