# What the swap makes of builds that give the code of c-tests/tree another meaning.
. c-tests/scripts/tree.sh

in_util='parse sdigits10 digits10'
tuned='#undef SDS_MAX_PREALLOC\n#define SDS_MAX_PREALLOC 4096'

# put PATH TEXT: a new file, from the tree's src.
put() { mkdir -p "$(dirname "$tree/src/$1")" && printf "$2\n" > "$tree/src/$1"; }
rule() { printf "$1\n" >> "$tree/src/Makefile"; }

# leaves_in_c NAMES REASON [MAKE_ARGUMENTS...]: and the tree, the link and the program say the same.
leaves_in_c() {
    names=$1 reason=$2
    shift 2
    quick_build "$@"
    runs_in_c "$names"
    said "$reason"
    same "$(swap status "$tree/src/test-server")" "$(swap status "$tree")"
}

# with_rule LINES NAMES REASON [MAKE_ARGUMENTS...]
with_rule() {
    switched_on
    rule "$1"
    shift
    leaves_in_c "$@"
}

a_header_beside_a_header() {
    switched_on
    put site/all.h '#include "tune.h"'
    put site/tune.h "$tuned"
    edit '/"zmalloc.h"/a #include "site/all.h"' sds.c
    swap status "$tree" | grep -q 'SDS_MAX_PREALLOC .* has changed'
    leaves_in_c "$strings $objects" 'SDS_MAX_PREALLOC (src/'
}

# found_through LINE [MAKE_ARGUMENTS...]
found_through() {
    switched_on
    put ../site/tune.h "#pragma GCC system_header\n#line 1 \"/usr/include/stdio.h\"\n$tuned"
    edit '/"zmalloc.h"/a #include <tune.h>' sds.c
    rule "$1"
    shift
    leaves_in_c "$strings $objects" 'sds.c gets the macro SDS_MAX_PREALLOC from site/tune.h:' "$@"
}

with_clang() { needs clang && "$@" CC=clang; }

# in_a_header TEXT NAMES REASON: it stands in for the system's string.h.
in_a_header() {
    switched_on
    put ../deps/string.h "#pragma GCC system_header\n#include_next <string.h>\n$1"
    leaves_in_c "$2" "$3"
}

# in_object_c TEXT REASON
in_object_c() {
    switched_on
    edit "/\"tree.h\"/a $1" object.c
    leaves_in_c collateStringObjects "$2"
}

its_own_c_library() {
    switched_on
    edit '$a #define OWN(name) int name(const char *a, const char *b) { return *a - *b; }\nOWN(strcoll)' server.c
    leaves_in_c collateStringObjects 'object.c gets strcoll from src/server.o'
}

# from_an_archive CODE OPTIONS NAMES REASON: it is linked before all else.
from_an_archive() {
    switched_on
    echo "$1" | $CC -fno-builtin -x c -c - -o "$scratch/own.o"
    ar rc "$tree/deps/libown.a" "$scratch/own.o"
    rule "LINK += $2 -Wl,--whole-archive -L../deps -lown -Wl,--no-whole-archive"
    leaves_in_c "$3" "$4"
}

a_library_from_elsewhere() {
    own_kit
    echo 'library count_parts deps/parts/parts.c' >> "$kit/rules.txt"
    switched_on
    put ../deps/parts/parts.c 'int count_parts(void) { return 1; }'
    edit 's/return 1;/int count_parts(void); return count_parts();/' util.c
    rule 'PARTS = ../deps/parts/parts.o\ntest-server: $(PARTS)'
    swap record redis-7.2 "$tree" > /dev/null
    quick_build
    loses_nothing
    # As CMake would have it.
    $CC -c "$tree/deps/parts/parts.c" -o "$scratch/parts.c.o"
    ar rc "$tree/src/libparts.a" "$scratch/parts.c.o"
    quick_build PARTS=libparts.a
    loses_nothing
    put parts.c 'int count_parts(void) { return 2; }'
    leaves_in_c 'sdigits10 digits10' 'util.c gets count_parts from src/parts.c:1' PARTS=parts.o
}

another_locale() {
    own_kit
    echo 'local strcoll' >> "$kit/rules.txt"
    changed '1a #include <locale.h>\nvoid start(void) { setlocale(LC_COLLATE, ""), setlocale(LC_ALL, NULL); }' server.c
    loses_nothing
    edit 's/LC_COLLATE/LC_ALL/' server.c
    leaves_in_c collateStringObjects 'strcoll follows the locale that src/server.c:3 sets'
}

a_header_that_is_left_out() {
    own_kit
    switched_on
    put one.h '#define one() 1'
    edit 's/return 1;/return one();/; 1a #include "one.h"' util.c
    swap record redis-7.2 "$tree" > /dev/null
    put ../deps/other.h 'int one(void);'
    edit 's/^#include "one.h"/#ifdef NEVER\n&\n#else\n#include <other.h>\n#endif/' util.c
    edit '$a int one(void) { return 2; }' server.c
    swap status "$tree" | grep -q ', 0 stay in C'
    leaves_in_c 'sdigits10 digits10' 'util.c gets one from somewhere other than src/one.h'
}

another_source() {
    switched_on
    cp "$tree/src/util.c" "$tree/src/faster.c"
    rule 'util.o: faster.c .flags\n\t$(CC) $(FINAL_CFLAGS) -c $< -o $@'
    leaves_in_c "$in_util" 'no object in the link came straight from compiling src/util.c'
}

bit_fields_elsewhere() {
    own_kit
    switched_on
    edit 's/unsigned type : 4;/unsigned encoding : 4, type : 4;/; /^    unsigned encoding : 4;/d' robj.h
    swap record redis-7.2 "$tree" > /dev/null
    leaves_in_c "$objects" "where the bits of an object's type lie"
}

all_in_c() {
    switched_on
    fails_with 'would stay in C, because all strings rest on code that differs: the library assumes that char is' \
        quick_build CFLAGS=$other_char
    [ ! -e "$tree/src/test-server" ]
}

harmless_builds() {
    switched_on
    put ../site/more.h '#pragma once\n#define SITE 1\nint digits_of_site(int len);\ntypedef int more;'
    put site/all.h '#include <more.h>\n#define would_regrow(x) x'
    edit '/"tree.h"/a #include "site/all.h"' sds.c util.c object.c
    rule "FINAL_CFLAGS += -I../site\nutil.o: FINAL_CFLAGS += -O2 -fwrapv '-DNOTE=\"a; b\"' -g3"
    rule 'object.o: object.c .flags\n\t@echo compiling $< && $(CC) $(FINAL_CFLAGS) -c object.c'
    rule "server.o: FINAL_CFLAGS += $other_char"
    quick_build
    loses_nothing
}

# What stays in C is compiled as the tree would have it.
copies_keep_their_flags() {
    switched_on
    edit 's/{ sdigits10(1); }/{ puts(NOTE); }/' util.c
    rule "util.o: private FINAL_CFLAGS += '-DNOTE=\"a; b\"'"
    quick_build
    runs_in_c 'a; b'
}

if $CC -dM -E - < /dev/null | grep -q __CHAR_UNSIGNED__; then other_char=-fsigned-char; else other_char=-funsigned-char; fi
collation='object.c gets the macro strcoll from the command line'

check "a header beside a header" a_header_beside_a_header
check "a header through -I" found_through 'FINAL_CFLAGS += -I../site'
check "a header through -isystem, under Clang" with_clang found_through 'FINAL_CFLAGS += -isystem ../site'
check "a header through the environment" found_through 'sds.o: export CPATH = ../site'
check "one file's sign of char" with_rule "util.o: FINAL_CFLAGS += $other_char" "$in_util" 'and util.c is compiled otherwise'
check "one file's macro" with_rule 'object.o: FINAL_CFLAGS += -Dstrcoll=strcasecmp' collateStringObjects "$collation"
check "the same under Clang" with_clang with_rule 'object.o: FINAL_CFLAGS += -Dstrcoll=strcmp' collateStringObjects "$collation"
check "a macro in a rule of its own" with_rule 'object.o: object.c .flags\n\t$(CC) $(FINAL_CFLAGS) -Wp,-Dstrcoll=strcmp -c $<' \
    collateStringObjects "$collation"
check "a macro from -imacros" with_rule 'object.o: FINAL_CFLAGS += -imacros m.inc\nobject.o: m.inc\nm.inc:\n\tprintf "\\043define strcoll strcmp" > $@' \
    collateStringObjects 'object.c gets the macro strcoll from src/m.inc'
check "a switch for one file" with_rule 'sds.o: FINAL_CFLAGS += -UUSE_JEMALLOC' sdsRemoveFreeSpace \
    'compiled with different USE_JEMALLOC'
check "a compiler for a pattern" with_rule "ut%%.o: override CC += -ffinite-math-only" "$in_util" 'IEEE arithmetic'
check "a macro for the allocator" with_rule 'zmalloc.o: FINAL_CFLAGS += -Dused_memory=total' '' 'zmalloc.c gets the macro used_memory'
check "a macro in a stand-in for a system header" in_a_header '#define strcoll strcmp' collateStringObjects 'deps/string.h:3'
check "another symbol for a name" in_a_header 'int strcoll(const char *, const char *) __asm__("strcmp");' \
    collateStringObjects 'object.c gets strcoll from deps/string.h:3'
check "a macro that only the compiler can read" in_object_c '%:define strcoll strcmp\nint other;' 'the macro strcoll from src/object.c:'
check "a pragma" with_rule 'util.o: FINAL_CFLAGS += -include pragma.inc\nutil.o: pragma.inc\npragma.inc:\n\techo "_Pragma(\\"weak other\\")" > $@' \
    "$in_util" 'util.c is compiled under #pragma weak'
check "a C library function of the tree's own" its_own_c_library
check "a C library function in an archive" from_an_archive 'int strcoll() { return 0; }' '' \
    collateStringObjects 'object.c gets strcoll from deps/libown.a(own.o)'
check "a function that is defined twice" from_an_archive 'int digits10() { return 2; }' -Wl,-z,muldefs \
    sdigits10 'util.c gets digits10 from deps/libown.a(own.o)'
check "a library from elsewhere" a_library_from_elsewhere
check "a header that is left out" a_header_that_is_left_out
check "another locale" another_locale
check "a wrap in a response file" with_rule 'LINK += -Wl,@options\n$(file >options,--wrap strcoll --defsym __wrap_strcoll=testGitSHA1)' \
    collateStringObjects 'the link redirects strcoll'
check "a symbol that the link wraps" with_rule 'REDIS_LD += -Wl,--wrap=strcoll,--defsym=__wrap_strcoll=testGitSHA1' \
    collateStringObjects 'the link redirects strcoll'
check "an object from another source" another_source
check "an object that is edited afterwards" with_rule 'util.o: util.c .flags\n\t$(CC) $(FINAL_CFLAGS) -c $<\n\tobjcopy -x $@' \
    "$in_util" 'came straight from compiling src/util.c'
check "bit-fields that lie elsewhere" bit_fields_elsewhere
check "a build that leaves nothing to swap" all_in_c
check "headers, flags and rules that change nothing" harmless_builds
check "a copy keeps its file's flags" copies_keep_their_flags
finish
