# That the heap's short cuts are off wherever code in c-tests/tree could notice them. That tree's
# allocator aborts at a free with the wrong size.
. c-tests/scripts/tree.sh

# does CODE: the server runs it first, with a string in `s`.
does() {
    edit "s|^    sds s = sdsnewlen(\"a\", 1);|&\n    { sds s = sdsnewlen(NULL, 40); $1; }|; 1a #include \"zmalloc.h\"" server.c
}

no_sized_free() {
    runs_in_c ''
    said 'Frees take no more from a header than the C does, because '
    said "$1"
    glue_lacks TRUSTED_SIZES
    glue_lacks PLAIN_HEAP
}

# resized BLOCK: an expression for the start of the string's block.
resized() {
    switched_on
    does "size_t size; sdsfree((char *)zrealloc_usable($1, 4096, \&size) + 3)"
    quick_build
    no_sized_free 'main (src/server.c:'
}

a_header_written() {
    changed "1a #include \"zmalloc.h\"
\$a void shrink(sds s) { $1; }" server.c
    no_sized_free 'shrink (src/server.c:'
}

grow='void *sdsAllocPtr(char *); void *zrealloc_usable(void *, unsigned long, unsigned long *);
char *grow(char *s) { unsigned long size; return (char *)zrealloc_usable(sdsAllocPtr(s), 4096, &size) + 3; }'

# grown_in PATH LINES REASON: the makefile's LINES bring that file, from src, into the server.
grown_in() {
    switched_on
    mkdir -p "$(dirname "$tree/src/$1")"
    echo "$grow" > "$tree/src/$1"
    does 'char *grow(char *); sdsfree(grow(s))'
    printf "$2\n" >> "$tree/src/Makefile"
    quick_build
    no_sized_free "$3"
}

behind_a_macro_of_the_build() {
    switched_on
    does 'size_t size; char *block = BLOCK(s); sdsfree((char *)zrealloc_usable(block, 4096, \&size) + 3)'
    echo 'server.o: FINAL_CFLAGS += -DBLOCK=sdsAllocPtr' >> "$tree/src/Makefile"
    quick_build
    no_sized_free 'src/server.o calls sdsAllocPtr'
}

harmless_uses() {
    switched_on
    does 'printf("%.0d", (int)sizeof(struct sdshdr5) - 1); size_t size; sds *all = zmalloc(8); zfree(zrealloc_usable(all, 16, \&size)); sdsfree(s)'
    echo "$grow" > "$tree/src/unused.c"
    quick_build
    loses_nothing
}

the_count_read_elsewhere() {
    switched_on
    edit "\$a $1" zmalloc.c
    does 'size_t peek(void), before = peek(); sdsfree(s); if (peek() == before) puts("not_counted")'
    quick_build
    runs_in_c ''
    said "Every block goes through zmalloc and zfree, because $2"
    glue_lacks TRUSTED_SIZES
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

check "a block that is resized" resized 'sdsAllocPtr(s)'
check "a block that is found by arithmetic" resized 's - 3'
check "sdssetalloc in another file" a_header_written 'sdssetalloc(s, 1)'
check "a header written in another file" a_header_written 'SDS_HDR(8, s)->alloc = 1'
check "a header's type written" a_header_written 's[-1] = SDS_TYPE_16'
check "a capacity written by its offset" a_header_written 's[-2] = 1'
check "a step back from an object's string" a_header_written 'robj *o = (robj *)s; *((char *)o->ptr - 2) = 1'
check "an object's block from elsewhere" a_header_written 'robj *o = zmalloc(99); *o = *(robj *)s'
check "an object made embedded" a_header_written '((robj *)s)->encoding = OBJ_ENCODING_EMBSTR'
check "a file outside src" grown_in ../site/grow.c 'test-server: ../site/grow.o' 'grow (site/grow.c:2)'
check "a file that only the compiler names" grown_in ../site/grow.inc 'state.o: FINAL_CFLAGS += -include ../site/grow.inc' \
    'grow (site/grow.inc:2)'
check "an archive" grown_in ../site/grow.c 'test-server: libsite.a\nlibsite.a: ../site/grow.o\n\t$(AR) rc $@ $<' \
    'grow (site/grow.c:2)'
check "a library that the link finds" grown_in ../site/grow.c \
    'LINK += @more\ntest-server: | more\nmore: ../site/grow.o\n\t$(AR) rc ../site/libsite.a $<; echo -Wl,-u,grow -L ../site -lsite > $@' \
    'grow (site/grow.c:2)'
check "an object that lies apart from its source" grown_in ../site/grow.c \
    'test-server: grow.o\ngrow.o: ../site/grow.c\n\t$(CC) -c $<' 'grow (site/grow.c:2)'
check "an archive with no source" grown_in ../site/grow.c \
    'test-server: libsite.a\nlibsite.a: ../site/grow.o\n\t$(AR) rc $@ $<; rm ../site/grow.*' 'src/libsite.a(grow.o) calls sdsAllocPtr'
check "a macro of the build" behind_a_macro_of_the_build
check "uses that reach no block" harmless_uses
check "a new reader of the count" the_count_read_elsewhere 'size_t peek(void) { return used_memory; }' 'peek (src/zmalloc.c:'
check "calls counted in the allocator" calls_counted_in_the_body
check "calls counted by a macro" calls_counted_by_a_macro
check "a function that the library goes round" a_function_that_the_library_goes_round
check "the allocator's signature" the_allocators_signature
check "the system's jemalloc" the_systems_jemalloc
finish
