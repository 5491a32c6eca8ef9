//! Calls that may move a string, and whose result does not take its place.
//!
//! The library's spare room is not the copy's. So a call that happened never to move a string may
//! now do so, and free the old one.

use super::calls::{Use, is_member};
use super::comparison::Comparison;
use super::library::Library;
use super::program::Program;
use super::report::{Finding, Level};
use crate::c::{Kind, Token};

/// How many tokens after a call are searched for the string, so that the cost stays linear.
const REACH: usize = 1000;

pub fn findings(comparison: &Comparison, library: &Library) -> Vec<Finding> {
    let names: Vec<_> =
        comparison.entries.keys().copied().filter(|name| library.must_use(name)).collect();
    let about = |level, says| {
        let advice = "Assign the result to the string, as in s = sdscat(s, \"text\"). The library's \
                      spare room is not the copy's, so a call that never moved the string may now.";
        let finding = Finding::new(level, says, advice).at(comparison.copy.files[0].path.clone());
        let remark = |call: Use| {
            (level_of(call, &names, comparison.program) == level)
                .then(|| call.file.tokens[call.at].text.clone())
        };
        comparison.where_used(finding, &names, remark)
    };
    let findings = [
        about(Level::Edit, "These calls may move their string, and drop the result."),
        about(Level::Check, "These may move a string, and the program may go on with the old one."),
    ];
    findings.into_iter().filter(|finding| !finding.uses.is_empty()).collect()
}

/// `moving` are the names of all the functions that may move their first argument.
fn level_of(call: Use, moving: &[&str], program: &Program) -> Level {
    let (tokens, (before, _)) = (&call.file.tokens, call.surroundings());
    let Some(mut string) = call.first_argument() else { return Level::Check };
    if call.starts_statement() && !tokens[call.at].in_directive || call.drops_result() {
        return Level::Edit;
    } else if matches!(before[..], [outer, "("] if moving.contains(&outer))
        || before.ends_with(&["return"])
    {
        return Level::Harmless;
    }
    // In `f(g(s))`, it is `s` that f's result must replace.
    let mut inner = call;
    while moving.contains(&&*string[0].text) {
        inner.at += 2;
        let Some(argument) = inner.first_argument() else { return Level::Check };
        string = argument;
    }
    let is_it =
        |at: usize| tokens.get(at..at + string.len()).is_some_and(|it| are_same(it, string));
    let is_new = string[0].is_word() && string.get(1).is_some_and(|next| next.is("("));
    let is_assigned = before.ends_with(&["="]);
    if is_new || is_assigned && call.at.checked_sub(string.len() + 1).is_some_and(is_it) {
        return Level::Harmless;
    }
    let is_tested = matches!(before[..], ["if" | "while" | "assert", "("] | [_, "!" | "&&" | "||"]);
    if is_tested || tokens[call.at].in_directive && !is_assigned {
        return Level::Check;
    }

    // The result goes elsewhere. That is right if the string is set before it is used again, or is
    // a local variable that is never used again.
    let definitions = &call.file.definitions;
    let next = definitions.partition_point(|found| found.tokens.end <= call.at);
    let function =
        definitions[next..].iter().take(REACH).find(|found| found.kind == Kind::Function);
    let end = function.map_or(tokens.len(), |found| found.tokens.end).min(call.end() + REACH);
    let mut later = (call.end()..end).filter(|&at| is_it(at) && !is_member(tokens, at));
    let after = |at: usize, distance: usize| {
        tokens.get(at + string.len() + distance).map_or("", |it| &it.text)
    };
    let is_local = string.len() == 1 && !program.defines(&string[0].text);
    let is_safe = later.clone().next().map_or(is_local, |at| after(at, 0) == "=")
        || is_assigned && later.any(|at| after(at, 0) == "=" && after(at, 1) == before[0]);
    if is_safe { Level::Harmless } else { Level::Check }
}

fn are_same(one: &[Token], other: &[Token]) -> bool {
    one.iter().zip(other).all(|(one, other)| one.text == other.text)
}
