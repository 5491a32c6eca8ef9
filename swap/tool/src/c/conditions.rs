//! Settles the `#if`s whose outcome is known, as unifdef does.

use super::lexer::{self, Token};

/// Whether a macro is defined, if that is known.
pub type Defined<'a> = &'a dyn Fn(&str) -> Option<bool>;

/// What to make of `#ifndef X` and `#define X`.
#[derive(Clone, Copy, PartialEq)]
pub enum Guards {
    AreTaken,
    AreUnknown,
}

/// The source with blanks for the branches that are not taken, for the lines that chose, and for
/// the parts of a condition that decide nothing. Every byte keeps its line.
pub fn settle(mut source: Vec<u8>, defined: Defined, guards: Guards) -> Vec<u8> {
    let tokens = lexer::tokens(&source);
    let lines: Vec<_> = directives(&tokens).collect();
    // Of each open `#if`: its lines, each with whether it holds.
    let mut open: Vec<Vec<(&[Token], Option<bool>)>> = Vec::new();
    for (at, &line) in lines.iter().enumerate() {
        let keyword = line[1].text.as_str();
        if ["if", "ifdef", "ifndef"].contains(&keyword) {
            open.push(Vec::new());
        } else if !["elif", "elifdef", "elifndef", "else", "endif"].contains(&keyword) {
            continue;
        }
        let is_guard = guards == Guards::AreTaken
            && lines.get(at + 1).is_some_and(|next| is_guard(line, next));
        let holds = if is_guard { Some(true) } else { holds(line, defined, &mut source) };
        open.last_mut().into_iter().for_each(|group| group.push((line, holds)));
        if keyword == "endif" {
            open.pop().into_iter().for_each(|group| settle_group(&group, &mut source));
        }
    }
    source
}

/// Each directive, from its `#` to its newline.
pub fn directives(tokens: &[Token]) -> impl Iterator<Item = &[Token]> {
    let runs = tokens.chunk_by(|a, b| a.in_directive == b.in_directive && !a.is("\n"));
    runs.filter(|run| run[0].in_directive)
}

/// The name in an `#include`, with its quotes or angle brackets.
pub fn included(line: &[Token]) -> Option<String> {
    let name = line.get(2..line.len() - 1).filter(|_| line[1].is("include"))?;
    Some(name.iter().map(|token| token.text.as_str()).collect())
}

/// Whether two lines are `#ifndef X` and a `#define X` that gives it no meaning.
fn is_guard(line: &[Token], next: &[Token]) -> bool {
    let is_bare = next.len() == 4 || next.len() == 5 && next[3].is("1");
    line[1].is("ifndef") && next[1].is("define") && is_bare && next[2].is(&line[2].text)
}

/// The last line is the `#endif`.
fn settle_group(group: &[(&[Token], Option<bool>)], source: &mut [u8]) {
    let (start, end) =
        (|line: &[Token]| line[0].span.start, |line: &[Token]| line[line.len() - 1].span.end);
    let (mut is_taken, mut is_undecided) = (false, false);
    for pair in group.windows(2) {
        let ((line, holds), next) = (pair[0], pair[1].0);
        if is_taken || holds == Some(false) {
            blank(&mut source[start(line)..start(next)]);
            continue;
        } else if !is_undecided && holds == Some(true) {
            blank(&mut source[start(line)..end(line)]);
        } else if !is_undecided && line[1].text.starts_with("el") {
            blank(&mut source[line[1].span.start..][..2]);
        }
        is_taken = holds.is_some();
        is_undecided |= holds.is_none();
    }
    let endif = group[group.len() - 1].0;
    if !is_undecided {
        blank(&mut source[start(endif)..end(endif)]);
    }
}

fn blank(bytes: &mut [u8]) {
    bytes.iter_mut().filter(|byte| **byte != b'\n').for_each(|byte| *byte = b' ');
}

fn holds(line: &[Token], defined: Defined, source: &mut [u8]) -> Option<bool> {
    match (line[1].text.as_str(), line.get(2..line.len() - 1)?) {
        ("else", _) => Some(true),
        ("ifdef" | "elifdef", [name]) => defined(&name.text),
        ("ifndef" | "elifndef", [name]) => defined(&name.text).map(|is| !is),
        ("if" | "elif", test) if !test.iter().any(|token| token.is("?") || token.is(",")) => {
            value(test, defined, source, 0)
        }
        _ => None,
    }
}

/// Operands that cannot change the value are blanked, each with an operator.
fn value(test: &[Token], defined: Defined, source: &mut [u8], depth: usize) -> Option<bool> {
    const DEEPEST: usize = 32;
    let depth = Some(depth + 1).filter(|&depth| depth < DEEPEST)?;
    for (operator, decides) in [("||", true), ("&&", false)] {
        let mut ends: Vec<_> = outside_brackets(test).filter(|&at| test[at].is(operator)).collect();
        if ends.is_empty() {
            continue;
        }
        ends.push(test.len());
        let (mut start, mut is_undecided) = (0, false);
        for end in ends {
            let with_operator =
                if is_undecided { start - 1..end } else { start..test.len().min(end + 1) };
            match value(&test[start..end], defined, source, depth) {
                Some(operand) if operand == decides => return Some(decides),
                Some(_) => {
                    test[with_operator].iter().for_each(|it| blank(&mut source[it.span.clone()]))
                }
                None => is_undecided = true,
            }
            start = end + 1;
        }
        return (!is_undecided).then_some(!decides);
    }
    let inner = test.get(1..).unwrap_or_default();
    match Vec::from_iter(test.iter().map(|token| token.text.as_str()))[..] {
        ["0"] => Some(false),
        ["1"] => Some(true),
        [name] => defined(name).filter(|is| !is),
        ["defined", name] | ["defined", "(", name, ")"] => defined(name),
        ["!", ..] => value(inner, defined, source, depth).map(|is| !is),
        ["(", .., ")"] if outside_brackets(test).count() == 1 => {
            value(&inner[..inner.len() - 1], defined, source, depth)
        }
        _ => None,
    }
}

/// A closing bracket is outside, and an opening one is not.
fn outside_brackets(tokens: &[Token]) -> impl Iterator<Item = usize> {
    let mut depth = 0;
    (0..tokens.len()).filter(move |&at| {
        depth += i32::from(tokens[at].is("(")) - i32::from(tokens[at].is(")"));
        depth == 0
    })
}
