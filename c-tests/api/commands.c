/* robj_extra.h: ownership and failures. c-tests/commands compares the results with a server's. */
#include <limits.h>

#include "../harness.h"
#include "robj_extra.h"

static bool is(const robj *o, int encoding, const char *text) {
    char digits[LONG_STR_SIZE];
    size_t len;
    const char *bytes = robjBytes(o, digits, &len);
    return robjEncoding(o) == encoding && len == strlen(text) && !memcmp(bytes, text, len);
}

TEST(commands_change_the_encoding_as_redis_does) {
    robj *o = NULL;
    long long sum;
    sds range;
    CHECK(robjSetRange(&o, 5, "", 0) == ROBJ_OK && !o);
    CHECK(robjGetRange(o, 0, -1, &range) == ROBJ_OK && WAS(range, ""));
    CHECK(robjAppend(&o, "1", 1) == ROBJ_OK && is(o, OBJ_ENCODING_INT, "1"));
    CHECK(robjAppend(&o, "2", 1) == ROBJ_OK && is(o, OBJ_ENCODING_RAW, "12"));
    CHECK(robjIncrBy(&o, -2, &sum) == ROBJ_OK && sum == 10 && is(o, OBJ_ENCODING_INT, "10"));
    CHECK(robjIncrByFloat(&o, "0.5!", 3) == ROBJ_OK && is(o, OBJ_ENCODING_EMBSTR, "10.5"));
    CHECK(robjSetRange(&o, 5, "x", 1) == ROBJ_OK && robjEncoding(o) == OBJ_ENCODING_RAW);
    CHECK(robjGetRange(o, -4, 100, &range) == ROBJ_OK && WAS(range, ".5\0x"));
    decrRefCount(o);
}

TEST(a_command_leaves_other_references_alone) {
    robj view, *all[] = {createStringObjectFromLongLong(7), createStringObjectFromLongLong(-7),
                         createRawStringObject("7", 1), createStringObject("7", 1), &view};
    sds text = sdsnew("7");
    initStaticStringObject(view, text);
    for (size_t i = 0; i < COUNT(all); i++) {
        int encoding = robjEncoding(all[i]), count = robjRefCount(all[i]);
        for (int command = 0; command < 4; command++) {
            robj *o = all[i];
            if (o != &view) incrRefCount(o);
            CHECK((command == 0   ? robjAppend(&o, "0", 1)
                   : command == 1 ? robjSetRange(&o, 0, "0", 1)
                   : command == 2 ? robjIncrBy(&o, -100, NULL)
                                  : robjIncrByFloat(&o, "1", 1)) == ROBJ_OK);
            CHECK(is(all[i], encoding, i == 1 ? "-7" : "7") && robjRefCount(all[i]) == count);
            decrRefCount(o);
        }
        if (all[i] != &view) decrRefCount(all[i]);
    }
    sdsfree(text);
}

TEST(a_command_may_take_its_bytes_from_the_value) {
    robj *o = createStringObject("12", 2);
    CHECK(robjIncrByFloat(&o, o->ptr, 2) == ROBJ_OK);
    for (int i = 0; i < 12; i++) CHECK(robjAppend(&o, o->ptr, stringObjectLen(o)) == ROBJ_OK);
    CHECK(robjSetRange(&o, 100000, o->ptr, 4) == ROBJ_OK && !strcmp((char *)o->ptr + 100000, "2424"));
    CHECK(strspn(o->ptr, "24") == 8192);
    decrRefCount(o);
}

TEST(bad_input_to_a_command_changes_nothing) {
    robj *o = createStringObjectFromLongLong(LLONG_MAX), *before = o, *none = NULL;
    CHECK(robjIncrBy(&o, 1, NULL) == ROBJ_OVERFLOW && robjIncrByFloat(&o, "inf", 3) == ROBJ_OVERFLOW);
    CHECK(robjIncrByFloat(&o, "1x", 2) == ROBJ_NOT_A_NUMBER);
    CHECK(robjIncrByFloat(&none, NULL, 0) == ROBJ_NOT_A_NUMBER && !none);
    CHECK(robjSetRange(&o, -1, "x", 1) == ROBJ_BAD_OFFSET);
    CHECK(robjSetRange(&o, ROBJ_MAX_LEN, "x", 1) == ROBJ_TOO_LONG);
    CHECK(robjSetRange(&none, LLONG_MAX, "x", 1) == ROBJ_TOO_LONG && !none);
    CHECK(robjAppend(&o, "x", SIZE_MAX) == ROBJ_TOO_LONG);
    CHECK(o == before && is(o, robjEncoding(o), "9223372036854775807"));
    decrRefCount(o);

    robj list = {OBJ_LIST, OBJ_ENCODING_QUICKLIST, 0, 1, NULL};
    size_t size;
    sds range;
    o = &list;
    CHECK(robjAppend(&o, "x", 1) == ROBJ_WRONG_TYPE && robjIncrBy(&o, 1, NULL) == ROBJ_WRONG_TYPE);
    CHECK(robjGetRange(o, 0, 0, &range) == ROBJ_WRONG_TYPE && robjMemoryUsage(o, &size) == ROBJ_WRONG_TYPE);
}

TEST(memory_usage_counts_whole_blocks) {
    char text[100] = "";
    robj *all[] = {NULL, createStringObjectFromLongLong(-1), createStringObject(text, 44),
                   createStringObject(text, 100)};
    size_t size, sizes[] = {0, sizeof(robj), 64, sizeof(robj) + 112};
    for (size_t i = 0; i < COUNT(all); i++) {
        CHECK(robjMemoryUsage(all[i], &size) == ROBJ_OK && size == sizes[i]);
        if (all[i]) decrRefCount(all[i]);
    }
}

static int allowed, live;
static void *scarce_malloc(size_t size) { return allowed-- > 0 ? live++, malloc(size) : NULL; }
static void *scarce_realloc(void *block, size_t size) { return allowed-- > 0 ? realloc(block, size) : NULL; }
static void scarce_free(void *block) { live--, free(block); }

TEST(each_allocation_of_each_command_fails_in_turn) {
    CHECK(sdsSetAllocator(scarce_malloc, scarce_realloc, scarce_free, NULL) == 0);
    for (int way = 0; way < 5 * 3; way++) {
        for (int most = 0, status = ROBJ_NO_MEMORY; status == ROBJ_NO_MEMORY; most++) {
            allowed = 2;
            robj *o = way % 3 ? (way % 3 == 1 ? createStringObject : createRawStringObject)("7", 1) : NULL;
            robj *before = o;
            sds range = NULL;
            allowed = most;
            status = way < 3    ? robjAppend(&o, "a longer tail", 13)
                     : way < 6  ? robjSetRange(&o, 100, "x", 1)
                     : way < 9  ? robjIncrBy(&o, -100, NULL)
                     : way < 12 ? robjIncrByFloat(&o, "0.5", 3)
                                : robjGetRange(o, 0, 0, &range);
            CHECK(status == ROBJ_NO_MEMORY || (status == ROBJ_OK && most > 0));
            CHECK(status == ROBJ_OK || (o == before && (!o || is(o, robjEncoding(o), "7"))));
            if (o) decrRefCount(o);
            sdsfree(range);
            CHECK(live == 0);
        }
    }
}

TEST(a_command_on_a_value_with_room_allocates_nothing) {
    CHECK(sdsSetAllocator(scarce_malloc, scarce_realloc, scarce_free, NULL) == 0);
    allowed = 3;
    robj *o = createObject(OBJ_STRING, sdsMakeRoomFor(sdsempty(), 100));
    allowed = 0;
    CHECK(robjAppend(&o, "abc", 3) == ROBJ_OK && robjSetRange(&o, 1, "xyz", 3) == ROBJ_OK);
    CHECK(is(o, OBJ_ENCODING_RAW, "axyz"));
    decrRefCount(o);
}
