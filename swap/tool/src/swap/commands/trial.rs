//! Tests a tree's changed code against the library, for `verify` and `record`.
//!
//! A change is tried by supposing that it is accepted, and comparing what would then be replaced.

use std::collections::BTreeSet;

use anyhow::{Result, bail};

use super::analysis::Analysis;
use super::differential::{Agreement, Server};
use crate::c::dependencies::closure;
use crate::swap::decide::{self, Change, Match, Plan};
use crate::swap::read::{Id, Unit};
use crate::text::{list, wrapped};

pub enum Outcome {
    /// With the counts that show it.
    Passed(String),
    /// With the reason. Only someone who reads it can say.
    NotReached(String),
    Failed(String),
    /// All that it costs is expected to stay in C, or it is known to differ.
    LeftInC,
}

pub struct Trial {
    pub outcomes: Vec<(Change, Outcome)>,
    /// Of the last run that passed.
    pub summary: String,
}

impl Trial {
    /// Fails if the code that is known does not agree.
    pub fn run(analysis: &Analysis, server: &Server) -> Result<Self> {
        let Analysis { data, profile, code, matches, .. } = analysis;
        let Plan { changes, kept, .. } = analysis.plan();
        let ruled_out = |change: &Change| {
            let id = change.ids[0];
            let is_replaced = code.candidates.iter().any(|it| change.ids.contains(&it.1));
            if matches[id] == Match::Refused || change.costs.iter().all(|name| kept.contains(name))
            {
                Some(Outcome::LeftInC)
            } else if is_replaced && matches[id] == Match::Gone {
                Some(Outcome::Failed("there is nothing to replace".into()))
            } else if is_replaced
                && !decide::has_known_signature(&code.nodes[id], data, &profile.name)
            {
                Some(Outcome::Failed("its signature is not that of the library's".into()))
            } else {
                None
            }
        };
        let mut outcomes: Vec<_> = changes.iter().map(ruled_out).collect();

        // Each set holds indices into `changes`.
        let test = |accepted: &BTreeSet<usize>| -> Result<_> {
            let mut matches = matches.clone();
            accepted
                .iter()
                .flat_map(|&at| &changes[at].ids)
                .for_each(|&id| matches[id] = Match::Known);
            let plan = analysis.plan_for(&matches);
            let result =
                server.test(data, profile, &Vec::from_iter(plan.lost().map(|lost| lost.0)))?;
            Ok(result.map(|agreement| (plan, agreement)))
        };
        let mut passed: BTreeSet<_> =
            (0..changes.len()).filter(|&at| outcomes[at].is_none()).collect();
        let mut last = test(&passed)?;
        if last.is_err() && !passed.is_empty() {
            // To find the culprit, the changes are added as each function needs them, fewest first.
            let needs =
                |name| (0..changes.len()).filter(|&at| changes[at].costs.contains(name)).collect();
            let names = changes.iter().flat_map(|change| &change.costs);
            let mut groups: Vec<BTreeSet<_>> = names.map(needs).collect();
            groups.sort_by_key(BTreeSet::len);
            passed.clear();
            last = test(&passed)?;
            for group in groups {
                if last.is_err()
                    || group.is_subset(&passed)
                    || group.iter().any(|&at| outcomes[at].is_some())
                {
                    continue;
                }
                match test(&(&passed | &group))? {
                    Ok(result) => (passed, last) = (&passed | &group, Ok(result)),
                    Err(said) => (&group - &passed).into_iter().for_each(|at| {
                        outcomes[at] =
                            Some(Outcome::Failed(format!("the library does otherwise:\n{said}")));
                    }),
                }
            }
        }
        let (plan, agreement) = match last {
            Ok(result) => result,
            Err(said) => {
                bail!("{} was not shown to agree with {}:\n{said}", server.release, profile.name)
            }
        };

        let finish = |(change, outcome): (Change, Option<Outcome>)| {
            let outcome = outcome.unwrap_or_else(|| reach(analysis, &agreement, &change));
            (change, outcome)
        };
        let outcomes = changes.into_iter().zip(outcomes).map(finish).collect();
        Ok(Self { outcomes, summary: agreement.summary.clone() + &coverage(&plan, &agreement) })
    }

    pub fn describe(&self) -> String {
        let line = |(change, outcome): &(Change, Outcome)| {
            let (label, detail) = match outcome {
                Outcome::Passed(counts) => ("passed", &**counts),
                Outcome::NotReached(why) => ("NOT REACHED", &**why),
                Outcome::Failed(why) => ("FAILED", &**why),
                Outcome::LeftInC => ("not tested", "it stays in C"),
            };
            wrapped(&format!("{label}: {}", change.description), 2, 4) + &wrapped(detail, 4, 4)
        };
        let heading = if self.outcomes.is_empty() { "" } else { "The code that has changed:\n" };
        self.summary.clone() + heading + &self.outcomes.iter().map(line).collect::<String>()
    }
}

/// Which of the replaced functions the test called itself.
fn coverage(plan: &Plan, agreement: &Agreement) -> String {
    let mut replaced = Unit::COPIED.map(|unit| plan.replaced(unit)).concat();
    replaced.retain(|name| *name != decide::VARIABLE);
    let (called, others): (Vec<&str>, _) =
        replaced.iter().partition(|name| agreement.calls.contains_key(**name));
    let mut text = format!(
        "The test called {} of the {} functions that it would replace.",
        called.len(),
        replaced.len()
    );
    if !others.is_empty() {
        text += &format!(" These ran only through others, or not at all: {}", others.join(" "));
    }
    wrapped(&text, 0, 4)
}

/// How often a change ran in calls that were compared. A macro or a type runs in its nearest users.
fn reach(analysis: &Analysis, agreement: &Agreement, change: &Change) -> Outcome {
    let nodes = &analysis.code.nodes;
    let node = &nodes[change.ids[0]];
    if change.ids.iter().all(|&id| nodes[id].unit == Some(Unit::Heap)) {
        return Outcome::NotReached("the test does not cover the allocator".into());
    } else if node.name.starts_with("deps/") {
        return Outcome::NotReached(
            "make does not build a dependency again when it changes".into(),
        );
    } else if node.name.ends_with("()") || analysis.matches[change.ids[0]] == Match::Gone {
        return Outcome::NotReached(
            "only the swap's own C calls it, which the test does not use".into(),
        );
    }
    let is_function = |id: Id| nodes[id].signature.is_some();
    let users = |&id: &Id| {
        (0..nodes.len())
            .filter(move |&user| !is_function(id) && nodes[user].depends_on.contains(&id))
    };
    let functions = closure(change.ids.iter().copied(), users).into_iter();
    let names: BTreeSet<_> =
        functions.filter(|&id| is_function(id)).map(|id| &nodes[id].name).collect();
    let count = |name: &String| {
        let entries = agreement.entries.as_ref().and_then(|entries| entries.get(name));
        entries.or(agreement.calls.get(name))
    };
    let (ran, idle): (Vec<&String>, Vec<_>) =
        names.into_iter().partition(|name| count(name).is_some());
    let counts =
        list(ran.iter().map(|name| format!("{name} ran {} times", count(name).unwrap_or(&0))));
    match (ran.is_empty(), idle.is_empty(), &agreement.entries) {
        (false, true, _) => Outcome::Passed(counts),
        (true, true, _) => Outcome::NotReached("no function that is compared uses it".into()),
        (.., Some(_)) => {
            Outcome::NotReached(format!("{} never ran in a call that was compared", list(idle)))
        }
        (.., None) => Outcome::NotReached(format!(
            "the test does not call {} itself, and this binary does not count calls. Verify the tree",
            list(idle)
        )),
    }
}
