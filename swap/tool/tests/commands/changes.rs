//! What the swap makes of changes to a tree's source.

use crate::server::{OBJECTS, STRINGS, Server};

#[test]
fn comments_and_spacing() {
    let script =
        r#"/^ *#\|\\$\|\/\*\|^ \*/!s|[;{(]|& /* } " */\n\t|g; s|^#define FLAVOUR.*|& // why|"#;
    Server::changed(script, "sds.c util.c object.c tree.h").loses_nothing("");
}

#[test]
fn names_of_locals_const_and_0() {
    let script = r"s/\blen\b/length/g; s/\bmore\b/s2/g; s/\bvstr\b/bytes/g; s/\bvlen\b/count/g";
    let server = Server::changed(script, "sds.c util.c object.c t_zset.c");
    server.edit(r"/^void zfree/,/^}/s/\bblock\b/memory/g", "zmalloc.c zmalloc.h");
    server.edit("s/size_t length/const &/", "sds.c");
    server.edit(r"s/return 0;/return '\\0';/", "util.c");
    server.loses_nothing("");
}

#[test]
fn a_body() {
    let server = Server::changed(r"s/RAN_IN_C(len);/if (len > 100) return NULL;\n&/", "sds.c");
    let why = "1 function stays in C, because sdsgrowzero (src/sds.c:21) has changed at line 22:";
    server.builds("", "sdsgrowzero").says(why);
    server.ok("sds-swap status tree/src/test-server").says(why);
}

#[test]
fn a_function_that_another_calls() {
    let server = Server::changed("s/return 1;/return 2;/", "util.c");
    server.builds("", "sdigits10 digits10").says("digits10 sdigits10");
}

#[test]
fn the_resolver_of_an_ifunc() {
    let server = Server::changed("/ifunc/!s/^    return parse;/    return *parse;/", "util.c");
    server.builds("", "parse").says("choose_parser (src/util.c:");
}

#[test]
fn a_score_that_is_not_a_plain_decimal() {
    let server = Server::changed(r#"s/"2.59"/"+2.5"/"#, "server.c");
    server.builds("", "zzlStrtod a_wrong_score").says("0 stay in C");
    server.ok("sds-swap status tree").says("t_zset.c, for plain decimals: zzlStrtod");
}

#[test]
fn another_parser_of_scores() {
    let server = Server::changed("s/return -1;/return 2.5;/", "t_zset.c");
    server.builds("", "zzlStrtod").says("because zzlStrtod (src/t_zset.c:");
}

#[test]
fn a_tree_without_sorted_sets() {
    let server = Server::changed("s/t_zset/scores/", "Makefile");
    server.sh("mv tree/src/t_zset.c tree/src/scores.c");
    server.builds("", "zzlStrtod a_wrong_score").says("13 functions run in Rust");
}

#[test]
fn a_signature() {
    let script = "s/sdsRemoveFreeSpace(sds s,/& __attribute__((unused)) long more,/; \
                  s/sdsRemoveFreeSpace(s,/& 1,/";
    let server = Server::changed(script, "sds.h sds.c server.c");
    server.builds("", "sdsRemoveFreeSpace").says("because sdsRemoveFreeSpace (");
}

#[test]
fn a_new_function() {
    let server = Server::changed("$a void sdsFromTheFuture(void) {}", "sds.c");
    server.builds("", "").says("because the library has no such function: sdsFromTheFuture");
    assert!(!server.glue_has("PLAIN_HEAP"));
}

#[test]
fn what_all_strings_depend_on() {
    for (culprit, script, file) in [
        ("sdshdr8", "s/uint8_t len;/uint16_t len;/", "sds.h"),
        ("SDS_MAX_PREALLOC", "s/^#define SDS_MAX_PREALLOC.*/& * 2/", "sds.h"),
        ("block_size", "s/+ len +/+ 2 * len +/", "sds.c"),
        (
            "SDS_MAX_PREALLOC",
            r"$i #undef SDS_MAX_PREALLOC\n#define SDS_MAX_PREALLOC 4096",
            "zmalloc.h",
        ),
    ] {
        let server = Server::changed(script, file);
        let said = server.builds("", &[STRINGS, OBJECTS].join(" "));
        said.says(&format!("all strings depend on code that differs: {culprit} ("));
        assert!(!server.glue_has("OBJECTS"));
    }
}

#[test]
fn the_layout_of_objects() {
    let server = Server::changed(r"s/^ *void \*ptr;/& long more;/", "robj.h");
    // Without objects the glue must need none of the server's state.
    server.put("state.c", "");
    server.builds("", OBJECTS).says("all objects depend on code that differs: robj (");
}

#[test]
fn another_float_parser() {
    let server = Server::stock("valkey-9.1").on();
    server.edit("s/^int string2d(.*{/& (void)0;/", "util.c");
    server.put("parsers.c", "");
    server.builds("all", "").says("because string2d (");
}

#[test]
fn a_signature_that_the_glue_calls() {
    let script = "s/^unsigned LRU_CLOCK(void)/unsigned long LRU_CLOCK(void)/";
    let server = Server::changed(script, "server.h services.c");
    server.builds("", OBJECTS).says("the signature of LRU_CLOCK (");
}

#[test]
fn a_function_that_the_profile_keeps() {
    let server = Server::changed("s/{ sdigits10(1);/& digits10(1);/", "util.c");
    server.sed("data", "s/^redis-7.2 /&keep:digits10 /", "versions.txt");
    server.builds("", "digits10").says("because the compiler inlines");
    server.ok("sds-swap status tree").says("util.c: sdigits10 string2d string2ll");
}

#[test]
fn byte_order_marks_and_crlf() {
    let files = "sds.h sds.c util.c object.c zmalloc.c t_zset.c release.c";
    Server::changed(r"1s/^/\xef\xbb\xbf/; s/$/\r/", files).loses_nothing("");
}

#[test]
fn code_for_tests_or_for_other_systems() {
    for condition in ["ifdef REDIS_TEST", "if defined(__APPLE__) && FAST", "ifndef __linux__"] {
        let inside = format!(
            r"/^\(sds sdsnewlen\|void zfree\)(.*{{$/a #{condition}\n    puts(__FILE__);\n#endif"
        );
        let server = Server::changed(&inside, "sds.c zmalloc.c");
        server.append(
            "tree/src/zmalloc.c",
            &format!("#{condition}\nint zmalloc_test(void) {{ return 0; }}\n#endif"),
        );
        server.loses_nothing("");
    }
}

#[test]
fn test_code_that_is_compiled() {
    let script = r"/^sds sdsgrowzero(/a #ifdef REDIS_TEST\n    len++;\n#endif";
    let server = Server::changed(script, "sds.c");
    server
        .builds("CFLAGS=-DREDIS_TEST", "sdsgrowzero")
        .says("sdsgrowzero (src/sds.c:21) has changed");
}

/// sds.c reads sds.h before zmalloc.h, so there the macro is not yet defined.
#[test]
fn a_usual_macro_that_is_defined_too_late() {
    let server = Server::changed("1i #define HAVE_MALLOC_SIZE 1", "zmalloc.h");
    server.know("redis-7.2");
    let unusual = r"/^#define SDS_MAX_PREALLOC/a #ifndef HAVE_MALLOC_SIZE\n#undef SDS_MAX_PREALLOC\n#define SDS_MAX_PREALLOC 9\n#endif";
    server.edit(unusual, "sds.h");
    server.builds("", &[STRINGS, OBJECTS].join(" ")).says("differs: SDS_MAX_PREALLOC (");
}

#[test]
fn a_helper_that_nothing_uses() {
    Server::changed("$a static inline int flags_of(sds s) { return s[-1]; }", "sds.c")
        .loses_nothing("");
}
