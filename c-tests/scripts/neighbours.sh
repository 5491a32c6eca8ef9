# Life beside another sds: that of a stand-in for hiredis, of the system's hiredis, or a vendored one.
. c-tests/scripts/common.sh

here=c-tests/neighbours
export LD_LIBRARY_PATH="$top/build"
compile() { $CC $WARNINGS -O2 -Iinclude "$@"; }

# library NAME FLAG SOURCE...: makes NAME.a and NAME.so, with a member for each source.
library() {
    made=$scratch/$1 flag=$2
    shift 2
    for source; do compile -fPIC "$flag" -c "$source" -o "$made-$(basename "$source" .c).o"; done
    ar rcs "$made.a" "$made"-*.o
    $CC -shared "$made"-*.o -o "$made.so"
}

# link SOURCE ARGUMENTS...
link() {
    source=$1
    shift
    echo "$source $*"
    compile "$here/$source" ${linker:+-fuse-ld=$linker} -Wl,--no-as-needed "$@" -pthread -o "$scratch/program"
}

run() { link "$@" && "$scratch/program"; }

# each_way THEIRS COMMAND...: the command with each of the eight pairs of libraries after it.
each_way() {
    other=$1
    shift
    for theirs in "$other.a" "$other.so"; do
        for ours in build/libsds.a build/libsds.so; do
            "$@" "$ours" "$theirs"
            "$@" "$theirs" "$ours"
        done
    done
}

library client1 -UCLIENT_0 $here/client/client.c $here/client/sds.c
library client0 -DCLIENT_0 $here/client/client.c $here/client/sds.c
library bare -UCLIENT_0 $here/client/client.c
library vendored -DCLIENT_0 $here/client/sds.c
library version1 -UCLIENT_0 $here/version_1.c

headers_in_either_order() {
    needs "$1"
    for flags in -UOURS_FIRST -DOURS_FIRST '-UOURS_FIRST -DCLIENT_0'; do
        "$1" $WARNINGS -Iinclude $flags $here/program.c -c -o "$scratch/program.o"
        same '' "$(nm -u "$scratch/program.o" | grep ' sds' | grep -v sdsrs_)"
        "$1" $WARNINGS -Iinclude $flags -fPIC $here/program.c -c -o "$scratch/program.o"
        same '' "$(nm -u "$scratch/program.o" | grep -i -e ' sds' -e Object -e RefCount | grep -v sdsrs_)"
    done
}

# As Ubuntu links every library: its calls stay within it, wherever it comes.
bound_to_itself() {
    $CC -shared -Wl,-Bsymbolic-functions "$scratch"/client1-*.o -o "$scratch/symbolic.so"
    for ours in build/libsds.a build/libsds.so; do run program.c $ours "$scratch/symbolic.so"; done
}

loaded_late() {
    $CC -shared -Wl,-Bsymbolic-functions "$scratch"/client1-*.o -o "$scratch/symbolic.so"
    for ours in build/libsds.a build/libsds.so; do
        link late.c $ours -ldl
        "$scratch/program" "$scratch/symbolic.so"
    done
}

renamed() { for ours in build/libsds.a build/libsds.so; do run renamed.c $ours; done; }

without_its_sds_c() {
    for theirs in "$scratch/bare.a" "$scratch/bare.so"; do
        for ours in build/libsds.a build/libsds.so; do run program.c "$theirs" $ours; done
    done
}

with_an_installed_allocator() {
    run allocator.c build/libsds.so "$scratch/client1.so"
    for pair in "$scratch/client1.so build/libsds.so" "$scratch/client1.a build/libsds.a"; do
        link allocator.c $pair
        fails_with 'another sds' "$scratch/program"
        "$scratch/program" for-both
    done
}

a_vendored_copy() {
    for ours in build/libsds.a build/libsds.so; do
        run vendored.c "$scratch/vendored-sds.o" $ours
        run vendored.c "$scratch/vendored.so" $ours
        run vendored.c $ours "$scratch/vendored.so"
    done
}

no_false_neighbour() {
    run alone.c build/libsds.so
    run alone.c -fno-pic -no-pie build/libsds.so
    run alone.c build/libsds.a build/libsds.so
}

two_copies() {
    for pair in 'a a' 'a so' 'so a'; do
        for names in -USDS_PLAIN_NAMES -DSDS_PLAIN_NAMES; do
            compile ${linker:+-fuse-ld=$linker} $names -DLIBRARY -fPIC -shared $here/copies.c \
                "build/libsds.${pair#* }" -o "$scratch/user.so"
            run copies.c "build/libsds.${pair% *}" "$scratch/user.so"
            "$scratch/program" with-an-allocator
        done
    done
}

linked_by() {
    needs "ld.$1"
    linker=$1
    each_way "$scratch/client1" run program.c
    with_an_installed_allocator
    a_vendored_copy
    no_false_neighbour
    two_copies
    version_1_library
}

version_1_header() {
    for header in sds.h robj.h; do
        fails_with 'sds 1.x' compile -fsyntax-only -include $here/version_1.c -x c include/$header
    done
}

version_1_library() {
    for ours in build/libsds.a build/libsds.so; do
        for pair in "$ours $scratch/version1.so" "$scratch/version1.so $ours" "$scratch/version1-version_1.o $ours"; do
            link vendored.c $pair
            fails_with 'sds 1.x' "$scratch/program"
        done
    done
}

needs_hiredis() {
    hiredis=$($CC -print-file-name=libhiredis.a)
    [ -f "$hiredis" ] || skip "it needs hiredis"
}

the_systems_hiredis() {
    needs_hiredis
    for order in -DOURS_FIRST -UOURS_FIRST; do each_way "${hiredis%.a}" run hiredis.c $order; done
}

a_prefixed_copy() {
    needs_hiredis
    fresh_make -s lib SYMBOL_PREFIX=my_
    for ours in build/libmy_sds.a build/libmy_sds.so; do
        for order in -DOURS_FIRST -UOURS_FIRST; do
            run hiredis.c -DPREFIXED $order -iquote build/include/my_sds $ours -lhiredis
        done
        run alone.c -include build/include/my_sds/sds.h "$scratch/client1.so" "$scratch/version1.so" $ours
    done
}

check "hiredis 1.x, its header first" each_way "$scratch/client1" run program.c
check "hiredis 1.x, our header first" each_way "$scratch/client1" run program.c -DOURS_FIRST
check "hiredis 0.14" each_way "$scratch/client0" run program.c -DCLIENT_0
check "both headers, with clang" headers_in_either_order clang
check "a hiredis that is bound to itself" bound_to_itself
check "hiredis without its sds.c" without_its_sds_c
only libc check "a hiredis that is loaded late" loaded_late
check "a hiredis whose sds is renamed" renamed
check "an installed allocator" with_an_installed_allocator
check "a vendored copy" a_vendored_copy
check "no neighbour where there is none" no_false_neighbour
check "two copies of this library" two_copies
check "the header of sds 1.x is refused" version_1_header
check "sds 1.x in the process stops it" version_1_library
check "the system's hiredis" the_systems_hiredis
check "a prefixed copy keeps apart" a_prefixed_copy
for name in lld mold; do check "linked by $name" linked_by $name; done
finish
