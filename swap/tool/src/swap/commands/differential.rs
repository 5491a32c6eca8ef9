//! Runs the differential test of `c-tests/oracle` inside a stock server's binary.

use std::collections::BTreeMap;
use std::os::unix::process::CommandExt;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result};

use crate::data::{Data, Profile};
use crate::{files, swap::link::elf};

/// The function of `counters.c` from which the others' addresses are given.
const ORIGIN: &str = "sds_rs_print_counts";

pub struct Server {
    pub program: PathBuf,
    /// Such as `redis 7.2.6`.
    pub release: String,
}

/// A run in which everything agreed.
pub struct Agreement {
    pub summary: String,
    /// How often the test itself called each function on both sides.
    pub calls: BTreeMap<String, u64>,
    /// How often each of the server's functions ran in those calls, if it was built to count.
    pub entries: Option<BTreeMap<String, u64>>,
}

impl Server {
    /// Compares all but the functions `in_c`. The inner error is what the test said.
    pub fn test(
        &self,
        data: &Data,
        profile: &Profile,
        in_c: &[&str],
    ) -> Result<Result<Agreement, String>> {
        let output = ask_version(&self.program)
            // The loader would split a longer path at a space or a colon.
            .current_dir(&data.directory)
            .env("LD_PRELOAD", "./diff.so")
            .env("SDS_SERVER_BUILD", data.file_for(profile, "so")?)
            .envs([("IN_SERVER", "1"), ("SDS_COUNTS", "1"), ("SDS_IN_C", &in_c.join(" "))])
            .envs([("SDS_PROFILE", &profile.name), ("SDS_SERVER", &self.release)])
            .output()
            .with_context(files::about(&self.program))?;
        let said = String::from_utf8_lossy(&[output.stdout, output.stderr].concat()).into_owned();
        // A program that ignores LD_PRELOAD prints its version, and succeeds.
        if !output.status.success() || !said.contains(" agrees with ") {
            return Ok(Err(format!("{}\n({})", said.trim_end(), output.status)));
        }

        let (mut summary, mut calls, mut offsets) =
            (String::new(), BTreeMap::new(), BTreeMap::new());
        for line in said.lines() {
            match Vec::from_iter(line.split(' '))[..] {
                ["called", name, count] => drop(calls.insert(name.to_owned(), count.parse()?)),
                ["entered", offset, count] => drop(offsets.insert(offset.parse()?, count.parse()?)),
                _ => summary.extend([line, "\n"]),
            }
        }
        Ok(Ok(Agreement { summary, calls, entries: self.by_name(&offsets) }))
    }

    fn by_name(&self, offsets: &BTreeMap<i64, u64>) -> Option<BTreeMap<String, u64>> {
        let symbols = elf::addresses(&files::read(&self.program).ok()?)?;
        let origin = symbols.iter().find(|symbol| symbol.1 == ORIGIN)?.0;
        let mut counts = BTreeMap::new();
        for (address, name) in &symbols {
            let count = offsets.get(&(address.wrapping_sub(origin) as i64));
            // An inline function has a copy in each file, and a clone has a suffix.
            let name = name.split('.').next().unwrap_or_default();
            count
                .into_iter()
                .for_each(|count| *counts.entry(name.to_owned()).or_default() += count);
        }
        Some(counts)
    }
}

pub fn ask_version(program: &Path) -> Command {
    let mut command = Command::new(program);
    // One binary is the server or a checking tool, by the name that it is called under.
    command.arg0("server").arg("--version");
    command
}
