/* Makes each bad call in a process of its own, after a line that says what should be reported.
 * reports.py reads the result. */
#define SDS_ANTIREZ
#define SDS_ANTIREZ_ANY_HEAP
#define SDS_NO_MUST_USE
#include <robj_extra.h>
#include <sds_extra.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#undef sdsrange
#undef sdsRemoveFreeSpace
#define sdsrange sds_checked_sdsrange
#define sdsRemoveFreeSpace sds_checked_sdsRemoveFreeSpace

#define OPAQUE static __attribute__((noinline, unused))

/* Digits, which end only if there is room for many. */
OPAQUE void *block(size_t size) {
    char *start = memset(malloc(size), '1', size);
    if (size > 16) start[size - 1] = 0;
    return start;
}

OPAQUE void *freed(void) {
    void *volatile start = block(256);
    free(start);
    return start;
}

OPAQUE sds string(void) { return sdsnew("12345678"); }
OPAQUE robj *object(void) { return createRawStringObject("1", 1); }
OPAQUE sds callback(sds name, void *arg) { return (void)arg, sdsdup(name); }

OPAQUE sds freed_string(void) {
    sds s = string();
    sdsfree(s);
    return s;
}

OPAQUE sds *list_of(sds last) {
    sds *list = block(16 * sizeof *list);
    for (int i = 0; i < 16; i++) list[i] = i < 15 ? string() : last;
    return list;
}

OPAQUE sds *short_list(void) { return realloc(list_of(NULL), sizeof(sds)); }

OPAQUE sdsView view(void *start) { return (sdsView){start, 16}; }
OPAQUE sdsView *short_view(void) { return block(sizeof(char *)); }

OPAQUE sds with_flags(char flags) {
    sds s = sdsMakeRoomFor(string(), 1);
    return s[-1] = flags, s;
}

OPAQUE sds with_length(size_t len) {
    sds s = sdsMakeRoomFor(string(), 1);
    return sdssetlen(s, len), s;
}

OPAQUE robj *with_string(sds s) {
    robj *o = object();
    return o->ptr = s, o;
}

#define EXPECT(report, ...)                                                     \
    if (fork() == 0) {                                                          \
        fprintf(stderr, "EXPECT %s|%s:%d|%s\n", report, __FILE__, __LINE__, #__VA_ARGS__); \
        __VA_ARGS__;                                                            \
        _exit(__LINE__);                                                         \
    }                                                                           \
    wait(NULL);
#define FREED(...) EXPECT("heap-use-after-free", __VA_ARGS__)
#define SHORT(...) EXPECT("heap-buffer-overflow", __VA_ARGS__)

static void misuse(int unused, ...) {
    va_list arguments;
    va_start(arguments, unused);
#include "calls.h"
    va_end(arguments);

    FREED(sdscatfmt(string(), "%i%I%%%s", 1, 2LL, freed()))
    FREED(sdscatfmt(string(), "%S", freed_string()))
    FREED(sdscatprintf(string(), "%-5d%f%Lf%llu%zu%%%s", 1, 2.0, 3.0L, 4ULL, (size_t)5, (char *)freed()))
    SHORT(sdscatprintf(string(), "%*.*s", 1, 3, (char *)block(2)))
    FREED(stringObjectLen(with_string(freed_string())))
    FREED(((void (*volatile)(sds)){sdsfree})(freed_string()))
    EXPECT("of no known type", sdsclear(with_flags(5)))
    EXPECT("over its capacity", sdscat(with_length(200), "x"))
}

int main(void) { misuse(0); }
