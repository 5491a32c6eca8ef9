//! `sds-swap record`.

use std::path::Path;

use anyhow::{Result, bail};

use crate::data::{Data, Store};
use crate::swap::decide;
use crate::swap::decide::Match;
use crate::swap::read::{Code, Tree};

/// Adds a tree's fingerprints to a profile, and lists those that are new to it or refused.
pub fn record(data: &Data, store: &mut Store, profile: &str, tree: &Path) -> Result<String> {
    let profile = &data.profile(profile)?.name;
    let code = Code::of(&Tree::read(tree)?, data)?;
    let mut news = String::new();
    for node in &code.nodes {
        let verdict = if decide::is_refused(node, data, profile) {
            "refused"
        } else {
            let variant = store.insert(&node.name, &node.fingerprint, &node.sketch.hashes);
            if !variant.profiles.insert(profile.clone()) {
                continue;
            }
            "added"
        };
        news += &format!("{verdict} {} {} {}\n", node.name, node.fingerprint, node.place);
    }
    Ok(news)
}

/// Fails if all of a tree's code is known, but for another profile.
pub fn check_profile(data: &Data, profile: &str, tree: &Path) -> Result<()> {
    data.profile(profile)?;
    let code = Code::of(&Tree::read(tree)?, data)?;
    let fits = |name: &str| decide::matches(&code, data, name).iter().all(|it| *it == Match::Known);
    let fitting = data.profiles.iter().find(|other| fits(&other.name));
    match fitting.filter(|_| !fits(profile)) {
        Some(other) => bail!("this tree's code is that of {}, not of {profile}", other.name),
        None => Ok(()),
    }
}
