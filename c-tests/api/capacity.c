/* Headers, growth and resizing. Without a usable-size call every capacity is exact, so the rules
 * show apart from any allocator's classes. */
#include "../harness.h"

static void use_exact_heap(void) { CHECK(sdsSetAllocator(malloc, realloc, free, NULL) == 0); }

static int type_for(size_t size) { return size < 32 ? 0 : size < 256 ? 1 : size < 65536 ? 2 : 3; }

static bool is_pattern(sds s, size_t len) {
    for (size_t i = 0; i < len; i++)
        if (s[i] != (char)(i % 251)) return false;
    return sdslen(s) == len && s[len] == 0;
}

TEST(every_boundary_growing_and_shrinking) {
    static const size_t limits[] = {32, 45, 256, 65536, SDS_MAX_PREALLOC};
    static const size_t header_sizes[] = {1, 3, 5, 9};
    for (size_t i = 0; i < COUNT(limits); i++) {
        size_t limit = limits[i];
        sds s = sdsnewlen(SDS_NOINIT, limit - 1);
        for (size_t at = 0; at < limit - 1; at++) s[at] = at % 251;
        CHECK(TYPE(s) == type_for(limit - 1));
        CHECK(s - (char *)sdsAllocPtr(s) == (ssize_t)header_sizes[TYPE(s)]);
        CHECK(sdsAllocSize(s) == header_sizes[TYPE(s)] + sdsalloc(s) + 1);

        s = sdsMakeRoomForNonGreedy(s, 1);
        s = sdscatlen(s, &(char){(limit - 1) % 251}, 1);
        CHECK(TYPE(s) == type_for(limit) && is_pattern(s, limit));

        /* A header wider than 8 bits is kept until 8 bits will do. */
        s = sdsResize(s, limit - 1, 0);
        CHECK(TYPE(s) == type_for(limit > 256 ? limit : limit - 1));
        CHECK(is_pattern(s, limit - 1) && sdsavail(s) == 0);
        sdsfree(s);
    }
}

TEST(growth_doubles_and_then_adds_a_mebibyte) {
    use_exact_heap();
    sds s = sdsMakeRoomFor(sdsnew("abc"), 2);
    CHECK(TYPE(s) == SDS_TYPE_8 && sdsalloc(s) == 10 && sdsMakeRoomFor(s, 7) == s);
    CHECK(sdsalloc(s = _sdsMakeRoomFor(s, 97, 0)) == 100 &&
          sdsalloc(s = _sdsMakeRoomFor(s, 197, 1)) == 400);
    CHECK(sdsalloc(s = sdsMakeRoomFor(s, SDS_MAX_PREALLOC - 4)) == 2 * SDS_MAX_PREALLOC - 2);
    CHECK(sdsalloc(s = sdsMakeRoomFor(s, 3 * SDS_MAX_PREALLOC - 3)) == 4 * SDS_MAX_PREALLOC);
    CHECK(WAS(s, "abc"));
}

TEST(shrinking_is_lazy_until_asked) {
    use_exact_heap();
    sds s = sdsgrowzero(sdsnew(" abc"), 100);
    sdstrim(s, " ");
    sdsrange(s, 0, 1);
    CHECK(IS(s, "ab") && sdsalloc(s) == 200);
    CHECK(TYPE(s = sdsRemoveFreeSpace(s, 1)) == SDS_TYPE_8 && sdsalloc(s) == 2);
    CHECK(sdsalloc(s = sdsResize(s, 300, 0)) == 300 && TYPE(s) == SDS_TYPE_16);
    CHECK(TYPE(s = sdsRemoveFreeSpace(s, 0)) == SDS_TYPE_5 && IS(s, "ab"));
    CHECK(WAS(sdsResize(s, 0, 0), ""));
}

TEST(capacities_are_rediss_classes) {
    sds s = sdsnewlen(NULL, 33), clamped = sdsnewlen(NULL, 255), large = sdsnewlen(NULL, 33000);
    CHECK(sdsalloc(s) == 36 && sdsalloc(clamped) == 255 && sdsalloc(large) == 40954);
    CHECK(sdsRemoveFreeSpace(s, 0) == s && sdsalloc(s) == 33);
    sdsfree(s), sdsfree(clamped), sdsfree(large);
}

TEST(filling_spare_room_by_hand) {
    sds s = sdsnew("a");
    sdsIncrLen(s, 0);
    s = sdsMakeRoomFor(s, 3);
    memcpy(s + 1, "bcd", 3);
    sdsIncrLen(s, 3);
    CHECK(IS(s, "abcd"));
    sdsIncrLen(s, -4);
    CHECK(WAS(s, ""));
}

TEST(a_rewritten_header_is_safe_to_free) {
    for (int i = 0; i < 1000; i++) {
        sds s = sdsnewlen(NULL, i % 2 ? 31 : 3000);
        sdsclear(s);
        sdssetalloc(s, 1);
        sdsfree(s);
        CHECK(WAS(sdsnew("fine"), "fine"));
    }
}

TEST(the_heap) {
    char *block = sds_realloc(NULL, 4);
    memcpy(block, "abc", 4);
    CHECK(strcmp(block = sds_realloc(block, 100000), "abc") == 0 && sds_realloc(block, 0) == NULL);
    CHECK((block = sds_malloc(0)) != NULL);
    sds_free(block);
    sds_free(NULL);
}
