//! A program in `src` that has a copy of sds in `sds`, and a tool whose only ancestors are ours.

use std::{ops::Deref, sync::OnceLock};

use crate::harness::{Ran, Sandbox};

// Versions are named as those are whose behaviour they have.
pub const NEW_RANGE: &str =
    "s/index + size : 0;/index + size : -1;/; s/from = inside/from = +inside/";
pub const NEW_SPLIT: &str = r"s/^    \*parts = 0;/&\n    if (!count) return s_free(list), NULL;/";
pub const NEW_TRIM: &str = "s/FreeSpace(sds text/&, int again/";
pub const VERSION_1: &str = "s/sdshdr64/sdshdr/; s/sdshdr##bits/sdshdr/";
pub const HIREDIS: &str =
    "s/^void sdsrange/int sdsrange/; s/ended(memmove.*/& return 0;/; s/ssize_t count,/int count,/";

/// In a checkout of its own.
pub const DATA: &str = "checkout/build/swap";

pub struct Program(Sandbox);

impl Deref for Program {
    type Target = Sandbox;

    fn deref(&self) -> &Sandbox {
        &self.0
    }
}

impl Program {
    pub fn new() -> Self {
        static TABLE: OnceLock<String> = OnceLock::new();
        let path = format!("{DATA}/fingerprints.txt");
        let program = Self(Sandbox::new(DATA));
        program.sh("mkdir src sds checkout/swap; ln -s $PROJECT/include checkout
            ln -s $PROJECT/build/libsds.a checkout/build
            cp $PROJECT/swap/tool/tests/fixtures/copy/* sds; mv sds/program.c src");
        let table = TABLE.get_or_init(|| {
            program.write(&path, "");
            program.ancestor("antirez/sds 1.0.0", VERSION_1);
            program.ancestor("antirez/sds 2.0.0", "");
            program.ancestor("antirez/sds abc1234@2016-01-01", "s|stands for|is|");
            program.ancestor("hiredis v1.2.0", HIREDIS);
            program.ancestor("Redis 6.2.5", NEW_RANGE);
            program.ancestor("Redis 6.2.6", NEW_RANGE);
            program.ancestor("Valkey 8.0.0", &[NEW_RANGE, NEW_SPLIT, NEW_TRIM].join(";"));
            program.read(&path)
        });
        program.write(&path, table);
        program
    }

    #[track_caller]
    pub fn edited(script: &str, files: &str) -> Self {
        let program = Self::new();
        program.edit(script, files);
        program
    }

    pub fn ancestor(&self, version: &str, script: &str) {
        let script = shlex::try_quote(script).unwrap();
        self.sh(&format!(
            "cp -r sds ancestor; sed -i {script} ancestor/*
            sds-swap ancestor {version} ancestor {DATA}/fingerprints.txt; rm -r ancestor"
        ));
    }

    #[track_caller]
    pub fn edit(&self, script: &str, files: &str) {
        self.sed(".", script, files);
    }

    /// Adds a statement to the program, as its line 8.
    pub fn calls(&self, statement: &str) {
        self.edit(&format!("7a\\    {statement}"), "src/program.c");
    }

    pub fn declares(&self, lines: &str) {
        self.edit(&format!("$i\\{lines}"), "sds/sds.h");
    }

    #[track_caller]
    pub fn compare(&self, arguments: &str, code: i32) -> Ran {
        self.run(&format!("sds-swap compare {arguments}")).exits(code)
    }

    #[track_caller]
    pub fn yes(&self) -> Ran {
        self.compare("sds src", 0)
    }

    #[track_caller]
    pub fn no(&self) -> Ran {
        self.compare("sds src", 1)
    }

    /// What the program prints on its own copy.
    #[track_caller]
    pub fn output(&self) -> String {
        self.ok("$CC -Wall -Wextra -Werror -Isds -Isrc src/*.c sds/sds.c -o old; ./old").raw
    }

    /// With the copy gone and the flags of the answer, it prints the same.
    #[track_caller]
    pub fn moves(&self, answer: &Ran, expected: &str) {
        let command = answer.raw.lines().find_map(|line| line.strip_prefix("    cc")).unwrap();
        let command = command.replace(" ... ", " src/*.c ");
        let ran = self.ok(&format!("rm -r sds; $CC -Wall -Wextra -Werror {command} -o new; ./new"));
        assert_eq!(ran.raw, expected);
    }
}

pub fn switches(answer: &Ran) -> String {
    let words = answer.text.split(' ').filter(|word| word.starts_with("-DSDS_"));
    words.collect::<Vec<_>>().join(" ")
}
