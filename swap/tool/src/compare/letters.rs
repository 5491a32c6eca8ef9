//! The letters of `sdscatfmt`. A call with one that ours lacks compiles, and prints something else.

use std::collections::BTreeSet;

use super::calls::Use;
use super::comparison::Comparison;
use super::copy::reached;
use super::program::Program;
use super::report::{Finding, Level};
use crate::c::{Macro, Token};
use crate::text::list;

const OURS: &str = "sSiIuU";

pub fn findings(comparison: &Comparison) -> Vec<Finding> {
    let Some(entry) = comparison.entries.get("sdscatfmt").filter(|entry| entry.is_defined()) else {
        return Vec::new();
    };
    let helpers =
        reached(&comparison.entries, ["sdscatfmt"], |name| !comparison.ancestors.has_name(name));
    let mut theirs = tested(&entry.code());
    // A copy may hand the letters to a function of its own.
    if theirs.is_empty() {
        theirs = helpers.iter().flat_map(|name| tested(&comparison.entries[name].code())).collect();
    }
    let mut added: Vec<_> =
        theirs.iter().copied().filter(|&letter| !OURS.contains(letter)).collect();
    added.sort_by_key(|letter| (letter.to_ascii_lowercase(), letter.is_uppercase()));
    let lacked: Vec<_> = OURS.chars().filter(|letter| !theirs.contains(letter)).collect();

    let about = |letters: &[char], says: &str, advice: &str| {
        let says = says.replace("{}", &shown(letters));
        let finding = Finding::new(Level::Edit, says, advice).at(entry.place());
        comparison.where_used(finding, &["sdscatfmt"], |call| {
            let Some(format) = format_of(call, comparison.program) else {
                return Some("(its format cannot be read here)".into());
            };
            let mut used = conversions(&format, |_| false);
            used.retain(|letter| letters.contains(letter));
            (!used.is_empty()).then(|| shown(&used))
        })
    };
    let mut findings = Vec::new();
    if !added.is_empty() {
        findings.push(about(
            &added,
            "sdscatfmt has {}, which the library's lacks. Such a call compiles, prints the letter \
             itself, and leaves its argument to the next conversion.",
            "For a long, write %I and cast the argument to long long. For a size_t or an unsigned \
             long, write %U and cast it to unsigned long long. Otherwise change the call \
             to sdscatprintf, where %i is %d, %I is %lld, %U is %llu, and %S is %s if the string \
             has no NUL. Or keep the copy's function under another name, and call that.",
        ));
    }
    if !lacked.is_empty() && !theirs.is_empty() {
        findings.push(about(
            &lacked,
            "sdscatfmt has no {}. The library's has, and takes an argument for it.",
            "Drop the % from each.",
        ));
    }
    findings
}

/// The characters that some code switches on or compares with, less the two that end a conversion.
fn tested(code: &[&Token]) -> BTreeSet<char> {
    let mut letters = BTreeSet::new();
    for three in code.windows(3) {
        let is_tested = three[0].is("case") || three[0].is("==") || three[2].is("==");
        if let (true, &[b'\'', letter, b'\'']) = (is_tested, three[1].text.as_bytes()) {
            letters.extend((letter != b'%').then_some(char::from(letter)));
        }
    }
    letters
}

fn shown(letters: &[char]) -> String {
    list(letters.iter().map(|letter| format!("%{letter}")))
}

/// The text of a call's second argument, if it is made of literals and of macros for them.
pub fn format_of(call: Use, program: &Program) -> Option<String> {
    text_of(&Vec::from_iter(*call.arguments()?.get(1)?), program, &mut 64)
}

/// No more macros are expanded than `budget` allows, since each may name many others.
fn text_of(tokens: &[&Token], program: &Program, budget: &mut usize) -> Option<String> {
    let mut text = String::new();
    for token in tokens {
        if let Some(literal) = token.text.strip_prefix('"') {
            // An escape can spell any letter.
            text += literal.strip_suffix('"').filter(|it| !has_escaped_letter(it))?;
        } else if token.text.starts_with("PRI") {
            text += &format!("l{}", token.text.get(3..4)?);
        } else {
            // Under different conditions it may be any of them, so all are looked at.
            let meanings = Some(program.definitions(&token.text)).filter(|all| !all.is_empty())?;
            *budget = budget.checked_sub(meanings.len())?;
            for (file, found) in meanings {
                let meaning = Macro::of(file, found).filter(|it| it.parameters.is_none())?;
                text += &text_of(&meaning.body, program, budget)?;
            }
        }
    }
    Some(text)
}

fn has_escaped_letter(literal: &str) -> bool {
    ["%\\", "\\x25", "\\45", "\\045"].iter().any(|escape| literal.contains(escape))
}

/// The letter of each conversion in a format, once. `modifies` says what may stand before one.
pub fn conversions(format: &str, modifies: impl Fn(char) -> bool) -> Vec<char> {
    let (mut letters, mut rest) = (Vec::new(), format.chars());
    while rest.any(|next| next == '%') {
        let letter = rest.find(|&next| !modifies(next));
        letters.extend(letter.filter(|letter| !letters.contains(letter)));
    }
    letters
}
