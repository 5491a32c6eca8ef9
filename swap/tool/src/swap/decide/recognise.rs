//! Looks a tree's definitions up among the recorded ones.

use crate::data::{Data, Profile, Store, Variant};
use crate::swap::read::{ABSENT, Code, Node};
use crate::text::at_lines;

/// How a definition stands to those that a profile is known to behave as.
#[derive(Clone, Debug, PartialEq)]
pub enum Match {
    Known,
    /// With the lines in which it differs from the most similar variant.
    Changed(Vec<String>),
    /// Its text is known, but the tree defines other names of it than it did.
    Rebound,
    New,
    Gone,
    /// The library is known to behave otherwise.
    Refused,
}

/// The profile that knows most of the code. It is never chosen by a version number.
pub fn best_profile<'a>(code: &Code, data: &'a Data) -> Option<&'a Profile> {
    let misfits = |profile: &&Profile| {
        code.nodes.iter().filter(|node| !is_known(node, data, &profile.name)).count()
    };
    data.profiles.iter().min_by_key(misfits)
}

/// One for each of the code's nodes.
pub fn matches(code: &Code, data: &Data, profile: &str) -> Vec<Match> {
    let of_node = |node| match is_known(node, data, profile) {
        true => Match::Known,
        false => mismatch(node, data, profile),
    };
    code.nodes.iter().map(of_node).collect()
}

fn is_known(node: &Node, data: &Data, profile: &str) -> bool {
    holds(&data.known, &node.name, &node.fingerprint, profile) && !is_refused(node, data, profile)
}

pub fn is_refused(node: &Node, data: &Data, profile: &str) -> bool {
    holds(&data.refused, &node.name, text_part(&node.fingerprint), profile)
}

fn holds(store: &Store, name: &str, fingerprint: &str, profile: &str) -> bool {
    store.get(name, fingerprint).is_some_and(|variant| variant.profiles.contains(profile))
}

fn text_part(fingerprint: &str) -> &str {
    fingerprint.split('.').next().unwrap_or_default()
}

fn variants<'a>(store: &'a Store, name: &str, profile: &str) -> Vec<(&'a String, &'a Variant)> {
    store.variants_of(name).filter(|(_, variant)| variant.profiles.contains(profile)).collect()
}

fn mismatch(node: &Node, data: &Data, profile: &str) -> Match {
    let known = variants(&data.known, &node.name, profile);
    if node.fingerprint == ABSENT {
        Match::Gone
    } else if is_refused(node, data, profile) {
        Match::Refused
    } else if known.iter().any(|variant| text_part(variant.0) == text_part(&node.fingerprint)) {
        Match::Rebound
    } else if known.is_empty() && variants(&data.refused, &node.name, profile).is_empty() {
        Match::New
    } else {
        let sketches = known.iter().map(|variant| &variant.1.sketch).filter(|it| !it.is_empty());
        let nearest = sketches.max_by_key(|sketch| node.sketch.likeness(sketch));
        Match::Changed(nearest.map(|old| node.sketch.changed_lines(old)).unwrap_or_default())
    }
}

impl Match {
    /// As "sdsfree (src/sds.c:9) has changed at line 11".
    pub fn describe(&self, Node { name, place, .. }: &Node) -> String {
        let what = match self {
            Self::Known => "is known".into(),
            Self::Changed(lines) => format!("has changed{}", at_lines(lines)),
            Self::Rebound => "uses a name that has gained or lost its definition".into(),
            Self::New => "is new".into(),
            Self::Gone => "is gone".into(),
            Self::Refused => "is known to behave otherwise than the library".into(),
        };
        match name.strip_suffix("()") {
            Some(function) => format!("the signature of {function} ({place}) {what}"),
            None if name == place => format!("{name} {what}"),
            None => format!("{name} ({place}) {what}"),
        }
    }
}
