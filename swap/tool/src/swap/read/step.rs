//! One command of a build, kept so that it can be run again with another input or output.

use std::path::{Path, PathBuf};
use std::process::{Command, Output};
use std::{env, fs, thread};

use anyhow::{Context, Result, bail, ensure};
use shlex::Shlex;

use crate::{c::fingerprint, files};

#[derive(Clone)]
pub struct Step {
    pub directory: PathBuf,
    /// As in a shell, the first may set variables.
    pub words: Vec<String>,
}

/// What a compiler takes from the environment that can change which code it sees.
const VARIABLES: [&str; 6] =
    ["PATH", "CPATH", "C_INCLUDE_PATH", "COMPILER_PATH", "GCC_EXEC_PREFIX", "CCC_OVERRIDE_OPTIONS"];
/// Options whose next word is a file that they write or a target that they name.
const OUTPUTS: [&str; 5] = ["-o", "-MF", "-MT", "-MQ", "-MJ"];

impl Step {
    /// In this process's directory and environment.
    pub fn here<'a>(words: impl IntoIterator<Item = &'a str>) -> Result<Self> {
        let directory = env::current_dir()?;
        let settings = VARIABLES.map(|name| Some(format!("{name}={}", env::var(name).ok()?)));
        let words = settings.into_iter().flatten().chain(words.into_iter().map(String::from));
        Ok(Self { directory, words: words.collect() })
    }

    pub fn with<'a>(&self, more: impl IntoIterator<Item = &'a str>) -> Self {
        let mut step = self.clone();
        step.words.extend(more.into_iter().map(String::from));
        step
    }

    /// How many words come before the first option or file: the variables and the compiler.
    pub fn lead(&self) -> usize {
        let is_argument = |word: &String| {
            word.starts_with(['-', '@']) || !word.contains('=') && word.ends_with(".c")
        };
        self.words.iter().position(is_argument).unwrap_or(self.words.len())
    }

    /// The words after the lead that are neither options nor their values.
    fn files(&self) -> impl Iterator<Item = (usize, &str)> {
        let takes_file =
            |word: &str| OUTPUTS.contains(&word) || ["-include", "-imacros"].contains(&word);
        let words = self.words.iter().map(String::as_str).enumerate().skip(1);
        words.filter(move |&(at, word)| !word.starts_with('-') && !takes_file(&self.words[at - 1]))
    }

    fn source_word(&self) -> Option<(usize, &str)> {
        let compiles = self.words.iter().any(|word| word == "-c");
        self.files().filter(|(_, word)| compiles && word.ends_with(".c")).last()
    }

    /// The C file, if this is a compile.
    pub fn source(&self) -> Option<PathBuf> {
        self.source_word().map(|(_, word)| self.directory.join(word))
    }

    pub fn target(&self) -> PathBuf {
        let named =
            self.words.windows(2).rfind(|pair| pair[0] == "-o").map(|pair| (&pair[1]).into());
        let implied = || Some(self.source()?.with_extension("o").file_name()?.to_owned());
        self.directory.join(named.or_else(implied).unwrap_or_else(|| "a.out".into()))
    }

    /// The same link, of a program at another path.
    pub fn making(&self, program: &Path) -> Self {
        let mut step = self.clone();
        if let Some(at) = step.words.iter().rposition(|word| word == "-o") {
            step.words.drain(at..step.words.len().min(at + 2));
        }
        step.with(["-o", &program.to_string_lossy()])
    }

    /// The objects, libraries and sources that a link names, less the libraries that it leaves to the
    /// system to find.
    pub fn inputs(&self) -> Vec<PathBuf> {
        let step = self.expanded();
        let is_input = |word: &str| [".o", ".a", ".so", ".c"].iter().any(|end| word.ends_with(end));
        let named = step.files().filter(|(_, word)| is_input(word) && !word.contains('='));
        let mut inputs: Vec<_> = named.map(|(_, word)| self.directory.join(word)).collect();

        let values = |option: &'static str| {
            step.words.windows(2).filter_map(move |pair| match pair[1].strip_prefix(option) {
                None if pair[0] == option => Some(&*pair[1]),
                value => value.filter(|value| !value.is_empty()),
            })
        };
        for name in values("-l") {
            let names =
                [format!("lib{name}.a"), format!("lib{name}.so"), name.replacen(':', "", 1)];
            let paths = values("-L").flat_map(|path| {
                names.iter().map(move |name| self.directory.join(path).join(name))
            });
            inputs.extend(paths);
        }
        inputs.retain(|path| path.is_file());
        inputs
    }

    /// With the words of each `@file`, and of each `-Wl,` list, as words of their own.
    pub fn expanded(&self) -> Self {
        let expand = |word: &str| -> Vec<String> {
            if let Some(path) = word.strip_prefix('@') {
                Shlex::new(&fs::read_to_string(self.directory.join(path)).unwrap_or_default())
                    .collect()
            } else if let Some(list) = word.strip_prefix("-Wl,") {
                list.split(',').map(String::from).collect()
            } else {
                (word != "-Xlinker").then(|| word.into()).into_iter().collect()
            }
        };
        // A file may hold a list that names another file.
        let again = |words: Vec<String>, _| words.iter().flat_map(|word| expand(word)).collect();
        let words = (0..4).fold(self.words.clone(), again);
        Self { directory: self.directory.clone(), words }
    }

    /// The objects that are named after a C file, by make's custom or by CMake's.
    pub fn objects_of(&self, source: &str) -> Vec<PathBuf> {
        let names = [source.replace(".c", ".o"), format!("{source}.o")];
        let paths = self.files().map(|(_, word)| self.directory.join(word));
        paths.filter(|path| names.iter().any(|name| path.ends_with(name))).collect()
    }

    /// This compile, of `source` as though it lay beside the real one, and with nothing to write.
    pub fn on(&self, source: &Path) -> Self {
        let (at, real) = self.source_word().unwrap_or_default();
        let beside = Path::new(real).parent().filter(|path| *path != Path::new(""));
        let mut words = Vec::new();
        for (index, word) in self.words.iter().enumerate() {
            if index == self.lead() {
                words.extend([
                    "-iquote".into(),
                    beside.unwrap_or(Path::new(".")).display().to_string(),
                ]);
            }
            let is_output = index > 0 && OUTPUTS.contains(&self.words[index - 1].as_str())
                || ["-o", "-c"].contains(&word.as_str())
                || ["-M", "-Wp,-M", "-save-temps"].iter().any(|start| word.starts_with(start));
            if index == at {
                words.push(source.display().to_string());
            } else if !is_output {
                words.push(word.clone());
            }
        }
        Self { directory: self.directory.clone(), words }
    }

    /// The last option that names it decides.
    pub fn has_address_sanitizer(&self) -> bool {
        let decides = |word: &String| {
            let (option, list) = word.split_once("sanitize=")?;
            let is_named = list.split(',').any(|name| ["address", "all"].contains(&name));
            (is_named && ["-f", "-fno-"].contains(&option)).then_some(option == "-f")
        };
        self.expanded().words.iter().rev().find_map(decides).unwrap_or(false)
    }

    /// The options that let a profile-guided compile go without a profile that fits. Each compiler
    /// passes over the other's.
    pub fn without_profile_warnings(&self) -> Vec<&'static str> {
        let uses = ["-fprofile-use", "-fprofile-instr-use", "-fbranch-probabilities"];
        let is_guided =
            self.words.iter().any(|word| uses.iter().any(|start| word.starts_with(start)));
        let options = [
            "-Wno-missing-profile",
            "-Wno-coverage-mismatch",
            "-Wno-unknown-warning-option",
            "-Wno-profile-instr-unprofiled",
            "-Wno-profile-instr-out-of-date",
            "-Wno-backend-plugin",
        ];
        options.into_iter().filter(|_| is_guided).collect()
    }

    fn command(&self) -> Command {
        let mut command = Command::new("env");
        for name in &VARIABLES[1..] {
            command.env_remove(name);
        }
        command.current_dir(&self.directory).args(&self.words);
        command
    }

    fn program(&self) -> &str {
        self.words.iter().find(|word| !word.contains('=')).map_or("the command", String::as_str)
    }

    pub fn run(&self) -> Result<()> {
        let status = self.command().status().with_context(files::about(&self.directory))?;
        ensure!(status.success(), "{} failed: {status}", self.program());
        Ok(())
    }

    /// Runs it quietly. The error is the compiler's first.
    pub fn output(&self) -> Result<Output> {
        let output = self
            .command()
            .env("LC_ALL", "C")
            .output()
            .with_context(files::about(&self.directory))?;
        if output.status.success() {
            return Ok(output);
        }
        let said = String::from_utf8_lossy(&output.stderr);
        let first = said.lines().find(|line| line.contains("error")).or(said.lines().next());
        bail!(first.map_or_else(|| format!("{} failed", self.program()), String::from))
    }

    /// Writes it to a file, after a `heading` that says when it holds.
    pub fn save(&self, path: &Path, heading: &str) -> Result<()> {
        let lead = [heading.into(), self.directory.display().to_string()];
        files::write(path, [&lead[..], &self.words].concat().join("\0"))
    }

    pub fn load(path: &Path) -> Option<(String, Self)> {
        let text = fs::read_to_string(path).ok()?;
        let mut words = text.split('\0').map(String::from);
        Some((words.next()?, Self { directory: words.next()?.into(), words: words.collect() }))
    }

    /// Notes that this step has just made its object.
    pub fn note(&self, work: &Path) -> Result<()> {
        let object = self.target();
        self.save(&note_of(&object, work), &files::stamp(&object))
    }

    /// None if the object was made unseen, or has been changed since.
    pub fn that_made(object: &Path, work: &Path) -> Option<Self> {
        let (stamp, step) = Self::load(&note_of(object, work))?;
        (stamp == files::stamp(object)).then_some(step)
    }
}

fn note_of(object: &Path, work: &Path) -> PathBuf {
    let path = object.canonicalize().unwrap_or_else(|_| object.into());
    work.join("steps").join(fingerprint::of_words([&*path.to_string_lossy()], 16))
}

/// For jobs that mostly wait for a compiler, of which there are fewer than ten.
pub fn in_parallel<T: Send, U: Send>(
    jobs: impl IntoIterator<Item = T>,
    work: impl Fn(T) -> U + Sync,
) -> Vec<U> {
    thread::scope(|scope| {
        let threads: Vec<_> = jobs.into_iter().map(|job| scope.spawn(|| work(job))).collect();
        threads.into_iter().map(|thread| thread.join().unwrap()).collect()
    })
}
