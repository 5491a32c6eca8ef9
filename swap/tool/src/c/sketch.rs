//! A short hash for each statement of a definition. A fingerprint says whether code is known; a
//! sketch says which known code it is most like, and where it parts from it. Code that is not
//! known never passes for its sketch.

use std::ops::Range;

use crate::{c::Token, fingerprint};

/// Of hexadecimal, for a statement.
const DIGITS: usize = 4;

/// Its statements' hashes, one after another.
pub fn of(code: &[&Token]) -> String {
    let hash = |statement: &[&Token]| {
        let texts = statement.iter().map(|token| token.text.as_str());
        fingerprint::of_words(texts.filter(|text| *text != "const"), DIGITS)
    };
    statements(code).map(hash).collect()
}

fn statements<'a>(code: &'a [&'a Token]) -> impl Iterator<Item = &'a [&'a Token]> {
    code.split_inclusive(|token| [";", "{", "}", "\n"].contains(&token.text.as_str()))
}

/// From 0 for nothing in common to 100 for all.
pub fn likeness(new: &str, old: &str) -> usize {
    200 * DIGITS * common(new, old).len() / (new.len() + old.len()).max(1)
}

/// Where `code` parts from `old`: the bytes of each run of statements that `old` lacks, and an
/// empty range at each place where only `old` has some.
pub fn changes(code: &[&Token], old: &str) -> Vec<Range<usize>> {
    let statements: Vec<_> = statements(code).collect();
    let start_of = |at: usize| statements[at.min(statements.len() - 1)][0].span.start;
    let end_of = |at: usize| statements[at][statements[at].len() - 1].span.start + 1;
    let (mut changes, mut next) = (Vec::new(), (0, 0));
    for pair in common(&of(code), old).into_iter().chain([(statements.len(), old.len() / DIGITS)]) {
        if pair != next {
            let start = start_of(next.0);
            changes.push(start..if pair.0 > next.0 { end_of(pair.0 - 1) } else { start });
        }
        next = (pair.0 + 1, pair.1 + 1);
    }
    changes
}

/// The indices in each of a longest sequence of statements that both have.
fn common(new: &str, old: &str) -> Vec<(usize, usize)> {
    let [new, old] = [new, old].map(|sketch| sketch.as_bytes().chunks(DIGITS).collect::<Vec<_>>());
    // The length of the longest, for each pair of tails.
    let mut lengths = vec![vec![0; old.len() + 1]; new.len() + 1];
    for i in (0..new.len()).rev() {
        for j in (0..old.len()).rev() {
            let with = if new[i] == old[j] { lengths[i + 1][j + 1] + 1 } else { 0 };
            lengths[i][j] = lengths[i + 1][j].max(lengths[i][j + 1]).max(with);
        }
    }
    let (mut pairs, mut i, mut j) = (Vec::new(), 0, 0);
    while lengths[i][j] > 0 {
        if new[i] == old[j] {
            pairs.push((i, j));
            (i, j) = (i + 1, j + 1);
        } else if lengths[i + 1][j] >= lengths[i][j + 1] {
            i += 1;
        } else {
            j += 1;
        }
    }
    pairs
}
