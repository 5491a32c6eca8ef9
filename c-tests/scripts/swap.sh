# sds-swap's commands, and each way of building the tree in c-tests/tree.
. c-tests/scripts/tree.sh

all="$strings $numbers $objects"

switched_on() {
    plant "${1-redis-7.2}"
    swap on "$tree" > /dev/null
}

contents() { (cd "$tree" && find . -type f | sort | xargs cksum && find . -type d | sort); }

a_clean_tree() {
    switched_on "$1"
    fresh_make -s -C "$tree" -j4 > "$scratch/said"
    said "behaving as $1"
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
        said 'In Rust:'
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
    fails_with 'is not swapped' swap status "$tree"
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

    swap off "$tree"
    compile
    runs_in_c "$all" "$out/src/valkey-server"
}

never_silently_c() {
    switched_on
    own="sh -c '$CC -flto -o test-server server.o sds.o util.o object.o t_zset.o release.o' --"
    fails_with 'test-server is not swapped' build LINK="$own"
    fails_with '32-bit' build CFLAGS=-m32

    # A library for another CPU: the two bytes at 18 name it.
    cp -r "$kit" "$scratch/foreign"
    printf '\1\1' | dd of="$scratch/foreign/redis-7.2.o" bs=1 seek=18 conv=notrunc
    fails_with 'for another CPU' build -f Makefile -f "$scratch/foreign/sds.mk" OPTIMIZATION=-O0
    truncate -s 1000 "$scratch/foreign/redis-7.2.o"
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
finish
