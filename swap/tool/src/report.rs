//! The account of a plan, which is printed, and is also built into each swapped program.

use std::{fs, path::Path};

use crate::{
    elf,
    kit::Kit,
    plan::{Fate, Plan},
    tree::Unit,
};

/// It comes before the report in a program, as for what(1). `sds.mk` looks for it too.
pub const MARK: &str = "@(#)";
const TITLE: &str = "sds-rs ";
const WIDTH: usize = 100;

pub fn of(plan: &Plan, kit: &Kit) -> String {
    let mut text = format!("{TITLE}{}, behaving as {}\nIn Rust:\n", kit.version, plan.row.name);
    for unit in Unit::REPLACED {
        let names = plan.replaced(unit);
        if !names.is_empty() {
            text += &paragraph(&format!("{}:", unit.file_name()), &names);
        }
    }

    if plan.reads_scores() {
        let label = format!("{}, for plain decimals:", Unit::Scores.file_name());
        text += &paragraph(&label, &plan.replaced(Unit::Scores));
    }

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
    for (why, names) in reasons {
        text += &format!("In C, because {why}:\n{}", paragraph("", &names));
    }

    if let Some(why) = &plan.plain_heap {
        text += &format!("Every block goes through zmalloc and zfree, because {why}.\n");
    } else if let Some(why) = &plan.doubtful_sizes {
        text += &format!("Frees take no more from a header than the C does, because {why}.\n");
    }
    text
}

/// The report in a program's bytes, if it is a swapped one.
pub fn find(program: &[u8]) -> Option<String> {
    let start = [MARK, TITLE].concat();
    let is_start = |window: &[u8]| {
        window[0] == b'@'
            && window.starts_with(start.as_bytes())
            && window[start.len()].is_ascii_digit()
    };
    let at = program.windows(start.len() + 1).position(is_start)?;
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
