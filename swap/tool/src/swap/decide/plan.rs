//! Decides which functions are replaced, and which fast paths are taken.

use std::collections::BTreeSet;

use super::{reasons::Evidence, recognise::Match};
use crate::data::Profile;
use crate::swap::read::{Id, Unit};

/// What the allocator fast path is called among functions.
pub const ALLOCATOR: &str = "allocator";
/// It is replaced with the functions, and is not counted among them.
pub const VARIABLE: &str = "SDS_NOINIT";

pub struct Plan {
    pub profile: Profile,
    pub functions: Vec<Function>,
    pub changes: Vec<Change>,
    /// What the operator expects to stay in C.
    pub kept: BTreeSet<String>,
    /// Why the allocator fast path is off, if it is.
    pub plain_heap: Option<String>,
    /// Whether jemalloc is the system's, whose names have no prefix.
    pub has_bare_jemalloc: bool,
    /// The protection of indirect branches that the build asks for, and cannot have.
    pub lost_protection: Option<&'static str>,
}

/// A definition that is not known.
pub struct Change {
    /// Several files may see the same one.
    pub ids: Vec<Id>,
    pub description: String,
    /// The functions that depend on it, and perhaps [`ALLOCATOR`].
    pub costs: Vec<String>,
}

pub struct Function {
    pub unit: Unit,
    pub name: String,
    pub decision: Decision,
}

#[derive(Debug, PartialEq)]
pub enum Decision {
    Replaced,
    /// The profile leaves it in C, where link-time optimisation inlines it.
    Inlined,
    /// The library has no such function.
    Unsupported,
    /// The library has it, but it stays in C for this reason.
    Lost(String),
}

pub fn decide(profile: &Profile, evidence: Evidence) -> Plan {
    let Evidence { code, facts, .. } = evidence;
    let family = |name, roots| {
        evidence.against(roots).map(|why| format!("all {name} depend on code that differs: {why}"))
    };
    let (strings, objects) = (family("strings", &code.strings), family("objects", &code.objects));
    let mut functions = Vec::new();
    for &(unit, id) in code.candidates.iter().filter(|it| !facts.is_client || it.0.is_in_clients())
    {
        let name = code.nodes[id].name.clone();
        let family = match unit {
            Unit::Strings => strings.clone(),
            Unit::Objects => strings.clone().or(objects.clone()),
            _ => None,
        };
        let decision = match family.or_else(|| evidence.against(&[id])) {
            Some(why) => Decision::Lost(why),
            None if profile.values("keep").any(|kept| kept == name) => Decision::Inlined,
            None => Decision::Replaced,
        };
        functions.push(Function { unit, name, decision });
    }
    functions.extend(code.unsupported.iter().map(|name| Function {
        unit: Unit::Strings,
        name: name.clone(),
        decision: Decision::Unsupported,
    }));

    let is_set = |name: &str, values: &[&str]| {
        let mut settings = facts.units.values().filter_map(|unit| unit.built_in.get(name));
        settings.any(|value| values.contains(&value.as_str()))
    };
    let ibt = is_set("__CET__", &["1", "3"]).then_some("IBT");
    Plan {
        profile: profile.clone(),
        functions,
        changes: changes(evidence),
        kept: evidence.kept.clone(),
        plain_heap: evidence.against(&code.accounting),
        has_bare_jemalloc: facts.units.values().any(|unit| unit.has_bare_jemalloc),
        lost_protection: ibt.or(is_set("__ARM_FEATURE_BTI_DEFAULT", &["1"]).then_some("BTI")),
    }
}

fn changes(Evidence { code, matches, facts, .. }: Evidence) -> Vec<Change> {
    let candidates = code.candidates.iter().filter(|it| !facts.is_client || it.0.is_in_clients());
    let users = candidates.map(|&(unit, id)| (&*code.nodes[id].name, code.beneath(unit, id)));
    let users: Vec<_> = users.chain([(ALLOCATOR, code.closure(&code.accounting))]).collect();

    let mut changes: Vec<Change> = Vec::new();
    for (id, node) in code.nodes.iter().enumerate().filter(|(id, _)| matches[*id] != Match::Known) {
        let is_same = |other: Id| {
            code.nodes[other].name == node.name && code.nodes[other].fingerprint == node.fingerprint
        };
        match changes.iter_mut().find(|change| is_same(change.ids[0])) {
            Some(change) => change.ids.push(id),
            None => changes.push(Change {
                ids: vec![id],
                description: matches[id].describe(node),
                costs: Vec::new(),
            }),
        }
    }
    for Change { ids, costs, .. } in &mut changes {
        let dependents = users.iter().filter(|user| ids.iter().any(|id| user.1.contains(id)));
        *costs = dependents.map(|user| user.0.into()).filter(|name| name != VARIABLE).collect();
    }
    changes.retain(|change| !change.costs.is_empty());
    changes
}

impl Plan {
    /// The functions that are lost, and perhaps [`ALLOCATOR`], less those that are expected to be.
    pub fn unexpected_losses(&self) -> Vec<&str> {
        let lost =
            self.lost().map(|lost| lost.0).chain(self.plain_heap.as_ref().map(|_| ALLOCATOR));
        lost.filter(|&name| name != VARIABLE && !self.kept.contains(name)).collect()
    }

    /// Leaves everything in C.
    pub fn give_up(&mut self, why: &str) {
        for function in self.functions.iter_mut().filter(|it| it.decision == Decision::Replaced) {
            function.decision = Decision::Lost(why.into());
        }
    }

    pub fn replaced(&self, unit: Unit) -> Vec<&str> {
        let all = self.functions.iter().filter(|function| function.unit == unit);
        let replaced = all.filter(|function| function.decision == Decision::Replaced);
        replaced.map(|function| function.name.as_str()).collect()
    }

    pub fn replaces(&self, unit: Unit) -> bool {
        !self.replaced(unit).is_empty()
    }

    /// Each function that the library has and that stays in C, with the reason.
    pub fn lost(&self) -> impl Iterator<Item = (&str, &str)> {
        self.functions.iter().filter_map(|function| match &function.decision {
            Decision::Lost(why) => Some((&*function.name, &**why)),
            _ => None,
        })
    }

    /// Why nothing at all is replaced, if so.
    pub fn why_empty(&self) -> Option<&str> {
        let why = self.lost().next().map_or("it has none of the library's", |lost| lost.1);
        Unit::COPIED.iter().all(|&unit| !self.replaces(unit)).then_some(why)
    }
}
