//! Reading and deciding, with which most commands begin.

use anyhow::{Context, Result};

use crate::data::{Data, Profile};
use crate::swap::decide::{self, Evidence, Match, Plan};
use crate::swap::read::{Build, Code, Facts, Tree};

pub struct Analysis<'a> {
    pub data: &'a Data,
    pub profile: &'a Profile,
    pub code: Code,
    pub facts: Facts,
    /// One for each of the code's nodes.
    pub matches: Vec<Match>,
}

impl<'a> Analysis<'a> {
    /// Under the profile that fits best, unless one is given.
    pub fn of(
        data: &'a Data,
        tree: &Tree,
        build: &Build,
        profile: Option<&'a Profile>,
    ) -> Result<Self> {
        let [written, settled] = Code::both_ways(tree, data)?;
        let profile = profile.or_else(|| decide::best_profile(&settled, data));
        let profile = profile.context("versions.txt has no profiles")?;
        let facts = Facts::of(data, profile, tree, [&written, &settled], build);
        let code = if facts.units.values().any(|unit| unit.is_unusual) { written } else { settled };
        Ok(Self {
            matches: decide::matches(&code, data, &profile.name),
            data,
            profile,
            code,
            facts,
        })
    }

    pub fn plan(&self) -> Plan {
        self.plan_for(&self.matches)
    }

    pub fn plan_for(&self, matches: &[Match]) -> Plan {
        let Self { data, code, facts, .. } = self;
        decide::decide(
            self.profile,
            Evidence { code, matches, facts, rules: &data.rules, kept: &data.known.kept },
        )
    }
}

/// What a report cannot be sure of yet.
pub fn caveat(build: &Build) -> &'static str {
    match (&build.link, build.steps.is_empty()) {
        (Some(_), _) => "",
        (None, true) => {
            "This is a forecast from the source alone. Flags, headers or the link may keep more in \
             C:\n    ask again after a swapped build.\n"
        }
        (None, false) => {
            "This is a forecast from the source and the saved flags. A file's own flags or the link \
             may keep\n    more in C: ask again after a swapped build.\n"
        }
    }
}
