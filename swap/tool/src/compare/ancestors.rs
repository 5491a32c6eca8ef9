//! `ancestors.txt`: the fingerprints of the copies that others are made from.

use std::collections::{BTreeMap, BTreeSet};

use super::{
    sketch,
    vendored::{Form, Forms},
};
use crate::files::lines_of_words;

const HEADING: &str = "\
# Written by `sds-swap ancestor`. A copy is a project, and its versions that have the same code:
# tags, or COMMIT@DATE. Then come a name, its fingerprint and sketch, and the copies with it, from 0.
";

/// The likeness of a form to itself. A sketch may miss a change, so it is above any sketch's.
const SAME: usize = 110;
/// Any C has a few statements in common with sds.
const LEAST_KINSHIP: usize = 6 * SAME;

#[derive(Default)]
pub struct Ancestors {
    copies: Vec<Ancestor>,
    /// By name, and then by fingerprint.
    forms: BTreeMap<String, BTreeMap<String, Known>>,
}

struct Ancestor {
    project: String,
    versions: Vec<String>,
}

pub struct Known {
    pub sketch: String,
    /// Indices of the copies that have it.
    holders: BTreeSet<usize>,
}

impl Ancestors {
    pub fn parse(table: &str) -> Self {
        let mut all = Self::default();
        for words in lines_of_words(table) {
            if let ["copy", project, versions @ ..] = &words[..] {
                let versions = versions.iter().map(|version| version.to_string()).collect();
                all.copies.push(Ancestor { project: project.to_string(), versions });
            } else if let [name, fingerprint, sketch, runs @ ..] = &words[..] {
                let runs = runs.iter().filter_map(|run| {
                    let (first, last) = run.split_once('-').unwrap_or((run, run));
                    Some(first.parse::<usize>().ok()?..=last.parse().ok()?)
                });
                let form =
                    Form { fingerprint: fingerprint.to_string(), sketch: sketch.to_string() };
                all.known_mut(name, &form).holders.extend(runs.flatten());
            }
        }
        all
    }

    pub fn to_text(&self) -> String {
        let mut text = HEADING.to_owned();
        for copy in &self.copies {
            text += &format!("copy {} {}\n", copy.project, copy.versions.join(" "));
        }
        for (name, forms) in &self.forms {
            for (fingerprint, Known { sketch, holders }) in forms {
                let holders = Vec::from_iter(holders);
                let runs = holders.chunk_by(|a, b| *a + 1 == **b).map(|run| match run {
                    [first, .., last] => format!(" {first}-{last}"),
                    _ => format!(" {}", run[0]),
                });
                text += &format!("{name} {fingerprint} {sketch}{}\n", runs.collect::<String>());
            }
        }
        text
    }

    pub fn add(&mut self, project: &str, version: &str, forms: &Forms) {
        let has_all = |at: usize| {
            let has = |(name, form): (&String, _)| {
                self.known(name, form).is_some_and(|known| known.is_in(at))
            };
            self.copies[at].project == project
                && self.size(at) == forms.len()
                && forms.iter().all(has)
        };
        let at = (0..self.copies.len()).find(|&at| has_all(at)).unwrap_or(self.copies.len());
        if at == self.copies.len() {
            self.copies.push(Ancestor { project: project.into(), versions: Vec::new() });
        }
        self.copies[at].versions.push(version.into());
        for (name, form) in forms {
            self.known_mut(name, form).holders.insert(at);
        }
    }

    /// A version's index.
    pub fn find(&self, project: &str, version: &str) -> Option<usize> {
        let has_it = |copy: &Ancestor| copy.versions.iter().any(|other| other == version);
        self.copies.iter().position(|copy| copy.project == project && has_it(copy))
    }

    pub fn has_name(&self, name: &str) -> bool {
        self.forms.contains_key(name)
    }

    pub fn forms_of(&self, name: &str) -> impl Iterator<Item = &Known> {
        self.forms.get(name).into_iter().flat_map(BTreeMap::values)
    }

    pub fn known(&self, name: &str, form: &Form) -> Option<&Known> {
        self.forms.get(name)?.get(&form.fingerprint)
    }

    /// The form itself if it is known, or else the one most like it: `kin`'s, among equals.
    pub fn nearest_form(&self, name: &str, form: &Form, kin: Option<usize>) -> Option<&Known> {
        let rank = |known: &&Known| {
            (sketch::likeness(&form.sketch, &known.sketch), kin.is_some_and(|kin| known.is_in(kin)))
        };
        self.known(name, form).or_else(|| self.forms_of(name).max_by_key(rank))
    }

    /// The indices of the copies that are nearest, all equally so. There may be none.
    pub fn nearest(&self, forms: &Forms) -> Vec<usize> {
        let mut scores = vec![0; self.copies.len()];
        for (name, form) in forms {
            for (fingerprint, known) in self.forms.get(name).into_iter().flatten() {
                let is_same = *fingerprint == form.fingerprint;
                let score =
                    if is_same { SAME } else { sketch::likeness(&form.sketch, &known.sketch) };
                known.holders.iter().for_each(|&at| scores[at] += score);
            }
        }
        // What was left out counts against an ancestor only among equals.
        let ranks: Vec<_> = (0..scores.len()).map(|at| (scores[at], !self.size(at))).collect();
        let best = ranks.iter().max().filter(|best| best.0 >= LEAST_KINSHIP);
        (0..ranks.len()).filter(|&at| Some(&ranks[at]) == best).collect()
    }

    /// As "Redis 7.2.4 to 7.2.6 or Valkey 7.2.4". A commit is named only if no release will do.
    pub fn describe(&self, copies: &[usize]) -> String {
        let copies = || copies.iter().map(|&at| &self.copies[at]);
        let describe_one = |project: &String| {
            let own = copies().filter(|copy| copy.project == *project);
            let (commits, releases): (Vec<_>, Vec<_>) =
                own.flat_map(|copy| &copy.versions).partition(|version| version.contains('@'));
            match &(if releases.is_empty() { commits } else { releases })[..] {
                [first, .., last] => format!("{project} {} to {}", shown(first), shown(last)),
                one => format!("{project} {}", shown(one[0])),
            }
        };
        let projects: BTreeSet<_> = copies().map(|copy| &copy.project).collect();
        projects.into_iter().map(describe_one).collect::<Vec<_>>().join(" or ")
    }

    /// One version that has a form: `kin`, if that has.
    pub fn example(&self, known: &Known, kin: Option<usize>) -> String {
        let at = kin.filter(|&kin| known.is_in(kin)).or(known.holders.first().copied());
        let copy = &self.copies[at.unwrap_or_default()];
        format!("{} {}", copy.project, shown(&copy.versions[0]))
    }

    /// How many names a copy has.
    fn size(&self, copy: usize) -> usize {
        self.forms.values().flat_map(BTreeMap::values).filter(|known| known.is_in(copy)).count()
    }

    fn known_mut(&mut self, name: &str, form: &Form) -> &mut Known {
        let new = Known { sketch: form.sketch.clone(), holders: BTreeSet::new() };
        self.forms.entry(name.into()).or_default().entry(form.fingerprint.clone()).or_insert(new)
    }
}

impl Known {
    pub fn is_in(&self, copy: usize) -> bool {
        self.holders.contains(&copy)
    }
}

fn shown(version: &str) -> String {
    version.split_once('@').map_or(version.into(), |(commit, date)| format!("{commit} ({date})"))
}
