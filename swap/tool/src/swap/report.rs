//! The account of a plan, which is printed, and is also built into each swapped program.

use std::{fs, path::Path};

use crate::{
    elf,
    kit::Kit,
    plan::{Fate, Plan},
    tree::Unit,
};

/// It comes before the report in a program, as for what(1).
const MARK: &str = "@(#)";
const TITLE: &str = "sds-rs ";
const LIST: &str = "In Rust:\n";
const WIDTH: usize = 100;

/// A line of counts, the reasons, and the names of all that runs in Rust.
pub fn of(plan: &Plan, kit: &Kit) -> String {
    // SDS_NOINIT is a variable.
    let functions = plan.functions.iter().filter(|function| function.name != "SDS_NOINIT");
    let (in_rust, in_c): (Vec<_>, Vec<_>) =
        functions.partition(|function| function.fate == Fate::Replaced);
    let mut text = format!(
        "{TITLE}{}, behaving as {}: {} in Rust, {} in C.\n",
        kit.version,
        plan.row.name,
        if in_rust.len() == 1 {
            "1 function runs".into()
        } else {
            format!("{} functions run", in_rust.len())
        },
        if in_c.len() == 1 { "1 stays".into() } else { format!("{} stay", in_c.len()) },
    );
    text += &(reasons(plan) + &notes(plan) + LIST);
    for unit in Unit::COPIED {
        let names = plan.replaced(unit);
        let extent = if unit == Unit::Scores { ", for plain decimals" } else { "" };
        if !names.is_empty() {
            text += &paragraph(&format!("{}{extent}:", unit.file_name()), &names);
        }
    }
    text
}

/// What a link prints.
pub fn brief(report: &str) -> &str {
    report.split(LIST).next().unwrap_or(report)
}

fn reasons(plan: &Plan) -> String {
    let mut reasons: Vec<(&str, Vec<&str>)> = Vec::new();
    for function in &plan.functions {
        let why = match &function.fate {
            Fate::Replaced => continue,
            Fate::Kept => "link-time optimisation can inline it there",
            Fate::Unknown(why) => why,
        };
        match reasons.iter_mut().find(|reason| reason.0 == why) {
            Some(reason) => reason.1.push(&function.name),
            None => reasons.push((why, vec![&function.name])),
        }
    }
    reasons
        .iter()
        .map(|(why, names)| format!("In C, because {why}:\n{}", paragraph("", names)))
        .collect()
}

fn notes(plan: &Plan) -> String {
    let mut text = String::new();
    if let Some(why) = plan.plain_heap.as_ref().filter(|_| plan.needs_heap()) {
        text += &format!("Every block goes through zmalloc and zfree, because {why}.\n");
    }
    let is_set = |name: &str, values: &[&str]| {
        plan.views
            .values()
            .any(|view| view.built_in.get(name).is_some_and(|value| values.contains(&&**value)))
    };
    if is_set("__CET__", &["1", "3"]) {
        text += "The program loses its mark for IBT, because Rust's code has no landing pads.\n";
    } else if is_set("__ARM_FEATURE_BTI_DEFAULT", &["1"]) {
        text += "The program loses its mark for BTI, because Rust's code has no landing pads.\n";
    }
    text
}

/// The definition that puts a report in a program. It is of numbers, because C limits the length of
/// a string literal.
pub fn as_c(report: &str) -> String {
    let list: String = MARK.bytes().chain(report.bytes()).map(|byte| format!("{byte},")).collect();
    format!("__attribute__((used)) const unsigned char sds_rs_report[] = {{{list}0}};\n")
}

/// The report in a program's bytes, if it is a swapped one.
pub fn find(program: &[u8]) -> Option<String> {
    let start = [MARK, TITLE].concat();
    let has_version = |at: &usize| program.get(at + start.len()).is_some_and(u8::is_ascii_digit);
    let at = memchr::memmem::find_iter(program, &start).find(has_version)?;
    let text = program[at + MARK.len()..].split(|&byte| byte == 0).next()?;
    program.starts_with(elf::MAGIC).then(|| String::from_utf8_lossy(text).into())
}

/// Whether there is a swapped program at `path`.
pub fn is_in(path: &Path) -> bool {
    fs::read(path).is_ok_and(|program| find(&program).is_some())
}

fn paragraph(label: &str, words: &[&str]) -> String {
    let mut text = String::new();
    let mut line = format!("  {label}").trim_end().to_owned();
    for word in words {
        if line.len() + word.len() >= WIDTH {
            text += &(line + "\n");
            line = String::new();
        }
        line += if line.is_empty() { "    " } else { " " };
        line += word;
    }
    text + &line + "\n"
}
