//! A scratch directory to run commands in.

use std::{
    env, fs,
    path::{Path, PathBuf},
    process::Command,
};

use tempfile::TempDir;

/// Ends a test that cannot run here. That is a failure if `REQUIRE_ALL` is set.
macro_rules! needs {
    ($sandbox:expr, $probe:expr) => {
        if $sandbox.run($probe).code != Some(0) {
            assert!(
                std::env::var("REQUIRE_ALL").unwrap_or_default().is_empty(),
                "needs {}",
                $probe
            );
            return eprintln!("skipped, as this fails: {}", $probe);
        }
    };
}

pub fn project() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../..").canonicalize().unwrap()
}

pub struct Sandbox {
    _scratch: TempDir,
    pub top: PathBuf,
}

/// How a command ended, and both its outputs, with one space for each run of white space.
#[must_use]
pub struct Ran {
    command: String,
    pub code: Option<i32>,
    pub raw: String,
    pub text: String,
}

impl Sandbox {
    /// It has a data directory of its own at `data`, whose `sds-swap` is the one in `PATH`.
    pub fn new(data: &str) -> Self {
        let scratch = tempfile::tempdir().unwrap();
        let sandbox = Self { top: scratch.path().canonicalize().unwrap(), _scratch: scratch };
        sandbox.sh(&format!(
            r#"mkdir -p bin {data} && cd "$PROJECT/build/swap" && cp *.txt *.c sds.* "$TOP/{data}"
            for file in *.o *.so; do ln -s "$PWD/$file" "$TOP/{data}"; done
            cp '{}' "$TOP/{data}" && ln -s "$TOP/{data}/sds-swap" "$TOP/bin""#,
            env!("CARGO_BIN_EXE_sds-swap")
        ));
        sandbox
    }

    /// Runs a script, in which any failing command is a failure.
    pub fn run(&self, script: &str) -> Ran {
        let mut command = Command::new("bash");
        for name in ["MAKEFLAGS", "MAKELEVEL", "MFLAGS", "CFLAGS", "MALLOC", "SDS_SWAP_STRICT"] {
            command.env_remove(name);
        }
        let output = command
            .args(["-eo", "pipefail", "-c", &format!("exec 2>&1; {script}")])
            .current_dir(&self.top)
            .env("PATH", format!("{}/bin:{}", self.top.display(), env::var("PATH").unwrap()))
            .env("CC", env::var("SDS_TEST_CC").unwrap_or("cc".into()))
            .envs([("PROJECT", &project()), ("TOP", &self.top)])
            .env("LC_ALL", "C")
            .output()
            .unwrap();
        let raw = String::from_utf8_lossy(&output.stdout).into_owned();
        let text = raw.split_whitespace().collect::<Vec<_>>().join(" ");
        Ran { command: script.into(), code: output.status.code(), raw, text }
    }

    #[track_caller]
    pub fn ok(&self, script: &str) -> Ran {
        self.run(script).exits(0)
    }

    #[track_caller]
    pub fn sh(&self, script: &str) {
        let _ = self.ok(script);
    }

    #[track_caller]
    pub fn fails(&self, script: &str) -> Ran {
        let ran = self.run(script);
        assert_ne!(ran.code, Some(0), "{script} should have failed:\n{}", ran.raw);
        ran
    }

    pub fn read(&self, path: &str) -> String {
        fs::read_to_string(self.top.join(path)).unwrap()
    }

    pub fn write(&self, path: &str, contents: impl AsRef<[u8]>) {
        let path = self.top.join(path);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, contents).unwrap();
    }

    pub fn append(&self, path: &str, lines: &str) {
        self.write(path, format!("{}{lines}\n", self.read(path)));
    }

    /// Runs a script of sed's on some files, of which it must change one.
    #[track_caller]
    pub fn sed(&self, directory: &str, script: &str, files: &str) {
        let script = shlex::try_quote(script).unwrap();
        self.sh(&format!(
            r#"cd {directory}; old=$(cat {files}); sed -i {script} {files}; [ "$old" != "$(cat {files})" ]"#
        ));
    }
}

impl Ran {
    #[track_caller]
    pub fn exits(self, code: i32) -> Self {
        assert_eq!(self.code, Some(code), "{}:\n{}", self.command, self.raw);
        self
    }

    #[track_caller]
    pub fn says(&self, text: &str) -> &Self {
        assert!(self.text.contains(text), "{} did not say \"{text}\":\n{}", self.command, self.raw);
        self
    }

    #[track_caller]
    pub fn never(&self, text: &str) -> &Self {
        assert!(!self.text.contains(text), "{} said \"{text}\":\n{}", self.command, self.raw);
        self
    }
}
