//! What an operator does about a change that the swap does not know: `verify`, `record` and `keep`.

use crate::server::{NUMBERS, OBJECTS, STRINGS, Server};

const HARMLESS: &str = "s/rest > 9/rest >= 10/";
const HARMFUL: &str = "s/rest > 9/rest > 10/";
/// The tree's other functions only print their names, so the test is kept to these two.
const TESTED: &str = "export ONLY=count_digits OPERATIONS=5000;";
const COUNTERS: &str = "uint32_t digits10(uint64_t value) {
    uint32_t digits = 1;
    for (uint64_t rest = value; rest > 9; rest /= 10) digits++;
    return digits;
}
uint32_t sdigits10(int64_t value) { return digits10(value < 0 ? -(uint64_t)value : (uint64_t)value) + (value < 0); }";

/// A known tree whose `digits10` really counts, with the swap where `make install` puts it.
fn installed() -> Server {
    let server = Server::stock("redis-7.2");
    server.edit(r"/^uint32_t s\?digits10/,/^}/d", "util.c");
    server.append("tree/src/util.c", COUNTERS);
    server.edit("s/^OPTIMIZATION = .*/OPTIMIZATION = -O0/", "Makefile");
    server.know("redis-7.2");
    server.sh("mkdir -p lib/sds; mv data lib/sds/swap; ln -sf ../lib/sds/swap/sds-swap bin");
    server.on()
}

fn in_c(server: &Server, tree: &str) -> bool {
    let status = server.ok(&format!("sds-swap status {tree}/src/test-server"));
    !status.text.contains(" 0 stay in C.")
}

#[test]
fn a_harmless_change_is_accepted_and_survives_a_clone() {
    let server = installed();
    needs!(server, "command -v git");
    let tables = server.ok("cksum lib/sds/swap/*").raw;
    server.edit(HARMLESS, "util.c");
    let built = server.make("test-server");
    built.says("digits10 (src/util.c:").says("has changed at line");
    built.says("That costs digits10 and sdigits10.").says("run `sds-swap record`");
    assert!(in_c(&server, "tree"));

    let verified = server.ok(&format!("{TESTED} sds-swap verify tree"));
    verified.says("passed: digits10 (").says("digits10 ran 10000 times");
    assert!(!server.top.join("tree/sds-swap.txt").exists());
    let recorded = server.ok(&format!("{TESTED} sds-swap record tree"));
    recorded.says("Accepted digits10 into").says("evidence, and no proof");
    assert_eq!(server.ok("cksum lib/sds/swap/*").raw, tables);
    server.make("test-server SDS_SWAP_STRICT=1").says(" 0 stay in C.");

    server.sh("sds-swap off tree; make -s -C tree/src clean");
    server.commit();
    server.sh(
        "git clone -q tree clone; export SDS_SWAP_STRICT=1; sds-swap on clone; make -s -C clone",
    );
    assert!(!in_c(&server, "clone"));
    server.ok(&format!("{TESTED} sds-swap record clone")).says("There is no change to accept.");
}

#[test]
fn a_change_of_behaviour_is_refused() {
    let server = installed();
    server.edit(HARMFUL, "util.c");
    server.fails(&format!("{TESTED} sds-swap verify tree")).says("FAILED: digits10 (");
    // Naming it does not overrule the test.
    server
        .fails(&format!("{TESTED} sds-swap record tree digits10"))
        .says("Refused, and left in C: digits10.");
    assert!(!server.top.join("tree/sds-swap.txt").exists());
    server.make("test-server").says("2 stay in C");

    server.write("tree/sds-swap.txt", "\u{feff}# ours\rkeep digits10 sdigits10\r\n");
    server
        .ok(&format!("{TESTED} SDS_SWAP_STRICT=1 sds-swap verify tree"))
        .says("not tested: digits10 (");
}

#[test]
fn a_change_that_the_test_does_not_reach_must_be_named() {
    let server = installed();
    server.edit(HARMLESS, "util.c");
    server.edit("s/RAN_IN_C(len)/RAN_IN_C(len + 1)/", "sds.c");
    server.make("test-server").says("3 stay in C");
    let said = server.fails(&format!("{TESTED} sds-swap record tree"));
    said.says("NOT REACHED: sdsgrowzero (").says("Accepted digits10 into");
    said.says("sds-swap record tree sdsgrowzero");
    server.fails("sds-swap record tree sdsgrow").says("sdsgrow is no definition");

    server.append("tree/sds-swap.txt", "# a line of mine");
    server
        .ok(&format!("{TESTED} sds-swap record tree sdsgrowzero"))
        .says("Accepted sdsgrowzero into");
    server.ok("cat tree/sds-swap.txt").says("# a line of mine").says(": not tested sdsgrowzero ");
    server.make("test-server").says(" 0 stay in C.");
}

#[test]
fn a_dependency_is_never_taken_for_tested() {
    let server = installed();
    server.append("lib/sds/swap/rules.txt", "library digits10 deps/digits.h");
    server.put("../deps/digits.h", "int old;");
    server.sh("ln -s lib/sds/swap data");
    server.know("redis-7.2");
    server.put("../deps/digits.h", "int new;");
    server.fails(&format!("{TESTED} sds-swap record tree")).says("NOT REACHED: deps/digits.h");
}

#[test]
fn a_large_loss_builds_with_a_warning() {
    let server = Server::changed("s/+ len +/+ 2 * len +/", "sds.c");
    let said = server.builds("all", &[STRINGS, OBJECTS].join(" "));
    said.says("***** sds-rs").says("WARNING: Lost:").says("`sds-swap record`");
    said.says("`keep FUNCTION...`").says("with each function that stays in C");
    // The warning comes again, though there is nothing to build.
    server.make("OPTIMIZATION=-O0").says("WARNING: Lost:");
}

#[test]
fn a_tree_with_nothing_to_replace_still_builds() {
    let server = Server::changed("s/RAN_IN_C(/(void)0, &/", "sds.c util.c object.c t_zset.c");
    server.builds("", &[STRINGS, NUMBERS, OBJECTS].join(" ")).says("WARNING: Lost:");
    server.fails("sds-swap status tree/src/test-server").says("has no function in Rust");
}

#[test]
fn strict_mode_fails_on_a_loss_that_is_not_expected() {
    for (script, file, name) in [
        ("s/RAN_IN_C(len)/RAN_IN_C(len + 1)/", "sds.c", "sdsgrowzero"),
        ("$a size_t peek(void) { return used_memory; }", "zmalloc.c", "allocator"),
    ] {
        let server = Server::changed(script, file);
        let commands = [
            "make -s -C tree/src OPTIMIZATION=-O0",
            "sds-swap status tree",
            "sds-swap status tree/src/test-server",
        ];
        server.fails(&format!("{} SDS_SWAP_STRICT=1", commands[0])).says(&format!("`keep {name}`"));
        for command in commands {
            server.sh(command);
            server.fails(&format!("SDS_SWAP_STRICT=1 {command}")).says("allows no loss");
        }
        server.write("tree/sds-swap.txt", format!("keep {name}\n"));
        commands.iter().for_each(|command| server.sh(&format!("SDS_SWAP_STRICT=1 {command}")));
    }
}

/// The fix is recorded for one profile only.
#[test]
fn a_backport_needs_no_record() {
    let fix = "s/RAN_IN_C(len)/RAN_IN_C(len + 1)/";
    let later = Server::stock("valkey-9.1");
    later.edit(fix, "sds.c");
    later.know("valkey-9.1");
    let server = Server::changed(fix, "sds.c");
    server.write("data/fingerprints.txt", later.read("data/fingerprints.txt"));
    server.loses_nothing("");
}
