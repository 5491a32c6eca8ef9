//! `on` and `off` harm no file of a user's, whatever stops them.

use crate::server::Server;

const EXCLUDE: &str = "tree/.git/info/exclude";
const HOOK: &str = "tree/src/GNUmakefile";

fn checkout(lines: &[u8]) -> Server {
    let server = Server::stock("valkey-9.1");
    server.commit();
    server.write(EXCLUDE, lines);
    server.write("expected", lines);
    server
}

#[track_caller]
fn off_restores(server: &Server) {
    server.sh(&format!("sds-swap off tree; cmp expected {EXCLUDE}"));
    assert_eq!(server.ok("git -C tree status --porcelain --ignored").text, "");
}

#[test]
fn the_exclude_file_keeps_every_byte() {
    for lines in [&b"caf\xe9\n"[..], b"\xef\xbb\xbfa\r\nb\r\n", b"no newline", b""] {
        let server = checkout(lines).on();
        assert_eq!(server.ok("git -C tree status --porcelain").text, "");
        off_restores(&server);
    }
}

#[test]
fn a_write_that_fails() {
    let server = checkout(b"mine\n");
    // The first run is killed by the signal, and the second sees the error.
    for limit in ["ulimit -f 0", "trap '' XFSZ; ulimit -f 0"] {
        let _ = server.fails(&format!("({limit}; sds-swap on tree)"));
        server.sh(&format!("cmp expected {EXCLUDE}; test ! -e {HOOK}"));
        server.sh("sds-swap on tree; sds-swap status tree");
        let _ = server.fails(&format!("({limit}; sds-swap off tree)"));
        server.sh(&format!("grep -x mine {EXCLUDE}"));
        off_restores(&server);
    }
}

#[test]
fn many_at_once() {
    let server = checkout(b"mine\n");
    server.sh("seq 6 | xargs -P 6 -I{} sds-swap on tree");
    assert_eq!(server.read(EXCLUDE).matches("/src/GNUmakefile").count(), 1);
    off_restores(&server);
}

#[test]
fn a_users_line_in_the_place_of_ours() {
    let server = checkout(b"/mine\n").on();
    server.sed(".", r"/\.sds-rs/d", EXCLUDE);
    off_restores(&server);
}

#[test]
fn a_checkout_that_has_moved() {
    let server = checkout(b"mine\n");
    server.sh("mv tree before; sds-swap on before; mv before tree");
    off_restores(&server);
}

#[test]
fn an_empty_hook() {
    let server = Server::stock("redis-7.2");
    server.sh(&format!("touch {HOOK}; sds-swap off tree; test ! -e {HOOK}; touch {HOOK}"));
    server.on().loses_nothing("");
}

#[test]
fn a_line_that_was_added_to_the_hook() {
    let server = Server::swapped();
    server.append(HOOK, "$(info a line of mine)");
    let server = server.on();
    server.builds("", "").says("a line of mine");
    server.ok("sds-swap off tree").says("GNUmakefile stays");
    server.make("OPTIMIZATION=-O0 test-server").says("a line of mine").never("in Rust");
    server.on().builds("", "").says("a line of mine");
}

#[test]
fn a_makefile_in_lower_case() {
    let server = Server::stock("redis-7.2");
    server.put("makefile", "$(info a makefile of mine)\ninclude Makefile");
    server.on().builds("", "").says("a makefile of mine");
}

#[test]
fn a_link_in_the_way() {
    for path in [HOOK, "tree/src/.sds-rs"] {
        let server = Server::stock("redis-7.2");
        server.sh(&format!("ln -s $TOP/outside {path}"));
        server.fails("sds-swap on tree").says("is in the way");
        server.sh(&format!("sds-swap off tree; test -L {path}; test ! -e outside"));
    }
}

#[test]
fn a_users_file_in_the_work_directory() {
    let server = Server::swapped();
    server.put(".sds-rs/notes", "mine");
    server.ok("sds-swap off tree").says(".sds-rs stays");
    assert_eq!(server.read("tree/src/.sds-rs/notes"), "mine\n");
}

#[test]
fn an_install_path_that_is_odd_or_has_moved() {
    let server = Server::swapped();
    server.sh(r#"odd='a (b) & [c] $d #e %f "g'; mv data "$odd"; ln -sf "../$odd/sds-swap" bin"#);
    server.fails("make -C tree/src").says("sds-swap has moved or is gone");
    server.fails("sds-swap status tree").says("has moved or is gone");
    server.on().loses_nothing("");
}

#[test]
fn the_hook_of_format_1() {
    let server = Server::stock("redis-7.2");
    let heading = "# Written by `sds-swap on`, and removed by `sds-swap off`.";
    let hook =
        format!("{heading}\ninclude Makefile\ninclude {}/data/sds.mk\n", server.top.display());
    server.write(HOOK, hook);
    server.loses_nothing("");
    server.sh(&format!("sds-swap status tree; sds-swap off tree; test ! -e {HOOK}"));
}

#[test]
fn off_tells_a_cmake_build_what_to_do() {
    Server::stock("valkey-9.1").on().ok("sds-swap off tree").says("must be configured again");
}

#[test]
fn a_tree_of_another_server() {
    let server = Server::stock("redis-7.2");
    server.sh("mv tree/src/object.c tree/src/object.cpp");
    server.fails("sds-swap on tree").says("is not a Redis or Valkey tree: it has no src/object.c");
}
