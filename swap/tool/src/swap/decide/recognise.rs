//! Looks a tree's definitions up among the recorded ones.

use std::collections::BTreeSet;

use crate::data::{Data, Profile, Store, Variant};
use crate::swap::read::{ABSENT, Code, Node, Unit};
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
        let unknown = known(code, data, &profile.name).into_iter().filter(|is| !is);
        let unrecorded = code.nodes.iter().filter(|node| !is_recorded(node, data, &profile.name));
        (unknown.count(), unrecorded.count())
    };
    data.profiles.iter().min_by_key(misfits)
}

/// One for each of the code's nodes.
pub fn matches(code: &Code, data: &Data, profile: &str) -> Vec<Match> {
    let of_node =
        |(node, is_known)| if is_known { Match::Known } else { mismatch(node, data, profile) };
    code.nodes.iter().zip(known(code, data, profile)).map(of_node).collect()
}

/// Whether each node is recorded for the profile, or for another in which it means the same.
///
/// Two profiles agree on a name if they have a variant of it in common. A variant of the other's
/// then counts here too, if they also agree on all that it depends on. So a fix is recorded once,
/// and its backports are known with the helpers that it brings.
fn known(code: &Code, data: &Data, profile: &str) -> Vec<bool> {
    let mut known: Vec<_> =
        code.nodes.iter().map(|node| is_recorded(node, data, profile)).collect();
    for (id, node) in code.nodes.iter().enumerate() {
        if known[id] || node.fingerprint == ABSENT || is_refused(node, data, profile) {
            continue;
        }
        let own = |node: &Node| variants(&data.known, &node.name, profile);
        let lenders: BTreeSet<_> = own(node).iter().flat_map(|it| &it.1.profiles).collect();
        for other in lenders.into_iter().filter(|other| is_recorded(node, data, other)) {
            let agree = |node: &Node| own(node).iter().any(|it| it.1.profiles.contains(other));
            let is_helper = |node: &Node| {
                let is_new = own(node).is_empty() && !is_refused(node, data, profile);
                is_new
                    && !node.is_exported
                    && node.unit != Some(Unit::Heap)
                    && is_recorded(node, data, other)
            };
            let beneath = code.closure(&[id]).into_iter().map(|id| (id, &code.nodes[id]));
            if beneath.clone().all(|(_, node)| agree(node) || is_helper(node)) {
                known[id] = true;
                beneath.for_each(|(id, node)| known[id] |= is_helper(node));
            }
        }
    }
    known
}

fn is_recorded(node: &Node, data: &Data, profile: &str) -> bool {
    fingerprints(node).any(|it| holds(&data.known, &node.name, it, profile))
        && !is_refused(node, data, profile)
}

pub fn is_refused(node: &Node, data: &Data, profile: &str) -> bool {
    fingerprints(node).any(|it| holds(&data.refused, &node.name, text_part(it), profile))
}

/// Whether the library's function of this name takes and gives the same types.
pub fn has_known_signature(node: &Node, data: &Data, profile: &str) -> bool {
    node.signature
        .as_ref()
        .is_none_or(|it| holds(&data.known, &format!("{}()", node.name), it, profile))
}

fn fingerprints(node: &Node) -> impl Iterator<Item = &String> {
    [&node.fingerprint].into_iter().chain(&node.as_written)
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
