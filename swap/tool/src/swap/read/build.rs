//! The commands that made one program, as the swap noted them in its work directory.

use std::{collections::BTreeMap, env, fs, path::Path};

use super::step::Step;
use super::tree::{Tree, Unit};
use crate::files;

/// Where a build by make has its notes and its copies written, from the top of the tree.
pub const WORK: &str = "src/.sds-rs";
/// In a program's own directory there: its stock link, and the variables that make was given.
pub const LINK_NOTE: &str = "link";
pub const VARIABLES_NOTE: &str = "variables";
/// A file there of this name and a program's says that the tree may build that program.
pub const PROGRAM_NOTE: &str = "builds-";
/// The file whose copy carries the library's version.
pub const RELEASE: &str = "release.c";

#[derive(Default)]
pub struct Build {
    /// None if the steps are a guess.
    pub link: Option<Step>,
    /// How each of the files that the swap reads was compiled, if that was seen.
    pub steps: BTreeMap<Unit, Option<Step>>,
    pub release: Option<Step>,
}

impl Build {
    /// From the notes of the objects that `link` names.
    pub fn of(tree: &Tree, work: &Path, link: Step) -> Self {
        let step_for = |name: &str| {
            let source = tree.top.join("src").join(name);
            let objects = link.objects_of(name);
            let mut steps = objects.iter().filter_map(|path| Step::that_made(path, work));
            steps.find(|step| step.source().is_some_and(|path| files::are_same(&path, &source)))
        };
        let is_server = !link.objects_of(Unit::Objects.file_name()).is_empty();
        let units =
            Unit::all().filter(|&unit| tree.has(unit) && (is_server || unit.is_in_clients()));
        let steps = units.map(|unit| (unit, step_for(unit.file_name()))).collect();
        Self { steps, release: step_for(RELEASE), link: Some(link) }
    }

    /// The last swapped build of the tree's server, or else a guess from the settings that its
    /// makefile saved.
    pub fn last(tree: &Tree) -> Self {
        let (source, work) = (tree.top.join("src"), tree.top.join(WORK));
        let notes =
            files::list(&work).into_iter().filter_map(|out| Step::load(&out.join(LINK_NOTE)));
        // A copy of a tree has notes that speak of the original.
        let links = notes.map(|note| note.1).filter(|link| {
            files::are_same(&link.directory, &source)
                && link.objects_of(Unit::Strings.file_name()).iter().all(|path| path.exists())
        });
        if let Some(build) = links.map(|link| Self::of(tree, &work, link)).find(Self::is_server) {
            return build;
        }

        let settings = fs::read_to_string(source.join(".make-settings")).unwrap_or_default();
        let flags = settings.lines().find_map(|line| line.strip_prefix("PREV_FINAL_CFLAGS="));
        let compiler = env::var("CC").unwrap_or_else(|_| "cc".into());
        let guess = |unit: Unit| {
            let words = shlex::split(&format!("{compiler} {} -c {}", flags?, unit.file_name()))?;
            let step = Step { directory: source.clone(), words };
            step.with(["-E", "-o", "/dev/null"]).output().is_ok().then_some((unit, Some(step)))
        };
        Self { steps: Unit::all().filter_map(guess).collect(), ..Self::default() }
    }

    pub fn is_server(&self) -> bool {
        self.link.is_none() || self.steps.contains_key(&Unit::Objects)
    }
}
