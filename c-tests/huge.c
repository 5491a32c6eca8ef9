/* Strings of 2 GiB and 4 GiB, for real. The largest test holds a little over 8 GiB. A 32-bit
 * process has tests of its own, at the edges of its sizes. */
#include <limits.h>

#include "harness.h"

#define GIB ((size_t)1 << 30)

/* Lowers `least` to the number in a file that `format` reads, if there is one. */
static void lower_to(uintmax_t *least, const char *path, const char *format, unsigned unit) {
    FILE *file = fopen(path, "r");
    if (!file) return;
    char line[256];
    for (uintmax_t number; fgets(line, sizeof line, file);)
        if (sscanf(line, format, &number) == 1 && number * unit < *least) *least = number * unit;
    fclose(file);
}

/* A cgroup is bound by its own limit, and by that of each group above it. */
static void lower_to_group(uintmax_t *least, const char *root, char *group, const char *limit) {
    for (char *end = group + strlen(group); end; end = strrchr(group, '/')) {
        char path[2 * PATH_MAX];
        *end = 0;
        snprintf(path, sizeof path, "%s%s/%s", root, group, limit);
        lower_to(least, path, "%ju", 1);
    }
}

static uintmax_t usable_memory(void) {
    uintmax_t least = UINTMAX_MAX;
    lower_to(&least, "/proc/meminfo", "MemAvailable: %ju", 1024);
    lower_to(&least, "/proc/self/limits", "Max address space %ju", 1);
    lower_to(&least, "/proc/self/limits", "Max data size %ju", 1);

    FILE *groups = fopen("/proc/self/cgroup", "r");
    for (char line[PATH_MAX]; groups && fgets(line, sizeof line, groups);) {
        line[strcspn(line, "\n")] = 0;
        char *group = strchr(strchr(line, ':') + 1, ':') + 1;
        if (strncmp(line, "0::", 3) == 0)
            lower_to_group(&least, "/sys/fs/cgroup", group, "memory.max");
        else if (strstr(line, ":memory:"))
            lower_to_group(&least, "/sys/fs/cgroup/memory", group, "memory.limit_in_bytes");
    }
    if (groups) fclose(groups);
    return least;
}

static void needs(size_t gibibytes) {
    uintmax_t usable = usable_memory();
    if (usable >= gibibytes * GIB) return;
    char reason[128];
    snprintf(reason, sizeof reason, "a test of huge strings needs %zu GiB of memory, and has %.1f",
             gibibytes, (double)usable / GIB);
    skip(reason);
}

static bool has_ends(sds s, size_t len, char first, char last) {
    return s && sdslen(s) == len && s[0] == first && s[len - 1] == last && s[len] == 0;
}

#if SIZE_MAX == UINT32_MAX
TEST(the_largest_strings_of_a_32_bit_process) {
    needs(2);
    size_t len = 2 * GIB - 100000;
    sds s = sdsnewlen(NULL, len);
    CHECK(has_ends(s, len, 0, 0) && TYPE(s) == SDS_TYPE_32);
    CHECK(!sdscatlen(s, s, 100000) && !sdscatsds(s, s) && !sdsMakeRoomFor(s, 2 * GIB + 100001));
    s[len - 2] = 'a', s[len - 1] = 'z';
    sdsrange(s, -2, SSIZE_MAX);
    CHECK(WAS(s, "az"));
}

/* Each result would be a little over 4 GiB, which a size_t takes for a little. */
TEST(sums_that_pass_4_gib) {
    needs(2);
    sds big = sdsnewlen(NULL, GIB + 1), s = sdsnew("kept");
    CHECK(big && !sdscatrepr(s, big, GIB + 1) && !sdscatfmt(s, "%S%S%S%S", big, big, big, big));
    CHECK(!sdsjoinsds((sds[]){big, big, big, big}, 4, "", 0) && WAS(s, "kept"));
}
#else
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
#endif
