# Whom a call reaches is decided when a module is linked: no other module's calls come to us, ours go
# to no other, and a module's own definitions win.
. c-tests/scripts/common.sh
. c-tests/scripts/libraries.sh

here=c-tests/modules program=$scratch/program

run() { compile "$@" -ldl -pthread -o "$program" && "$program" "$scratch/plugin.so"; }
plugin() { compile -fPIC -shared "$@" -pthread -o "$scratch/plugin.so"; }

plain_names | sed 's/.*/OWN(&)/' > "$scratch/names.h"
compile -rdynamic -I"$scratch" $here/host.c -ldl -o "$scratch/host"

a_library_after_us() {
    compile -fPIC -c $here/other.c -o "$scratch/other.o"
    ar rcs "$scratch/other.a" "$scratch/other.o"
    plugin -DWITH_SDS $here/other.c
    for names in -USDS_PLAIN_NAMES -DSDS_PLAIN_NAMES; do
        for other in other.a plugin.so; do run $names $here/small.c "$1" "$scratch/$other"; done
    done
}

a_plugin_with_its_own() {
    plugin -DWITH_SDS $here/other.c
    for names in -USDS_PLAIN_NAMES -DSDS_PLAIN_NAMES; do run $names -DLOADS -rdynamic $here/small.c "$1"; done
}

a_plugin_on_us() {
    for names in -USDS_PLAIN_NAMES -DSDS_PLAIN_NAMES; do
        plugin $names -DWITH_OBJECTS $here/plugin.c "$1"
        "$scratch/host" "$scratch/plugin.so"
    done
    plugin -O2 -s -fvisibility=hidden -Wl,--gc-sections $here/plugin.c "$1"
    same plugin_works "$(defined -D "$scratch/plugin.so")"
    only libc [ "$(wc -c < "$scratch/plugin.so")" -lt 50000 ]
}

own_definitions() {
    for kind in -fPIC -fPIE; do run $kind $here/own_length.c $here/own_length_user.c "$1"; done
    run $here/own_constructor.c "$1"
}

# With a C library of the same names after it, whose sds.c is linked whole.
the_crate() {
    mkdir "$scratch/crate"
    cp Cargo.lock "$scratch/crate"
    printf '%s\n' '[package]' 'name = "user"' 'edition = "2024"' '[dependencies]' "sds-rs.path = '$top'" \
        '[lib]' 'crate-type = ["cdylib"]' "path = '$top/$here/crate.rs'" > "$scratch/crate/Cargo.toml"
    compile -fPIC -DWITH_SDS -c $here/other.c -o "$scratch/other.o"
    cargo rustc --quiet --offline --manifest-path "$scratch/crate/Cargo.toml" --target-dir target/cdylib \
        -- -D warnings -C link-arg="$scratch/other.o"
    same plugin_works "$(defined -D target/cdylib/debug/libuser.so)"
    "$scratch/host" target/cdylib/debug/libuser.so
}

for each in bfd lld mold; do
    check "$each: a library after us keeps its own functions" linked_by $each for_both a_library_after_us
    check "$each: so does a plug-in" linked_by $each for_both a_plugin_with_its_own
    check "$each: a plug-in on us has its own exports, and our functions" linked_by $each for_both a_plugin_on_us
    check "$each: a program's own definitions win" linked_by $each for_both own_definitions
done
check "the crate exports nothing" the_crate
finish
