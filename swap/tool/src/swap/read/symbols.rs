//! What the objects of a link define, as the toolchain's `nm` lists it.

use std::{
    collections::{BTreeMap, BTreeSet},
    path::PathBuf,
    process::Command,
};

use crate::build::step::Step;

/// Of an object, or of one member of an archive.
#[derive(Default)]
pub struct Symbols {
    pub defined: BTreeSet<String>,
}

/// By file and member. A file that `nm` cannot read is left out, as is everything if there is no `nm`.
pub fn of(link: &Step, files: &[PathBuf]) -> BTreeMap<(PathBuf, Option<String>), Symbols> {
    let mut compiler = link.clone();
    compiler.words.truncate(link.lead());
    let named = compiler.with(["-print-prog-name=nm"]).output().map(|output| output.stdout);
    let program = String::from_utf8_lossy(&named.unwrap_or_default()).trim().to_owned();

    let mut all = BTreeMap::new();
    for (options, shared) in [("-APg", false), ("-APD", true)] {
        let files: Vec<_> = files
            .iter()
            .filter(|path| path.extension().is_some_and(|end| end == "so") == shared)
            .collect();
        let list = |program| Command::new(program).arg(options).args(&files).output().ok();
        let Some(output) = files.first().and_then(|_| list(&*program).or_else(|| list("nm")))
        else {
            continue;
        };
        for line in String::from_utf8_lossy(&output.stdout).lines() {
            let Some((origin, rest)) = line.rsplit_once(": ") else { continue };
            let Some((name, kind)) = rest.split_once(' ') else { continue };
            let key = match origin.strip_suffix(']').and_then(|origin| origin.rsplit_once('[')) {
                Some((archive, member)) => (archive.into(), Some(member.into())),
                None => (origin.into(), None),
            };
            let symbols: &mut Symbols = all.entry(key).or_default();
            if !kind.starts_with(['U', 'w', 'v']) {
                symbols.defined.extend(name.split('@').next().map(String::from));
            }
        }
    }
    all
}
