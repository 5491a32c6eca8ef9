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

use crate::data::Data;
use crate::swap::commands::record::{self, Request};
use crate::swap::commands::{launcher, on_off, shell, status, verify};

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
    let say = |said: String| text::print(&said);
    match *words {
        ["help"] => say(HELP.into()),
        ["version"] => say(format!("sds-swap {}\n", Data::load()?.version)),
        ["compare", directory, ref sources @ ..] => {
            let answer = compare::compare(&Data::load()?.known, directory, sources)?;
            say(answer.text);
            return Ok(ExitCode::from(u8::from(!answer.is_yes)));
        }
        ["on", tree] => say(on_off::on(path(tree))?),
        ["off", tree] => say(on_off::off(path(tree))?),
        ["status", subject] => status::status(path(subject))?,
        ["verify", tree, ref variables @ ..] if path(tree).is_dir() => {
            if !variables.iter().all(|word| word.contains('=')) {
                return Ok(usage());
            }
            verify::verify_tree(path(tree), variables)?;
        }
        ["verify", program, ref tree @ ..] if tree.len() <= 1 => {
            verify::verify_program(path(program), tree.first().copied().map(path))?;
        }
        ["record", first, ref rest @ ..] => {
            let (variables, rest): (Vec<_>, Vec<_>) =
                rest.iter().partition(|it| it.contains('=') && !path(it).exists());
            let plain = Request {
                tree: path(first),
                profile: None,
                table: None,
                read: &rest,
                variables: &variables,
            };
            record::record(&match rest[..] {
                [tree, ref table @ ..] if path(tree).is_dir() && table.len() <= 1 => {
                    let table = table.first().copied().map(path);
                    Request { tree: path(tree), profile: Some(first), table, read: &[], ..plain }
                }
                _ => plain,
            })?;
        }

        // These are for the maintainers of the tables.
        ["ancestor", project, version, directory, table] => {
            say(record_all::add_copy(project, version, path(directory), path(table))?);
        }
        ["record-all", directory, table] => {
            record_all::record_all(&Data::load()?, path(directory), path(table))?
        }

        // These are for makefiles and scripts.
        ["prepare", targets, programs] => say(launcher::prepare(targets, programs)?),
        ["shell", ref words @ ..] => shell::run(words)?,
        ["run", tree, work, ref command @ ..] if !command.is_empty() => {
            launcher::run(path(tree), path(work), command)?
        }
        ["check", program] => status::check(path(program))?,
        ["identify", program] => say(verify::identify(path(program))?),
        _ => return Ok(usage()),
    }
    Ok(ExitCode::SUCCESS)
}
