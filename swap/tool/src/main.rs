//! Builds a Redis or Valkey tree with sds-rs. `docs/swap.md` is the manual.
//!
//! A [`survey`] fingerprints the tree's code. A [`plan`] holds that against what is [`known`] and what
//! the compiler saw in the [`build`], whose link then carries the plan out.

#[path = "swap/commands/stock.rs"]
mod aside;
#[path = "swap/read/build.rs"]
mod build;
mod c;
mod compare;
#[path = "swap/link/elf.rs"]
mod elf;
mod files;
#[path = "c/fingerprint.rs"]
mod fingerprint;
#[path = "swap/commands/exclude.rs"]
mod git;
#[path = "swap/read/graph.rs"]
mod graph;
#[path = "swap/decide/objections.rs"]
mod judge;
#[path = "data/directory.rs"]
mod kit;
#[path = "data/known.rs"]
mod known;
#[path = "swap/read/linkage.rs"]
mod linkage;
#[path = "swap/decide/plan.rs"]
mod plan;
#[path = "swap/commands/record.rs"]
mod record;
#[path = "swap/report.rs"]
mod report;
#[path = "swap/link/rewrite.rs"]
mod rewrite;
#[path = "data/rules.rs"]
mod rules;
#[path = "swap/link/scores.rs"]
mod scores;
#[path = "swap/read/sources.rs"]
mod sources;
#[path = "swap/commands/status.rs"]
mod status;
#[path = "swap/read/code.rs"]
mod survey;
#[path = "swap/commands/switch.rs"]
mod switch;
#[path = "swap/read/symbols.rs"]
mod symbols;
#[path = "swap/read/tree.rs"]
mod tree;
#[path = "swap/commands/verify.rs"]
mod verify;
#[path = "../../versions.rs"]
mod versions;

use std::{
    env,
    io::{self, Write},
    path::Path,
    process::ExitCode,
};

use kit::Kit;
use verify::Subject;

/// An error is a sentence for the user.
type Result<T> = std::result::Result<T, String>;

const HELP: &str = include_str!("help.txt");

fn main() -> ExitCode {
    let arguments: Vec<_> = env::args_os().skip(1).collect();
    let words: Option<Vec<_>> = arguments.iter().map(|word| word.to_str()).collect();
    match words.map_or(Err("an argument is not UTF-8".into()), |words| run(&words)) {
        Ok(Some((said, code))) => {
            // A reader that stops early, as `head` does, is no failure.
            let _ = io::stdout().write_all(said.as_bytes());
            code
        }
        Ok(None) => {
            eprint!("{HELP}");
            ExitCode::from(2)
        }
        Err(why) => {
            eprintln!("sds-swap: {why}");
            ExitCode::FAILURE
        }
    }
}

/// What to print and how to exit, or None if the words are no command.
fn run(words: &[&str]) -> Result<Option<(String, ExitCode)>> {
    let path = Path::new;
    let said = match *words {
        ["help"] | ["--help" | "-h"] | [_, "--help" | "-h"] => HELP.into(),
        ["--version"] => format!("sds-swap {}\n", Kit::load()?.version),
        ["compare", directory, ref sources @ ..] => {
            let answer = compare::compare(&Kit::load()?, directory, sources)?;
            return Ok(Some((answer.text, ExitCode::from(u8::from(!answer.is_yes)))));
        }
        ["ancestor", project, version, directory, table] => {
            compare::record(project, version, path(directory), path(table))?
        }
        ["on", tree] => switch::on(&Kit::load()?, path(tree))?,
        ["off", tree] => switch::off(path(tree))?,
        ["status", subject] => status::status(path(subject))?,
        ["verify", tree, ref variables @ ..] if path(tree).is_dir() => {
            if !variables.iter().all(|word| word.contains('=') && !word.starts_with('-')) {
                return Ok(None);
            }
            verify::verify_tree(&Kit::load()?, path(tree), variables)?
        }
        ["verify", program, ref tree @ ..] if tree.len() <= 1 => {
            let kit = Kit::load()?;
            let subject = Subject::new(&kit, path(program), tree.first().copied().map(path))?;
            verify::verify(&kit, &subject)?
        }
        ["record", row, tree, ref table @ ..] if table.len() <= 1 => {
            record::record(&Kit::load()?, row, path(tree), table.first().copied().map(path))?
        }

        // The rest are for makefiles and scripts.
        ["shell", ref words @ ..] => build::recipe::run(words)?,
        ["run", tree, notes, ref command @ ..] if !command.is_empty() => {
            build::run(path(tree), path(notes), command)?
        }
        ["stale", notes, ref targets @ ..] => build::stale(&Kit::load()?, path(notes), targets),
        ["identify", program] => {
            let kit = Kit::load()?;
            let subject = Subject::new(&kit, path(program), None)?;
            format!("{} {}\n", subject.row.name, subject.release)
        }
        ["rows", table] => rows_for_make(&files::read_text(path(table))?),
        _ => return Ok(None),
    };
    Ok(Some((said, ExitCode::SUCCESS)))
}

fn rows_for_make(table: &str) -> String {
    let lines = |row: &versions::Row| {
        format!("ROWS += {0}\nwords.{0} := {1}\n", row.name, row.words.join(" "))
    };
    versions::parse(table).iter().map(lines).collect()
}
