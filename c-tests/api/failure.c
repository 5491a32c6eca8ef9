/* Allocators of the program's own, allocations that fail, and sizes that cannot exist. */
#include <errno.h>
#include <limits.h>
#include <malloc.h>

#include "../stream.h"
#include "sds_extra.h"

#ifdef _WIN32
#define malloc_usable_size _msize
#endif

static long live, until_failure = -1, failures, reports;
static size_t reported_size;

static bool fails(void) {
    if (until_failure < 0 || until_failure-- > 0) return false;
    failures++;
    return true;
}

static void *failing_malloc(size_t size) { return fails() ? NULL : (live++, malloc(size)); }
static void *failing_realloc(void *block, size_t size) {
    return fails() ? NULL : realloc(block, size);
}
static void counting_free(void *block) { live--, free(block); }
static void report(size_t size) { reports++, reported_size = size; }

static void use_failing_heap(void) {
    CHECK(sdsSetAllocator(failing_malloc, failing_realloc, counting_free, NULL) == 0);
    sdsSetOomHandler(report);
}

TEST(an_allocator_is_installed_once_and_early) {
    CHECK(sdsSetAllocator(malloc, NULL, free, NULL) == -1);
    CHECK(sdsSetAllocator(failing_malloc, failing_realloc, counting_free, malloc_usable_size) == 0);
    CHECK(sdsSetAllocator(malloc, realloc, free, NULL) == -1);
    sds s = sdsnewlen(NULL, 41);
    CHECK(live == 1 && sdsAllocSize(s) == malloc_usable_size(sdsAllocPtr(s)));
    sdsfree(s);
    CHECK(live == 0);
}

TEST(a_late_allocator_is_refused) {
    sds s = sdsnew("early");
    CHECK(sdsSetAllocator(failing_malloc, failing_realloc, counting_free, NULL) == -1);
    CHECK(WAS(sdscat(s, " bird"), "early bird") && live == 0);
}

static char text[5000];

static sds list_printf(sds s, const char *format, ...) {
    va_list list;
    va_start(list, format);
    s = sdscatvprintf(s, format, list);
    va_end(list);
    return s;
}

static sds echo(sds name, void *unused) { return (void)unused, sdsdup(name); }

/* These release what a call made, and give `s` back for a success. */
static sds made(sds string, sds s) { return string ? (sdsfree(string), s) : NULL; }
static sds made_object(robj *o, sds s) { return o ? (decrRefCount(o), s) : NULL; }
static sds made_block(void *block, sds s) { return block ? (sds_free(block), s) : NULL; }
static sds made_parts(sds *parts, const int *count, sds s) {
    CHECK(parts || *count == 0);
    return parts ? (sdsfreesplitres(parts, *count), s) : NULL;
}

enum { FIRST_QUIET = 38, CALLS = 43 };

/* Every call that reports a failure by its result. Each returns NULL, or where `s` is now. */
static sds call(int which, sds s) {
    int n = -1;
    size_t len = sizeof text - 1;
    switch (which) {
    case 0: return made(sdsnewlen(text, len), s);
    case 1: return made(_sdsnewlen(text, 9, 0), s);
    case 2: return made(sdsnew("a"), s);
    case 3: return made(sdsempty(), s);
    case 4: return made(sdsdup(s), s);
    case 5: return made(sdsfromlonglong(1), s);
    case 6: return sdscatlen(s, text, len);
    case 7: return sdscat(s, text);
    case 8: return sdscatsds(s, s);
    case 9: return sdscpylen(s, s, sdslen(s) + 1);
    case 10: return sdscpy(s, text);
    case 11: return sdsgrowzero(s, len);
    case 12: return sdscatrepr(s, s, sdslen(s));
    case 13: return sdscatfmt(s, "%S%s%s%s%s%s%s%i%S", s, text, text, text, text, text, text, 1, s);
    case 14: return sdscatprintf(s, "%s%4000d%s", s, 1, text);
    case 15: return list_printf(s, "%4000d%s%g", 1, text, 1.0);
    case 16: return sdsMakeRoomFor(s, 1);
    case 17: return sdsMakeRoomForNonGreedy(s, 1);
    case 18: return _sdsMakeRoomFor(s, len, 1);
    case 19: return sdsResize(s, 2 * sdslen(s), 1);
    case 20: return sdsResize(s, 1, 0);
    case 21: return made_parts(sdssplitlen(text, 100, " ", 1, &n), &n, s);
    case 22: return made_parts(sdssplitlen(text, 400, text, 20, &n), &n, s);
    case 23: return made_parts(sdssplitargs("a 'b' \"c\" d e f g h i j k l m n o p q", &n), &n, s);
    case 24: return made_parts(sdssplitargs("", &n), &n, s);
    case 25: return made(sdsjoin((char *[]){text, s}, 2, ","), s);
    case 26: return made(sdsjoinsds((sds[]){s, s}, 2, ",", 1), s);
    case 27: return made(sdstemplate("a{bb}{{ccc{dddd}", echo, NULL), s);
    case 28: return made_block(sds_malloc(1), s);
    case 29: return made_block(sds_realloc(NULL, 1), s);
    case 30: return sdscatrepr(s, text, len);
    case 31: return sdsReplace(s, "b", 1, text, 50);
    case 32: return sdsReplace(s, s, 2, s + 1, 8);
    case 33: return sdsSplice(s, 1, 2, text, len);
    case 34: return sdsSplice(s, 1, 2, s, sdslen(s));
    case 35: return sdsAppendByte(s, 'a');
    case 36: return sdsAppendJson(s, text, len);
    case 37: return sdsAppendJson(s, s, sdslen(s));
    case 38: return made(sdstrynewlen(text, len), s);
    case 39: return made(_sdsnewlen(text, 9, 1), s);
    case 40: return made_object(tryCreateStringObject(text, 9), s);
    case 41: return made_object(tryCreateStringObject(text, len), s);
    default: return made_object(tryCreateRawStringObject(text, 9), s);
    }
}

TEST(each_allocation_of_each_call_fails_in_turn) {
    static const size_t lens[] = {9, 40, 700};
    use_failing_heap();
    for (size_t i = 0; i < sizeof text - 1; i++) text[i] = "ab "[i % 3];
    for (int which = 0; which < CALLS; which++) {
        for (size_t i = 0; i < COUNT(lens); i++) {
            long nth = 0;
            for (bool failed = true; failed; nth++) {
                sds s = sdsnewlen(text, lens[i]);
                until_failure = nth, failures = reports = 0;
                sds result = call(which, s);
                until_failure = -1, failed = failures > 0;
                CHECK(reports == (which < FIRST_QUIET ? failures : 0));
                /* The C library's turn at a format needs nothing that our own attempt lacked. */
                CHECK(result ? !failed || which == 15 : failed && holds(s, text, lens[i]));
                sdsfree(result ? result : s);
                CHECK(live == 0);
            }
            CHECK(nth > 1);
        }
    }
}

TEST(a_reader_goes_on_after_each_failed_allocation) {
    use_failing_heap();
    for (size_t i = 0; i < sizeof text; i++) text[i] = "abcdefg"[i % 7];
    for (int by_line = 0; by_line < 2; by_line++) {
        ptrdiff_t (*append)(sds *, FILE *, size_t) = by_line ? sdsAppendLine : sdsAppendFile;
        long nth = 0;
        for (bool failed = true; failed; nth++) {
            FILE *stream = stream_of(text, sizeof text);
            sds s = sdsempty();
            until_failure = nth, failures = 0;
            ptrdiff_t result = append(&s, stream, SIZE_MAX);
            until_failure = -1, failed = failures > 0;
            CHECK(failed ? result == SDS_READ_ERROR && errno == ENOMEM : result == sizeof text);
            CHECK(append(&s, stream, SIZE_MAX) >= 0 && held(s, text, sizeof text) && live == 0);
            fclose(stream);
        }
        CHECK(nth > 1);
    }
}

TEST(shrinking_and_encoding_fail_harmlessly) {
    use_failing_heap();
    void *block = sds_malloc(8);
    robj *objects[] = {createRawStringObject("short", 5), createStringObject("-1", 2),
                       createObject(OBJ_STRING, sdsgrowzero(sdsempty(), 40000))};
    sds slack = objects[2]->ptr;
    until_failure = 0, CHECK(sds_realloc(block, 800) == NULL && reported_size == 800);
    until_failure = 0, CHECK(sdsRemoveFreeSpace(slack, 0) == NULL);
    until_failure = 0, trimStringObjectIfNeeded(objects[2], 1);
    for (size_t i = 0; i < COUNT(objects); i++) {
        robj before = *objects[i];
        until_failure = 0, CHECK(tryObjectEncoding(objects[i]) == objects[i]);
        until_failure = 0, CHECK(tryObjectEncodingEx(objects[i], 1) == objects[i]);
        CHECK(memcmp(&before, objects[i], sizeof before) == 0);
        decrRefCount(objects[i]);
    }
    sds_free(block);
    CHECK(failures == 9 && live == 0);
}

#define CANNOT(nth, size, call)                                                       \
    do {                                                                              \
        char message[64];                                                             \
        sprintf(message, "sds: out of memory allocating %zu bytes", (size_t)(size)); \
        ABORTS(message, until_failure = nth; robj *o = call; (void)o);                \
    } while (0)

TEST(the_other_constructors_abort_with_the_size) {
    use_failing_heap();
    robj *seven = createStringObjectFromLongLong(7);
    CANNOT(0, sizeof(robj), createObject(OBJ_STRING, NULL));
    CANNOT(0, sizeof(robj) + 7, createStringObject("abc", 3));
    CANNOT(0, sizeof(robj) + 7, createEmbeddedStringObject("abc", 3));
    CANNOT(0, 104, createStringObject(NULL, 100));
    CANNOT(1, sizeof(robj), createStringObject(NULL, 100));
    CANNOT(0, 5, createRawStringObject("abc", 3));
    CANNOT(1, sizeof(robj), createRawStringObject("abc", 3));
    CANNOT(0, sizeof(robj), createStringObjectFromLongLong(-1));
    CANNOT(0, sizeof(robj), createStringObjectFromLongLongForValue(-1));
    CANNOT(0, sizeof(robj) + 6, createStringObjectFromLongLongWithSds(-1));
    CANNOT(0, sizeof(robj), createStringObjectFromLongLongWithOptions(1, LL2STROBJ_NO_SHARED));
    CANNOT(0, sizeof(robj) + 7, createStringObjectFromLongDouble(1.5, 1));
    CANNOT(0, sizeof(robj), dupStringObject(seven));
    CANNOT(0, sizeof(robj) + 5, getDecodedObject(seven));
    CANNOT(0, 3, robjUnshareString(seven));
    CANNOT(1, sizeof(robj), robjUnshareString(seven));
}

/* CVE-2021-21309 wrapped the size of a new string, and CVE-2021-41099 that of a growing one. */
TEST(sizes_that_cannot_exist) {
    use_failing_heap();
    sds s = sdsnew("intact"), pair[] = {s, s};
    until_failure = 0;
#if SIZE_MAX > UINT32_MAX
    const size_t edges[] = {SIZE_MAX, SIZE_MAX - SDS_MAX_PREALLOC, SSIZE_MAX, (size_t)1 << 50};
#else
    const size_t edges[] = {SIZE_MAX, SIZE_MAX - SDS_MAX_PREALLOC, SSIZE_MAX + (size_t)41};
#endif
    for (size_t i = 0; i < COUNT(edges); i++) {
        for (size_t size = edges[i] - 40; size - 1 != edges[i]; size++) {
            CHECK(!sdsnewlen(NULL, size) && !sdstrynewlen("x", size) && !sds_malloc(size));
            CHECK(!sdsMakeRoomFor(s, size) && !sdsMakeRoomForNonGreedy(s, size) &&
                  !sdsResize(s, size, 0));
            CHECK(!sdscatlen(s, "x", size) && !sdscatlen(s, s, size) && !sdscpylen(s, "x", size));
            CHECK(!sdsgrowzero(s, size) && !sdscatrepr(s, "x", size) &&
                  !sdsjoinsds(pair, 2, ",", size));
            CHECK(!tryCreateStringObject(NULL, size) && !tryCreateRawStringObject(NULL, size));
            CHECK(!sdsReplace(s, "t", 1, "x", size) && !sdsSplice(s, 1, 1, "x", size) &&
                  !sdsAppendJson(s, "x", size));
            CHECK(!sds_realloc(sdsAllocPtr(s), size));
        }
    }
    CHECK(failures == 0 && reports > 0 && WAS(s, "intact"));
    ABORTS("out of memory", createStringObject(NULL, SIZE_MAX));
    ABORTS("out of memory", createEmbeddedStringObject(NULL, SIZE_MAX));
}

/* CVE-2023-41056: the block's size class stayed the same, so the header did not widen. */
TEST(a_resize_within_a_size_class_still_changes_the_header) {
    static const size_t limits[] = {32, 256, 65536};
    for (size_t i = 0; i < COUNT(limits); i++) {
        sds s = sdsResize(sdsnewlen(NULL, limits[i] - 1), limits[i] + 1, 0);
        CHECK(TYPE(s) == (int)i + 1 && sdsalloc(s) == limits[i] + 1);
        sdsfree(sdscatlen(s, "xy", 2));
    }
}
