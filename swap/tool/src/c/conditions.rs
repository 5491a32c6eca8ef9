//! Settles the `#if`s whose outcome is known, as unifdef does.

use super::lexer::{self, Token};

/// Whether a macro is defined, if that is known.
pub type Defined<'a> = &'a dyn Fn(&str) -> Option<bool>;

/// One `#if`, with its `#elif`s and its `#else`.
struct Group<'a> {
    lines: Vec<&'a [Token]>,
    is_guard: bool,
}

/// The source with blanks for the branches that are not taken, and for the lines that chose.
/// Every byte keeps its line.
pub fn settle(mut source: Vec<u8>, defined: Defined) -> Vec<u8> {
    let tokens = lexer::tokens(&source);
    let lines: Vec<_> = directives(&tokens).collect();
    let mut open: Vec<Group> = Vec::new();
    for (at, &line) in lines.iter().enumerate() {
        match line[1].text.as_str() {
            "if" | "ifdef" | "ifndef" => {
                let is_guard = lines.get(at + 1).is_some_and(|next| guards(line, next));
                open.push(Group { lines: vec![line], is_guard });
            }
            "elif" | "elifdef" | "elifndef" | "else" => {
                open.last_mut().into_iter().for_each(|group| group.lines.push(line));
            }
            "endif" => open.pop().into_iter().for_each(|group| {
                group.settle(line, defined, &mut source);
            }),
            _ => {}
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
fn guards(line: &[Token], next: &[Token]) -> bool {
    let is_bare = next.len() == 4 || next.len() == 5 && next[3].is("1");
    line[1].is("ifndef") && next[1].is("define") && is_bare && next[2].is(&line[2].text)
}

impl<'a> Group<'a> {
    fn settle(mut self, endif: &'a [Token], defined: Defined, source: &mut [u8]) {
        let holds = |line| if self.is_guard { Some(true) } else { holds(line, defined) };
        let taken = self.lines.iter().position(|line| holds(line) != Some(false));
        if taken.is_some_and(|at| holds(self.lines[at]).is_none()) {
            return;
        }
        self.lines.push(endif);
        let end_of = |line: &[Token]| line[line.len() - 1].span.end;
        let (start, end) = (self.lines[0][0].span.start, end_of(endif));
        let kept =
            taken.map_or(0..0, |at| end_of(self.lines[at])..self.lines[at + 1][0].span.start);
        for at in (start..end).filter(|at| !kept.contains(at)) {
            source[at] = if source[at] == b'\n' { b'\n' } else { b' ' };
        }
    }
}

fn holds(line: &[Token], defined: Defined) -> Option<bool> {
    let words: Vec<_> = line[1..line.len() - 1].iter().map(|token| token.text.as_str()).collect();
    match words[..] {
        ["else", ..] => Some(true),
        ["ifdef" | "elifdef", name] => defined(name),
        ["ifndef" | "elifndef", name] => defined(name).map(|is| !is),
        ["if" | "elif", ref test @ ..] if !test.contains(&"?") => value(test, defined),
        _ => None,
    }
}

fn value(test: &[&str], defined: Defined) -> Option<bool> {
    for (operator, decides) in [("||", true), ("&&", false)] {
        if let Some(at) = outside_brackets(test).find(|&at| test[at] == operator) {
            let sides = [value(&test[..at], defined), value(&test[at + 1..], defined)];
            let otherwise = sides[0].and(sides[1]);
            return if sides.contains(&Some(decides)) { Some(decides) } else { otherwise };
        }
    }
    match *test {
        ["0"] => Some(false),
        ["1"] => Some(true),
        [name] => defined(name).filter(|is| !is),
        ["defined", name] | ["defined", "(", name, ")"] => defined(name),
        ["!", ref rest @ ..] => value(rest, defined).map(|is| !is),
        ["(", ref inside @ .., ")"] if outside_brackets(test).count() == 1 => {
            value(inside, defined)
        }
        _ => None,
    }
}

/// A closing bracket is outside, and an opening one is not.
fn outside_brackets(words: &[&str]) -> impl Iterator<Item = usize> {
    let mut depth = 0;
    (0..words.len()).filter(move |&at| {
        depth += i32::from(words[at] == "(") - i32::from(words[at] == ")");
        depth == 0
    })
}
