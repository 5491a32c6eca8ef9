/* Every source, every buffer and every block of the heap ends at a page that faults, or starts
 * after one. */
#include "../harness.h"
#include "robj_extra.h"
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
    if (!at_end || (sizeof(robj) + 4 + len) % 8 == 0)
        decrRefCount(createEmbeddedStringObject(bytes, len));
    sdsfree(copy), release(bytes), release(c_string);
}

static bool holds_text(robj *o, const char *bytes, size_t len) {
    bool is_right = holds(o->ptr, bytes, len);
    return decrRefCount(o), is_right;
}

/* Each export that takes a length, and that `use_text` does not give `len` bytes and no more. */
static void use_unterminated(const char *pattern, size_t len) {
    char *bytes = guarded(len);
    for (size_t i = 0; i < len; i++) bytes[i] = pattern[i % strlen(pattern)];
    sds s = sdsnewlen(bytes, len);
    int count;

    CHECK(held(sdstrynewlen(bytes, len), s, len) && held(_sdsnewlen(bytes, len, 0), s, len));
    sds *parts = sdsSplitLenAllowEmpty(bytes, len, bytes, len, &count);
    CHECK(count == 2), sdsfreesplitres(parts, count);
    robj *(*const makers[])(const char *, size_t) = {
        createStringObject, createRawStringObject, createEmbeddedStringObject,
        tryCreateStringObject, tryCreateRawStringObject};
    for (size_t i = 0; i < COUNT(makers); i++) CHECK(holds_text(makers[i](bytes, len), s, len));

    int terminated_count;
    sds *arguments = sdssplitargs(s, &terminated_count);
    parts = sdsnsplitargs(bytes, len, &count);
    CHECK(count == terminated_count && count > 0 && sdscmp(parts[0], arguments[0]) == 0);
    sdsfreesplitres(parts, count), sdsfreesplitres(arguments, count);
    size_t size = sdsReqSize(len, SDS_TYPE_16);
    char *room = guarded(size);
    CHECK(holds(sdsnewplacement(room, size, SDS_TYPE_16, bytes, len), s, len));
    CHECK(holds(sdswrite(room, size, SDS_TYPE_16, bytes, len), s, len)), release(room);

    robj *o = NULL, *sum = NULL;
    CHECK(robjAppend(&o, bytes, len) == ROBJ_OK && robjSetRange(&o, 0, bytes, len) == ROBJ_OK);
    CHECK(holds_text(o, s, len));
    int status = robjIncrByFloat(&sum, bytes, len);
    CHECK(status == robjIncrByFloat(&sum, s, len));
    if (sum) decrRefCount(sum);

    long long wide;
    long narrow;
    double ours, terminated;
    CHECK(string2ll(bytes, len, &wide) == string2ll(s, len, &wide));
    CHECK(string2l(bytes, len, &narrow) == string2l(s, len, &narrow));
    CHECK(string2ld(bytes, len, NULL) == string2ld(s, len, NULL));
    CHECK(string2d(bytes, len, &ours) == string2d(s, len, &terminated));
    CHECK(memcmp(&ours, &terminated, sizeof ours) == 0);
    for (int fold = 0; fold < 2; fold++) {
        CHECK(stringmatchlen(bytes, len, bytes, len, fold) == stringmatch(s, s, fold));
        CHECK(stringmatchlen("*#?*", 4, bytes, len, fold) == 0);
    }

    CHECK(sdsStartsWith(s, bytes, len) && sdsEndsWith(s, bytes, len) && sdsEquals(s, bytes, len));
    CHECK(sdsStartsWithIgnoreCase(s, bytes, len) && sdsEndsWithIgnoreCase(s, bytes, len));

    sdsView view = {bytes, len}, rest, part;
    CHECK(sdsViewEquals(view, bytes, len) && sdsViewFind(view, 0, bytes, len) == 0);
    CHECK(sdsViewFind(view, 0, "#", 1) == -1 && sdsViewFind(view, 0, "##", 2) == -1);
    CHECK(sdsViewTrim(view, bytes, len).len == 0 && sdsViewTrim(view, "#", 1).len == len);
    CHECK(sdsViewDropPrefix((rest = view, &rest), bytes, len) && sdsViewRange(rest, 0, 1).len == 0);
    CHECK(sdsViewDropSuffix((rest = view, &rest), bytes, len) && rest.len == 0);
    CHECK(!sdsNextToken((rest = view, &rest), bytes, len, &part));
    for (size_t width = 1; width <= len; width += 1 + width / 2) {
        for (rest = view; sdsNextField(&rest, bytes + len - width, width, &part);)
            CHECK(part.len < len);
        for (rest = view; sdsNextToken(&rest, bytes + len - width, width, &part);)
            CHECK(part.len < len);
    }
    CHECK(sdsNextToken((rest = view, &rest), "#", 1, &part) && part.len == len);
    for (rest = view; sdsNextLine(&rest, &part);) CHECK(!memchr(part.ptr, '\n', part.len));

    /* The same bytes as a buffer, which may be too small. */
    CHECK(ll2string(bytes, len, -1234567) == (len > 8 ? 8 : 0));
    CHECK(ull2string(bytes, len, UINT64_MAX) == (len > 20 ? 20 : 0));
    CHECK(d2string(bytes, len, 0.015625) == (len > 8 ? 8 : 0));
    CHECK(ld2string(bytes, len, 0.015625L, LD_STR_AUTO) == (len > 8 ? 8 : 0));
    sdsfree(s), release(bytes);
}

TEST(guard_pages_after_each_length) {
    static const char *const patterns[] = {"a line\r\n", "1234567890", "1.5e3",
                                           "0x1.8p1",    "infinity",   "nan(1)",
                                           "*a[b-c]\\",  "[^a-",       "\xf0\x9f\x99\x82"};
    page = page_size();
    for (size_t len = 1; len <= 600; len += len < 140 ? 1 : 92)
        for (size_t i = 0; i < 2 * COUNT(patterns); i++)
            at_end = i % 2, use_unterminated(patterns[i / 2], len);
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
