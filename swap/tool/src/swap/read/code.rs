//! The fingerprints of all in a tree that the swap depends on.

use crate::{
    Result,
    graph::{Graph, Id, Node},
    kit::Kit,
    scores,
    tree::{Tree, Unit},
};

pub struct Survey {
    pub nodes: Vec<Node>,
    /// The tree's functions that the library has too, or has a short cut for.
    pub candidates: Vec<(Unit, Id)>,
    /// The functions of `sds.c` that it lacks.
    pub strangers: Vec<String>,
    /// The roots that the lines of `rules.txt` with these keywords name.
    pub strings: Vec<Id>,
    pub objects: Vec<Id>,
    pub accounting: Vec<Id>,
}

impl Survey {
    pub fn of(tree: &Tree, kit: &Kit) -> Result<Self> {
        let mut graph = Graph::new(tree, &kit.rules);
        let (mut candidates, mut strangers) = (Vec::new(), Vec::new());
        for unit in Unit::REPLACED {
            for name in tree.externals(unit) {
                if kit.offered.iter().any(|offered| offered == name) {
                    candidates.push((unit, graph.add(unit, name)?));
                } else if unit == Unit::Strings && !kit.rules.has("ignore", name) {
                    strangers.push(name.into());
                }
            }
        }
        if tree.has(Unit::Scores) && scores::is_in(tree.file(Unit::Scores)) {
            candidates.push((Unit::Scores, graph.add(Unit::Scores, scores::READER)?));
        }
        let mut roots = |keyword, unit| -> Result<Vec<Id>> {
            kit.rules.list(&[keyword]).into_iter().map(|name| graph.add(unit, name)).collect()
        };
        let (strings, objects) =
            (roots("strings", Unit::Strings)?, roots("objects", Unit::Objects)?);
        let mut accounting = Vec::new();
        for path in kit.rules.list(&["accounting"]) {
            accounting.extend(graph.add_all_of(Unit::Heap, path)?);
        }
        Ok(Self { nodes: graph.nodes, candidates, strangers, strings, objects, accounting })
    }
}
