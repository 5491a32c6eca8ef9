# What the swap makes of changes to the tree in c-tests/tree.
. c-tests/scripts/tree.sh

comments_and_spacing() {
    changed '/^ *#\|\\$\|\/\*\|^ \*/!s|[;{(]|& /* } " */\n\t|g; s|^#define FLAVOUR.*|& // why|' sds.c util.c object.c tree.h
    loses_nothing
}

what_cannot_matter() {
    switched_on
    edit 's/\blen\b/length/g; s/\bmore\b/s2/g; s/\bvstr\b/bytes/g; s/\bvlen\b/count/g' sds.c util.c object.c t_zset.c
    edit '/^void zfree/,/^}/s/\bblock\b/memory/g' zmalloc.c zmalloc.h
    edit 's/size_t length/const &/' sds.c
    edit "s/return 0;/return '\\\\0';/" util.c
    quick_build
    loses_nothing
}

a_body() {
    changed 's/RAN_IN_C(len);/if (len > 100) return NULL;\n&/' sds.c
    runs_in_c sdsgrowzero
    said 'In C, because sdsgrowzero (src/sds.c:'
    swap status "$tree/src/test-server" | grep -q 'because sdsgrowzero .* has changed'
}

a_callee() {
    changed 's/return 1;/return 2;/' util.c
    runs_in_c 'sdigits10 digits10'
    said 'digits10 sdigits10'
}

behind_an_ifunc() {
    changed '/ifunc/!s/^    return parse;/    return *parse;/' util.c
    runs_in_c parse
}

a_score_that_is_not_plain() {
    changed 's/"2.59"/"+2.5"/' server.c
    runs_in_c 'zzlStrtod a_wrong_score'
    swap status "$tree" | grep -q 't_zset.c, for plain decimals: zzlStrtod'
}

another_score_reader() {
    changed 's/return -1;/return 2.5;/' t_zset.c
    runs_in_c zzlStrtod
    said 'In C, because zzlStrtod (src/t_zset.c:'
}

no_sorted_sets() {
    switched_on
    mv "$tree/src/t_zset.c" "$tree/src/scores.c"
    edit 's/t_zset/scores/' Makefile
    quick_build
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
    switched_on
    edit 's/^ *void \*ptr;/& long more;/' robj.h
    # Without objects the glue must need none of the server's state.
    : > "$tree/src/state.c"
    quick_build
    runs_in_c "$objects"
    said 'all objects rest on code that differs: robj ('
}

another_float_parser() {
    switched_on valkey-9.1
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

kept_on_purpose() {
    own_kit
    sed -i 's/^redis-7.2 /&keep:digits10 /' "$kit/versions.txt"
    changed 's/{ sdigits10(1);/& digits10(1);/' util.c
    runs_in_c digits10
    swap status "$tree" | grep -q 'util.c: sdigits10 string2d string2ll'
    said 'In C, because link-time optimisation'
}

recording() {
    own_kit
    plant redis-7.2
    same '' "$(swap record redis-7.2 "$tree")"
    fails_with 'that of the row redis-7.2' swap record valkey-9.1 "$tree"
    fails_with 'there is no row' swap record redis-1.0 "$tree"

    changed 's/RAN_IN_C(len)/RAN_IN_C(len + 1)/' sds.c
    set -- $(swap record redis-7.2 "$tree")
    same 'added sdsgrowzero' "$1 $2"
    quick_build
    runs_in_c ''

    echo "sdsgrowzero ${3%.*} redis-7.2" >> "$kit/refused.txt"
    same "refused $2 $3 $4" "$(swap record redis-7.2 "$tree")"
    quick_build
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
check "names of locals, const and 0" what_cannot_matter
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
check "a constant set again in the allocator's header" stays_with_strings SDS_MAX_PREALLOC \
    '$i #undef SDS_MAX_PREALLOC\n#define SDS_MAX_PREALLOC 4096' zmalloc.h
check "the object's struct" the_object_layout
check "another float parser" another_float_parser
check "a signature that the glue calls" a_signature_that_the_glue_calls
check "a function kept on purpose" kept_on_purpose
check "recording, and refusing" recording
check "every row and export is recorded" the_tables_are_complete
finish
