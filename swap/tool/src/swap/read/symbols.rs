//! What the objects of a link define, as the toolchain's `nm` lists it.
//!
//! Under link-time optimisation their symbols are in the compiler's own format, and not in ELF's.

use std::collections::{BTreeMap, BTreeSet};
use std::path::PathBuf;
use std::process::Command;

use super::step::Step;

/// By file and member. A file that `nm` cannot read is left out, as is everything if there is no `nm`.
pub fn of(link: &Step, files: &[PathBuf]) -> BTreeMap<(PathBuf, Option<String>), BTreeSet<String>> {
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
            let symbols: &mut BTreeSet<_> = all.entry(key).or_default();
            if !kind.starts_with(['U', 'w', 'v']) {
                symbols.extend(name.split('@').next().map(String::from));
            }
        }
    }
    all
}
