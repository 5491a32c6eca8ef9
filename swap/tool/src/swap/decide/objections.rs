//! Holds a tree's definitions against one row, and against what its build makes of them.

use std::collections::BTreeMap;

use crate::{
    build::View,
    graph::{ABSENT, Id, Node, closure},
    kit::Kit,
    linkage::Linkage,
    tree::Unit,
    versions::Row,
};

pub struct Judge<'a> {
    kit: &'a Kit,
    row: &'a Row,
    nodes: &'a [Node],
    views: &'a BTreeMap<Unit, View>,
    linkage: &'a Linkage<'a>,
}

impl<'a> Judge<'a> {
    pub fn new(
        kit: &'a Kit,
        row: &'a Row,
        nodes: &'a [Node],
        views: &'a BTreeMap<Unit, View>,
        linkage: &'a Linkage,
    ) -> Self {
        Self { kit, row, nodes, views, linkage }
    }

    /// The nearest objection to `roots`, or to anything that they rest on.
    pub fn doubt(&self, roots: &[Id]) -> Option<String> {
        let reached = closure(self.nodes, roots);
        let nodes = || reached.iter().map(|&id| &self.nodes[id]);
        let particular =
            nodes().find_map(|node| self.of_source(node).or_else(|| self.of_build(node)));
        particular.or_else(|| nodes().find_map(|node| self.views.get(&node.unit?)?.doubt.clone()))
    }

    fn of_source(&self, node: &Node) -> Option<String> {
        let (known, row) = (&self.kit.known, &self.row.name);
        let Node { name, place, .. } = node;
        if known.accepts(row, node) {
            return None;
        }
        // New code is the better culprit than the old that now leads to it.
        let mut beneath = node.rests_on.iter().map(|&id| &self.nodes[id]);
        let newcomer = beneath.find(|other| !known.has_seen(row, &other.name));
        if let Some(other) = newcomer.filter(|_| known.accepts_text(row, node)) {
            return self.of_source(other);
        }
        let what = if node.fingerprint == ABSENT {
            "is gone"
        } else if known.refuses(row, node) {
            "is a form that the library does not reproduce"
        } else if known.has_seen(row, name) {
            "has changed"
        } else {
            "is new"
        };
        Some(match name.strip_suffix("()") {
            Some(function) => format!("the signature of {function} ({place}) {what}"),
            None if name == place => format!("{name} {what}"),
            None => format!("{name} ({place}) {what}"),
        })
    }

    /// Whether a word in it means something that its fingerprint does not cover.
    fn of_build(&self, node: &Node) -> Option<String> {
        let unit = node.unit?;
        let (view, file) = (self.views.get(&unit)?, unit.file_name());
        let of_word = |word: &String| {
            let differs = |(_, other): &(&Unit, &View)| {
                other.doubt.is_none() && other.switches.get(word) != view.switches.get(word)
            };
            if let Some(place) = view.macros.get(word) {
                Some(format!("{file} gets the macro {word} from {place}"))
            } else {
                let (other, _) =
                    self.views.iter().find(differs).filter(|_| view.doubt.is_none())?;
                Some(format!("{file} and {} are compiled with different {word}", other.file_name()))
            }
        };
        let of_name =
            |name: &String| Some(format!("{file} gets {name} from {}", view.names.get(name)?));
        let compiled =
            node.words.iter().find_map(of_word).or_else(|| node.mentions.iter().find_map(of_name));
        compiled.or_else(|| self.linkage.objection(node, view))
    }
}
