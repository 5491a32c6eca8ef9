# What gdb shows of strings and objects, in a process and in a core file.
. c-tests/scripts/common.sh
. c-tests/scripts/libraries.sh

here=c-tests/debugger program=$scratch/program

debug() { gdb -batch -nx -iex 'set debuginfod enabled off' -iex 'source debugger/sds.py' "$program" "$@" 2>&1; }

# values GDB_ARGUMENTS...: once those have brought it to the abort.
values() {
    set -- "$@" -ex 'up-silently 99' -ex 'set print elements 8'
    for value in tiny none wide large broken integer embstr raw list; do set -- "$@" -ex "print $value"; done
    debug "$@" | sed -n 's/0x[0-9a-f]\{4,\}/ADDRESS/g; s/^\$[0-9]* = //p' | diff $here/expected.txt -
}

printers() {
    needs gdb
    compile -g $here/values.c "$1" -o "$program"
    values -ex run -ex "generate-core-file $scratch/core"
    values "$scratch/core"
}

# calls COMPILER OPTIMISATION
calls() {
    needs gdb "$1"
    CC=$1
    compile -gdwarf-4 "$2" -Wno-unused -xc - -xnone build/libsds.so -o "$program" << 'END'
#include <sds.h>
sds s;
int main(void) { s = sdsnew("hello"), __builtin_trap(); }
END
    debug -ex run -ex 'print sdslen(s)' | grep '= 5$'
}

a_backtrace() {
    needs gdb
    compile -g $here/values.c "$1" -o "$program"
    debug -ex 'break sdsrs_sdsgrowzero' -ex run -ex backtrace | grep 'sdsgrowzero (s=0x.* "start" .*, len=1000000) at src/'
}

# gdb's own data directory, with the installed file added.
found_by_gdb() {
    needs gdb
    cp -RL "$(gdb -batch -nx -ex 'python print(gdb.PYTHONDIR)')/.." "$scratch/gdb"
    fresh_make -s install-lib DESTDIR="$scratch" GDBDIR=/gdb
    compile -g $here/values.c build/libsds.so -o "$program"
    gdb -batch -nx --data-directory="$scratch/gdb" "$program" -ex run -ex 'up-silently 99' -ex 'print embstr' | grep 'embstr "hi"'
}

# A copy of sds 1.x has the same type names.
another_layout() {
    needs gdb
    echo 'typedef char *sds; struct sdshdr { int len, free; } h; sds s = "text"; int main(void) { return 0; }' |
        compile -g -xc - -o "$program"
    debug -ex 'print s' | grep '"text"$'
}

check "each header and each encoding" for_both printers
for compiler in gcc clang; do
    for level in -O0 -O2; do check "sdslen in gdb, with $compiler $level" calls $compiler $level; done
done
check "a backtrace has our arguments" for_both a_backtrace
check "gdb finds the installed printers" found_by_gdb
check "sds 1.x is left alone" another_layout
finish
