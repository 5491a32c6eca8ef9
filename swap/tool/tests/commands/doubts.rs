//! `compare` never says "no edit" of code that it has not understood, and its cost is linear.

use crate::compare::NEW_LETTERS;
use crate::program::{Program, VERSION_1};

#[test]
fn a_result_that_does_not_replace_its_string() {
    for (statement, said) in [
        (r#"sdscatlen(line, "a", 1);"#, "drop the result"),
        (r#"(void)sdscatlen(line, "a", 1);"#, "drop the result"),
        (r#"if (!sdscatlen(line, "a", 1)) return 1;"#, "go on with the old one"),
        (r#"sds other = sdscatlen(line, "a", 1); puts(other);"#, "go on with the old one"),
        (r#"puts(sdscatlen(line, "a", 1));"#, "go on with the old one"),
        (r#"puts(sdscatlen(client->reply, "a", 1));"#, "go on with the old one"),
        (r#"sds (*add)(sds, const void *, size_t) = sdscatlen;"#, "go on with the old one"),
    ] {
        let program = Program::new();
        program.calls(statement);
        program.no().says(said).says("src/program.c:8").never("NO_MUST_USE");
    }
    let program = Program::new();
    program.calls(r#"sds longer = sdscatlen(line, "a", 1); if (!longer) return 1; line = longer;"#);
    program.yes().never("may move");
}

#[test]
fn an_allocator_from_outside_the_copy() {
    let program = Program::edited("1i#include <app/mem.h>", "sds/sdsalloc.h");
    program.no().says("<app/mem.h> is included, and was not among the sources");
    program.write("src/app/mem.h", "#define malloc my_malloc\n");
    program.no().says("src/app/mem.h:1: This can give malloc another meaning");

    for (path, line) in [
        ("Makefile", "CFLAGS += -Dmalloc=my_malloc"),
        ("src/build.sh", "cc -D malloc=my_malloc *.c"),
        ("CMakeLists.txt", "add_compile_definitions(malloc=my_malloc)"),
    ] {
        let program = Program::new();
        program.write(path, line);
        program.no().says(&format!("{path}:1: This can give malloc another meaning"));
    }
}

#[test]
fn an_allocator_that_is_already_set() {
    let program = Program::edited(r"s/ \(malloc\|realloc\)$/ my_\1/", "sds/sdsalloc.h");
    program.no().says("Call this before the first string is made");
    program.calls("sdsSetAllocator(my_malloc, my_realloc, free, NULL);");
    program.yes().never("sdsSetAllocator");
    program.edit("s/(my_malloc,/(other_malloc,/", "src/program.c");
    program.no().says("other functions");
}

#[test]
fn version_1_always_needs_a_check() {
    Program::edited(VERSION_1, "sds/*").no().says("gets wrong lengths").says("breaks its own ABI");
}

#[test]
fn a_forks_letter_in_any_file() {
    let call = r#"sds f(sds s) { return g(1'000), sdscatfmt(s, "%c", 'c'); }"#;
    for name in ["a.cpp", "a.ipp", "a.tpp", "a.mm", "a.cu", "a.go", "a.unheard-of"] {
        let program = Program::edited(NEW_LETTERS, "sds/sds.c");
        program.ancestor("antirez/sds 2.0.1", "");
        program.yes().never(name);
        program.write(&format!("src/{name}"), call);
        program.no().says(&format!("src/{name}"));
    }
}

#[test]
fn the_advice_for_a_size_has_its_cast() {
    let program = Program::edited(NEW_LETTERS, "sds/sds.c");
    program.calls(r#"line = sdscatfmt(line, "%L", sizeof line);"#);
    program.no().says("write %U and cast it to unsigned long long");
}

#[test]
fn a_byte_order_mark_changes_no_verdict() {
    let program = Program::new();
    let clean = program.yes();
    program.edit(r"1s/^/\xef\xbb\xbf/; s/$/\r/", "sds/* src/*");
    assert_eq!(program.yes().raw, clean.raw);
    program.write("src/all.c", "\u{feff}#include \"sds.c\"\n");
    program.no().says("The program includes this file").says("src/all.c:1");
}

#[test]
fn a_file_that_is_not_read_as_text() {
    let program = Program::new();
    program.write(
        "src/wide.c",
        Vec::from_iter("sdsfree(s);".encode_utf16().flat_map(u16::to_le_bytes)),
    );
    program.no().says("src/wide.c: This was not understood").says("UTF-16");
}

#[test]
fn another_file_named_sds_c() {
    let program = Program::new();
    program
        .write("src/sds.c", "#include \"sds.h\"\nvoid shout(sds s) { sdscatlen(s, \"!\", 1); }\n");
    program.no().says("drop the result").says("src/sds.c:2");
}

#[test]
fn routine_edits_come_last_and_are_cut_short() {
    let program = Program::new();
    (0..80).for_each(|at| program.write(&format!("src/a{at}.c"), "#include \"../sds/sds.h\"\n"));
    program.calls(r#"sdscatlen(line, "a", 1);"#);
    let answer = program.no();
    answer.says("and 77 more");
    assert!(answer.text.find("drop the result") < answer.text.find("by a path"));
}

#[test]
fn a_file_past_a_limit_is_refused() {
    let program = Program::new();
    program.sh("truncate -s 33M src/huge.c");
    program.no().says("src/huge.c is over the limit of 32768 KiB");
    program.write("src/huge.c", format!("{}sdsfree", "(".repeat(100_000)));
    program.no().says("src/huge.c nests brackets or #ifs over the limit");
}

/// In instructions, which do not depend on the machine's load.
#[test]
fn four_times_the_input_costs_about_four_times_as_much() {
    let calls =
        |count| format!("void f(sds s) {{\n{}}}", "s = sdscatfmt(s, \"%s\", s);\n".repeat(count));
    let branches = |count| {
        let branch = |at| format!("#elif A == {at}\nint f{at}(sds s) {{ return sdslen(s); }}\n");
        format!("#if A\n{}#endif\n", (0..count).map(branch).collect::<String>())
    };
    for text in [&calls as &dyn Fn(usize) -> String, &branches] {
        let program = Program::new();
        needs!(program, "command -v valgrind");
        let [none, some, more] = [0, 1000, 4000].map(|count| {
            program.write("src/big.c", text(count));
            let counter =
                "valgrind -q --tool=cachegrind --cache-sim=no --cachegrind-out-file=counts";
            program.sh(&format!("{counter} sds-swap compare sds src"));
            program.ok("sed -n 's/^summary: //p' counts").text.parse::<u64>().unwrap()
        });
        assert!(more - none < 5 * (some - none), "{none} {some} {more}");
    }
}

#[test]
fn headers_that_do_not_use_sds_are_not_kept_in_memory() {
    let program = Program::new();
    let header: String = (0..10_000).map(|at| format!("int f{at}(int a, char *b);\n")).collect();
    (0..40).for_each(|at| program.write(&format!("src/h{at}.h"), &header));
    program.sh("ulimit -v 100000; sds-swap compare sds src");
}
