//! All the code in a tree that the swap depends on, with its fingerprints.

use anyhow::Result;

use super::graph::{Graph, Id, Node};
use super::tree::{Tree, Unit};
use crate::c::dependencies::closure;
use crate::data::Data;

/// The one function that gets a fast path instead of a replacement.
pub const SCORE_PARSER: &str = "zzlStrtod";

#[derive(Default)]
pub struct Code {
    pub nodes: Vec<Node>,
    /// The tree's functions that the library has too, or has a fast path for.
    pub candidates: Vec<(Unit, Id)>,
    /// The functions of `sds.c` that it lacks.
    pub unsupported: Vec<String>,
    /// The roots that the lines of `rules.txt` with these keywords name.
    pub strings: Vec<Id>,
    pub objects: Vec<Id>,
    pub accounting: Vec<Id>,
}

impl Code {
    /// As it is written, and as nearly every build compiles it.
    pub fn both_ways(tree: &Tree, data: &Data) -> Result<[Self; 2]> {
        let (written, mut settled) =
            (Self::of(tree, data)?, Self::of(&tree.settled(&data.rules)?, data)?);
        for node in &mut settled.nodes {
            let same = written.nodes.iter().find(|it| it.name == node.name && it.unit == node.unit);
            node.as_written = same.map(|it| it.fingerprint.clone());
        }
        Ok([written, settled])
    }

    fn of(tree: &Tree, data: &Data) -> Result<Self> {
        let (mut graph, mut code) = (Graph::new(tree, &data.rules), Self::default());
        for unit in Unit::REPLACED {
            for name in tree.externals(unit) {
                if data.offered.iter().any(|offered| offered == name) {
                    code.candidates.push((unit, graph.add(unit, name)?));
                } else if unit == Unit::Strings && !data.rules.has("ignore", name) {
                    code.unsupported.push(name.into());
                }
            }
        }
        if tree.has(Unit::Scores) {
            code.candidates.push((Unit::Scores, graph.add(Unit::Scores, SCORE_PARSER)?));
        }
        let mut roots = |keyword, unit| -> Result<Vec<Id>> {
            data.rules.list(&[keyword]).into_iter().map(|name| graph.add(unit, name)).collect()
        };
        code.strings = roots("strings", Unit::Strings)?;
        code.objects = roots("objects", Unit::Objects)?;
        for path in data.rules.list(&["accounting"]) {
            code.accounting.extend(graph.add_all_of(Unit::Heap, path)?);
        }
        Ok(Self { nodes: graph.nodes, ..code })
    }

    /// All that a candidate depends on, with what its whole family does.
    pub fn beneath(&self, unit: Unit, id: Id) -> Vec<Id> {
        self.closure(&match unit {
            Unit::Strings => [&[id], &self.strings[..]].concat(),
            Unit::Objects => [&[id], &self.strings[..], &self.objects].concat(),
            _ => vec![id],
        })
    }

    /// `roots` and all that they depend on, nearest first.
    pub fn closure(&self, roots: &[Id]) -> Vec<Id> {
        closure(roots.iter().copied(), |&id| self.nodes[id].depends_on.iter().copied())
    }
}
