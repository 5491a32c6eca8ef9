# That the heap's short cuts are off wherever code in c-tests/tree could notice them. That tree's
# allocator aborts at a free with the wrong size.
. c-tests/scripts/tree.sh

# does CODE: the server runs it first, with a string in `s`.
does() {
    edit "s|^    sds s = sdsnewlen(\"a\", 1);|&\n    { sds s = sdsnewlen(NULL, 40); $1; }|; 1a #include \"zmalloc.h\"" server.c
}

the_count_read_elsewhere() {
    switched_on
    edit "\$a $1" zmalloc.c
    does 'size_t peek(void), before = peek(); sdsfree(s); if (peek() == before) puts("not_counted")'
    quick_build
    runs_in_c ''
    said "Every block goes through zmalloc and zfree, because $2"
}

calls_counted_in_the_body() {
    switched_on
    edit 's/^void \*ztrymalloc_usable(.*/int calls;\n& calls++;/' zmalloc.c
    does 'extern int calls; if (calls != 2) puts("not_counted"); sdsfree(s)'
    quick_build
    runs_in_c ''
    said 'Every block goes through zmalloc and zfree, because calls (src/zmalloc.c:'
}

# The library would make other calls than the C does.
calls_counted_by_a_macro() {
    switched_on
    edit '$i extern int calls;\n#define zmalloc_usable(...) (calls++, zmalloc_usable(__VA_ARGS__))' zmalloc.h
    edit '/"zmalloc.h"/a #undef zmalloc_usable\nint calls;' zmalloc.c
    quick_build
    runs_in_c "$strings $objects"
    said 'all strings rest on code that differs: zmalloc_usable (src/zmalloc.h:'
}

a_function_that_the_library_goes_round() {
    changed 's/^void \*zmalloc(size_t size) {/& size++;/' zmalloc.c
    runs_in_c "$objects"
    said 'all objects rest on code that differs: zmalloc (src/zmalloc.c:'
}

the_allocators_signature() {
    changed 's/^void zfree(void \*block)/int zfree(void *block)/; s/^    uncounted_free(block, measure.*/& return 0;/' zmalloc.h zmalloc.c
    runs_in_c "$strings $objects"
    said 'all strings rest on code that differs: zfree (src/zmalloc.h:'
}

# A tree like Debian's: jemalloc is the program's malloc, and its names have no prefix.
the_systems_jemalloc() {
    echo '#include <jemalloc/jemalloc.h>' | $CC -E - > /dev/null 2>&1 || skip "it needs jemalloc's header"
    own_kit
    switched_on
    edit '/^#define je_/d; /^extern .*(\*je_/d; /<stddef.h>/a #include <jemalloc/jemalloc.h>\n#include <stdint.h>' zmalloc.h
    edit '/(\*je_/d; /^static size_t class_of/d; /^static void \*uncounted_malloc/,/^}/d; /^static void uncounted_free/,/^}/d
        s/^static size_t size_of.*/#define size_of malloc_usable_size/; s/uncounted_malloc/malloc/
        s/uncounted_free(.*/free(block), host_measurements++;/' zmalloc.c
    does 'size_t before = host_measurements; sdsfree(s); if (host_measurements > before) puts("measured")'
    swap record redis-7.2 "$tree" > /dev/null
    quick_build LINK='$(REDIS_LD) -Wl,--no-as-needed -ljemalloc'
    loses_nothing
    same measured "$(LD_PRELOAD=libc.so.6 "$tree/src/test-server")"
}

check "a new reader of the count" the_count_read_elsewhere 'size_t peek(void) { return used_memory; }' 'peek (src/zmalloc.c:'
check "calls counted in the allocator" calls_counted_in_the_body
check "calls counted by a macro" calls_counted_by_a_macro
check "a function that the library goes round" a_function_that_the_library_goes_round
check "the allocator's signature" the_allocators_signature
check "the system's jemalloc" the_systems_jemalloc
finish
