//! The recorded copies of sds, from which others are made.

use std::collections::BTreeSet;

use super::copy::{Print, Prints};
use crate::data::{Store, Variant};

/// The likeness of a variant to itself. A sketch may miss a change, so it is above any sketch's.
const SAME: usize = 110;
/// Any C has a few statements in common with sds.
const LEAST_LIKENESS: usize = 6 * SAME;

/// A copy is known by its index in the store. Its words are a project and then its versions.
#[derive(Clone, Copy)]
pub struct Ancestors<'a>(pub &'a Store);

pub fn add(store: &mut Store, project: &str, version: &str, prints: &Prints) {
    let ancestors = Ancestors(store);
    let is_it = |&at: &usize| {
        let has = |(name, print): (&String, _)| {
            ancestors.known(name, print).is_some_and(|known| known.copies.contains(&at))
        };
        store.copies[at][0] == project
            && prints.iter().all(has)
            && ancestors.size(at) == prints.len()
    };
    let at = (0..store.copies.len()).find(is_it).unwrap_or(store.copies.len());
    if at == store.copies.len() {
        store.copies.push(vec![project.into()]);
    }
    store.copies[at].push(version.into());
    for (name, print) in prints {
        let sketch = Some(&*print.sketch.hashes).filter(|it| !it.is_empty()).unwrap_or("-");
        store.insert(name, &print.fingerprint, sketch).copies.insert(at);
    }
}

impl<'a> Ancestors<'a> {
    /// A version's index.
    pub fn find(self, project: &str, version: &str) -> Option<usize> {
        let has_it = |copy: &Vec<String>| copy[0] == project && copy.iter().any(|it| it == version);
        self.0.copies.iter().position(has_it)
    }

    pub fn has_name(self, name: &str) -> bool {
        self.variants_of(name).next().is_some()
    }

    pub fn variants_of(
        self,
        name: &str,
    ) -> impl Iterator<Item = (&'a String, &'a Variant)> + use<'a> {
        self.0.variants_of(name).filter(|(_, variant)| !variant.copies.is_empty())
    }

    pub fn known(self, name: &str, print: &Print) -> Option<&'a Variant> {
        self.0.get(name, &print.fingerprint).filter(|variant| !variant.copies.is_empty())
    }

    /// The variant itself if it is known, or else the one most like it: `closest`'s, among equals.
    pub fn nearest_variant(
        self,
        name: &str,
        print: &Print,
        closest: Option<usize>,
    ) -> Option<&'a Variant> {
        let rank = |known: &&Variant| {
            (
                print.sketch.likeness(&known.sketch),
                closest.is_some_and(|at| known.copies.contains(&at)),
            )
        };
        self.known(name, print).or_else(|| self.variants_of(name).map(|it| it.1).max_by_key(rank))
    }

    /// The indices of the copies that are nearest, all equally so. There may be none.
    pub fn nearest(self, prints: &Prints) -> Vec<usize> {
        let mut scores = vec![0; self.0.copies.len()];
        for (name, print) in prints {
            for (fingerprint, known) in self.variants_of(name) {
                let is_same = *fingerprint == print.fingerprint;
                let score = if is_same { SAME } else { print.sketch.likeness(&known.sketch) };
                known.copies.iter().for_each(|&at| scores[at] += score);
            }
        }
        // What was left out counts against an ancestor only among equals.
        let ranks: Vec<_> = (0..scores.len()).map(|at| (scores[at], !self.size(at))).collect();
        let best = ranks.iter().max().filter(|best| best.0 >= LEAST_LIKENESS);
        (0..ranks.len()).filter(|&at| Some(&ranks[at]) == best).collect()
    }

    /// As "Redis 7.2.4 to 7.2.6 or Valkey 7.2.4". A commit is named only if no release will do.
    pub fn describe(self, copies: &[usize]) -> String {
        let copies = || copies.iter().map(|&at| &self.0.copies[at]);
        let describe_one = |project: &String| {
            let own = copies().filter(|copy| copy[0] == *project);
            let (commits, releases): (Vec<_>, Vec<_>) =
                own.flat_map(|copy| &copy[1..]).partition(|version| version.contains('@'));
            match &(if releases.is_empty() { commits } else { releases })[..] {
                [first, .., last] => format!("{project} {} to {}", shown(first), shown(last)),
                one => format!("{project} {}", shown(one[0])),
            }
        };
        let projects: BTreeSet<_> = copies().map(|copy| &copy[0]).collect();
        projects.into_iter().map(describe_one).collect::<Vec<_>>().join(" or ")
    }

    /// One version that has a variant: `closest`, if that has.
    pub fn example(self, known: &Variant, closest: Option<usize>) -> String {
        let at = closest.filter(|at| known.copies.contains(at)).or(known.copies.first().copied());
        let copy = &self.0.copies[at.unwrap_or_default()];
        format!("{} {}", copy[0], shown(&copy[1]))
    }

    /// How many names a copy has.
    fn size(self, copy: usize) -> usize {
        let variants = self.0.variants.values().flat_map(|variants| variants.values());
        variants.filter(|known| known.copies.contains(&copy)).count()
    }
}

fn shown(version: &str) -> String {
    version.split_once('@').map_or(version.into(), |(commit, date)| format!("{commit} ({date})"))
}
