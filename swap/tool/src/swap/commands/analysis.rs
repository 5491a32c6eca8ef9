//! Reading and deciding, with which most commands begin.

use anyhow::{Context, Result, bail};

use crate::data::Data;
use crate::swap::decide::{Evidence, Plan};
use crate::swap::read::{Build, Code, Facts, Tree};
use crate::swap::{decide, report};

pub struct Analysis {
    pub facts: Facts,
    pub plan: Plan,
    pub report: String,
}

impl Analysis {
    pub fn of(data: &Data, tree: &Tree, build: &Build) -> Result<Self> {
        let code = Code::of(tree, data)?;
        let profile = decide::best_profile(&code, data).context("versions.txt has no profiles")?;
        let facts = Facts::of(data, profile, tree, &code, build);
        let matches = decide::matches(&code, data, &profile.name);
        let evidence =
            Evidence { code: &code, matches: &matches, facts: &facts, rules: &data.rules };
        let plan = decide::decide(profile, evidence);
        if let Some(why) = plan.why_empty() {
            bail!("cannot swap: every function would stay in C, because {why}");
        }
        Ok(Self { report: report::of(&plan, &data.version), facts, plan })
    }
}

/// What a report cannot be sure of yet.
pub fn caveat(build: &Build) -> &'static str {
    match (&build.link, build.steps.is_empty()) {
        (Some(_), _) => "",
        (None, true) => {
            "Only the source has been read. The build may keep more in C, once it shows each \
             file's flags,\n    the headers that the compiler finds, and which files are linked.\n"
        }
        (None, false) => {
            "The source has been read, under the saved flags. The build may keep more in C, once it \
             shows\n    each file's own flags, and which files are linked.\n"
        }
    }
}
