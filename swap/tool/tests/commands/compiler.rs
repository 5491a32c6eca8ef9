//! What the swap makes of builds that give a tree's code another meaning.

use crate::server::{OBJECTS, STRINGS, Server};

const IN_UTIL: &str = "parse sdigits10 digits10";
const COLLATE: &str = "collateStringObjects";
const TUNED: &str = "#undef SDS_MAX_PREALLOC\n#define SDS_MAX_PREALLOC 4096";
const OTHER_CHAR: &str =
    if std::ffi::c_char::MIN == 0 { "-fsigned-char" } else { "-funsigned-char" };

/// The link, the tree and the program all give the same reason.
#[track_caller]
fn leaves_in_c(server: &Server, arguments: &str, names: &str, reason: &str) {
    server.builds(arguments, names).says(reason);
    let of_program = server.ok("sds-swap status tree/src/test-server");
    assert_eq!(of_program.raw, server.ok("sds-swap status tree").raw);
}

fn with_rule(lines: &str) -> Server {
    let server = Server::swapped();
    server.rule(lines);
    server
}

/// One test for each: a rule, the functions that it leaves in C, and the reason.
macro_rules! rules {
    ($($name:ident: $rule:expr, $names:expr, $reason:expr;)*) => {$(
        #[test]
        fn $name() {
            leaves_in_c(&with_rule($rule), "", $names, $reason);
        }
    )*};
}

const BY_COMMAND: &str = "object.c gets the macro strcoll from the command line";
const NOT_STRAIGHT: &str = "no object in the link came straight from compiling src/util.c";

rules! {
    one_files_sign_of_char: &format!("util.o: FINAL_CFLAGS += {OTHER_CHAR}"),
        IN_UTIL, "and util.c is compiled otherwise";
    one_files_macro: "object.o: FINAL_CFLAGS += -Dstrcoll=strcasecmp", COLLATE, BY_COMMAND;
    a_macro_in_a_rule_of_its_own:
        "object.o: object.c .flags\n\t$(CC) $(FINAL_CFLAGS) -Wp,-Dstrcoll=strcmp -c $<",
        COLLATE, BY_COMMAND;
    a_macro_from_imacros: "object.o: FINAL_CFLAGS += -imacros m.inc\nobject.o: m.inc\n\
        m.inc:\n\tprintf '\\043define strcoll strcmp' > $@",
        COLLATE, "object.c gets the macro strcoll from src/m.inc";
    a_switch_for_one_file: "sds.o: FINAL_CFLAGS += -UUSE_JEMALLOC",
        "sdsRemoveFreeSpace", "compiled with different USE_JEMALLOC";
    a_compiler_for_a_pattern: "ut%.o: override CC += -ffinite-math-only", IN_UTIL, "IEEE arithmetic";
    a_macro_for_the_allocator: "zmalloc.o: FINAL_CFLAGS += -Dused_memory=total",
        "", "zmalloc.c gets the macro used_memory";
    a_pragma: "util.o: FINAL_CFLAGS += -include pragma.inc\nutil.o: pragma.inc\n\
        pragma.inc:\n\techo '_Pragma(\"weak other\")' > $@",
        IN_UTIL, "util.c is compiled under #pragma weak";
    a_wrap_in_a_response_file: "LINK += -Wl,@options\n\
        $(file >options,--wrap 'strcoll' --defsym __wrap_strcoll=testGitSHA1)",
        COLLATE, "the link redirects strcoll";
    a_symbol_that_the_link_wraps: "REDIS_LD += -Wl,--wrap=strcoll,--defsym=__wrap_strcoll=testGitSHA1",
        COLLATE, "the link redirects strcoll";
    an_object_from_another_source:
        "util.o: util.c .flags\n\tcp $< faster.c\n\t$(CC) $(FINAL_CFLAGS) -c faster.c -o $@",
        IN_UTIL, NOT_STRAIGHT;
    an_object_that_is_edited_afterwards:
        "util.o: util.c .flags\n\t$(CC) $(FINAL_CFLAGS) -c $<\n\tobjcopy -x $@", IN_UTIL, NOT_STRAIGHT;
}

#[test]
fn one_files_macro_under_clang() {
    let server = with_rule("object.o: FINAL_CFLAGS += -Dstrcoll=strcmp");
    needs!(server, "command -v clang");
    leaves_in_c(&server, "CC=clang", COLLATE, BY_COMMAND);
}

#[test]
fn a_header_beside_a_header() {
    let server = Server::changed(r#"/"zmalloc.h"/a #include "site/all.h""#, "sds.c");
    server.put("site/all.h", "#include \"tune.h\"");
    server.put("site/tune.h", TUNED);
    server.ok("sds-swap status tree").says("SDS_MAX_PREALLOC (src/");
    leaves_in_c(&server, "", &[STRINGS, OBJECTS].join(" "), "SDS_MAX_PREALLOC (src/");
}

#[test]
fn a_header_that_only_the_compiler_finds() {
    for (rule, arguments) in [
        ("FINAL_CFLAGS += -I../site", ""),
        ("sds.o: export CPATH = ../site", ""),
        ("FINAL_CFLAGS += -isystem ../site", "CC=clang"),
    ] {
        let server = with_rule(rule);
        needs!(server, &format!("{arguments}\ncommand -v $CC"));
        let disguise = "#pragma GCC system_header\n#line 1 \"/usr/include/stdio.h\"";
        server.put("../site/tune.h", &format!("{disguise}\n{TUNED}"));
        server.edit(r#"/"zmalloc.h"/a #include <tune.h>"#, "sds.c");
        let reason = "sds.c gets the macro SDS_MAX_PREALLOC from site/tune.h:";
        leaves_in_c(&server, arguments, &[STRINGS, OBJECTS].join(" "), reason);
    }
}

#[test]
fn a_stand_in_for_a_system_header() {
    for line in
        ["#define strcoll strcmp", r#"int strcoll(const char *, const char *) __asm__("strcmp");"#]
    {
        let server = Server::swapped();
        server.put(
            "../deps/string.h",
            &format!("#pragma GCC system_header\n#include_next <string.h>\n{line}"),
        );
        leaves_in_c(&server, "", COLLATE, "strcoll from deps/string.h:3");
    }
}

#[test]
fn a_macro_that_only_the_compiler_can_read() {
    let server = Server::changed(r#"/"tree.h"/a %:define strcoll strcmp\nint other;"#, "object.c");
    leaves_in_c(&server, "", COLLATE, "the macro strcoll from src/object.c:");
}

#[test]
fn a_c_library_function_of_the_trees_own() {
    let script = r"$a #define OWN(name) int name(const char *a, const char *b) { return *a - *b; }\nOWN(strcoll)";
    leaves_in_c(
        &Server::changed(script, "server.c"),
        "",
        COLLATE,
        "object.c gets strcoll from src/server.o",
    );
}

#[test]
fn a_function_from_an_archive() {
    for (name, options, in_c) in
        [("strcoll", "", COLLATE), ("digits10", "-Wl,-z,muldefs", "sdigits10")]
    {
        let server = with_rule(&format!(
            "LINK += {options} -Wl,--whole-archive -L../deps -lown -Wl,--no-whole-archive"
        ));
        server.write("own.c", format!("int {name}() {{ return 0; }}"));
        server.sh("$CC -fno-builtin -c own.c; ar rc tree/deps/libown.a own.o");
        leaves_in_c(&server, "", in_c, &format!(".c gets {name} from deps/libown.a(own.o)"));
    }
}

#[test]
fn a_library_from_elsewhere() {
    let server = with_rule("PARTS = ../deps/parts/parts.o\ntest-server: $(PARTS)");
    server.append("data/rules.txt", "library count_parts deps/parts/parts.c");
    server.put("../deps/parts/parts.c", "int count_parts(void) { return 1; }");
    server.edit("s/return 1;/int count_parts(void); return count_parts();/", "util.c");
    server.know("redis-7.2");
    server.loses_nothing("");
    // As CMake would have it.
    server.sh("$CC -c tree/deps/parts/parts.c -o parts.c.o; ar rc tree/src/libparts.a parts.c.o");
    server.loses_nothing("PARTS=libparts.a");
    server.put("parts.c", "int count_parts(void) { return 2; }");
    leaves_in_c(
        &server,
        "PARTS=parts.o",
        "sdigits10 digits10",
        "util.c gets count_parts from src/parts.c:1",
    );
}

#[test]
fn another_locale() {
    let script = r#"1a #include <locale.h>\nvoid start(void) { setlocale(LC_COLLATE, ""), setlocale(LC_ALL, NULL); }"#;
    let server = Server::changed(script, "server.c");
    server.append("data/rules.txt", "local strcoll");
    server.loses_nothing("");
    server.edit("s/LC_COLLATE/LC_ALL/", "server.c");
    leaves_in_c(&server, "", COLLATE, "strcoll follows the locale that src/server.c:3 sets");
}

#[test]
fn a_header_that_is_left_out() {
    let server = Server::changed(r#"s/return 1;/return one();/; 1a #include "one.h""#, "util.c");
    server.put("one.h", "#define one() 1");
    server.know("redis-7.2");
    server.put("../deps/other.h", "int one(void);");
    server.edit(
        r#"s/^#include "one.h"/#ifdef NEVER\n&\n#else\n#include <other.h>\n#endif/"#,
        "util.c",
    );
    server.edit("$a int one(void) { return 2; }", "server.c");
    server.ok("sds-swap status tree").says(", 0 stay in C");
    leaves_in_c(
        &server,
        "",
        "sdigits10 digits10",
        "util.c gets one from somewhere other than src/one.h",
    );
}

#[test]
fn bit_fields_that_lie_elsewhere() {
    let script =
        "s/unsigned type : 4;/unsigned encoding : 4, type : 4;/; /^    unsigned encoding : 4;/d";
    let server = Server::changed(script, "robj.h");
    server.know("redis-7.2");
    leaves_in_c(&server, "", OBJECTS, "where the bits of an object's type lie");
}

#[test]
fn headers_flags_and_rules_that_change_nothing() {
    let server = Server::changed(r#"/"tree.h"/a #include "site/all.h""#, "sds.c util.c object.c");
    server.put(
        "../site/more.h",
        "#pragma once\n#define SITE 1\nint digits_of_site(int len);\ntypedef int more;",
    );
    server.put("site/all.h", "#include <more.h>\n#define would_regrow(x) x");
    server.rule(
        "FINAL_CFLAGS += -I../site\nutil.o: FINAL_CFLAGS += -O2 -fwrapv '-DNOTE=\"a; b\"' -g3",
    );
    server.rule(
        "object.o: object.c .flags\n\t@echo compiling $< && $(CC) $(FINAL_CFLAGS) -c object.c",
    );
    server.rule(&format!("server.o: FINAL_CFLAGS += {OTHER_CHAR}"));
    server.loses_nothing("");
}

/// What stays in C is compiled as the tree would have it.
#[test]
fn a_copy_keeps_its_files_flags() {
    let server = Server::changed("s/{ sdigits10(1); }/{ puts(NOTE); }/", "util.c");
    server.rule("util.o: private FINAL_CFLAGS += '-DNOTE=\"a; b\"'");
    server.builds("", "a; b").says(", 0 stay in C");
}
