# What the swap makes of changes to the tree in c-tests/tree.
. c-tests/scripts/tree.sh

# changed SED_SCRIPT FILES...: the change comes after `on`, as a pull does.
changed() {
    plant redis-7.2
    swap on "$tree" > /dev/null
    edit "$@"
    build OPTIMIZATION=-O0 test-server
}

glue_has() { grep -q "^#define SDS_HOST_$1 " "$tree/src/.sds-rs/server/heap.c"; }
glue_lacks() { if glue_has "$1"; then echo "SDS_HOST_$1 is defined" && false; fi; }

comments_and_spacing() {
    changed '/^ *#\|\\$\|\/\*\|^ \*/!s|[;{(]|& /* } " */\n\t|g; s|^#define FLAVOUR.*|& // why|' sds.c util.c object.c tree.h
    runs_in_c ''
    glue_has OBJECTS
    glue_has TRUSTED_SIZES
    glue_lacks PLAIN_HEAP
}

a_body() {
    changed 's/RAN_IN_C(len);/if (len > 100) return NULL;\n&/' sds.c
    runs_in_c sdsgrowzero
    said 'In C, because sdsgrowzero (src/sds.c:'
    glue_lacks TRUSTED_SIZES
    swap status "$tree/src/test-server" | grep -q 'because sdsgrowzero .* has changed'
}

a_callee() {
    changed 's/return 1;/return 2;/' util.c
    runs_in_c 'sdigits10 digits10'
    said 'digits10 sdigits10'
    glue_has TRUSTED_SIZES
}

behind_an_ifunc() {
    changed '/ifunc/!s/^    return parse;/    return *parse;/' util.c
    runs_in_c parse
}

a_score_that_is_not_plain() {
    changed 's/"2.59"/"+2.5"/' server.c
    runs_in_c 'zzlStrtod a_wrong_score'
    said 't_zset.c, for plain decimals: zzlStrtod'
}

another_score_reader() {
    changed 's/return -1;/return 2.5;/' t_zset.c
    runs_in_c zzlStrtod
    said 'In C, because zzlStrtod (src/t_zset.c:'
    glue_has TRUSTED_SIZES
}

no_sorted_sets() {
    plant redis-7.2
    swap on "$tree" > /dev/null
    mv "$tree/src/t_zset.c" "$tree/src/scores.c"
    edit 's/t_zset/scores/' Makefile
    build OPTIMIZATION=-O0 test-server
    runs_in_c 'zzlStrtod a_wrong_score'
}

a_signature() {
    changed 's/sdsRemoveFreeSpace(sds s,/& __attribute__((unused)) long more,/; s/sdsRemoveFreeSpace(s,/& 1,/' sds.h sds.c server.c
    runs_in_c sdsRemoveFreeSpace
}

a_new_function() {
    changed '$a void sdsFromTheFuture(void) {}' sds.c
    runs_in_c ''
    said 'In C, because the library has no such function'
    said sdsFromTheFuture
}

# stays_with_strings NAME SED_SCRIPT FILES...
stays_with_strings() {
    culprit=$1
    shift
    changed "$@"
    runs_in_c "$strings $objects"
    said "all strings rest on code that differs: $culprit ("
    glue_lacks OBJECTS
}

the_object_layout() {
    plant redis-7.2
    swap on "$tree" > /dev/null
    edit 's/^ *void \*ptr;/& long more;/' robj.h
    # Without objects the glue must need none of the server's state.
    : > "$tree/src/state.c"
    build OPTIMIZATION=-O0 test-server
    runs_in_c "$objects"
    said 'all objects rest on code that differs: robj ('
}

another_float_parser() {
    plant valkey-9.1
    swap on "$tree" > /dev/null
    edit 's/^int string2d(.*{/& (void)0;/' util.c
    : > "$tree/src/parsers.c"
    build OPTIMIZATION=-O0
    runs_in_c ''
    said 'In C, because string2d ('
}

a_signature_that_the_glue_calls() {
    changed 's/^unsigned LRU_CLOCK(void)/unsigned long LRU_CLOCK(void)/' server.h services.c
    runs_in_c "$objects"
    said 'the signature of LRU_CLOCK ('
}

a_constant_from_the_command_line() {
    plant redis-7.2
    swap prepare "$tree" "$scratch/out" -D FLAVOUR=1 > /dev/null
    grep -q 'the build sets FLAVOUR' "$scratch/out/server/report.txt"
}

the_allocators_signature() {
    plant redis-7.2
    swap on "$tree" > /dev/null
    edit 's/void \*zmalloc_usable(size_t size,/& int flags,/' zmalloc.h zmalloc.c
    fails_with 'the signature of zmalloc_usable' build
    [ ! -e "$tree/src/test-server" ]
    fails_with 'the signature of zmalloc_usable' swap status "$tree"
    build clean
}

the_allocators_body() {
    changed 's/^void zfree(void \*block) {/& (void)0;/' zmalloc.c
    runs_in_c ''
    said 'Every block goes through zmalloc and zfree, because zfree ('
    glue_has PLAIN_HEAP
    glue_lacks TRUSTED_SIZES
}

a_capacity_set_elsewhere() {
    changed "\$a void shrink(sds s) { $1; }" server.c
    runs_in_c ''
    said 'shrink (src/server.c:'
    glue_lacks TRUSTED_SIZES
}

# These change the tables, so they have a copy of their own.
with_own_tables() {
    rm -rf "$scratch/own" && cp -r "$kit" "$scratch/own"
    kit=$scratch/own
    "$@"
}

kept_on_purpose() {
    sed -i 's/^redis-7.2 /&keep:digits10 /' "$kit/versions.txt"
    changed 's/{ sdigits10(1);/& digits10(1);/' util.c
    runs_in_c digits10
    said 'util.c: sdigits10 string2d string2ll'
    said 'In C, because link-time optimisation'
    glue_has TRUSTED_SIZES
}

recording() {
    plant redis-7.2
    same '' "$(swap record redis-7.2 "$tree")"
    fails_with 'that of the row redis-7.2' swap record valkey-9.1 "$tree"
    fails_with 'there is no row' swap record redis-1.0 "$tree"

    changed 's/RAN_IN_C(len)/RAN_IN_C(len + 1)/' sds.c
    set -- $(swap record redis-7.2 "$tree")
    same 'added sdsgrowzero' "$1 $2"
    build OPTIMIZATION=-O0 test-server
    runs_in_c ''

    echo "sdsgrowzero ${3%.*} redis-7.2" >> "$kit/refused.txt"
    same "refused $2 $3 $4" "$(swap record redis-7.2 "$tree")"
    build OPTIMIZATION=-O0 test-server
    runs_in_c sdsgrowzero
}

# A row or an export that was added without recording again would never be used.
the_tables_are_complete() {
    for row in $(swap rows versions.txt | sed -n 's/^ROWS += //p'); do
        for name in createObject zzlStrtod; do
            grep -q "^$name .* $row\b" swap/fingerprints.txt || { echo "no $name for $row" && false; }
        done
    done
    for name in $(sed -n 's/^offers //p' build/swap/library.txt); do
        grep -q "^$name " swap/fingerprints.txt || { echo "nothing for $name" && false; }
    done
}

check "comments and spacing" comments_and_spacing
check "a function's body" a_body
check "a function that another calls" a_callee
check "the resolver of an ifunc" behind_an_ifunc
check "a score that is not a plain decimal" a_score_that_is_not_plain
check "another reader of scores" another_score_reader
check "a tree without t_zset.c" no_sorted_sets
check "a signature" a_signature
check "a new function" a_new_function
check "a header's struct" stays_with_strings sdshdr8 's/uint8_t len;/uint16_t len;/' sds.h
check "the growth constant" stays_with_strings SDS_MAX_PREALLOC 's/^#define SDS_MAX_PREALLOC.*/& * 2/' sds.h
check "a static helper" stays_with_strings block_size 's/+ len +/+ 2 * len +/' sds.c
check "the object's struct" the_object_layout
check "another float parser" another_float_parser
check "a signature that the glue calls" a_signature_that_the_glue_calls
check "a constant from the command line" a_constant_from_the_command_line
check "the allocator's signature" the_allocators_signature
check "the allocator's body" the_allocators_body
check "sdssetalloc in another file" a_capacity_set_elsewhere 'sdssetalloc(s, 1)'
check "a header written in another file" a_capacity_set_elsewhere 'SDS_HDR(8, s)->alloc = 1'
check "a function kept on purpose" with_own_tables kept_on_purpose
check "recording, and refusing" with_own_tables recording
check "every row and export is recorded" the_tables_are_complete
finish
