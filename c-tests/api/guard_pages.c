/* Every source, every buffer and every block of the heap ends at a page that faults, or starts
 * after one. */
#include "../harness.h"
#include "sds_extra.h"

#ifndef __wasi__ /* which cannot protect a page */
#include "../system/pages.h"

static bool at_end;
static size_t page;

/* A block of 1 to `page` bytes, in the middle one of three pages. */
static void *guarded(size_t size) {
    CHECK(size <= page);
    return guarded_page(page) + (at_end ? page - size : 0);
}

static void release(void *block) { release_page((char *)block - (size_t)block % page, page); }

static void *move(void *old, size_t size) {
    size_t readable = page - (size_t)old % page;
    void *block = memcpy(guarded(size), old, size < readable ? size : readable);
    release(old);
    return block;
}

static void use_text(const char *pattern, size_t len) {
    char *bytes = guarded(len), *c_string = guarded(len + 1);
    for (size_t i = 0; i < len; i++) c_string[i] = bytes[i] = pattern[i % strlen(pattern)];
    int count;

    sds s = sdsnewlen(bytes, len), copy = sdsnew(c_string);
    CHECK(sdscmp(s, copy) == 0 && sdsneedsrepr(s) == (strpbrk(s, " \n") != NULL));
    sdstolower(s), sdstoupper(s), sdsmapchars(s, bytes, bytes, len), sdsmapchars(s, "A", "a", 1);
    sdsrange(s, 1, -1), sdstrim(s, c_string);
    s = sdsMakeRoomForNonGreedy(sdsRemoveFreeSpace(s, 0), len);
    s = sdscpylen(sdscatlen(s, bytes, len), bytes, len);
    CHECK(held(s, bytes, len));

    /* With exactly the room that the result needs. */
    s = sdscatrepr(sdsempty(), bytes, len);
    sds exact = sdscatrepr(sdsMakeRoomForNonGreedy(sdsempty(), sdslen(s)), bytes, len);
    sds *parts = sdssplitargs(exact, &count);
    CHECK(sdsavail(exact) == 0 && count == 1 && holds(parts[0], bytes, len));
    sdsfreesplitres(parts, count), sdsfree(exact), sdsfree(s);

    parts = sdssplitlen(bytes, len, bytes + len - (len + 9) / 10, (len + 9) / 10, &count);
    CHECK(held(sdsjoinsds(parts, count, bytes + len - (len + 9) / 10, (len + 9) / 10), bytes, len));
    sdsfreesplitres(parts, count);
    parts = sdssplitargs(c_string, &count);
    sdsfreesplitres(parts, count);

    CHECK(held(sdscatprintf(sdsempty(), "%.*s", (int)len, bytes), bytes, len));
    CHECK(held(sdscatprintf(sdsempty(), c_string, 0), bytes, len) &&
          held(sdscatfmt(sdsempty(), c_string), bytes, len));
    CHECK(held(sdstemplate(c_string, (sdstemplate_callback_t)(void (*)(void))abort, NULL), bytes,
               len));

    const char *tail = bytes + len / 2;
    size_t tail_len = len - len / 2;
    CHECK(sdsFind(copy, len / 2, tail, tail_len) == sdsFindLast(copy, len, tail, tail_len));
    CHECK(sdsFind(copy, 0, "##", 2) == -1 && sdsFindLast(copy, len, "##", 2) == -1);
    CHECK(sdsEqualsIgnoreCase(copy, bytes, len) && sdsIsUtf8(copy) == !strchr(copy, '\377'));
    s = sdsSplice(sdsReplace(sdsdup(copy), tail, tail_len, bytes, len), 0, SIZE_MAX, bytes, len);
    CHECK(held(s, bytes, len));
    sdsfree(sdsAppendJson(sdsempty(), bytes, len));

    long long value;
    if (string2ll(bytes, len, &value)) {
        CHECK(ll2string(c_string, len + 1, value) == (int)len &&
              held(sdsfromlonglong(value), bytes, len));
        CHECK(string2d(c_string, len, &(double){0}) && string2ld(bytes, len, NULL));
    }
    /* An object needs an aligned block, which one that ends at a page only sometimes is. */
    if (!at_end || (sizeof(robj) + 4 + len) % 8 == 0) decrRefCount(createEmbeddedStringObject(bytes, len));
    sdsfree(copy), release(bytes), release(c_string);
}

TEST(guard_pages) {
    static const char *const patterns[] = {"aBc", "a line of text\n", "\n\377", "1234567890",
                                           "-987654321012345678"};
    page = page_size();
    CHECK(sdsSetAllocator(guarded, move, release, NULL) == 0);
    for (size_t len = 1; len <= 140; len++)
        for (size_t i = 0; i < 2 * COUNT(patterns); i++)
            at_end = i % 2, use_text(patterns[i / 2], len);
}
#endif
