//! A stand-in for a server in `tree`, and a swap in `data` that knows only its code. Its functions
//! print their names, so a program's output lists those that ran in C.

use std::{ops::Deref, sync::OnceLock};

use crate::harness::{Ran, Sandbox};

pub const STRINGS: &str = "sdsnewlen sdsgrowzero sdsRemoveFreeSpace sdsfree";
pub const NUMBERS: &str = "parse sdigits10 digits10 zzlStrtod a_wrong_score";
pub const OBJECTS: &str = "createStringObject dupStringObject collateStringObjects";

pub struct Server(Sandbox);

impl Deref for Server {
    type Target = Sandbox;

    fn deref(&self) -> &Sandbox {
        &self.0
    }
}

impl Server {
    /// A tree with the code that is recorded for a profile.
    pub fn stock(profile: &str) -> Self {
        static TABLE: OnceLock<String> = OnceLock::new();
        let table = TABLE.get_or_init(|| {
            let server = Self::unrecorded("valkey-9.1");
            server.write("data/fingerprints.txt", "");
            server.know("valkey-9.1");
            server.plant("redis-7.2");
            server.know("redis-7.2");
            server.read("data/fingerprints.txt")
        });
        let server = Self::unrecorded(profile);
        server.write("data/fingerprints.txt", table);
        server
    }

    pub fn swapped() -> Self {
        Self::stock("redis-7.2").on()
    }

    pub fn on(self) -> Self {
        self.sh("sds-swap on tree");
        self
    }

    /// The change comes after `on`, as a pull does.
    #[track_caller]
    pub fn changed(script: &str, files: &str) -> Self {
        let server = Self::swapped();
        server.edit(script, files);
        server
    }

    fn unrecorded(profile: &str) -> Self {
        let server = Self(Sandbox::new("data"));
        server.append("data/rules.txt", "switch SDS_PLAIN_NAMES HOST_VALKEY HOST_VERSION");
        server.plant(profile);
        server
    }

    fn plant(&self, profile: &str) {
        self.sh(r#"rm -rf tree; cd "$PROJECT"; cp -r swap/tool/tests/fixtures/tree "$TOP"
            cp c-tests/host/{*.h,alone/*.c,state.c} include/{sds,robj}.h "$TOP/tree/src""#);
        // No server's header gives its functions other names, or wraps them.
        self.edit(
            "/^#define .* sdsrs_/d; /^#pragma redefine_extname/d; /^#include .sds_checks/d",
            "sds.h robj.h",
        );
        self.edit("/^#define USE_JEMALLOC/d", "zmalloc.h");
        self.edit("1i #define SDS_HOST_VALKEY_STRTOD_N", "parsers.c");
        for name in ["sds.h", "server.h", "zmalloc.c"] {
            self.put(
                &format!("../deps/{name}"),
                "#error \"a dependency has a file of this name too\"",
            );
        }
        let (valkey, version) = if profile == "valkey-9.1" { (1, 901) } else { (0, 702) };
        self.edit(&format!("s/FLAVOUR 0/FLAVOUR {version}/"), "sds.c");
        if valkey == 1 {
            let fields = "unsigned hasexpire : 1, hasembkey : 1, hasembval : 1, refcount : 29;";
            self.edit(&format!("s/^    int refcount;/{fields}/"), "robj.h");
        }
        let macros = format!("#define HOST_VALKEY {valkey}\n#define HOST_VERSION {version}");
        self.put("../host.h", &format!("#define SDS_PLAIN_NAMES\n{macros}"));
        self.put("version.h", "#define REDIS_VERSION \"255.255.255\"");
    }

    /// Records the tree as it is now, as the swap's maintainers would.
    pub fn know(&self, profile: &str) {
        self.sh(&format!(
            "mkdir -p known/Test; ln -sfn ../../tree known/Test/1; echo tree {profile} Test 1 > table
            sds-swap record-all known table; cat table >> data/fingerprints.txt"
        ));
    }

    #[track_caller]
    pub fn edit(&self, script: &str, files: &str) {
        self.sed("tree/src", script, files);
    }

    /// A new file, from the tree's `src`.
    pub fn put(&self, path: &str, lines: &str) {
        self.write(&format!("tree/src/{path}"), format!("{lines}\n"));
    }

    pub fn rule(&self, lines: &str) {
        self.append("tree/src/Makefile", lines);
    }

    #[track_caller]
    pub fn make(&self, arguments: &str) -> Ran {
        self.ok(&format!("make -s -C tree/src {arguments}"))
    }

    /// Builds the server quickly, and checks which functions then run in C.
    #[track_caller]
    pub fn builds(&self, arguments: &str, in_c: &str) -> Ran {
        let said = self.make(&format!("OPTIMIZATION=-O0 test-server {arguments}"));
        assert_eq!(self.ok("tree/src/test-server").text, in_c, "{}", said.raw);
        said
    }

    #[track_caller]
    pub fn runs_in_c(&self, program: &str, names: &str) {
        assert_eq!(self.ok(program).text, names);
    }

    /// Everything runs in Rust, with every fast path.
    #[track_caller]
    pub fn loses_nothing(&self, arguments: &str) {
        self.builds(arguments, "").says(", 0 stay in C.");
        assert!(!self.glue_has("PLAIN_HEAP"));
    }

    pub fn glue_has(&self, name: &str) -> bool {
        self.read("tree/src/.sds-rs/test-server/host.c")
            .contains(&format!("#define SDS_HOST_{name} 1"))
    }

    /// Every name in the tree, and all contents but those of objects, which differ under LTO.
    pub fn contents(&self) -> String {
        self.ok("cd tree; find . -type f ! -name '*.o' | sort | xargs cksum; find . | sort").raw
    }

    pub fn commit(&self) {
        self.sh("cd tree; git init -q; git add .; git -c user.name=a -c user.email=a@example.com commit -qm a");
    }
}
