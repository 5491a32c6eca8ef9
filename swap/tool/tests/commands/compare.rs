//! What `compare` makes of changes to a copy of sds, and to the program that uses it.

use crate::program::{DATA, HIREDIS, NEW_RANGE, NEW_SPLIT, NEW_TRIM, Program, VERSION_1, switches};

#[test]
fn an_untouched_copy() {
    let program = Program::new();
    let contents = || program.ok("find sds src -type f -exec cksum {} +").raw;
    let (before, answer) = (contents(), program.yes());
    assert_eq!(contents(), before);
    answer
        .says("sds descends from antirez/sds 2.0.0.")
        .says("can be deleted with no edit to the program.");
    assert_eq!(switches(&answer), "-DSDS_ANTIREZ -DSDS_SPLIT_ALLOW_EMPTY");
    program.moves(&answer, &program.output());
}

#[test]
fn cosmetic_changes() {
    let script = r"s/\btext\b/s/g; s/'\\0'/0/; s/size_t room/\/* why *\/ &/; s/ssize_t size/const &/
        s/^sds sdsnew(/SDS_API &/; s/^void sdsfree(sds s) {/&\n#ifdef _WIN32\n    s++;\n#endif\n/";
    let program = Program::edited(script, "sds/sds.c");
    program.edit(r"s/__SDS_H/MY_SDS_H/; s/^typedef/#define SDS_API extern\n&/", "sds/sds.h");
    program.append("sds/sds.c", "#if defined(SDS_TEST_MAIN)\nint main(void) { return 0; }\n#endif");
    program.moves(program.yes().never("changed").never("added"), &program.output());
}

#[test]
fn other_ancestors() {
    let program = Program::edited(NEW_RANGE, "sds/*");
    program.edit("/FreeSpace/d", "src/program.c");
    assert_eq!(
        switches(program.yes().says("from Redis 6.2.5 to 6.2.6.")),
        "-DSDS_SPLIT_ALLOW_EMPTY"
    );
    program.edit(&[NEW_SPLIT, NEW_TRIM].join(";"), "sds/*");
    assert_eq!(switches(program.yes().says("from Valkey 8.0.0.")), "");
    program
        .compare("sds", 1)
        .says("sds-swap compare sds SOURCE...")
        .says("If the program uses these:");
}

/// Valkey's sds.h has these, and its sds.c the functions of later servers.
#[test]
fn the_names_of_later_servers() {
    let program = Program::new();
    program.declares(
        r"#include <limits.h>\ntypedef const char *const_sds;\nvoid sdsfreeVoid(void *text);",
    );
    program.append("sds/sds.c", "void sdsfreeVoid(void *text) { sdsfree(text); }");
    program.ancestor("Valkey 9.1.0", "");
    program.calls(
        r#"const_sds name = sdsnew("b"); printf("%zu", sdslen(line)); sdsfreeVoid((void *)name);"#,
    );
    program.write("src/most.h", "enum { MOST = INT_MAX };");
    program.no().says("includes <limits.h>");
    program.write("src/most.h", "");
    program.moves(program.yes().says("-DSDS_CONST"), &program.output());
}

#[test]
fn a_mixture() {
    let program = Program::edited(NEW_SPLIT, "sds/*");
    let answer = program.yes();
    assert_eq!(switches(answer.says("It has sdssplitlen from other versions.")), "-DSDS_ANTIREZ");
    program.moves(&answer, &program.output());
}

/// No switch gives this sdsrange together with this sdsRemoveFreeSpace.
#[test]
fn half_a_switch() {
    let program = Program::edited(NEW_RANGE, "sds/*");
    assert_eq!(
        switches(program.no().says("Add a last argument of 0. src/program.c:9")),
        "-DSDS_SPLIT_ALLOW_EMPTY"
    );
    program.calls("line = sdsRemoveFreeSpace(line);");
    program.no().says("past the first byte. src/program.c:9 ").says("-DSDS_ANTIREZ");
    program.edit("s/-100, -2/1, -1/", "src/program.c");
    program.yes().says("-DSDS_ANTIREZ");
}

#[test]
fn the_layout_of_version_1() {
    let program = Program::edited(VERSION_1, "sds/*");
    let alone = program.compare("sds", 1);
    alone.says("from antirez/sds 1.0.0, with the layout of sds 1.x").says("sdshdr is not in");
    program.calls(r#"printf("%zu", sizeof(struct sdshdr));"#);
    program.no().says("Use sdslen for len").says("src/program.c:8");
}

#[test]
fn other_types() {
    let program = Program::edited(HIREDIS, "sds/*");
    program.yes().says("from hiredis v1.2.0.");
    program.calls("if (sdsrange(line, 0, -1) < 0) return 1;");
    program.no().says("returns int").says("for 0. src/program.c:8 The copy");
    program.edit(
        r#"8s/.*/unsigned n = 0; int k; sdssplitlen("", -n, ",", 1, \&k);/"#,
        "src/program.c",
    );
    program.no().says("cast it to int first").says("src/program.c:8");
}

#[test]
fn a_changed_function() {
    Program::edited(r"s/^    head->alloc = room;/    if (!head) abort();\n&/", "sds/sds.c")
        .no()
        .says(
            "sds/sds.c:27: sdsMakeRoomFor was changed from that of antirez/sds 2.0.0, at line 31.",
        )
        .says("descends from antirez/sds 2.0.0.")
        .says(": 1 to check.");
}

#[test]
fn a_changed_function_that_is_not_used() {
    let program = Program::edited("s/(char)tolower/(char)toupper/", "sds/sds.c");
    program.yes().says("does not use them: sds/sds.c:83: sdstolower was changed");
    program.compare("sds", 1).says("Check: sds/sds.c:83: sdstolower");
    program.calls("sdstolower(line);");
    program.no().says("Check: sds/sds.c:83: sdstolower");
}

#[test]
fn other_growth() {
    let answer = Program::edited("s/1048576/4096/", "sds/sds.h").no();
    answer.says("sds/sds.h:9: SDS_MAX_PREALLOC was changed").says("sdsMakeRoomForNonGreedy");
}

#[test]
fn an_added_function() {
    let code = "static const char BANG[] = \"!\";\nsds sdsbang(sds text) { return sdscatlen(text, BANG, 1); }";
    let program = Program::new();
    program.declares("sds sdsbang(sds text);");
    program.append("sds/sds.c", code);
    program.yes().says("sds/sds.c:105: sdsbang was added.");
    program.calls("line = sdsbang(line);");
    let (answer, output) = (program.no(), program.output());
    answer
        .says("Move it to a file of the program's, with BANG, and declare it")
        .says("src/program.c:8");

    program.write("src/bang.c", format!("#include \"sds.h\"\n{code}\n"));
    program.edit("5s/^/sds sdsbang(sds text);/", "src/program.c");
    program.moves(&answer, &output);
}

#[test]
fn what_is_no_function_and_goes_missing() {
    for (lines, statement, said) in [
        ("extern int sds_debug;", "sds_debug = 1;", "sds_debug was added"),
        ("int own(void);", "own();", "own is declared here"),
        (
            r"#define GETTER(n) static int get_##n(void) { return n; }\nGETTER(1);",
            "get_1();",
            "GETTER was added",
        ),
        (r"#ifdef __cplusplus\nstruct Text { sds s; };\n#endif", "Text t;", "Text was added"),
    ] {
        let program = Program::new();
        program.declares(lines);
        program.calls(statement);
        program.no().says(said);
    }
}

#[test]
fn a_constructor() {
    let program = Program::new();
    program.append(
        "sds/sds.c",
        r#"__attribute__((constructor)) static void start(void) { puts("hello"); }"#,
    );
    program.no().says("start was added.");
}

#[test]
fn a_captured_name() {
    let script = r#"s/^#include "sdsalloc.h"/&\n#define strlen(bytes) strcspn(bytes, " ")/"#;
    let answer = Program::edited(script, "sds/sds.c").no();
    answer.says("strlen was added, and changes the meaning of sdscatprintf and sdsnew.");
}

#[test]
fn a_private_name() {
    let program = Program::new();
    program.write("src/own.c", "static int is_hex_digit(char c) { return c; }");
    program.yes().never("own.c");
    program.calls("int is_hex_digit(char);");
    program.no().says("is_hex_digit is not in the library").says("src/program.c:8").never("own.c");
}

#[test]
fn a_clash() {
    let program = Program::new();
    program.write("src/own.c", "void sdssubstr(char *text) { *text = 0; }");
    program.no().says("src/own.c:1: The program defines sdssubstr");
}

pub const NEW_LETTERS: &str = r#"s/^        case 'U':/        case 'c': text = sdscatprintf(text, "%c", va_arg(rest, int)); break;\n        case 'L':\n&/"#;

#[test]
fn new_letters() {
    let program = Program::edited(NEW_LETTERS, "sds/sds.c");
    program.compare("sds", 1).says("sdscatfmt has %c and %L");
    let uses = r#"#include "sds.h"
#define WIDE "%" "L"
sds uses(sds s, const char *format) {
    s = sdscatfmt(s, "100%%c, %s", "c");
    s = sdscatfmt(sdscatlen(s, "%L", 2),
                  "%s" "%c", "", 'c');
    s = sdscatfmt(s, "=" WIDE, 1ULL);
    return sdscatfmt(s, format);
}"#;
    program.write("src/uses.c", uses);
    program.append(
        "sds/sds.c",
        r#"sds sdscatchar(sds text, char c) { return sdscatfmt(text, "%c", c); }"#,
    );
    program.calls("line = sdscatchar(line, 1);");
    program.no().says("call that. sds/sds.c:106 %c src/uses.c:5 %c src/uses.c:7 %L src/uses.c:8 (its format cannot");
}

#[test]
fn a_missing_letter() {
    let program = Program::edited("/case 'u'/d", "sds/sds.c");
    program.calls(r#"line = sdscatfmt(line, "5%u");"#);
    program.no().says("sdscatfmt has no %u").says("src/program.c:8 %u");
}

#[test]
fn a_nul_by_printf() {
    let program = Program::new();
    program.calls(r#"line = sdscatprintf(line, "%d%%c", 0);"#);
    program.yes().never("NUL");
    program.edit("s/%d%%c/%-3c/", "src/program.c");
    program.no().says("no %c is given a 0. src/program.c:8");
}

#[test]
fn a_locale() {
    let program = Program::new();
    program.calls("sdstolower(line);");
    program.calls(r#"setlocale(LC_TIME, "");"#);
    program.yes().never("locale");
    program.edit("s/LC_TIME/LC_ALL/", "src/program.c");
    program.no().says("follow the program's locale").says("src/program.c:9");
}

/// The program prints whether its own functions are being used.
#[test]
fn an_allocator_of_the_programs() {
    let by_name = "sdsSetAllocator(my_malloc, my_realloc, free, NULL);";
    for (file, script, advice) in [
        ("sds/sdsalloc.h", r"s/ \(malloc\|realloc\)$/ my_\1/", by_name),
        ("sds/sds.c", r"s/s_\(malloc\|realloc\)/my_\1/; s/s_free/free/", by_name),
        (
            "sds/sdsalloc.h",
            "s/s_malloc malloc/s_malloc(n) my_malloc((n) + 8)/",
            "return s_malloc(size);",
        ),
    ] {
        let program = Program::edited(script, file);
        let heap = "#include <stdlib.h>\nextern int used;
            static inline void *my_malloc(size_t size) { return used = 1, malloc(size); }
            static inline void *my_realloc(void *block, size_t size) { return realloc(block, size); }\n";
        program.write("src/heap.h", heap);
        program.edit("1i#include \"heap.h\"", "sds/sdsalloc.h");
        program.edit(
            r#"1s/.*/#include "heap.h"/; 5s/^/int used;/; s/return 0;/printf("%d", used);/"#,
            "src/program.c",
        );
        let (answer, output) = (program.no(), program.output());
        answer.says(advice).says(": 1 to edit.");
        assert!(output.ends_with('1'));

        let lines = |start| answer.raw.lines().filter(move |line| line.trim().starts_with(start));
        program.write("src/wrappers.h", lines("static ").collect::<String>());
        if advice != by_name {
            program.sh("grep s_ sds/sdsalloc.h >> src/heap.h");
        }
        let call: String = lines("sdsSetAllocator(").collect();
        program.edit(&format!("3s/^/#include \"wrappers.h\"/; 6s/$/{call}/"), "src/program.c");
        program.moves(&answer, &output);
    }
}

#[test]
fn an_allocator_by_a_header() {
    let program = Program::edited("1i#include \"site.h\"", "sds/sdsalloc.h");
    program.no().says("\"site.h\" is included, and was not among the sources");
    program.write("src/site.h", "#include \"deep/heap.h\"\n");
    program.write("src/deep/heap.h", "#define A 1\n");
    program.yes().never("site.h");
    program.append("src/deep/heap.h", "#define malloc my_malloc");
    program.no().says("can give malloc another meaning").says("src/deep/heap.h:2");
}

#[test]
fn includes() {
    let program = Program::edited(r#"s|"sds.h"|"../sds/sds.h"|"#, "src/program.c");
    program.no().says("includes sds.h by a path").says("src/program.c:4");
    program.edit(r#"s|"../sds/sds.h"|"sds.h"|; 3s|^|#include <hiredis/sds.h>|"#, "src/program.c");
    program.yes().never("by a path");
    program.edit(r#"3s|.*|#include "sdsalloc.h"|"#, "src/program.c");
    program.calls("s_free(NULL);");
    program
        .no()
        .says("sds/sdsalloc.h: The program includes this file")
        .says("Call sds_free. src/program.c:8");
}

#[test]
fn a_header_that_is_passed_on() {
    let program = Program::new();
    program.declares("#include <time.h>");
    program
        .no()
        .says("sds.h includes <time.h>, and the library's does not")
        .says("src/program.c:4");
    program.edit("3s/^/#include <time.h>/", "src/program.c");
    program.yes().never("time.h");
}

#[test]
fn a_file_that_is_compiled_in() {
    let program = Program::edited("$a#include \"more.inc\"", "sds/sds.c");
    program.write("sds/more.inc", "int more(void) { return 1; }");
    program.no().says("is compiled as a part of the copy, and defines more.");
}

/// An old sds calls calloc too.
#[test]
fn a_calloc_of_its_own() {
    let script = r"s/= s_malloc(sizeof \*head + count + 1)/= bytes ? malloc(count + 18) : calloc(count + 18, 1)/";
    let program = Program::new();
    program.ancestor("antirez/sds 1.0.1", script);
    program.edit(script, "sds/sds.c");
    program.yes().says("1.0.1");
    program.edit("s/calloc/pool_calloc/", "sds/sds.c");
    program.no().says("sdsnewlen was changed");
}

#[test]
fn a_prefix() {
    let script =
        r"/#include/!{s/\bsds\b/hisds/g; s/\bsds\([a-zA-Z]\)/hi_sds\1/g; s/\bSDS_/HI_SDS_/g}";
    let answer = Program::edited(script, "sds/* src/*").no();
    answer.says("from antirez/sds 2.0.0.").says("names begin with hi_.").never("changed");
}

/// Without sources, a yes needs a copy that differs in nothing. What lies beside it still counts.
#[test]
fn no_sources() {
    let program = Program::edited("/^sds sdscatprintf(.*{/,/^}/d; /^sds sdscatprintf/d", "sds/*");
    program.compare("sds", 0).says("uses only what it declares");
    program.write("sds/user.c", "#include \"sds/sds.h\"");
    program.compare("sds", 1).says("sds/user.c:1");
}

#[test]
fn a_header_apart() {
    let program = Program::new();
    program.sh("mkdir include; mv sds/sds.h include");
    program.no().says("sds has no sds.h");
    program.compare("sds src include", 0).says("can be deleted");
}

#[test]
fn mistakes() {
    let program = Program::new();
    program.sh("mkdir -p empty top; cp -r sds top");
    program.compare("top", 1).says("has no sds.c. There is one in top/sds");
    program.compare("sds empty", 1).says("nothing in empty uses this copy");
    program.compare("sds nowhere", 1).says("nowhere: No such file");
    program
        .fails(&format!("sds-swap ancestor Redis 6.2.5 sds {DATA}/fingerprints.txt"))
        .says("already");
    program.sh("echo 'int sdsnew(int a) { return a; }' | tee sds/sds.c > sds/sds.h");
    program.no().says("is unrelated to Redis's sds.c");
}

/// The table that ships knows the names, and none of our code.
#[test]
fn the_real_table() {
    let program = Program::new();
    program.sh(&format!("cp $PROJECT/swap/fingerprints.txt {DATA}"));
    program.no().says("sdsnewlen was changed from that of").says("ended was added");
}

#[test]
fn an_installed_tool() {
    let program = Program::new();
    needs!(program, "command -v pkg-config");
    program
        .sh(&format!("mkdir -p lib/sds; mv {DATA} lib/sds; ln -sf ../lib/sds/swap/sds-swap bin"));
    program.yes().says(" ... $(pkg-config --cflags --libs sds)");
    program.sh(r#"mkdir lib/pkgconfig; cp -P $PROJECT/build/libsds*.{so*,a} lib
        printf 'Name: sds\nDescription:\nVersion: 1\nCflags: -I%s/include\nLibs: -L%s/lib -lsds\n' \
            $PROJECT $TOP > lib/pkgconfig/sds.pc"#);
    program.moves(&program.yes(), &program.output());
}
