# What the libraries show and need, what compilers make of the headers, and life beside other code.
. c-tests/scripts/common.sh

exports=$(sed -n 's/^[a-z][a-z]* //p' exports.txt | tr -s ' ' '\n' | grep . | sort)
defined() { nm --defined-only "$@" | awk 'NF == 3 && $2 != "A" { sub(/@.*/, "", $3); print $3 }' | sort; }

only_our_names() {
    same "$exports" "$(defined -D build/libsds.so)"
    same "$exports" "$(defined -g build/libsds.a)"
}

only_the_c_library() {
    same '' "$(readelf -d build/libsds.so | grep NEEDED | grep -v -e 'libc\.so' -e ld-linux -e 'libpthread\.so' -e 'libdl\.so')"
    $CC -static $WARNINGS -Iinclude examples/demo.c build/libsds.a -pthread -o "$scratch/demo"
    "$scratch/demo"
}

every_export_is_tested() {
    nm -D build/test/shared build/test/plain | sed 's/.* //; s/@.*//' | sort > "$scratch/used"
    same '' "$(echo "$exports" | comm -23 - "$scratch/used")"
}

headers_compile() {
    needs "$1"
    for switch in -USDS_ANTIREZ -DSDS_ANTIREZ -DSDS_SPLIT_ALLOW_EMPTY; do
        "$@" $switch $WARNINGS -pedantic -Wshadow -Wconversion -O2 -Iinclude -c c-tests/linking/macros.c -o "$scratch/macros.o"
    done
}

# compile CODE FLAGS...
compile() {
    code=$1
    shift
    echo "void f(sds s, robj *o) { (void)s, (void)o; $code; }" |
        $CC $WARNINGS "$@" -include include/robj.h -c -x c - -o "$scratch/f.o"
}

compiler_help() {
    fails_with format compile 's = sdscatprintf(s, "%s", 1)'
    for call in 'sdscat(s, "x")' 'sdscatfmt(s, "x")' 'sdsMakeRoomFor(s, 1)' 'tryObjectEncoding(o)'; do
        fails_with unused-result compile "$call"
        compile "$call" -DSDS_NO_MUST_USE
    done
    compile 'sdstrim(s, " "); sdsmapchars(s, "a", "b", 1)'
}

# run SOURCE LIBRARIES...: builds a program of c-tests/linking and runs it.
run() {
    source=$1
    shift
    $CC $WARNINGS -Iinclude "c-tests/linking/$source" "$@" -pthread -o "$scratch/program"
    LD_LIBRARY_PATH=build "$scratch/program"
}

for_both() {
    run "$@" build/libsds.a
    run "$@" build/libsds.so
}

a_small_program() {
    run small.c -O2 -s -Wl,--gc-sections build/libsds.a
    size=$(wc -c < "$scratch/program")
    echo "$size bytes" && [ "$size" -lt 50000 ]
}

beside_another_rust_library() {
    rustc --edition 2024 -O --crate-type staticlib c-tests/linking/neighbour.rs -o "$scratch/neighbour.a"
    run neighbour.c build/libsds.a -lm "$scratch/neighbour.a"
    run neighbour.c -lm "$scratch/neighbour.a" build/libsds.a
}

a_prefixed_copy() {
    fresh_make -s lib SYMBOL_PREFIX=my_
    prefixed=$(sed -n '/^own /d; s/^[a-z][a-z]* //p' exports.txt | tr -s ' ' '\n' | grep . | sed 's/^/my_/' | sort)
    same "$prefixed" "$(defined -D build/libmy_sds.so)"
    same "$prefixed" "$(defined -g build/libmy_sds.a)"
}

check "only our names are exported" only_our_names
check "only the C library is needed" only_the_c_library
check "the C tests use every export" every_export_is_tested
for compiler in gcc clang; do
    check "$compiler, C99" headers_compile $compiler -std=c99
    check "$compiler, C11" headers_compile $compiler -std=c11
done
check "g++, C++17" headers_compile g++ -std=c++17 -x c++
check "clang++, C++17" headers_compile clang++ -std=c++17 -x c++
check "formats and dropped results" compiler_help
check "a program's own util.c and zmalloc.c" for_both own_names.c
check "a program's own object.c" for_both own_objects.c c-tests/linking/own_objects_user.c
check "a program for antirez/sds" for_both antirez.c -DSDS_ANTIREZ
check "such a program's own allocator" for_both antirez_allocator.c -DSDS_ANTIREZ
only libc check "a small program stays small" a_small_program
check "the switch for empty splits" for_both empty_split.c -DSDS_SPLIT_ALLOW_EMPTY
check "another Rust library" beside_another_rust_library
check "a prefixed copy" a_prefixed_copy
finish
