/* Strings of 2 GiB and 4 GiB, for real. The largest test holds a little over 8 GiB. */
#include <limits.h>

#include "harness.h"

#define GIB ((size_t)1 << 30)

static void needs(size_t gibibytes) {
    size_t available = 0, limit = SIZE_MAX;
    char line[128];
    FILE *memory = fopen("/proc/meminfo", "r"), *group = fopen("/sys/fs/cgroup/memory.max", "r");
    while (memory && fgets(line, sizeof line, memory))
        sscanf(line, "MemAvailable: %zu", &available);
    if (group && fscanf(group, "%zu", &limit) != 1) limit = SIZE_MAX;
    if (available * 1024 < gibibytes * GIB || limit < gibibytes * GIB)
        skip("too little free memory for strings of several GiB");
}

static bool has_ends(sds s, size_t len, char first, char last) {
    return s && sdslen(s) == len && s[0] == first && s[len - 1] == last && s[len] == 0;
}

TEST(across_2_gib) {
    needs(6);
    sds s = sdsnewlen(SDS_NOINIT, 2 * GIB - 1);
    memset(s, 'A', 2 * GIB - 1);
    s = sdscatfmt(s, "%s", "BZ");
    sdstolower(s);
    CHECK(has_ends(s, 2 * GIB + 1, 'a', 'z') && TYPE(s) == SDS_TYPE_32 && !sdsneedsrepr(s));

    /* Past INT_MAX, where printf itself gives up. */
    sds copy = sdscatprintf(sdsempty(), "%s!", s);
    CHECK(has_ends(copy, 2 * GIB + 2, 'a', '!') && sdscmp(s, copy) < 0);
    sdsfree(copy);

    sdsrange(s, 0, 2 * GIB - 2);
    CHECK(has_ends(s = sdsRemoveFreeSpace(s, 0), 2 * GIB - 1, 'a', 'a') && sdsavail(s) == 0);
    sdsfree(s);
}

TEST(across_4_gib) {
    needs(10);
    sds s = sdsnewlen(SDS_NOINIT, 4 * GIB - 1);
    memset(s, 'a', 4 * GIB - 1);
    CHECK(TYPE(s) == SDS_TYPE_32 && sdsavail(s) == 0);
    CHECK(has_ends(s = sdscat(s, "z"), 4 * GIB, 'a', 'z') && TYPE(s) == SDS_TYPE_64 &&
          SDS_HDR(64, s)->len == 4 * GIB);

    robj huge, *empty = createStringObject("", 0);
    initStaticStringObject(huge, s);
    CHECK(!equalStringObjects(&huge, empty) && stringObjectLen(&huge) == 4 * GIB);
    CHECK(compareStringObjects(&huge, empty) > 0 && compareStringObjects(empty, &huge) < 0 &&
          sdscmp(s, empty->ptr) > 0);

    sdsmapchars(s, "z", " ", 1);
    CHECK(sdsneedsrepr(s) && has_ends(sdstrim(s, " "), 4 * GIB - 1, 'a', 'a'));
    CHECK(has_ends(s = sdsRemoveFreeSpace(s, 0), 4 * GIB - 1, 'a', 'a') && sdsavail(s) == 0);
    sdsIncrLen(s, 3 - 4 * GIB + 1);
    CHECK(TYPE(s = sdsRemoveFreeSpace(s, 0)) == SDS_TYPE_5 && WAS(s, "aaa"));
}

static void *never(size_t size) { fail(__FILE__, __LINE__, size ? "nothing is allocated" : ""); }

TEST(more_parts_than_an_int_counts) {
    needs(6);
    CHECK(sdsSetAllocator(never, realloc, free, NULL) == 0);
    char *text = memset(malloc(4 * GIB + 1), ' ', 4 * GIB);
    int count = -1;
    CHECK(sdssplitlen(text, INT_MAX, " ", 1, &count) == NULL && count == 0);

    for (size_t i = 0; i < 4 * GIB; i += 2) text[i] = 'a';
    text[4 * GIB] = 0, count = -1;
    CHECK(sdssplitargs(text, &count) == NULL && count == 0);
    free(text);
}
