# What a program's sanitizer sees of its calls, with the libraries as they are installed.
. c-tests/scripts/common.sh
. c-tests/scripts/libraries.sh

here=c-tests/sanitizers program=$scratch/program

# using COMPILER SANITIZER
using() {
    needs "$1"
    CC="$1 -fsanitize=$2 -gdwarf-4"
    echo 'int main(void) { return 0; }' | $CC -x c - -o "$program" || skip "$1 lacks that sanitizer"
}

# object SOURCE FLAGS...: compiled once, for both libraries.
object() { $CC -Wall -Wextra -Werror -Iinclude -c "$@" -o "$scratch/object.o"; }
link() { compile "$scratch/object.o" "$1" -o "$program"; }

# bad_calls COMPILER OPTIMISATION
bad_calls() {
    needs python3 addr2line
    using "$1" address
    object $here/misuse.c "$2" -Wno-format-security
    for library in build/libsds.a build/libsds.so; do
        link $library
        python3 $here/reports.py "$program"
    done
}

leaks() {
    using "$1" address
    object $here/leak.c -O1
    link build/libsds.so
    fails_with 'detected memory leaks' "$program"
    for name in leaks_a_string leaks_an_object leaks_a_list; do fails_with " in $name " "$program"; done
}

unwritten_bytes() {
    using clang memory
    object $here/unwritten.c
    link build/libsds.so
    "$program" 0
    for way in 1 2 3 4 5 6; do fails_with use-of-uninitialized-value "$program" $way; done
}

# In C++, after another sds.h, with a prefix, and beside a program's own functions.
the_wrappers_compile() {
    using "$1" address
    object -x c++ c-tests/linking/macros.c -DSDS_ANTIREZ -pedantic
    fresh_make -s lib SYMBOL_PREFIX=my_
    for sources in linking/later_server.c 'linking/later_server.c -DVALKEY' linking/hidden.c \
        'modules/own_length.c c-tests/modules/own_length_user.c'; do
        # shellcheck disable=SC2086 # It is a list of words.
        compile c-tests/$sources -lsds -o "$program"
        ASAN_OPTIONS=detect_leaks=0 "$program"
    done
    $CC -Ibuild/include/my_sds examples/demo.c build/libmy_sds.a -o "$program"
    "$program"
}

check "gcc reports each bad call" bad_calls gcc -O0
check "clang reports each bad call" bad_calls clang -O1
for compiler in gcc clang; do
    check "$compiler names the caller of a leak" leaks $compiler
    check "$compiler takes the wrappers" the_wrappers_compile $compiler
done
check "MemorySanitizer knows what was written" unwritten_bytes
finish
