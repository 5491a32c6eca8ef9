//! The table of fingerprints, and how it is made.

use std::fs;

use crate::{
    harness::{Sandbox, project},
    server::Server,
};

/// A change here turns every recorded tree and copy into an unknown one. If it is meant, run
/// `sds-swap record-all` on `swap/fingerprints.txt`, and then on `pinned.txt`. The fingerprints that
/// users have recorded must still be recognised.
#[test]
fn the_corpus_has_its_pinned_fingerprints() {
    let sandbox = Sandbox::new("data");
    sandbox.sh(
        "cp -r $PROJECT/swap/tool/tests/fixtures .; cd fixtures; mkdir Test; mv corpus copy Test
        cp pinned.txt table; sds-swap record-all . table; diff pinned.txt table",
    );
}

/// A profile or an export that was added without recording again would never be used.
#[test]
fn every_profile_and_export_is_recorded() {
    let read = |path| fs::read_to_string(project().join(path)).unwrap();
    let (table, library) = (read("swap/fingerprints.txt"), read("build/swap/library.txt"));
    let has = |name: &str, profile: &str| {
        table.lines().any(|line| line.starts_with(&format!("{name} ")) && line.contains(profile))
    };
    let versions = read("versions.txt");
    let profiles = versions.lines().filter(|line| line.starts_with(char::is_alphabetic));
    for profile in profiles.filter_map(|line| line.split(' ').next()) {
        assert!(has("createObject", profile) && has("zzlStrtod", profile), "{profile}");
    }
    for name in library.split_once("offers ").unwrap().1.split_whitespace() {
        assert!(has(name, "redis-") || has(name, "valkey-"), "{name}");
    }
}

#[test]
fn recording_everything_needs_everything() {
    let server = Server::stock("redis-7.2");
    server.write("table", "tree redis-7.2 Test 1 2\n");
    server
        .fails("sds-swap record-all known table")
        .says("unpack these first: known/Test/1 known/Test/2");
    assert_eq!(server.read("table"), "tree redis-7.2 Test 1 2\n");
}

#[test]
fn a_refused_variant_stays_in_c_though_it_is_recorded() {
    let server = Server::changed("s/RAN_IN_C(len)/RAN_IN_C(len + 1)/", "sds.c");
    server.know("redis-7.2");
    server.loses_nothing("");
    server.sh(r"sed -n 's/^\(sdsgrowzero [^.]*\).*/\1 redis-7.2/p' table >> data/refused.txt");
    server.builds("", "sdsgrowzero").says("is known to behave otherwise than the library");
    server.know("redis-7.2");
    assert!(!server.read("table").contains("sdsgrowzero"));
}

/// Format 1 has no sketch.
#[test]
fn a_record_of_format_1() {
    let server = Server::swapped();
    server.sh(r"sed -n 's/^\(sdsgrowzero \S*\) \S*/\1/p' data/fingerprints.txt > old");
    server.sed("data", "/^sdsgrowzero /d", "fingerprints.txt");
    server.ok("sds-swap status tree").says("1 stays in C");
    server.ok("mv old tree/sds-swap.txt; sds-swap status tree").says("0 stay in C");
}

#[test]
fn a_tree_is_not_recorded_for_the_wrong_profile() {
    let server = Server::stock("redis-7.2");
    server.fails("sds-swap record valkey-9.1 tree").says("that of redis-7.2");
    server.fails("sds-swap record redis-1.0 tree").says("there is no server profile");
}
