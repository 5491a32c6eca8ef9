/* What the sds.h of Redis 8 and Valkey 9 add. */
#include "../harness.h"

TEST(types_are_those_of_the_later_servers) {
    size_t edges[] = {31, 252, 65530};
    for (char kind = 0; kind < 3; kind++)
        CHECK(sdsReqType(edges[+kind]) == kind && sdsReqType(edges[+kind] + 1) == kind + 1);
    int sizes[] = {1, 3, 5, 9, 17};
    size_t most[] = {31, UINT8_MAX, UINT16_MAX, UINT32_MAX, SIZE_MAX};
    for (char kind = 0; kind < 5; kind++) {
        CHECK(sdsHdrSize(kind) == sizes[+kind] && sdsHdrSize((char)(kind | 0xf8)) == sizes[+kind]);
        CHECK(sdsReqSize(10, kind) == (size_t)sizes[+kind] + 11 && sdsTypeMaxSize(kind) == most[+kind]);
    }
}

TEST(a_string_is_placed_in_the_room_that_it_asks_for) {
    char text[300], room[400];
    memset(text, 'x', sizeof text);
    for (size_t len = 0; len <= sizeof text; len++) {
        char kind = sdsReqType(len);
        size_t size = sdsReqSize(len, kind);
        const_sds s = len % 2 ? sdswrite(room, size, kind, text, len) : sdsnewplacement(room, size, kind, text, len);
        CHECK(s == room + sdsHdrSize(kind) && sdsType(s) == kind);
        CHECK(sdslen(s) == len && sdsavail(s) == 0 && strspn(s, "x") == len && !s[len]);
    }
    ABORTS("does not fit", sdswrite(room, 5, SDS_TYPE_8, text, 2));
}

TEST(auxiliary_bits_change_nothing_else) {
    sds s = sdscat(sdsMakeRoomFor(sdsempty(), 20), "abc"), tiny = sdsnew("abc");
    for (int bits = 0; bits < 32; bits++) {
        for (int bit = 0; bit < 5; bit++) sdsSetAuxBit(s, bit, bits & 1 << bit), sdsSetAuxBit(tiny, bit, 1);
        sdsrange(s = sdscat(s, "d"), 0, 2);
        for (int bit = 0; bit < 5; bit++)
            CHECK(sdsGetAuxBit(s, bit) == (bits >> bit & 1) && !sdsGetAuxBit(tiny, bit));
        CHECK(IS(s, "abc") && IS(tiny, "abc") && sdsType(s) == SDS_TYPE_8);
    }
    sdsfreegeneric(sdsgrowzero(s, 100000)), sdsfreeVoid(tiny);
}

TEST(a_free_tells_the_size_of_the_block) {
    size_t size = 7;
    sdsfreeusable(NULL, &size);
    CHECK(size == 7);
    sdsfreeusable(sdsnewlen(NULL, 100), &size);
    CHECK(size == 112);
    sdsfreeusable(sdsempty(), NULL);
}

TEST(arguments_end_at_their_length) {
    int count;
    sds *words = sdsnsplitargs("SET 'a b' cut", 11, &count);
    CHECK(count == 3 && IS(words[1], "a b") && IS(words[2], "c"));
    sdsfreesplitres(words, count);
}
