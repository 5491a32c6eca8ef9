//! Step 4: the account of a plan, which is printed, and is also built into each swapped program.

use std::{fs, path::Path};

use super::decide::{Decision, Plan};
use super::link::elf;
use super::read::Unit;
use crate::text::{count, wrapped};

/// It comes before the report in a program, as for what(1).
pub const MARK: &str = "@(#)";
const TITLE: &str = "sds-rs ";
const LIST: &str = "In Rust:\n";

/// A line of counts, the reasons, and the names of all that runs in Rust.
pub fn of(plan: &Plan, version: &str) -> String {
    let mut in_c: Vec<(&str, Vec<&str>)> = Vec::new();
    let (mut replaced, mut left) = (0, 0);
    // SDS_NOINIT is a variable.
    for function in plan.functions.iter().filter(|function| function.name != "SDS_NOINIT") {
        let why = match &function.decision {
            Decision::Replaced => {
                replaced += 1;
                continue;
            }
            Decision::Inlined => "the compiler inlines such small functions there, which is faster",
            Decision::Unsupported => "the library has no such function",
            Decision::Lost(why) => why,
        };
        left += 1;
        match in_c.iter_mut().find(|reason| reason.0 == why) {
            Some(reason) => reason.1.push(&function.name),
            None => in_c.push((why, vec![&function.name])),
        }
    }

    let mut text = format!(
        "{TITLE}{version}, behaving as {}: {} in Rust, {} in C.\n",
        plan.profile.name,
        count(replaced, "function runs", "functions run"),
        count(left, "stays", "stay"),
    );
    for (why, names) in in_c {
        let subject = count(names.len(), "function stays", "functions stay");
        text += &format!("{subject} in C, because {why}:\n{}", wrapped(&names.join(" "), 4, 4));
    }
    text += &(notes(plan) + LIST);
    for unit in Unit::COPIED.into_iter().filter(|&unit| plan.replaces(unit)) {
        let extent = if unit == Unit::Scores { ", for plain decimals" } else { "" };
        let names = plan.replaced(unit).join(" ");
        text += &wrapped(&format!("{}{extent}: {names}", unit.file_name()), 2, 4);
    }
    text
}

/// What a link prints.
pub fn brief(report: &str) -> &str {
    report.split(LIST).next().unwrap_or(report)
}

fn notes(plan: &Plan) -> String {
    let mut text = String::new();
    if let Some(why) = plan.plain_heap.as_ref().filter(|_| plan.replaces(Unit::Strings)) {
        text += &format!(
            "The allocator fast path is off, because {why}.\n    Strings are allocated through \
             zmalloc, as in a stock server.\n"
        );
    }
    if let Some(name) = plan.lost_protection {
        text += &format!(
            "The program loses its mark for {name}, because Rust's code has no landing pads.\n    \
             The CPU will not check its indirect branches. If you need that, build without the swap.\n"
        );
    }
    text
}

/// The report in a program's bytes, if it is a swapped one.
pub fn find(program: &[u8]) -> Option<String> {
    let start = [MARK, TITLE].concat();
    let has_version = |at: &usize| program.get(at + start.len()).is_some_and(u8::is_ascii_digit);
    let at = memchr::memmem::find_iter(program, &start).find(has_version)?;
    let text = program[at + MARK.len()..].split(|&byte| byte == 0).next()?;
    elf::machine(program).map(|_| String::from_utf8_lossy(text).into())
}

/// Whether there is a swapped program at `path`.
pub fn is_in(path: &Path) -> bool {
    fs::read(path).is_ok_and(|program| find(&program).is_some())
}
