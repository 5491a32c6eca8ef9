//! The commands, and each way of building a tree.

use crate::server::{NUMBERS, OBJECTS, STRINGS, Server};

const SERVER: &str = "tree/src/test-server";

fn all() -> String {
    [STRINGS, NUMBERS, OBJECTS].join(" ")
}

fn stays_swapped(arguments: &str) -> Server {
    let server = Server::swapped();
    server.sh(&format!("make -s -C tree {arguments}"));
    server.runs_in_c(SERVER, "");
    server
}

#[test]
fn a_clean_tree() {
    for profile in ["redis-7.2", "valkey-9.1"] {
        let server = Server::stock(profile).on();
        server
            .ok("make -s -C tree -j4")
            .says(&format!("behaving as {profile}: 14 functions run in Rust, 0 stay in C."))
            .says(&format!("behaving as {profile}: 10 functions run in Rust, 0 stay in C."))
            .never("sdsgrowzero");
        server.ok("sds-swap status tree").says("util.c: digits10 sdigits10 string2d string2ll");
        for program in ["server", "sentinel", "cli"] {
            server.runs_in_c(&format!("tree/src/test-{program}"), "");
        }
        server.ok("nm -u tree/src/test-server").never("sds_host");
        server.ok("nm tree/src/test-server").never("choose_parser");
        // The server exports none of the library's names that the tree lacks.
        server.ok("nm -D tree/src/test-server").says(" T sdsgrowzero ").never("sdscatlen");
        assert_eq!(server.make("").text, "");
    }
}

#[test]
fn a_target_that_calls_make_again() {
    stays_swapped("valgrind");
}

#[test]
fn clang() {
    needs!(Server::swapped(), "command -v clang");
    stays_swapped("CC=clang");
}

#[test]
fn address_sanitizer_sees_a_bad_call() {
    let server = Server::swapped();
    needs!(server, "echo 'int main() {}' | cc -fsanitize=address -xc - -o probe");
    let make = "MALLOC=libc OPTIMIZATION='-O1 -g -flto -fsanitize=address' test-server";
    server.make(make).says(", 0 stay in C.");
    server.runs_in_c(&format!("ASAN_OPTIONS=detect_leaks=0 {SERVER}"), "");

    server.edit("s/^    sdsfree(s);/&\\n    s = sdsgrowzero(s, 1);/", "server.c");
    server.make(make).says(", 0 stay in C.");
    server.fails(SERVER).says("heap-use-after-free").says("in sdsgrowzero").says("server.c:11");
}

#[test]
fn edits_install_test_and_other_flags() {
    let server = stays_swapped("");
    server.append("tree/src/server.c", "");
    server.sh("make -s -C tree install PREFIX=$TOP/prefix");
    server.runs_in_c("prefix/bin/test-server", "");
    for variable in ["BUILD_TLS=yes", "MALLOC=libc"] {
        server.make(&format!("-j4 {variable}")).says("functions run in Rust");
        server.runs_in_c(SERVER, "");
    }
    server.sh("rm tree/src/test-server; make -s -C tree/src test MALLOC=libc");
    server.runs_in_c(SERVER, "");
}

#[test]
fn on_status_and_off_in_a_built_tree() {
    let server = Server::stock("redis-7.2");
    server.make("").never("sds-rs");
    server.runs_in_c(SERVER, &all());
    server.runs_in_c("tree/src/test-server -v", "-v 0123abcd built-0123abcd built-0123abcd");
    let before = server.contents();
    let status = server.fails("sds-swap status tree");
    status.says("is not swapped").says("14 functions run in Rust").says("This is a forecast");
    server.fails("sds-swap status tree/src/test-server").says("is not swapped");

    server
        .ok("sds-swap on tree/src; sds-swap status tree")
        .says("test-server is still a stock build");
    server.make("").says("run in Rust");
    server.runs_in_c(SERVER, "");
    // The commit and the build id show the library, and the id that modules compare is as it was.
    server.sh(r"tree/src/test-server -v |
        grep -Ex -e '-v 0123abcd\+sds-rs-[0-9.]+ built-0123abcd[0-9a-f]{16} built-0123abcd'");
    let stripped = server.ok("strip -o stripped tree/src/test-server; sds-swap status stripped");
    assert_eq!(server.ok("sds-swap status tree").raw, stripped.raw);
    server.edit("s/return 1;/return 2;/", "util.c");
    let status = server.ok("sds-swap status tree");
    status.says("12 functions run in Rust, 2 stay in C").says("test-server is out of date");
    server.edit("s/return 2;/return 1;/", "util.c");

    server.fails("sds-swap off tree; sds-swap status tree").says("is not swapped");
    server.make("").never("sds-rs");
    assert_eq!(server.contents(), before);
}

#[test]
fn a_newer_stock_program_is_linked_again() {
    let server = stays_swapped("");
    server.sh("rm tree/src/test-server; make -s -C tree/src -f Makefile");
    server.runs_in_c(SERVER, &all());
    server.make("").says("run in Rust");
    server.runs_in_c(SERVER, "");
}

#[test]
fn the_fragment_alone() {
    let server = Server::stock("redis-7.2");
    server.make("-f Makefile -f $TOP/data/sds.mk valgrind").says("run in Rust");
    server.runs_in_c(SERVER, "");
    server.fails("make -C tree/src -f $TOP/data/sds.mk -f Makefile").says("after its own makefile");
    // The checkout's copy finds the checkout's swap, which does not know this tree.
    server.make("-f Makefile -f $PROJECT/swap/sds.mk").says(": 0 functions run in Rust");
}

#[test]
fn cmake() {
    let server = Server::stock("valkey-9.1").on();
    needs!(server, "command -v cmake");
    let builds = |in_c: &str| {
        let said = server.ok("cmake --build out -j4");
        server.runs_in_c("out/src/valkey-server", in_c);
        said
    };
    server.sh("cmake -S tree -B out");
    builds("").says("14 functions run in Rust");
    server.runs_in_c("out/src/valkey-cli", "");

    server.edit("s/RAN_IN_C(len)/RAN_IN_C(len + 1)/", "sds.c");
    builds("sdsgrowzero").says("sdsgrowzero (src/sds.c:");
    let options = "set_source_files_properties(util.c PROPERTIES COMPILE_OPTIONS -ffast-math)";
    server.append("tree/src/CMakeLists.txt", options);
    builds("sdsgrowzero parse sdigits10 digits10").says("IEEE arithmetic");
    server.sh("sds-swap off tree");
    builds(&all()).never("in Rust");
}

#[test]
fn the_c_never_stays_silently() {
    let server = Server::swapped();
    let make = |arguments: &str| server.fails(&format!("make -s -C tree/src {arguments}"));
    make(r#"LINK="sh -c '$CC -flto -o test-server *.o -lm' --" sds-rs-check"#)
        .says("test-server is not swapped");
    make("CFLAGS=-m32").says("32-bit");

    // The two bytes at 18 name the CPU.
    server.sh(r"cp --remove-destination $PROJECT/build/swap/redis-7.2.o data
        printf '\1\1' | dd of=data/redis-7.2.o bs=1 seek=18 conv=notrunc");
    make("OPTIMIZATION=-O0").says("for another CPU");
    server.sh("head -c 1000 $PROJECT/build/swap/redis-7.2.o > data/redis-7.2.o");
    make("").says("is damaged");
    server.sh("rm data/redis-7.2.o");
    make("").says("PROFILES=redis-7.2");
}

#[test]
fn bad_arguments() {
    let server = Server::stock("redis-7.2");
    server.ok("sds-swap --help").says("sds-swap on TREE");
    server.ok("sds-swap status --help").says("sds-swap on TREE");
    server.run("sds-swap on").exits(2).says("Usage");
    server.run("sds-swap on --force tree").exits(2).says("--force");
    server.run("sds-swap status nothing").exits(1).says("No such file");
    server.fails("sds-swap on .").says("is not a Redis or Valkey tree");
    server.fails("sds-swap status data/sds-swap").says("is not swapped");
    server.fails("sds-swap verify /bin/true").says("is not a Redis or Valkey server");

    server.put("GNUmakefile", "# mine");
    let before = server.contents();
    server.fails("sds-swap on tree").says("GNUmakefile is in the way");
    server.sh("sds-swap off tree");
    assert_eq!(server.contents(), before);
}

#[test]
fn verify_needs_a_stock_server() {
    let server = stays_swapped("");
    server.fails("sds-swap verify tree/src/test-server").says("is swapped");
    server.sh("sds-swap off tree; make -C tree");
    server.fails("sds-swap verify tree/src/test-server").says("was not shown to agree");
}

#[test]
fn a_git_checkout() {
    let server = Server::stock("valkey-9.1");
    needs!(server, "command -v git");
    server.commit();
    server.write("tree/.git/info/exclude", "*.mine\n");
    server.ok("sds-swap on tree; sds-swap on tree").says("git clean -x");
    assert_eq!(server.ok("git -C tree status --porcelain").text, "");
    server.sh("git -C tree clean -qfd; sds-swap status tree; git -C tree clean -qfdx");
    server.fails("sds-swap status tree").says("is not swapped any more (`git clean -x`");
    server.sh("sds-swap off tree");
    assert_eq!(server.read("tree/.git/info/exclude"), "*.mine\n");
}

#[test]
fn profile_guided_from_a_swapped_or_a_stock_build() {
    for server in [Server::swapped(), Server::stock("redis-7.2")] {
        needs!(server, "$CC -v 2>&1 | grep '^gcc version'");
        server.sh("make -C tree/src OPTIMIZATION='-O1 -fprofile-generate' test-server; tree/src/test-server");
        server
            .sh("sds-swap on tree; make -C tree/src OPTIMIZATION='-O1 -fprofile-use' test-server");
        server.runs_in_c(SERVER, "");
    }
}

#[test]
#[cfg(target_arch = "x86_64")]
fn the_marks_for_control_flow() {
    let server = Server::swapped();
    server.builds("CFLAGS=-fcf-protection", "").says("loses its mark for IBT");
    // The C library's own start files may have no marks.
    let notes = server.ok("ld -r tree/src/.sds-rs/test-server/*.o -o all.o; readelf -n all.o");
    notes.says("x86 feature: SHSTK");
}

#[test]
fn a_copy_of_a_built_tree() {
    let server = Server::swapped();
    server.loses_nothing("");
    server.ok("cp -a tree copy; sds-swap on copy").says("This is a forecast");
    server.ok("make -C copy/src OPTIMIZATION=-O0 test-server").says(", 0 stay in C.");
    server.runs_in_c("copy/src/test-server", "");
}

#[test]
fn a_newer_swap_links_again() {
    let server = Server::swapped();
    server.loses_nothing("");
    server.sed("data", "/^sdsgrowzero /d", "fingerprints.txt");
    server.builds("", "sdsgrowzero").says("sdsgrowzero (src/sds.c:");
}
