//! Decides which row a tree is, and which of its functions are replaced.

use crate::{
    Result,
    graph::{ABSENT, Id, Node, closure},
    kit::Kit,
    sizes,
    survey::Survey,
    tree::{Tree, Unit},
    versions::Row,
};

#[derive(Clone)]
pub struct Plan<'a> {
    pub row: &'a Row,
    pub functions: Vec<Function>,
    /// Why blocks must come from the tree's `zmalloc` itself, if so.
    pub plain_heap: Option<String>,
    /// Why a header does not prove the size of its block, if so.
    pub doubtful_sizes: Option<String>,
}

#[derive(Clone)]
pub struct Function {
    pub unit: Unit,
    pub name: String,
    pub fate: Fate,
}

#[derive(Clone, PartialEq)]
pub enum Fate {
    Replaced,
    /// Known, but the row leaves it in C.
    Kept,
    /// It stays in C, for this reason.
    Unknown(String),
}

impl<'a> Plan<'a> {
    /// `flags` are those that the tree is compiled with.
    pub fn new(tree: &Tree, kit: &'a Kit, flags: &[&str]) -> Result<Self> {
        let survey = Survey::of(tree, kit)?;
        let misfits = |row: &&Row| {
            survey.nodes.iter().filter(|node| !kit.known.accepts(&row.name, node)).count()
        };
        let row = kit.rows.iter().min_by_key(misfits).ok_or("versions.txt has no rows")?;
        let judge = Judge { kit, row, nodes: &survey.nodes, defined: defined_macros(flags) };

        if let Some(doubt) = judge.doubt(&survey.allocator) {
            return Err(format!("cannot swap: the library calls the allocator, and {doubt}"));
        }
        let strings = judge
            .doubt(&survey.strings)
            .map(|why| format!("all strings rest on code that differs: {why}"));
        let objects = judge
            .doubt(&survey.objects)
            .map(|why| format!("all objects rest on code that differs: {why}"));
        let mut functions = Vec::new();
        for &(unit, id) in &survey.candidates {
            let name = survey.nodes[id].name.clone();
            let family = match unit {
                Unit::Strings => strings.clone(),
                Unit::Objects => strings.clone().or(objects.clone()),
                _ => None,
            };
            let fate = match family.or_else(|| judge.doubt(&[id])) {
                Some(why) => Fate::Unknown(why),
                None if row.values("keep").any(|kept| kept == name) => Fate::Kept,
                None => Fate::Replaced,
            };
            functions.push(Function { unit, name, fate });
        }
        functions.extend(survey.strangers.iter().map(|name| Function {
            unit: Unit::Strings,
            name: name.clone(),
            fate: Fate::Unknown("the library has no such function".into()),
        }));
        if !functions.iter().any(|function| function.fate == Fate::Replaced) {
            return Err("cannot swap: none of this tree's functions is a known one".into());
        }

        let plain_heap = judge.doubt(&survey.accounting);
        let is_known = |name: &str| {
            survey.nodes.iter().any(|node| node.name == name && judge.objection(node).is_none())
        };
        let doubtful_sizes = match &plain_heap {
            Some(why) => Some(why.clone()),
            None => sizes::doubt(tree, &functions, is_known)?,
        };
        Ok(Self { row, functions, plain_heap, doubtful_sizes })
    }

    /// The same, for a program that has only [`Unit::OF_CLIENTS`].
    pub fn for_clients(&self) -> Self {
        let mut plan = self.clone();
        plan.functions.retain(|function| Unit::OF_CLIENTS.contains(&function.unit));
        plan
    }

    pub fn replaced(&self, unit: Unit) -> Vec<&str> {
        let all = self.functions.iter();
        let replaced =
            all.filter(|function| function.unit == unit && function.fate == Fate::Replaced);
        replaced.map(|function| function.name.as_str()).collect()
    }

    pub fn all_replaced(&self) -> Vec<&str> {
        Unit::REPLACED.map(|unit| self.replaced(unit)).concat()
    }

    pub fn reads_scores(&self) -> bool {
        !self.replaced(Unit::Scores).is_empty()
    }

    pub fn has_objects(&self) -> bool {
        !self.replaced(Unit::Objects).is_empty()
    }

    /// What follows `SDS_HOST_` in the macros that the glue is compiled with.
    pub fn glue_macros(&self) -> Vec<&str> {
        let mut macros: Vec<_> = self.row.values("glue").collect();
        macros.extend(self.has_objects().then_some("OBJECTS"));
        macros.extend(self.plain_heap.is_some().then_some("PLAIN_HEAP"));
        macros.extend(self.doubtful_sizes.is_none().then_some("TRUSTED_SIZES"));
        macros
    }
}

/// Holds a tree's definitions against one row.
struct Judge<'a> {
    kit: &'a Kit,
    row: &'a Row,
    nodes: &'a [Node],
    /// On the compiler's command line.
    defined: Vec<&'a str>,
}

impl Judge<'_> {
    /// The nearest objection to `roots`, or to anything that they rest on.
    fn doubt(&self, roots: &[Id]) -> Option<String> {
        let reached = closure(self.nodes, roots);
        reached.into_iter().find_map(|id| self.objection(&self.nodes[id]))
    }

    fn objection(&self, node: &Node) -> Option<String> {
        let (known, row) = (&self.kit.known, &self.row.name);
        let Node { name, place, .. } = node;
        if self.defined.contains(&name.as_str()) {
            return Some(format!("the build sets {name} ({place}) with -D"));
        } else if known.accepts(row, node) {
            return None;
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
            None => format!("{name} ({place}) {what}"),
        })
    }
}

/// The names in `-DNAME`, `-D NAME` and `-DNAME=VALUE`.
fn defined_macros<'a>(flags: &[&'a str]) -> Vec<&'a str> {
    let definition = |at: usize| match flags[at] {
        "-D" => flags.get(at + 1).copied(),
        flag => flag.strip_prefix("-D"),
    };
    (0..flags.len()).filter_map(definition).filter_map(|text| text.split('=').next()).collect()
}
