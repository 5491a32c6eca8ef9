/* large CASE MIB: what large strings cost. MIB is the bound that the case must keep. */
#include <assert.h>
#include <sds.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>

enum { MIB = 1 << 20 };

/* A block that is copied as it grows is resident twice over. */
static void peak(long most) {
    static char page[4096];
    sds s = sdsempty();
    for (int i = 0; sdslen(s) < 100 * MIB; i++)
        s = sdscatlen(s, memset(page, i, sizeof page), sizeof page);
    for (size_t at = 0; at < sdslen(s); at += sizeof page) assert(s[at] == (char)(at / sizeof page));

    struct rusage usage;
    getrusage(RUSAGE_SELF, &usage);
    printf("peaked at %ld MiB\n", usage.ru_maxrss / 1024);
    assert(usage.ru_maxrss / 1024 <= most);
}

static void limit(size_t least) {
    assert(setrlimit(RLIMIT_AS, &(struct rlimit){512 * MIB, 512 * MIB}) == 0);
    sds s = sdsempty(), roomier;
    while ((roomier = sdsMakeRoomFor(s, MIB))) sdsIncrLen(s = roomier, MIB);
    printf("reached %zu MiB\n", sdslen(s) / MIB);
    assert(sdslen(s) / MIB >= least);
    sdsfree(s);
    void *volatile block = malloc(300 * MIB);
    assert(block);
}

/* Each grows and shrinks across the size from which an allocator maps a block by itself. */
static void many(size_t size) {
    static sds strings[300];
    for (int round = 0; round < 3; round++) {
        for (int i = 0; i < 300; i++) {
            sds s = round ? strings[i] : sdscatfmt(sdsempty(), "%i", i);
            strings[i] = sdsResize(s, (i + round) % 10 ? size << round : 70000, 1);
        }
        for (int i = 0; i < 300; i++) {
            assert(atoi(strings[i]) == i);
            strings[i][sdsalloc(strings[i])] = 0;
        }
    }
    for (int i = 0; i < 300; i++) sdsfree(strings[i]);
}

/* A freed block's pages serve the next string. */
static void reuse(size_t size) {
    struct rusage before, after;
    for (int i = 0; i < 22; i++) {
        if (i == 2) getrusage(RUSAGE_SELF, &before);
        sdsfree(memset(sdsnewlen(SDS_NOINIT, size), 1, size));
    }
    getrusage(RUSAGE_SELF, &after);
    assert(after.ru_minflt - before.ru_minflt < 20);
}

int main(int argc, char **argv) {
    assert(argc == 3);
    if (!strcmp(argv[1], "peak")) peak(atol(argv[2]));
    if (!strcmp(argv[1], "limit")) limit(atol(argv[2]));
    if (!strcmp(argv[1], "reuse")) reuse(atol(argv[2]) * MIB);
    if (!strcmp(argv[1], "many")) many(atol(argv[2]) * MIB);
}
