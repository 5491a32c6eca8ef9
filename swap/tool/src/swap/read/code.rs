//! All the code in a tree that the swap depends on, with its fingerprints.

use anyhow::Result;

use super::graph::{Graph, Id, Node};
use super::tree::{Tree, Unit};
use crate::c::Kind;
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
    pub fn of(tree: &Tree, data: &Data) -> Result<Self> {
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
            let mut definitions = tree.file(Unit::Scores).definitions.iter();
            if definitions
                .any(|found| found.kind == Kind::Function && found.names == [SCORE_PARSER])
            {
                code.candidates.push((Unit::Scores, graph.add(Unit::Scores, SCORE_PARSER)?));
            }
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

    /// `roots` and all that they depend on, nearest first.
    pub fn closure(&self, roots: &[Id]) -> Vec<Id> {
        closure(roots.iter().copied(), |&id| self.nodes[id].depends_on.iter().copied())
    }
}
