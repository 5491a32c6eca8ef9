# What the libraries show and need, what compilers make of the headers, and life beside other code.
. c-tests/scripts/common.sh
. c-tests/scripts/libraries.sh

only_our_names() {
    same "$(all_symbols)" "$(defined -D build/libsdsrs.so.1)"
    same "$(plain_names)" "$(defined -D build/libsds.so.1)"
    same "$(plain_names && all_symbols)" "$(defined -g build/libsds.a | grep -v -e ^sds_stub_ -e ^sdsrs_ &&
        defined -g build/libsds.a | grep ^sdsrs_)"
    lacks '(GLOBAL|WEAK) +DEFAULT +[0-9]' readelf -sW build/libsds.a build/libsds_nonshared.a
}

only_the_c_library() {
    needs_only_the_c_library build/libsdsrs.so.1
    compile -static examples/demo.c build/libsds.a -pthread -o "$scratch/demo"
    "$scratch/demo"
}

every_export_is_tested() {
    nm -Du build/test/shared build/test/plain | sed 's/.* //; s/@.*//' | sort > "$scratch/used"
    all_symbols | prints '' comm -23 - "$scratch/used"
}

headers_compile() {
    needs "$1"
    for switch in -USDS_ANTIREZ -DSDS_ANTIREZ -DSDS_SPLIT_ALLOW_EMPTY -DSDS_CONST; do
        "$@" $switch -Wall -Wextra -Werror -pedantic -Wshadow -Wconversion -Wcast-qual -O2 -Iinclude \
            -c c-tests/linking/macros.c -o "$scratch/macros.o"
    done
}

# The exceptions: Redis's names begin with underscores, and its guard is shared; C++ has long long
# and flexible array members only since 2011 or as an extension; a header is found by pointer arithmetic.
every_warning() {
    headers_compile "$@" -Weverything -Wno-reserved-identifier -Wno-reserved-macro-identifier \
        -Wno-c++98-compat-pedantic -Wno-c99-extensions -Wno-unknown-warning-option -Wno-unsafe-buffer-usage
}

# Under both settings, GCC refuses to inline a body that it is told it must.
another_target() {
    [ "$(uname -m)" = x86_64 ] || return 0
    for target in arch=haswell general-regs-only; do
        echo "__attribute__((target(\"$target\"))) sds f(sds s) { return sdsAppendByte(sdscat(s, sdsnew(0)), sdslen(s)); }" |
            compile -O2 -include include/sds_extra.h -c -x c - -o "$scratch/f.o"
    done
}

without_packing() {
    needs tcc
    run packing.c -include stdlib.h '-D__attribute__(x)=' -DSDS_PLAIN_NAMES -w "$1"
    tcc -Wall -Werror -Iinclude c-tests/linking/packing.c build/libsdsrs.so.1 -o "$scratch/program"
    "$scratch/program"
}

# A stand-in for each server's sds.h and util.h, with the prototypes that differ from ours.
after_a_servers_headers() {
    for server in -DVALKEY -UVALKEY; do run later_server.c $server "$1"; done
}

# snippet CODE FLAGS...
snippet() {
    code=$1
    shift
    echo "void f(sds s, robj *o) { (void)s, (void)o; $code; }" |
        compile "$@" -include include/robj.h -c -x c - -o "$scratch/f.o"
}

compiler_help() {
    fails_with format snippet 's = sdscatprintf(s, "%s", 1)'
    for call in 'sdscat(s, "x")' 'sdscatfmt(s, "x")' 'sdsMakeRoomFor(s, 1)' 'tryObjectEncoding(o)'; do
        fails_with unused-result snippet "$call"
        snippet "$call" -DSDS_NO_MUST_USE
    done
    snippet 'sdstrim(s, " "); sdsmapchars(s, "a", "b", 1)'
}

# run SOURCE LIBRARIES...: builds a program of c-tests/linking and runs it.
run() {
    source=$1
    shift
    compile "c-tests/linking/$source" "$@" -pthread -o "$scratch/program"
    "$scratch/program"
}

a_small_program() {
    run small.c -O2 -s -Wl,--gc-sections build/libsds.a
    size=$(wc -c < "$scratch/program")
    echo "$size bytes" && [ "$size" -lt 50000 ]
}

beside_another_rust_library() {
    rustc --edition 2024 -O --crate-type staticlib c-tests/linking/other_rust.rs -o "$scratch/other.a"
    run other_rust.c build/libsds.a -lm "$scratch/other.a"
    run other_rust.c -lm "$scratch/other.a" build/libsds.a
}

a_prefixed_copy() {
    fresh_make -s lib SYMBOL_PREFIX=my_
    same "$(prefixed_symbols my_)" "$(defined -D build/libmy_sds.so)"
    same "$(prefixed_symbols my_)" "$(defined -g build/libmy_sds.a)"
}

# A library with the symbols that 1.2.0 had, all under its one soname, stands in for it at the link.
a_binary_of_1_2() {
    sed -n 's/^symbol \(.*\)@@\(SDS_1\.[012]\)$/\1 \2/p' c-tests/abi/baseline.txt > "$scratch/old"
    awk '{ print /NOINIT/ ? "char *" $1 ";" : "void " $1 "(void) {}" }' "$scratch/old" > "$scratch/old.c"
    awk '{ names[$2] = names[$2] $1 ";" } END { for (version in names) print version, "{", names[version], "};" }' \
        "$scratch/old" > "$scratch/old.map"
    compile -shared -fPIC "$scratch/old.c" -Wl,-soname,libsds.so.1,--version-script="$scratch/old.map" -o "$scratch/old.so"
    for flags in -USDS_PLAIN_NAMES -DSDS_PLAIN_NAMES; do
        run old_binary.c $flags "$scratch/old.so"
        run old_binary.c $flags -fno-pic -no-pie "$scratch/old.so"
        lacks libsdsrs readelf -d "$scratch/program"
    done
}

check "only our names are exported" only_our_names
check "only the C library is needed" only_the_c_library
check "the C tests use every export" every_export_is_tested
for compiler in gcc clang; do
    check "$compiler, C99" headers_compile $compiler -std=c99
    check "$compiler, C11" headers_compile $compiler -std=c11
done
check "g++, C++17" headers_compile g++ -std=c++17 -x c++ -Wold-style-cast
check "clang, every warning" every_warning clang -std=c11
check "clang++, every warning" every_warning clang++ -std=c++17 -x c++
check "a function with another target" another_target
check "a compiler that does not pack" without_packing build/libsds.so
check "after a pragma that hides" for_both run hidden.c -O2
check "a call that the linker wraps" for_both run wrapped.c -O2 -DSDS_PLAIN_NAMES -Wl,--wrap=sdsnew
check "the C locale is asked for whole" run locale_mask.c -Wl,--wrap=newlocale build/libsds.a
check "after a server's headers" for_both after_a_servers_headers
check "formats and dropped results" compiler_help
check "a program's own util.c and zmalloc.c" for_both run own_names.c
check "a program's own object.c" for_both run own_objects.c c-tests/linking/own_objects_user.c
check "a program for antirez/sds" for_both run antirez.c -DSDS_ANTIREZ
check "such a program's own allocator" for_both run antirez_allocator.c -DSDS_ANTIREZ
only libc check "a small program stays small" a_small_program
check "the switch for empty splits" for_both run empty_split.c -DSDS_SPLIT_ALLOW_EMPTY
check "another Rust library" beside_another_rust_library
check "a binary that was linked against 1.2.0" a_binary_of_1_2
check "a prefixed copy" a_prefixed_copy
finish
