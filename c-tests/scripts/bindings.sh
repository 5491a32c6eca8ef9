# What binding generators make of sds_ffi.h: each output has every function, and a program runs on it.
. c-tests/scripts/common.sh
. c-tests/scripts/libraries.sh

here=$top/c-tests/bindings header=$top/include/sds_ffi.h
cd "$scratch"
printf '#include <%s>\n' stddef.h sds_ffi.h > wrapper.h
grep -o 'sdsrs_[A-Za-z0-9_]*(' "$header" | tr -d '(' | sort > functions
[ "$(wc -l < functions)" -gt 100 ]

# has_every_function BEFORE FILE: what stands before a function's name there.
has_every_function() {
    grep -o "$1sdsrs_[A-Za-z0-9_]*" "$2" | sed 's/.*[ "]//' | sort -u > found
    prints '' comm -23 functions found
}

with_bindgen() {
    needs bindgen
    bindgen wrapper.h -o bindings.rs -- -I"$top/include"
    has_every_function 'pub fn ' bindings.rs
    BINDINGS=$scratch/bindings.rs rustc --edition 2021 -D warnings "$here/bindgen.rs" -L "$top/build" -l sds -o program
    ./program
}

with_swig() {
    needs swig
    mkdir swig
    swig -python -Werror -I"$top/include" -outdir swig -o swig/wrap.c "$here/sds.i"
    has_every_function 'def ' swig/bindings.py
    compile -w -shared -fPIC -I"$(python3 -c 'import sysconfig; print(sysconfig.get_path("include"))')" \
        swig/wrap.c -lsds -o swig/_bindings.so
    PYTHONPATH=swig python3 "$here/program.py" swig
}

with_ctypesgen() {
    needs ctypesgen
    mkdir generated
    ctypesgen -l libsds.so.1 --include stddef.h "$header" -o generated/bindings.py
    has_every_function 'has("' generated/bindings.py
    PYTHONPATH=generated python3 "$here/program.py" ctypesgen
}

with_cffi() {
    python3 -c 'import cffi' || skip "it needs Python with cffi"
    python3 "$here/program.py" cffi "$header"
}

with_php() {
    needs php
    php "$here/program.php" "$header"
}

# with_zig HEADER
with_zig() {
    $ZIG version || skip "it needs Zig"
    [ -f "$($CC -print-file-name=libhiredis.so)" ] || skip "it needs hiredis"
    # Zig compiles this command when it is first used, and optimising it would take minutes.
    ZIG_DEBUG_CMD=1 $ZIG translate-c -lc -I"$top/include" "$1" > c.zig
    [ "$1" != wrapper.h ] || has_every_function 'pub extern fn ' c.zig
    $ZIG build-obj -lc -fPIC -fno-stack-check -OReleaseSmall --dep c -Mroot="$here/program.zig" -Mc=c.zig -femit-bin=program.o
    lacks ' U sds[^r]' nm program.o
    compile program.o -Wl,--no-as-needed -lhiredis -lsds -o program
    ./program
    compile program.o -Wl,--no-as-needed -lsds -lhiredis -o program
    ./program
}

# differ [memory]: against the server that was started.
differ() {
    [ -f "$($CC -print-file-name=libhiredis.so)" ] || skip "it needs hiredis"
    compile -O2 "$top/c-tests/commands/differ.c" -lsds -lhiredis -o differ
    ./differ "$socket" 100000 "${SEED:-1}" "$@"
}

the_string_commands() {
    start_redis --appendonly no
    differ
}

the_memory_usage() {
    [ -n "${REDIS_7_2:-}" ] || skip "REDIS_7_2 must name a Redis 7.2 that has its bundled jemalloc"
    start_server "$REDIS_7_2" --appendonly no
    differ memory
}

the_shell() {
    printf '%s\r\n' 'SET k 1' 'object encoding k' 'APPEND k 0.5' 'OBJECT ENCODING k' 'INCRBYFLOAT k 0.1' '' \
        'APPEND k "\x00!"' 'GET k' 'INCRBYFLOAT k 1' 'GET none' 'GET "k' 'GET' > session
    printf '%s\n' OK '"int"' '(integer) 4' '"raw"' '"10.6"' '(integer) 6' '"10.6\x00!"' \
        '(error) value is not a valid float' '(nil)' '(error) unbalanced quotes' \
        '(error) unknown command, or wrong number of arguments' > expected
    python3 "$top/examples/shell.py" < session > printed
    diff expected printed
    { printf '\357\273\277' && cat session; } | python3 "$top/examples/shell.py" | diff expected -
}

check bindgen with_bindgen
check SWIG with_swig
check ctypesgen with_ctypesgen
check cffi with_cffi
check PHP with_php
check "Zig, beside hiredis" with_zig wrapper.h
check "Zig on sds.h, beside hiredis" with_zig "$top/include/sds.h"
check "the string commands agree with a server's" the_string_commands
check "their memory usage agrees with Redis 7.2's" the_memory_usage
check "the key-value shell" the_shell
finish
