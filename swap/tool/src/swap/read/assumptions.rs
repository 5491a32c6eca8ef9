//! Has the compiler check `assumptions.c` against one file of the tree, under that file's flags.

use anyhow::{Error, Result, anyhow, bail};
use memchr::memmem;

use super::{step::Step, tree::Unit};
use crate::data::{Data, Profile};
use crate::files;

const SOURCE: &str = "assumptions.c";
/// How the message of each assertion begins.
const ASSUMES: &str = "sds-rs assumes ";
/// How the label of each bit-field begins, and how long a label is.
const FIELD: &str = "sds-rs field ";
const LABEL_SIZE: usize = 32;

/// The error says which assumption is false.
pub fn check(data: &Data, profile: &Profile, unit: Unit, step: &Step) -> Result<()> {
    let name = unit.file_name();
    let explain = |error: Error| match error.to_string().split_once(ASSUMES) {
        Some((_, what)) => anyhow!(
            "the library assumes {}, and {name} is compiled otherwise",
            what.trim_end_matches('"')
        ),
        None => anyhow!("what the library assumes of {name} could not be checked: {error}"),
    };
    let source = step.source().unwrap_or_default();
    let step = step.on(&data.directory.join(SOURCE)).with(["-w"]);
    let which = format!("-DSDS_CHECKS_{}", name.trim_end_matches(".c").to_uppercase());
    let assertions = step.with(["-fsyntax-only", &which, "-include", &source.to_string_lossy()]);
    assertions.output().map_err(explain)?;
    if unit == Unit::Objects { bit_fields(profile, &step).map_err(explain) } else { Ok(()) }
}

/// C cannot assert where a bit-field lies, so the compiler lays each out in an object that is read.
fn bit_fields(profile: &Profile, step: &Step) -> Result<()> {
    let scratch = tempfile::tempdir()?;
    let path = scratch.path().join("fields.o");
    let layout: Vec<_> =
        profile.values("field").map(|word| format!("-DSDS_PROFILE_{word}")).collect();
    let step = step.with(layout.iter().map(String::as_str));
    step.with(["-DSDS_CHECKS_FIELDS", "-fno-lto", "-g0", "-c", "-o", &path.to_string_lossy()])
        .output()?;

    let object = files::read(&path)?;
    let entries =
        memmem::find_iter(&object, FIELD).filter_map(|at| object.get(at..at + LABEL_SIZE + 16));
    let entries: Vec<_> = entries.map(|entry| entry.split_at(LABEL_SIZE)).collect();
    match entries.iter().find(|(_, words)| words[..8] != words[8..]) {
        Some((label, _)) => {
            let field = String::from_utf8_lossy(&label[FIELD.len()..]).replace('\0', "");
            bail!("{ASSUMES}where the bits of an object's {field} lie")
        }
        None if entries.is_empty() => bail!("the bit-fields are not in the object"),
        None => Ok(()),
    }
}
