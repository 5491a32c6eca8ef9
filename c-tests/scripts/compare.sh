# What `sds-swap compare` makes of changes to the copy and the program in c-tests/compare.
. c-tests/scripts/copy.sh

untouched() {
    plant
    runs
    before=$(find sds src -type f -exec cksum {} +)
    answers 0
    same "$before" "$(find sds src -type f -exec cksum {} +)"
    said 'sds descends from antirez/sds 2.0.0.' 'can be deleted with no edit to the program.'
    switches '-DSDS_ANTIREZ -DSDS_SPLIT_ALLOW_EMPTY'
    moves
}

cosmetic() {
    plant
    edit sds/sds.c "s/\\btext\\b/s/g; s/'\\\\0'/0/; s/size_t room/\\/* why *\\/ &/; s/ssize_t size/const &/"
    edit sds/sds.c 's/^sds sdsnew(/SDS_API &/; s/^void sdsfree(sds s) {/&\n#ifdef _WIN32\n    s++;\n#endif\n/'
    edit sds/sds.h 's/__SDS_H/MY_SDS_H/; s/^typedef/#define SDS_API extern\n&/'
    adds '#if defined(SDS_TEST_MAIN)
int main(void) { return 0; }
#endif'
    runs
    answers 0
    unsaid changed
    unsaid added
    moves
}

other_ancestors() {
    plant
    sed -i "$new_range" sds/*
    edit src/program.c '/FreeSpace/d'
    answers 0
    said 'from Redis 6.2.5 to 6.2.6.'
    switches -DSDS_SPLIT_ALLOW_EMPTY
    sed -i "$new_split; s/FreeSpace(sds text/&, int again/" sds/*
    answers 0
    said 'from Valkey 8.0.0.'
    switches ''
    answers 1 sds
    said 'sds-swap compare sds SOURCE...' 'If the program uses these:'
}

a_mixture() {
    plant
    sed -i "$new_split" sds/*
    runs
    answers 0
    said 'It has sdssplitlen from other versions.'
    switches -DSDS_ANTIREZ
    moves
}

# No switch gives this sdsrange together with this sdsRemoveFreeSpace.
half_a_switch() {
    plant
    sed -i "$new_range" sds/*
    answers 1
    said 'Add a last argument of 0. src/program.c:9'
    switches -DSDS_SPLIT_ALLOW_EMPTY
    calls 'line = sdsRemoveFreeSpace(line);'
    answers 1
    said 'past the first byte. src/program.c:9 ' '-DSDS_ANTIREZ'
    edit src/program.c 's/-100, -2/1, -1/'
    answers 0
}

the_old_layout() {
    plant
    sed -i "$version_1" sds/*
    runs
    answers 1 sds
    said 'from antirez/sds 1.0.0, with the layout of sds 1.x' 'sdshdr is not in'
    answers 0
    calls 'printf("%zu", sizeof(struct sdshdr));'
    answers 1
    said 'Use sdslen for len' src/program.c:8
}

other_types() {
    plant
    sed -i "$hiredis" sds/*
    runs
    answers 0
    said 'from hiredis v1.2.0.'
    calls 'if (sdsrange(line, 0, -1) < 0) return 1;'
    answers 1
    said 'returns int' 'for 0. src/program.c:8 The copy'
    edit src/program.c '8s/.*/unsigned n = 0; int k; sdssplitlen("", -n, ",", 1, \&k);/'
    answers 1
    said 'cast it to int first' src/program.c:8
}

a_changed_function() {
    plant
    edit sds/sds.c 's/^    head->alloc = room;/    if (!head) abort();\n&/'
    answers 1
    said 'sds/sds.c:27: sdsMakeRoomFor was changed from that of antirez/sds 2.0.0, at line 31.'
    said 'descends from antirez/sds 2.0.0.' ': 1 to check.'
}

a_changed_function_that_is_not_used() {
    plant
    edit sds/sds.c 's/(char)tolower/(char)toupper/'
    answers 0
    said 'does not use them: sds/sds.c:83: sdstolower was changed'
    answers 1 sds
    said 'Check: sds/sds.c:83: sdstolower'
    calls 'sdstolower(line);'
    answers 1
}

other_growth() {
    plant
    edit sds/sds.h 's/1048576/4096/'
    answers 1
    said 'sds/sds.h:9: SDS_MAX_PREALLOC was changed' sdsMakeRoomForNonGreedy
}

an_added_function() {
    plant
    declares 'sds sdsbang(sds text);'
    adds 'static const char BANG[] = "!";
sds sdsbang(sds text) { return sdscatlen(text, BANG, 1); }'
    answers 0
    said 'sds/sds.c:105: sdsbang was added.'
    calls 'line = sdsbang(line);'
    runs
    answers 1
    said "Move it to a file of the program's, with BANG, and declare it" src/program.c:8

    { echo '#include "sds.h"'; tail -n 2 sds/sds.c; } > src/bang.c
    edit src/program.c '5s/^/sds sdsbang(sds text);/'
    moves
}

# hidden CODE_FOR_THE_HEADER STATEMENT NAME: something that is no function, and that goes missing.
hidden() {
    plant
    declares "$1"
    calls "$2"
    answers 1
    said "$3"
}

a_constructor() {
    plant
    adds '__attribute__((constructor)) static void start(void) { puts("hello"); }'
    answers 1
    said 'start was added.'
}

a_captured_name() {
    plant
    edit sds/sds.c 's/^#include "sdsalloc.h"/&\n#define strlen(bytes) strcspn(bytes, " ")/'
    answers 1
    said 'strlen was added, and changes the meaning of sdscatprintf and sdsnew.'
}

a_private_name() {
    plant
    echo 'static int is_hex_digit(char c) { return c; }' > src/own.c
    answers 0
    calls 'int is_hex_digit(char);'
    answers 1
    said 'is_hex_digit is not in the library' src/program.c:8
    unsaid own.c
}

a_clash() {
    plant
    echo 'void sdssubstr(char *text) { *text = 0; }' > src/own.c
    answers 1
    said 'src/own.c:1: The program defines sdssubstr'
}

new_letters() {
    plant
    edit sds/sds.c "s/^        case 'U':/        case 'c': text = sdscatprintf(text, \"%c\", va_arg(rest, int)); break;\n        case 'L':\n&/"
    answers 1 sds
    said 'sdscatfmt has %c and %L'
    cat > src/uses.c <<'END'
#include "sds.h"
#define WIDE "%" "L"
sds uses(sds s, const char *format) {
    s = sdscatfmt(s, "100%%c, %s", "c");
    s = sdscatfmt(sdscatlen(s, "%L", 2),
                  "%s" "%c", "", 'c');
    s = sdscatfmt(s, "=" WIDE, 1ULL);
    return sdscatfmt(s, format);
}
END
    adds 'sds sdscatchar(sds text, char c) { return sdscatfmt(text, "%c", c); }'
    calls 'line = sdscatchar(line, 1);'
    answers 1
    said 'call that. sds/sds.c:106 %c src/uses.c:5 %c src/uses.c:7 %L src/uses.c:8 (its format cannot'
}

a_missing_letter() {
    plant
    edit sds/sds.c "/case 'u'/d"
    calls 'line = sdscatfmt(line, "5%u");'
    answers 1
    said 'sdscatfmt has no %u' 'src/program.c:8 %u'
}

a_nul_by_printf() {
    plant
    calls 'line = sdscatprintf(line, "%d%%c", 0);'
    answers 0
    edit src/program.c 's/%d%%c/%-3c/'
    answers 1
    said 'no %c is given a 0. src/program.c:8'
}

a_locale() {
    plant
    calls 'sdstolower(line);'
    calls 'setlocale(LC_TIME, "");'
    answers 0
    edit src/program.c s/LC_TIME/LC_ALL/
    answers 1
    said "follow the program's locale" src/program.c:9
}

a_dropped_result() {
    plant
    calls 'sdscatlen(line = sdsnew(""), "", 0); return 0;'
    runs
    answers 0
    said -DSDS_NO_MUST_USE
    moves
}

# allocator FILE SED_SCRIPT CALL: the program prints whether its own functions are being used.
allocator() {
    plant
    cat > src/heap.h <<'END'
#include <stdlib.h>
extern int used;
static inline void *my_malloc(size_t size) { return used = 1, malloc(size); }
static inline void *my_realloc(void *block, size_t size) { return realloc(block, size); }
END
    edit "$1" "$2"
    sed -i '1i#include "heap.h"' sds/sdsalloc.h
    edit src/program.c '1s/.*/#include "heap.h"/; 5s/^/int used;/; s/return 0;/printf("%d", used);/'
    runs
    answers 1
    said "$3" ': 1 to edit.'
    grep -q '1$' expected

    grep '^ *static ' said > src/wrappers.h || true
    [ ! -s src/wrappers.h ] || grep 's_[a-z]*(\|s_free' sds/sdsalloc.h >> src/heap.h
    edit src/program.c "3s/^/#include \"wrappers.h\"/; 6s/\$/$(grep ' sdsSetAllocator(' said)/"
    moves
}

an_allocator_by_a_header() {
    plant
    sed -i '1i#include "site.h"' sds/sdsalloc.h
    answers 1
    said '"site.h" is included, and was not among the sources'
    echo '#include "deep/heap.h"' > src/site.h
    mkdir src/deep
    echo '#define A 1' > src/deep/heap.h
    answers 0
    echo '#define malloc my_malloc' >> src/deep/heap.h
    answers 1
    said "makes malloc a macro in the copy's code, at src/deep/heap.h:2"
}

includes() {
    plant
    edit src/program.c 's|"sds.h"|"../sds/sds.h"|'
    answers 1
    said 'includes sds.h by a path' src/program.c:4
    edit src/program.c 's|"../sds/sds.h"|"sds.h"|; 3s|^|#include <hiredis/sds.h>|'
    answers 0
    edit src/program.c '3s|.*|#include "sdsalloc.h"|'
    calls 's_free(NULL);'
    answers 1
    said 'sds/sdsalloc.h: The program includes this file' 'Call sds_free. src/program.c:8'
}

a_header_that_is_passed_on() {
    plant
    declares '#include <string.h>'
    answers 1
    said "sds.h includes <string.h>, and the library's does not" src/program.c:4
    edit src/program.c '3s/^/#include <string.h>/'
    answers 0
}

a_file_that_is_compiled_in() {
    plant
    echo 'int more(void) { return 1; }' > sds/more.inc
    adds '#include "more.inc"'
    answers 1
    said 'is compiled as a part of the copy, and defines more.'
}

# An old sds calls calloc too.
a_calloc_of_its_own() {
    zeroed='s/= s_malloc(sizeof \*head + count + 1)/= bytes ? malloc(count + 18) : calloc(count + 18, 1)/'
    ancestor antirez/sds 1.0.1 "$zeroed"
    plant
    edit sds/sds.c "$zeroed"
    answers 0
    edit sds/sds.c s/calloc/pool_calloc/
    answers 1
    said 'sdsnewlen was changed'
}

a_prefix() {
    plant
    sed -i '/#include/!{s/\bsds\b/hisds/g; s/\bsds\([a-zA-Z]\)/hi_sds\1/g; s/\bSDS_/HI_SDS_/g}' sds/* src/*
    answers 1
    said 'from antirez/sds 2.0.0.' 'names begin with hi_.'
    unsaid changed
}

# Without sources, a yes needs a copy that differs in nothing. What lies beside it still counts.
no_sources() {
    plant
    sed -i '/^sds sdscatprintf(.*{/,/^}/d; /^sds sdscatprintf/d' sds/*
    answers 0 sds
    said 'uses only what it declares'
    echo '#include "sds/sds.h"' > sds/user.c
    answers 1 sds
    said sds/user.c:1
}

a_header_apart() {
    plant
    mkdir include
    mv sds/sds.h include
    answers 1
    said 'sds has no sds.h'
    answers 0 sds src include
}

mistakes() {
    plant
    mkdir empty
    answers 1 .
    said 'has no sds.c. There is one in sds'
    answers 1 sds empty
    said 'nothing in empty uses this copy'
    answers 1 sds nowhere
    said 'nowhere: No such file'
    fails_with already "$tool" ancestor Redis 6.2.5 sds "$table"
    echo 'int sdsnew(int a) { return a; }' | tee sds/sds.c > sds/sds.h
    answers 1
    said 'descends from no sds that is known'
}

# The table that ships knows the names, and none of our code.
the_real_table() {
    plant
    tool=$top/build/swap/sds-swap
    answers 1
    said 'sdsnewlen was changed from that of' 'ended was added'
}

installed() {
    needs pkg-config
    plant
    runs
    mkdir -p lib/sds lib/pkgconfig bin
    cp -r "$home/build/swap" lib/sds
    ln -s ../lib/sds/swap/sds-swap bin
    tool=bin/sds-swap
    answers 0
    said ' ... $(pkg-config --cflags --libs sds)'
    printf 'Name: sds\nDescription:\nVersion: 1\nCflags: -I%s/include\nLibs: -L%s/lib -lsds\n' "$top" "$PWD" > lib/pkgconfig/sds.pc
    cp -P "$top"/build/libsds*.so* "$top"/build/libsds_nonshared.a lib
    answers 0
    moves
}

for name in untouched cosmetic other_ancestors a_mixture half_a_switch the_old_layout other_types \
    a_changed_function a_changed_function_that_is_not_used other_growth an_added_function \
    a_constructor a_captured_name a_private_name a_clash new_letters a_missing_letter \
    a_nul_by_printf a_locale a_dropped_result an_allocator_by_a_header includes \
    a_header_that_is_passed_on a_prefix no_sources a_header_apart mistakes the_real_table \
    installed a_file_that_is_compiled_in a_calloc_of_its_own; do
    check $name $name
done
check 'a variable' hidden 'extern int sds_debug;' 'sds_debug = 1;' 'sds_debug was added'
check 'a declaration' hidden 'int own(void);' 'own();' 'own is declared here'
check 'a macro that defines' hidden '#define GETTER(n) static int get_##n(void) { return n; }\nGETTER(1);' \
    'get_1();' 'GETTER was added'
check 'a part for C++' hidden '#ifdef __cplusplus\nstruct Text { sds s; };\n#endif' 'Text t;' 'Text was added'
check 'an allocator by name' allocator sds/sdsalloc.h 's/ \(malloc\|realloc\)$/ my_\1/' \
    'sdsSetAllocator(my_malloc, my_realloc, free, NULL);'
check 'an allocator in the code' allocator sds/sds.c 's/s_\(malloc\|realloc\)/my_\1/; s/s_free/free/' \
    'sdsSetAllocator(my_malloc, my_realloc, free, NULL);'
check 'an allocator by a macro' allocator sds/sdsalloc.h 's/s_malloc malloc/s_malloc(n) my_malloc((n) + 8)/' \
    'return s_malloc(size);'
finish
