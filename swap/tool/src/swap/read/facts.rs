//! What the compiler and the linker make of a tree.

use std::collections::BTreeMap;

use anyhow::{Result, anyhow};

use super::assumptions;
use super::build::Build;
use super::code::Code;
use super::inputs::Inputs;
use super::linkage::Linkage;
use super::preprocess::Preprocessed;
use super::step::{Step, in_parallel};
use super::tree::{Tree, Unit};
use crate::data::{Data, Profile};

#[derive(Default)]
pub struct Facts {
    /// Empty before the tree has been built.
    pub units: BTreeMap<Unit, Preprocessed>,
    pub linkage: Linkage,
    /// A client has strings, and no objects.
    pub is_client: bool,
}

impl Facts {
    pub fn of(
        data: &Data,
        profile: &Profile,
        tree: &Tree,
        code: [&Code; 2],
        build: &Build,
    ) -> Self {
        let ask = |unit: Unit, step: Option<&Step>| -> Result<_> {
            let name = unit.file_name();
            let step = step
                .ok_or(anyhow!("no object in the link came straight from compiling src/{name}"))?;
            let mut seen = Preprocessed::of(tree, &data.rules, unit, step)?;
            let broken = assumptions::check(data, profile, unit, step).err();
            seen.problem = seen.problem.or(broken.map(|error| error.to_string()));
            Ok(seen)
        };
        let units = in_parallel(&build.steps, |(&unit, step)| {
            (unit, ask(unit, step.as_ref()).unwrap_or_else(Preprocessed::failed))
        });
        let linkage = |link| {
            Linkage::of(
                link,
                &Inputs::of(tree, &data.rules, link),
                code.iter().flat_map(|it| &it.nodes),
            )
        };
        Self {
            units: units.into_iter().collect(),
            linkage: build.link.as_ref().map(linkage).unwrap_or_default(),
            is_client: !build.is_server(),
        }
    }
}
