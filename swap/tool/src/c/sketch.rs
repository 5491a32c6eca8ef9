//! A short hash for each statement of a definition. A fingerprint says whether code is known; a
//! sketch says which known code it is most like, and where it parts from it. Code that is not
//! known never passes for its sketch.

use std::ops::RangeInclusive;

use super::{fingerprint, lexer::Token};

/// Of hexadecimal, for a statement.
const DIGITS: usize = 4;

#[derive(Clone, Default)]
pub struct Sketch {
    /// One after another. This much is stored.
    pub hashes: String,
    /// The file and the lines of each statement.
    places: Vec<(String, RangeInclusive<u32>)>,
}

impl Sketch {
    /// Adds the statements of some code from the file at `path`.
    pub fn add(&mut self, path: &str, code: &[&Token]) {
        for statement in code.split_inclusive(|last| [";", "{", "}", "\n"].contains(&&*last.text)) {
            let texts = statement.iter().map(|token| &token.text).filter(|text| *text != "const");
            self.hashes += &fingerprint::of_words(texts, DIGITS);
            self.places
                .push((path.into(), statement[0].line..=statement[statement.len() - 1].line));
        }
    }

    /// From 0 for nothing in common to 100 for all.
    pub fn likeness(&self, old: &str) -> usize {
        200 * DIGITS * common(&self.hashes, old).len() / (self.hashes.len() + old.len()).max(1)
    }

    /// Where it parts from `old`, as `5` or `9-12`: each run of statements that `old` lacks, and
    /// each place where only `old` has some. Lines that are not in the first file have their path.
    pub fn changed_lines(&self, old: &str) -> Vec<String> {
        let Some(end) = self.places.len().checked_sub(1) else { return Vec::new() };
        let (mut runs, mut next) = (Vec::<(&String, u32, u32)>::new(), (0, 0));
        for pair in common(&self.hashes, old).into_iter().chain([(end + 1, old.len() / DIGITS)]) {
            if pair != next {
                let (path, lines) = &self.places[next.0.min(end)];
                let run = self.places[next.0..pair.0].iter().take_while(|place| place.0 == *path);
                let (first, ends) = (*lines.start(), run.map(|place| *place.1.end()));
                let last = ends.max().unwrap_or(first);
                match runs.last_mut() {
                    Some(run) if run.0 == path && (run.1..=run.2 + 1).contains(&first) => {
                        run.2 = run.2.max(last)
                    }
                    _ => runs.push((path, first, last)),
                }
            }
            next = (pair.0 + 1, pair.1 + 1);
        }
        let shown = |(path, first, last): (&String, u32, u32)| {
            let lines = if first == last { first.to_string() } else { format!("{first}-{last}") };
            if *path == self.places[0].0 { lines } else { format!("{lines} of {path}") }
        };
        runs.into_iter().map(shown).collect()
    }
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
