# Life beside another sds: that of a stand-in for hiredis, of the system's hiredis, or a vendored one.
. c-tests/scripts/common.sh
. c-tests/scripts/libraries.sh

here=c-tests/other-sds

# library NAME FLAG SOURCE...: makes NAME.a and NAME.so, with a member for each source.
library() {
    made=$scratch/$1 flag=$2
    shift 2
    for source; do compile -O2 -fPIC "$flag" -c "$source" -o "$made-$(basename "$source" .c).o"; done
    ar rcs "$made.a" "$made"-*.o
    $CC -shared "$made"-*.o -o "$made.so"
}

# link SOURCE ARGUMENTS...
link() {
    source=$1
    shift
    echo "$source $*"
    compile -O2 "$here/$source" -Wl,--no-as-needed "$@" -pthread -o "$scratch/program"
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
library version1 -UCLIENT_0 $here/version_1.c
library old -DLIBRARY $here/old_client.c $here/version_1.c
library valkey -DLIBRARY $here/valkey.c
# The same code under a name that is not hiredis's.
compile -shared -fPIC -DCLIENT_0 -DredisReaderFeed=feed -DredisFormatCommand=command $here/client/*.c -o "$scratch/vendored.so"

headers_in_either_order() {
    needs clang
    for flags in -UOURS_FIRST -DOURS_FIRST -DCLIENT_0; do
        clang -Wall -Wextra -Werror -Iinclude $flags $here/program.c -c -o "$scratch/program.o"
        lacks ' sds[^r]| sdsrange' nm -u "$scratch/program.o"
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

renamed() { run loaded.c $here/renamed.c "$1"; }

merely_loaded() {
    for client in client1 client0 old; do
        compile -shared -Wl,--no-as-needed "$scratch/$client.so" -o "$scratch/user.so"
        run loaded.c "$1" "$scratch/user.so"
        # mold prefers any shared library's definition to a weak one in an archive.
        [ "$linker" = mold ] || run loaded.c "$1" "$scratch/$client.so"
    done
}

# Its own calls come to the stubs, in the program or in its own shared library.
without_its_sds_c() {
    run program.c "$scratch/bare.a" "$1"
    compile -shared "$scratch/bare-client.o" -lsds -o "$scratch/on-us.so"
    run program.c "$scratch/on-us.so" -lsds
}

with_an_installed_allocator() {
    link allocator.c "$@"
    fails_with 'another sds' "$scratch/program"
    "$scratch/program" for-both
}

hooks_set_too_late() {
    link late_hooks.c "$@"
    fails_with 'the allocator was changed while strings' "$scratch/program"
}

a_vendored_copy() {
    run vendored.c "$scratch/vendored.so" "$1"
    run vendored.c "$1" "$scratch/vendored.so"
    run vendored.c -DCLIENT_0 -DredisReaderFeed=feed -DredisFormatCommand=command $here/client/client.c $here/client/sds.c "$1"
}

two_copies() {
    for pair in 'a a' 'a so' 'so a'; do
        for names in -USDS_PLAIN_NAMES -DSDS_PLAIN_NAMES; do
            compile $names -DLIBRARY -fPIC -shared $here/copies.c "build/libsds.${pair#* }" -o "$scratch/user.so"
            run copies.c "build/libsds.${pair% *}" "$scratch/user.so"
            "$scratch/program" with-an-allocator
        done
    done
}

# Which of the two depends on whether the linker takes a name from the first archive that has it.
right_or_refused() {
    link old_client.c "$@"
    "$scratch/program" 2> /dev/null || fails_with 'may expect sds 1.x' "$scratch/program"
}

an_old_hiredis() {
    run old_client.c "$scratch/old.a" "$1"
    run old_client.c "$1" "$scratch/old.so"
    right_or_refused "$1" "$scratch/old.a"
    link old_client.c -DSDS_PLAIN_NAMES "$1" "$scratch/old.a"
    fails_with 'may expect sds 1.x' "$scratch/program"
}

libvalkey() { run valkey.c "$1" "$scratch/valkey.a"; }

version_1_header() {
    for header in sds.h robj.h; do
        fails_with 'sds 1.x' compile -fsyntax-only -include $here/version_1.c -x c include/$header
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

talk() { link talk.c "$@" && "$scratch/program" "$socket"; }

talks_to_a_server() {
    needs_hiredis
    start_redis --appendonly no
    each_way "${hiredis%.a}" talk
    cp "$hiredis" "$scratch/without.a"
    ar d "$scratch/without.a" sds.o sds.c.o
    lacks ' T sds' nm "$scratch/without.a"
    for_both talk "$scratch/without.a"
}

a_prefixed_copy() {
    needs_hiredis
    fresh_make -s lib SYMBOL_PREFIX=my_
    for ours in build/libmy_sds.a build/libmy_sds.so; do
        for order in -DOURS_FIRST -UOURS_FIRST; do
            run hiredis.c -DPREFIXED $order -iquote build/include/my_sds $ours -lhiredis
        done
        run loaded.c -Ibuild/include/my_sds -include build/include/my_sds/sds.h "$scratch/client1.so" $ours
    done
}

by() { title=$1 && shift && check "$each: $title" linked_by "$each" "$@"; }
for each in bfd lld mold; do
    by "hiredis 1.x" each_way "$scratch/client1" run program.c
    by "a file with only its header" each_way "$scratch/client1" run their_header.c
    by "hiredis that is merely loaded" for_both merely_loaded
    by "hiredis without its sds.c" for_both without_its_sds_c
    by "an installed allocator" each_way "$scratch/client1" with_an_installed_allocator
    by "hooks that are set too late" each_way "$scratch/client1" hooks_set_too_late
    by "hiredis 0.13" for_both an_old_hiredis
    by libvalkey for_both libvalkey
    by "a vendored copy" for_both a_vendored_copy
    by "two copies of this library" two_copies
done
check "hiredis 1.x, our header first" each_way "$scratch/client1" run program.c -DOURS_FIRST
check "hiredis 0.14" each_way "$scratch/client0" run program.c -DCLIENT_0
check "both headers, with clang" headers_in_either_order
check "a hiredis that is bound to itself" bound_to_itself
only libc check "a hiredis that is loaded late" loaded_late
check "a hiredis whose sds is renamed" for_both renamed
check "the header of sds 1.x is refused" version_1_header
check "the system's hiredis" the_systems_hiredis
check "it talks to a server" talks_to_a_server
check "a prefixed copy keeps apart" a_prefixed_copy
finish
