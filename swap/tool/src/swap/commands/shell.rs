//! Stands in for make's shell, to find the compiler's command in a recipe's line.
//!
//! So the swap gets the command as it is really run, whichever rule and variables made it.

use std::{env, os::unix::process::CommandExt, process::Command};

use anyhow::{Context, Result, bail};

use crate::swap::read::WORK;

/// `words` are the real shell, its flags and the line. It returns only an error.
pub fn run(words: &[&str]) -> Result<()> {
    let [shell, flags @ .., line] = words else { bail!("there is no recipe to run") };
    let prefix =
        format!(r#""$SDS_SWAP" run "$SDS_SRC" "$SDS_SRC{}" "#, WORK.trim_start_matches("src"));
    let error = Command::new(shell)
        .args(flags)
        .arg(with_prefix(line, &prefix))
        .env("SDS_SWAP", env::current_exe()?)
        .env("SDS_SRC", env::current_dir()?)
        .exec();
    Err(error).context(shell.to_string())
}

/// The line, with `prefix` before each command that compiles C or links `sds.o`.
fn with_prefix(line: &str, prefix: &str) -> String {
    const OPENERS: [&str; 9] = ["if", "then", "elif", "else", "do", "exec", "!", "{", "("];
    let mut edited = String::new();
    for command in commands(line) {
        let mut rest = command.trim_start_matches([' ', '\t', '\n', '\\', '(']);
        while let Some((_, after)) = rest.split_once(' ').filter(|pair| OPENERS.contains(&pair.0)) {
            rest = after.trim_start();
        }
        let words: Vec<_> = rest
            .split([' ', '\t', '\n', ';', ')'])
            .map(|word| word.trim_matches(['"', '\'']))
            .collect();
        let compiles = words.contains(&"-c") && words.iter().any(|word| word.ends_with(".c"));
        let links = words.contains(&"-o") && words.contains(&"sds.o") && !words.contains(&"-c");
        let is_ours = (compiles || links) && !["echo", "printf", ":"].contains(&words[0]);
        edited.extend([
            &command[..command.len() - rest.len()],
            if is_ours { prefix } else { "" },
            rest,
        ]);
    }
    edited
}

/// Splits a line after each `;`, `&`, `|` and newline that no quote or substitution holds.
fn commands(line: &str) -> impl Iterator<Item = &str> {
    let (mut closers, mut before) = (Vec::new(), ' ');
    line.split_inclusive(move |letter| {
        let is_escaped = before == '\\' && closers.last() != Some(&'\'');
        let (last, inside) = (before, closers.last().copied());
        before = if is_escaped { ' ' } else { letter };
        match (letter, inside) {
            _ if is_escaped => {}
            _ if Some(letter) == inside => drop(closers.pop()),
            (_, Some('\'')) => {}
            ('(', _) if last == '$' => closers.push(')'),
            ('`' | '"', _) | ('\'', None | Some(')' | '`')) => closers.push(letter),
            ('&', None) => return !matches!(last, '>' | '<'),
            (';' | '|' | '\n', None) => return true,
            _ => {}
        }
        false
    })
}

#[cfg(test)]
mod tests {
    #[test]
    fn only_compiles_and_links_get_the_prefix() {
        for marked in [
            "@cc -o a.o -c a.c",
            "printf '%b;\\n' CC a.c -c 1>&2;@cc -DA='b;c' \"-DD=\\\";\" -c a.c 2>&1 | tee log",
            "echo cc -c a.c && @A=b cc `x; y` $(x; y) \\\n -c a.c || exit",
            "if true; then @cc -c a.c; fi",
            "(cd x; @cc -c a.c)",
            "@cc -o server a.o sds.o -lm; strip server",
            "ar rcs lib.a sds.o; cc -o cli a.o",
        ] {
            assert_eq!(super::with_prefix(&marked.replace('@', ""), "@"), marked);
        }
    }
}
