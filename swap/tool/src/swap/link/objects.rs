//! Writes and compiles what a swapped program has in place of the tree's objects, and beside them.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};

use super::{elf, rewrite};
use crate::swap::decide::Plan;
use crate::swap::read::{Build, Facts, RELEASE, Step, Tree, Unit, in_parallel};
use crate::{c::fingerprint, data::Data, files};

/// Wrappers that show AddressSanitizer what the library reads and writes.
const CHECKS: &str = "checks.c";

/// One program's link, with all that is known of it.
pub struct Link<'a> {
    pub data: &'a Data,
    pub tree: &'a Tree,
    pub build: &'a Build,
    pub facts: &'a Facts,
    pub plan: &'a Plan,
    /// The directory for its objects.
    pub out: &'a Path,
}

/// A C file, and the step of the tree's whose flags it takes.
struct Source<'a> {
    name: &'a str,
    text: Vec<u8>,
    like: &'a Step,
    /// Of all that the compiler read in that step.
    digest: &'a str,
    /// Whether it takes the place of that step's object.
    replaces: bool,
}

impl Link<'_> {
    /// Runs the `stock` command with the swap's objects. The program gets `mark` as a string of its
    /// own. The outer error is in the library's files. The inner one is the compiler's, whose
    /// cause may be anything in the tree.
    pub fn run(&self, stock: &Step, mark: &str) -> Result<Result<()>> {
        let sources = self.sources(mark)?;
        let has_all_glue =
            self.plan.replaces(Unit::Objects) && sources.iter().any(|it| it.name == "strtod.c");
        let library = self.out.join("library.o");
        files::write(&library, self.library(has_all_glue, &sources)?)?;
        Ok(self.compile_and_link(stock, &sources, library))
    }

    fn compile_and_link(&self, stock: &Step, sources: &[Source], library: PathBuf) -> Result<()> {
        let (mut replacing, mut added) = (Vec::new(), vec![library]);
        for (source, object) in sources.iter().zip(in_parallel(sources, |it| self.compile(it))) {
            match source.replaces {
                true => replacing.push((source.like.target(), object?)),
                false => added.push(object?),
            }
        }
        with_objects(stock, &replacing, added).run()
    }

    fn sources(&self, mark: &str) -> Result<Vec<Source<'_>>> {
        let Self { data, tree, build, plan, .. } = self;
        let source = |name, text, units: &[Unit], replaces| -> Result<_> {
            let step =
                |unit| Some((build.steps.get(unit)?.as_ref()?, &*self.facts.units[unit].digest));
            let (like, digest) = units.iter().find_map(step).context("no compile was seen")?;
            Ok(Source { name, text, like, digest, replaces })
        };
        let changed: Vec<_> =
            Unit::COPIED.into_iter().filter(|&unit| plan.replaces(unit)).collect();

        let mut sources = Vec::new();
        for &unit in &changed {
            let copy = match unit {
                Unit::Scores => rewrite::with_score_fast_path(tree.file(unit)),
                _ => rewrite::without(tree.file(unit), &plan.replaced(unit)),
            };
            sources.push(source(unit.file_name(), copy, &[unit], true)?);
        }
        if let Some(like) = &build.release {
            let (label, salt) =
                (format!("+sds-rs-{}", data.version), fingerprint::of_words([mark], 16));
            let text = rewrite::labelled(&tree.parse(&format!("src/{RELEASE}"))?, &label, &salt);
            sources.push(Source { name: RELEASE, text, like, digest: "", replaces: true });
        }

        let host = [self.glue("host.c")?, definition_of(mark).into()].concat();
        let like = if plan.replaces(Unit::Objects) { &[Unit::Objects][..] } else { &changed };
        sources.push(source("host.c", host, like, false)?);
        if plan.replaces(Unit::Strings) {
            let is_fast = plan.plain_heap.is_none();
            let like = if is_fast { Unit::Heap } else { Unit::Strings };
            sources.push(source("heap.c", self.glue("heap.c")?, &[like], is_fast)?);
        }
        if self.exported().iter().any(|name| data.rules.has("parses", name)) {
            let like = [Unit::Numbers, Unit::Objects];
            sources.push(source("strtod.c", self.glue("strtod.c")?, &like, false)?);
        }
        if sources[0].like.has_address_sanitizer() {
            let names = self.exported().into_iter();
            let wanted: String = names.map(|name| format!("#define SDS_CHECK_{name}\n")).collect();
            let text = [wanted.into_bytes(), self.glue(CHECKS)?].concat();
            sources.push(source(CHECKS, text, &changed, false)?);
        }
        Ok(sources)
    }

    /// Unless nothing has changed since the last time.
    fn compile(&self, source: &Source) -> Result<PathBuf> {
        let path = self.out.join(source.name);
        let (object, note) = (path.with_extension("o"), path.with_extension("made"));
        // The tree's own compile has given a copy's warnings, and what a copy lacks would add more.
        let is_copy = source.like.source().is_some_and(|real| real.ends_with(source.name));
        let quiet = if is_copy { vec!["-w"] } else { source.like.without_profile_warnings() };
        // The checks' prototypes are the library's, which may differ from the tree's in ways that only
        // link-time optimisation would mind.
        let apart = (source.name == CHECKS).then_some("-fno-lto");
        let step = source.like.on(&path).with(quiet).with(apart);
        let step = step.with(["-c", "-o", &object.to_string_lossy()]);

        let (text, stamp) =
            (String::from_utf8_lossy(&source.text), files::stamp(&source.like.target()));
        let causes =
            fingerprint::of_words([&*text, source.digest, &stamp, &step.words.join("\0")], 16);
        let state = || causes.clone() + &files::stamp(&object);
        if fs::read_to_string(&note).ok() != Some(state()) {
            files::write(&path, &source.text)?;
            step.run()?;
            files::write(&note, state())?;
        }
        Ok(object)
    }

    /// One of our C files, after the macros that fit it to this tree.
    fn glue(&self, name: &str) -> Result<Vec<u8>> {
        let mut macros: Vec<_> = self.plan.profile.values("glue").collect();
        macros.extend(self.plan.replaces(Unit::Objects).then_some("OBJECTS"));
        macros.extend(self.plan.plain_heap.is_some().then_some("PLAIN_HEAP"));
        macros.extend(self.plan.has_bare_jemalloc.then_some("BARE_JEMALLOC"));
        let macros: String =
            macros.iter().map(|name| format!("#define SDS_HOST_{name} 1\n")).collect();
        let heading = format!("{macros}#line 1 \"sds-rs/{name}\"\n");
        Ok([heading.into_bytes(), files::read(&self.data.directory.join(name))?].concat())
    }

    /// The library's names that the program gets.
    fn exported(&self) -> Vec<&str> {
        let mut names = Unit::REPLACED.map(|unit| self.plan.replaced(unit)).concat();
        names.extend(self.plan.replaces(Unit::Scores).then_some(rewrite::SCORE_FAST_PATH));
        names
    }

    /// The profile's object, fitted to the plan and to the sources that are linked with it.
    fn library(&self, has_all_glue: bool, sources: &[Source]) -> Result<Vec<u8>> {
        let step = sources[0].like;
        let path = self.data.file_for(&self.plan.profile, "o")?;
        let object = files::read(&path)?;
        ensure!(
            elf::machine(&files::read(&step.target())?)
                .is_none_or(|cpu| Some(cpu) == elf::machine(&object)),
            "the library is for another CPU than this build: make it with TARGET"
        );
        // The library still holds the functions that stay in C, and their glue may be missing.
        let is_optional = |name: &str| !has_all_glue && name.starts_with("sds_host_");
        // A function that has a check leaves its name to that, and is called under its hidden one.
        let checks = sources.iter().find(|it| it.name == CHECKS);
        let checks = String::from_utf8_lossy(checks.map_or(&[], |it| &it.text));
        let mut names = self.exported();
        names.retain(|name| !checks.contains(&format!("#ifdef SDS_CHECK_{name}\n")));
        let object = elf::restrict(&object, &names, is_optional);
        object.with_context(|| {
            format!("{} is damaged or out of date: install it again", path.display())
        })
    }
}

/// Runs the `stock` command with nothing replaced. The program still gets `mark`.
pub fn only_mark(stock: &Step, mark: &str, out: &Path) -> Result<()> {
    let source = out.join("report.c");
    files::write(&source, definition_of(mark))?;
    with_objects(stock, &[], vec![source]).run()
}

/// A link with the second object of each pair in place of the first, and `added` after `sds.o`.
pub fn with_objects(stock: &Step, replacing: &[(PathBuf, PathBuf)], added: Vec<PathBuf>) -> Step {
    let strings = stock.objects_of(Unit::Strings.file_name());
    let (mut words, mut added) = (Vec::new(), Some(added));
    for word in &stock.words {
        let path = stock.directory.join(word);
        let copy = replacing.iter().find(|pair| files::are_same(&pair.0, &path));
        words.push(copy.map_or(word.clone(), |pair| pair.1.display().to_string()));
        let here = added.take_if(|_| strings.contains(&path)).into_iter().flatten();
        words.extend(here.map(|path| path.display().to_string()));
    }
    Step { directory: stock.directory.clone(), words }
}

/// It is of numbers, because C limits the length of a string literal.
fn definition_of(mark: &str) -> String {
    let list: String = mark.bytes().map(|byte| format!("{byte},")).collect();
    format!("__attribute__((used)) const unsigned char sds_rs_report[] = {{{list}0}};\n")
}
