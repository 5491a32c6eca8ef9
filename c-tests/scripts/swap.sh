# sds-swap's commands, and each way of building the tree in c-tests/tree.
. c-tests/scripts/tree.sh

all="$strings $numbers $objects"

# Under LTO, no two compiles give the same bytes.
contents() { (cd "$tree" && find . -type f ! -name '*.o' | sort | xargs cksum && find . | sort); }

a_clean_tree() {
    switched_on "$1"
    fresh_make -s -C "$tree" -j4 > "$scratch/said"
    said "behaving as $1: 14 functions run in Rust, 0 stay in C."
    said "behaving as $1: 10 functions run in Rust, 0 stay in C."
    same '' "$(grep sdsgrowzero "$scratch/said")"
    swap status "$tree" > "$scratch/said"
    said 'util.c: digits10 sdigits10 string2d string2ll'
    for program in server sentinel cli; do runs_in_c '' "$tree/src/test-$program"; done
    same '' "$(nm -u "$tree/src/test-server" | grep sds_host)"
    same '' "$(nm "$tree/src/test-server" | grep choose_parser)"

    # The server exports none of the library's names that the tree lacks.
    nm -D "$tree/src/test-server" > "$scratch/exports"
    grep -q ' T sdsgrowzero$' "$scratch/exports"
    same '' "$(grep sdscatlen "$scratch/exports")"
    build
    same '' "$(cat "$scratch/said")"
}

stays_swapped() {
    switched_on
    fresh_make -s -C "$tree" "$@"
    runs_in_c ''
}

with_clang() { needs clang && stays_swapped CC=clang; }

after_edits_and_other_flags() {
    stays_swapped
    echo >> "$tree/src/server.c"
    fresh_make -s -C "$tree" install PREFIX="$scratch/prefix"
    runs_in_c '' "$scratch/prefix/bin/test-server"
    for variable in BUILD_TLS=yes MALLOC=libc; do
        build -j4 $variable
        said 'functions run in Rust'
        runs_in_c ''
    done
    rm "$tree/src/test-server"
    build test MALLOC=libc
    runs_in_c ''
}

there_and_back() {
    plant redis-7.2
    build
    runs_in_c "$all"
    same '-v 0123abcd built-0123abcd built-0123abcd' "$("$tree/src/test-server" -v)"
    contents > "$scratch/before"
    for text in 'is not swapped' '14 functions run in Rust' 'wait for the build'; do
        fails_with "$text" swap status "$tree"
    done
    fails_with 'is not swapped' swap status "$tree/src/test-server"

    swap on "$tree/src" > /dev/null
    swap status "$tree" > "$scratch/said"
    said 'test-server is still a stock build'
    build
    runs_in_c ''
    # The commit and the build id show the library, and the id that modules compare is as it was.
    "$tree/src/test-server" -v | grep -Ex -e '-v 0123abcd\+sds-rs-[0-9.]+ built-0123abcd[0-9a-f]{16} built-0123abcd'
    strip -o "$scratch/stripped" "$tree/src/test-server"
    same "$(swap status "$tree")" "$(swap status "$scratch/stripped")"
    cp "$tree/src/util.c" "$scratch"
    edit 's/return 1;/return 2;/' util.c
    swap status "$tree" > "$scratch/said"
    said '12 functions run in Rust, 2 stay in C'
    said 'test-server was built otherwise'
    cp "$scratch/util.c" "$tree/src"

    swap off "$tree"
    fails_with 'is not swapped' swap status "$tree"
    build
    contents | diff "$scratch/before" -
}

a_newer_stock_program() {
    stays_swapped
    rm "$tree/src/test-server"
    build -f Makefile
    runs_in_c "$all"
    build
    runs_in_c ''
}

with_the_fragment() {
    plant redis-7.2
    build -f Makefile -f "$kit/sds.mk" valgrind
    runs_in_c ''
    fails_with 'after its own makefile' build -f "$kit/sds.mk" -f Makefile
    # The checkout's copy finds the checkout's swap, which does not know this tree.
    fails_with 'sds-swap: cannot swap' build -f Makefile -f "$top/swap/sds.mk"
}

with_cmake() {
    needs cmake
    switched_on valkey-9.1
    out=$scratch/cmake
    compile() { env -u MAKEFLAGS cmake --build "$out" -j4 > "$scratch/said"; }
    env -u MAKEFLAGS cmake -S "$tree" -B "$out"
    compile
    runs_in_c '' "$out/src/valkey-server"
    runs_in_c '' "$out/src/valkey-cli"

    edit 's/RAN_IN_C(len)/RAN_IN_C(len + 1)/' sds.c
    compile
    said 'sdsgrowzero (src/sds.c:'
    runs_in_c sdsgrowzero "$out/src/valkey-server"

    echo 'set_source_files_properties(util.c PROPERTIES COMPILE_OPTIONS -ffast-math)' >> "$tree/src/CMakeLists.txt"
    compile
    said 'IEEE arithmetic'
    runs_in_c "sdsgrowzero parse sdigits10 digits10" "$out/src/valkey-server"

    swap off "$tree"
    compile
    runs_in_c "$all" "$out/src/valkey-server"
}

never_silently_c() {
    switched_on
    own="sh -c '$CC -flto -o test-server *.o -lm' --"
    fails_with 'test-server is not swapped' build LINK="$own" sds-rs-check
    fails_with '32-bit' build CFLAGS=-m32

    # A library for another CPU: the two bytes at 18 name it.
    cp -r "$kit" "$scratch/foreign"
    printf '\1\1' | dd of="$scratch/foreign/redis-7.2.o" bs=1 seek=18 conv=notrunc
    fails_with 'for another CPU' build -f Makefile -f "$scratch/foreign/sds.mk" OPTIMIZATION=-O0
    head -c 1000 "$kit/redis-7.2.o" > "$scratch/foreign/redis-7.2.o"
    fails_with 'is damaged' build -f Makefile -f "$scratch/foreign/sds.mk"
}

bad_arguments() {
    swap --help | grep -q 'sds-swap on TREE'
    fails_with Usage swap on
    fails_with 'No such file' swap status "$scratch/nothing"
    fails_with 'is not a Redis or Valkey tree' swap on "$scratch"
    fails_with 'is not swapped' swap status "$kit/sds-swap"
    fails_with 'is not a Redis or Valkey server' swap verify /bin/true

    plant redis-7.2
    echo '# mine' > "$tree/src/GNUmakefile"
    contents > "$scratch/before"
    fails_with 'GNUmakefile is in the way' swap on "$tree"
    swap off "$tree"
    contents | diff "$scratch/before" -
}

verify_needs_a_stock_server() {
    stays_swapped
    fails_with 'is swapped' swap verify "$tree/src/test-server"
    swap off "$tree"
    build
    fails_with 'was not shown to agree' swap verify "$tree/src/test-server"
}

# The test tree is no server, so the differential test has nothing to start. scripts/oracle.sh runs it.
verify_builds_aside() {
    own_kit
    cat > "$scratch/diff.c" << 'END'
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>
void *sdsgrowzero(void *s, size_t len);
__attribute__((constructor)) static void run(void) {
    sdsgrowzero(NULL, 0);
    printf("a stand-in agrees with %s but for [%s]\n", getenv("SDS_ROW"), getenv("SDS_IN_C"));
    fflush(stdout);
    _exit(0);
}
END
    $CC $WARNINGS -shared -fPIC "$scratch/diff.c" -o "$kit/diff.so"
    verifies() {
        contents > "$scratch/before"
        swap verify "$tree" "$@" > "$scratch/said" 2>&1
        contents | diff "$scratch/before" -
        grep -qx sdsgrowzero "$scratch/said"
    }

    plant redis-7.2
    verifies OPTIMIZATION=-O0
    said 'agrees with redis-7.2 but for []'
    swap on "$tree" > /dev/null
    quick_build CFLAGS=-Dstrcoll=strcmp
    verifies
    said 'but for [collateStringObjects]'
    same '' "$(grep 'Building a copy' "$scratch/said")"
    edit 's/return 1;/return 2;/' util.c
    verifies
    said 'Building a copy'
    said 'but for [digits10 sdigits10 collateStringObjects]'
}

in_a_checkout() {
    needs git
    plant valkey-9.1
    git() { command git -C "$tree" -c user.name=test -c user.email=test@example.com "$@"; }
    git init -q && git add . && git commit -qm tree
    echo '*.mine' > "$tree/.git/info/exclude"
    swap on "$tree" > "$scratch/said"
    said 'git clean -x'
    swap on "$tree" > /dev/null
    same '' "$(git status --porcelain)"
    git clean -qfd
    swap status "$tree" > /dev/null
    git clean -qfdx
    fails_with 'is not swapped any more (`git clean -x`' swap status "$tree"
    swap off "$tree"
    same '*.mine' "$(cat "$tree/.git/info/exclude")"
}

# guided_by swapped|stock: the build that the profile is taken from.
guided_by() {
    $CC -v 2>&1 | grep -q '^gcc version' || skip 'it needs gcc'
    plant redis-7.2
    [ "$1" = stock ] || swap on "$tree" > /dev/null
    build OPTIMIZATION='-O1 -fprofile-generate' test-server
    "$tree/src/test-server" > /dev/null
    swap on "$tree" > /dev/null
    build OPTIMIZATION='-O1 -fprofile-use' test-server
    runs_in_c ''
}

control_flow_marks() {
    [ "$(uname -m)" = x86_64 ] || { echo 'the marks are those of x86-64' && exit 77; }
    needs readelf
    switched_on
    quick_build CFLAGS=-fcf-protection
    said 'loses its mark for IBT'
    runs_in_c ''
    # The C library's own start files may have no marks.
    ld -r "$tree"/src/.sds-rs/test-server/*.o -o "$scratch/all.o"
    readelf -n "$scratch/all.o" | grep -x '.*x86 feature: SHSTK'
}

a_copy_of_a_built_tree() {
    switched_on
    quick_build
    rm -rf "$scratch/copy" && cp -a "$tree" "$scratch/copy"
    tree=$scratch/copy
    swap on "$tree" > "$scratch/said"
    said 'wait for the build'
    quick_build
    loses_nothing
}

a_newer_swap() {
    own_kit
    switched_on
    quick_build
    sed -i '/^sdsgrowzero /d' "$kit/fingerprints.txt"
    quick_build
    runs_in_c sdsgrowzero
}

check "a clean Redis" a_clean_tree redis-7.2
check "a clean Valkey" a_clean_tree valkey-9.1
check "a target that calls make again" stays_swapped valgrind
check "Clang" with_clang
check "edits, install, test and other flags" after_edits_and_other_flags
check "on, status and off in a built tree" there_and_back
check "a newer stock program is linked again" a_newer_stock_program
check "the fragment alone" with_the_fragment
check "CMake" with_cmake
check "the C never stays silently" never_silently_c
check "bad arguments" bad_arguments
check "verify needs a stock server" verify_needs_a_stock_server
check "verify builds what it needs aside" verify_builds_aside
check "a git checkout" in_a_checkout
check "a profile from a swapped build" guided_by swapped
check "a profile from a stock build" guided_by stock
check "the marks for control flow" control_flow_marks
check "a copy of a built tree" a_copy_of_a_built_tree
check "a newer swap links again" a_newer_swap
finish
