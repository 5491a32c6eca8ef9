//! Step 4: the account of a plan, which is printed, and is also built into each swapped program.

use std::{fs, path::Path};

use super::decide::{ALLOCATOR, Change, Decision, Plan, VARIABLE};
use super::link::elf;
use super::read::Unit;
use crate::data::ACCEPTED;
use crate::text::{count, list, wrapped};

/// It comes before the report in a program, as for what(1).
pub const MARK: &str = "@(#)";
const TITLE: &str = "sds-rs ";
const LOST: &str = "Lost: ";
const WARNING: &str = "WARNING: ";
const LIST: &str = "In Rust:\n";
/// More lost functions than this are counted, and not named.
const MOST_NAMED: usize = 8;

/// A line of counts, the reasons, and the names of all that runs in Rust.
pub fn of(plan: &Plan, version: &str) -> String {
    let mut in_c: Vec<(&str, Vec<&str>)> = Vec::new();
    let (mut replaced, mut left) = (0, 0);
    for function in plan.functions.iter().filter(|function| function.name != VARIABLE) {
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
    text += &(notes(plan) + &changes(plan) + &losses(plan) + LIST);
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

fn changes(plan: &Plan) -> String {
    let line = |change: &Change| {
        let costs = costs(&Vec::from_iter(change.costs.iter().map(String::as_str)));
        wrapped(&format!("{}. That costs {costs}.", change.description), 2, 4)
    };
    let heading =
        if plan.changes.is_empty() { "" } else { "This code differs from all that is known:\n" };
    heading.to_owned() + &plan.changes.iter().map(line).collect::<String>()
}

/// As "sdscat, sdscatlen and the allocator fast path", or with a count if there are many.
fn costs(names: &[&str]) -> String {
    let mut parts: Vec<_> =
        names.iter().filter(|&&name| name != ALLOCATOR).map(|it| it.to_string()).collect();
    if parts.len() > MOST_NAMED {
        parts = vec![format!("{} functions", parts.len())];
    }
    parts.extend(names.contains(&ALLOCATOR).then(|| "the allocator fast path".into()));
    list(parts)
}

/// What the operator did not expect, and what to do. A tenth of the functions is a large loss, and
/// so is the fast path of every allocation.
fn losses(plan: &Plan) -> String {
    let lost = plan.unexpected_losses();
    if lost.is_empty() {
        return String::new();
    }
    let is_large = 10 * lost.len() >= plan.functions.len() || lost.contains(&ALLOCATOR);
    let is_long = lost.len() > MOST_NAMED;
    let accept = match plan.changes.is_empty() {
        true => "To get that back, remove the cause that `sds-swap status` gives.",
        false => {
            "To get that back, read the changed lines, and run `sds-swap record` on the tree, \
             which tests and accepts them."
        }
    };
    let text = format!(
        "{}{LOST}{}. The server is still right, but slower. {accept} If the loss is meant, add a line \
         `keep {}` to {ACCEPTED} at the top of the tree{}.",
        if is_large { WARNING } else { "" },
        costs(&lost),
        if is_long { "FUNCTION...".into() } else { lost.join(" ") },
        if is_long { ", with each function that stays in C for that cause" } else { "" },
    );
    wrapped(&text, 0, 4)
}

/// The part of a report that tells of losses that were not expected.
pub fn loss(report: &str) -> Option<&str> {
    let start = [WARNING, LOST].iter().find_map(|start| report.find(&format!("\n{start}")))?;
    Some(brief(&report[start + 1..]))
}

/// The counts and the reasons, with no advice.
pub fn reasons(report: &str) -> &str {
    let brief = brief(report);
    &brief[..brief.len() - loss(report).map_or(0, str::len)]
}

/// A large loss, framed so that it stands out in a build's output. Empty if there is none.
pub fn warning(report: &str) -> String {
    let (frame, title) = ("*".repeat(100), report.lines().next().unwrap_or_default());
    let large = loss(report).filter(|loss| loss.starts_with(WARNING));
    large.map(|loss| format!("\n{frame}\n{title}\n{loss}{frame}\n\n")).unwrap_or_default()
}

pub fn replaces_any(report: &str) -> bool {
    !report.ends_with(LIST)
}

/// The report in the program at `path`, if the swap linked it.
pub fn of_program(path: &Path) -> Option<String> {
    let (program, start) = (fs::read(path).ok()?, [MARK, TITLE].concat());
    let has_version = |at: &usize| program.get(at + start.len()).is_some_and(u8::is_ascii_digit);
    let at = memchr::memmem::find_iter(&program, &start).find(has_version)?;
    let text = program[at + MARK.len()..].split(|&byte| byte == 0).next()?;
    elf::machine(&program).map(|_| String::from_utf8_lossy(text).into())
}
