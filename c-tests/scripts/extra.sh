# sds_extra.h beside a program's own functions of the same names, and what it adds to a program.
. c-tests/scripts/common.sh
. c-tests/scripts/libraries.sh

here=c-tests/extra
compile() { $CC -Wall -Wextra -Werror -I"$scratch" "$@"; }
names extra | sed 's/.*/OWN(&)/' > "$scratch/names.h"

compile -Iinclude -fPIC -c $here/own.c -o "$scratch/own.o"
compile -shared "$scratch/own.o" -o "$scratch/own.so"
ar rcs "$scratch/own.a" "$scratch/own.o"

# run FLAGS_AND_LIBRARIES...
run() {
    compile $here/own_user.c $here/ours.c "$@" -pthread -o "$scratch/program"
    "$scratch/program" < /dev/null
}

# in_every_order LIBRARY FLAGS...
in_every_order() {
    ours=$1
    shift
    for own in "$scratch"/own.*; do
        run "$@" "$own" "$ours"
        run "$@" "$ours" "$own"
    done
}

with_a_prefix() {
    fresh_make -s lib SYMBOL_PREFIX=my_
    run -Ibuild/include/my_sds build/libmy_sds.a "$scratch/own.a"
    run -Ibuild/include/my_sds build/libmy_sds.so "$scratch/own.so"
    grep -q ' my_sdsrs_sdsFind(' build/include/my_sds/sds_ffi.h
}

the_header_compiles() {
    needs "$1"
    "$@" -Wall -Wextra -Werror -pedantic -Wshadow -Wconversion -Iinclude -O2 -c $here/ours.c -o "$scratch/ours.o"
}

# The reader's imports show that its code is there, or gone.
only_callers_get_them() {
    parts() { nm "$scratch/program" | grep -cE 'sdsrs_sds(Find|Append|Replace)|ungetc|utf8' || :; }
    run -Iinclude "$scratch/own.o" build/libsds.a -Wl,--gc-sections
    [ "$(parts)" -gt 4 ]
    compile -Iinclude examples/demo.c build/libsds.a -pthread -Wl,--gc-sections -o "$scratch/program"
    same 0 "$(parts)"
}

check "own names beside the archive" in_every_order build/libsds.a -Iinclude
check "own names beside the shared library" in_every_order build/libsds.so -Iinclude
check "own names with SDS_PLAIN_NAMES" in_every_order build/libsds.so -Iinclude -DSDS_PLAIN_NAMES
check "own names beside a prefixed copy" with_a_prefix
check "gcc, C99" the_header_compiles gcc -std=c99 -DSDS_ANTIREZ
check "clang++, C++17" the_header_compiles clang++ -std=c++17 -x c++
check "a program that calls none has none" only_callers_get_them
finish
