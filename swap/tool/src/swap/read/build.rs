//! The part that stands in a tree's build, and learns from it.
//!
//! A [`recipe`] of make's, or CMake's launcher, passes each compile and link through [`run`]. A
//! compile is only noted, as a [`step`]. At the [`link`] those steps are run again to get the
//! compiler's [`view`] of each file, and then to compile the [`copies`] that the plan calls for.

mod assumptions;
#[path = "../link/objects.rs"]
mod copies;
#[path = "../commands/launcher.rs"]
pub mod link;
#[path = "../commands/shell.rs"]
pub mod recipe;
pub mod step;
mod view;

use std::{collections::BTreeMap, env, fs, path::Path, thread};

use crate::{
    Result, files,
    kit::Kit,
    tree::{Tree, Unit},
    versions::Row,
};
use step::Step;
pub use view::View;

/// Where `sds.mk` has the notes and the copies written, in the tree's `src`.
pub const DIRECTORY: &str = ".sds-rs";
/// The target by which `sds.mk` has a file made again. A recipe's `$^` holds it.
const AGAIN: &str = "sds-rs-again";
const RELEASE: &str = "release.c";

/// What is known of one program's build.
#[derive(Default)]
pub struct Build {
    /// None if the steps are a guess.
    pub link: Option<Step>,
    /// How each of the files that the swap reads was compiled, or why that is not known.
    pub steps: BTreeMap<Unit, Result<Step>>,
    pub release: Option<Step>,
}

/// Runs one command of a build. `notes` is the directory that is the swap's.
pub fn run(tree: &Path, notes: &Path, words: &[&str]) -> Result<String> {
    let step = Step::here(words.iter().copied().filter(|&word| word != AGAIN))?;
    if step.source().is_none() {
        return link::link(tree, notes, step).map(|()| String::new());
    }
    let name = step.source().and_then(|path| Some(path.file_name()?.to_str()?.to_owned()));
    if name.is_some_and(|name| name == RELEASE || Unit::all().any(|unit| unit.file_name() == name))
    {
        // A swapped program never runs this object, so it has no profile.
        step.with(step.without_profile_warnings()).run()?;
        files::write(&notes.join(".gitignore"), "*\n")?;
        step.note(notes)?;
    } else {
        step.run()?;
    }
    Ok(String::new())
}

/// Those of some objects and programs that were made without the swap, or by another one.
pub fn stale(kit: &Kit, notes: &Path, targets: &[&str]) -> String {
    let is_stale = |target: &&&str| match Path::new(target) {
        path if !path.exists() => false,
        path if target.ends_with(".o") => Step::that_made(path, notes).is_none(),
        path => !link::is_current(kit, notes, path),
    };
    targets.iter().filter(is_stale).map(|target| format!("{target}\n")).collect()
}

impl Build {
    /// From the notes of the objects that `link` names.
    pub fn of(tree: &Tree, notes: &Path, link: Step) -> Self {
        let step_for = |name: &str| {
            let source = tree.top.join("src").join(name).canonicalize().ok();
            let steps =
                link.objects_of(name).into_iter().filter_map(|path| Step::that_made(&path, notes));
            steps
                .into_iter()
                .find(|step| step.source().and_then(|path| path.canonicalize().ok()) == source)
        };
        let is_server = !link.objects_of(Unit::Objects.file_name()).is_empty();
        let units =
            Unit::all().filter(|&unit| tree.has(unit) && (is_server || unit.is_in_clients()));
        let steps = units.map(|unit| {
            let name = unit.file_name();
            let why = || format!("no object in the link came straight from compiling src/{name}");
            (unit, step_for(name).ok_or_else(why))
        });
        Self { steps: steps.collect(), release: step_for(RELEASE), link: Some(link) }
    }

    /// The last swapped build of the tree's server, or else a guess from the settings that its
    /// makefile saved.
    pub fn last(tree: &Tree) -> Self {
        let source = tree.top.join("src");
        let source = source.canonicalize().unwrap_or(source);
        let notes = source.join(DIRECTORY);
        // A copy of a tree has notes that speak of the original.
        let builds = link::noted(&notes)
            .into_iter()
            .filter(|link| link.directory == source)
            .map(|link| Self::of(tree, &notes, link));
        let is_whole = |build: &Self| {
            let mut objects =
                build.link.iter().flat_map(|link| link.objects_of(Unit::Strings.file_name()));
            objects.all(|path| path.exists())
        };
        if let Some(build) = builds.filter(Self::is_server).find(is_whole) {
            return build;
        }

        let settings = fs::read_to_string(source.join(".make-settings")).unwrap_or_default();
        let flags = settings.lines().find_map(|line| line.strip_prefix("PREV_FINAL_CFLAGS="));
        let compiler = env::var("CC").unwrap_or_else(|_| "cc".into());
        let guess = |unit: Unit| {
            let line = format!("{compiler} {} -c {}", flags?, unit.file_name());
            let step = Step::new(&source, line.split_whitespace());
            step.with(["-E", "-o", "/dev/null"]).output().is_ok().then_some((unit, Ok(step)))
        };
        Self { steps: Unit::all().filter_map(guess).collect(), ..Self::default() }
    }

    pub fn is_server(&self) -> bool {
        self.link.is_none() || self.steps.contains_key(&Unit::Objects)
    }

    /// Asks the compiler about each file.
    pub fn views(&self, tree: &Tree, kit: &Kit, row: &Row) -> BTreeMap<Unit, View> {
        let view = |(&unit, step): (&Unit, &Result<Step>)| {
            let seen = step.clone().and_then(|step| {
                let mut view = View::of(tree, &kit.rules, unit, &step)?;
                view.doubt = view.doubt.or(assumptions::check(kit, row, unit, &step).err());
                Ok(view)
            });
            (unit, seen.unwrap_or_else(View::doubtful))
        };
        side_by_side(&self.steps, view).into_iter().collect()
    }
}

/// Each job mostly waits for a compiler, and there are fewer than ten.
fn side_by_side<T: Send, U: Send>(
    jobs: impl IntoIterator<Item = T>,
    work: impl Fn(T) -> U + Sync,
) -> Vec<U> {
    thread::scope(|scope| {
        let threads: Vec<_> = jobs.into_iter().map(|job| scope.spawn(|| work(job))).collect();
        threads.into_iter().flat_map(thread::ScopedJoinHandle::join).collect()
    })
}
