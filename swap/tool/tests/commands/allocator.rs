//! The allocator fast path is off wherever a tree's code could notice it.

use crate::server::{OBJECTS, STRINGS, Server};

/// The server runs `code` first, with a string in `s`.
fn does(server: &Server, code: &str) {
    let first = r#"^    sds s = sdsnewlen("a", 1);"#;
    let script = format!(r"s|{first}|&\n    {{ sds s = sdsnewlen(NULL, 40); {code}; }}|");
    server.edit(&format!("{script}; 1a #include \"zmalloc.h\""), "server.c");
}

#[test]
fn a_new_reader_of_the_count() {
    let server = Server::changed("$a size_t peek(void) { return used_memory; }", "zmalloc.c");
    does(
        &server,
        r#"size_t peek(void), before = peek(); sdsfree(s); if (peek() == before) puts("not_counted")"#,
    );
    server.builds("", "").says("fast path is off, because peek (src/zmalloc.c:");
}

#[test]
fn calls_counted_in_the_allocator() {
    let server =
        Server::changed(r"s/^void \*ztrymalloc_usable(.*/int calls;\n& calls++;/", "zmalloc.c");
    does(&server, r#"extern int calls; if (calls != 2) puts("not_counted"); sdsfree(s)"#);
    server.builds("", "").says("fast path is off, because calls (src/zmalloc.c:");
}

/// The library would make other calls than the C does.
#[test]
fn calls_counted_by_a_macro() {
    let script =
        r"$i extern int calls;\n#define zmalloc_usable(...) (calls++, zmalloc_usable(__VA_ARGS__))";
    let server = Server::changed(script, "zmalloc.h");
    server.edit(r#"/"zmalloc.h"/a #undef zmalloc_usable\nint calls;"#, "zmalloc.c");
    let said = server.builds("", &[STRINGS, OBJECTS].join(" "));
    said.says("all strings depend on code that differs: zmalloc_usable (src/zmalloc.h:");
}

#[test]
fn a_function_that_the_library_bypasses() {
    let server = Server::changed(r"s/^void \*zmalloc(size_t size) {/& size++;/", "zmalloc.c");
    server
        .builds("", OBJECTS)
        .says("all objects depend on code that differs: zmalloc (src/zmalloc.c:");
}

#[test]
fn another_signature() {
    let script = r"s/^void zfree(void \*block)/int zfree(void *block)/; s/^    uncounted_free(block, measure.*/& return 0;/";
    let said =
        Server::changed(script, "zmalloc.h zmalloc.c").builds("", &[STRINGS, OBJECTS].join(" "));
    said.says("all strings depend on code that differs: zfree (src/zmalloc.h:");
}

#[test]
fn code_that_rewrites_a_header_cannot_corrupt_the_heap() {
    let server = Server::swapped();
    does(&server, r#"s[-2] = 0; sdsfree(s); if (zmalloc_used_memory() > 24) puts("miscounted")"#);
    server.loses_nothing("");
}

/// A tree like Debian's: jemalloc is the program's malloc, and its names have no prefix.
#[test]
fn the_systems_jemalloc() {
    let server = Server::swapped();
    needs!(server, "echo '#include <jemalloc/jemalloc.h>' | $CC -E -");
    server.edit(
        r"/^#define je_/d; /^extern .*(\*je_/d; /<stddef.h>/a #include <jemalloc/jemalloc.h>",
        "zmalloc.h",
    );
    server.edit(
        r"/(\*je_/d; /^static size_t class_of/d; /^static void unsized_free/d; /^static __thread/d
        /^static \(void \*uncounted_malloc\|void uncounted_free\|int control\)/,/^}/d
        s/^static size_t size_of.*/#define size_of malloc_usable_size/; s/uncounted_malloc/malloc/
        s/uncounted_free(.*/free(block), host_measurements++;/",
        "zmalloc.c",
    );
    does(
        &server,
        r#"size_t before = host_measurements; sdsfree(s); if (host_measurements > before) puts("measured")"#,
    );
    server.know("redis-7.2");
    server.loses_nothing("LINK='$(REDIS_LD) -Wl,--no-as-needed -ljemalloc'");
    server.runs_in_c("LD_PRELOAD=libc.so.6 tree/src/test-server", "measured");
}
