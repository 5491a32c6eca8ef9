//! `sds-swap` does three jobs: it reads [`c`], it builds a server with the library, which is the
//! [`swap`], and it can [`compare`] a program's own copy of sds with the library.
//!
//! Imports go one way: those two use [`data`], which like them uses [`c`], [`files`] and [`text`].

mod c;
mod compare;
mod data;
mod files;
mod record_all;
mod swap;
mod text;

use std::{path::Path, process::ExitCode};

use anyhow::Result;
use lexopt::{Arg, Parser, ValueExt};

use crate::data::{Data, Store};
use crate::swap::commands::{launcher, on_off, record, shell, status, verify};

const HELP: &str = include_str!("help.txt");

fn main() -> ExitCode {
    match words().map(|words| run(&Vec::from_iter(words.iter().map(String::as_str)))) {
        Ok(Ok(code)) => code,
        Ok(Err(why)) => {
            eprintln!("sds-swap: {why:#}");
            ExitCode::FAILURE
        }
        Err(why) => {
            eprintln!("sds-swap: {why}");
            usage()
        }
    }
}

fn usage() -> ExitCode {
    eprint!("{HELP}");
    ExitCode::from(2)
}

/// The command and its arguments.
fn words() -> Result<Vec<String>, lexopt::Error> {
    let (mut parser, mut words) = (Parser::from_env(), Vec::new());
    while let Some(argument) = parser.next()? {
        match argument {
            Arg::Short('h') | Arg::Long("help") => return Ok(vec!["help".into()]),
            Arg::Long("version") => return Ok(vec!["version".into()]),
            Arg::Value(word) => words.push(word.string()?),
            other => return Err(other.unexpected()),
        }
        // These pass on a command of the build's, with its own options.
        if words == ["shell"] || words == ["run"] {
            for word in parser.raw_args()? {
                words.push(word.string()?);
            }
        }
    }
    Ok(words)
}

fn run(words: &[&str]) -> Result<ExitCode> {
    let path = Path::new;
    let said = match *words {
        ["help"] => HELP.into(),
        ["version"] => format!("sds-swap {}\n", Data::load()?.version),
        ["compare", directory, ref sources @ ..] => {
            let answer = compare::compare(&Data::load()?.known, directory, sources)?;
            text::print(&answer.text);
            return Ok(ExitCode::from(u8::from(!answer.is_yes)));
        }
        ["on", tree] => on_off::on(&Data::load()?, path(tree))?,
        ["off", tree] => on_off::off(path(tree))?,
        ["status", subject] => status::status(path(subject))?,
        ["verify", tree, ref variables @ ..] if path(tree).is_dir() => {
            if !variables.iter().all(|word| word.contains('=')) {
                return Ok(usage());
            }
            verify::verify_tree(&Data::load()?, path(tree), variables)?
        }
        ["verify", program, ref tree @ ..] if tree.len() <= 1 => {
            let data = Data::load()?;
            let subject =
                verify::Subject::new(&data, path(program), tree.first().copied().map(path))?;
            verify::verify(&data, &subject)?
        }
        ["record", profile, tree, ref table @ ..] if table.len() <= 1 => {
            let data = Data::load()?;
            let table = table.first().map_or(data.directory.join("fingerprints.txt"), Into::into);
            record::check_profile(&data, profile, path(tree))?;
            extend(&table, |store| record::record(&data, store, profile, path(tree)))?
        }

        // These are for the maintainers of the tables.
        ["ancestor", project, version, directory, table] => {
            extend(path(table), |store| compare::record(store, project, version, path(directory)))?
        }
        ["record-all", directory, table] => {
            record_all::record_all(&Data::load()?, path(directory), path(table))?;
            String::new()
        }

        // These are for makefiles and scripts.
        ["shell", ref words @ ..] => return shell::run(words).map(|()| ExitCode::SUCCESS),
        ["run", tree, work, ref command @ ..] if !command.is_empty() => {
            return launcher::run(path(tree), path(work), command).map(|()| ExitCode::SUCCESS);
        }
        ["stale", work, ref targets @ ..] => launcher::stale(path(work), targets)?,
        ["identify", program] => {
            let subject = verify::Subject::new(&Data::load()?, path(program), None)?;
            format!("{} {}\n", subject.profile.name, subject.release)
        }
        _ => return Ok(usage()),
    };
    text::print(&said);
    Ok(ExitCode::SUCCESS)
}

fn extend(table: &Path, add: impl FnOnce(&mut Store) -> Result<String>) -> Result<String> {
    let mut store = Store::read(table)?;
    let said = add(&mut store)?;
    record_all::save(&store, table)?;
    Ok(said)
}
