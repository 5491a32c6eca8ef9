/* The functions that read an object's parts, against the compiler's own bit-fields. */
#include <limits.h>

#include "../harness.h"

TEST(fields_are_read_apart) {
    for (unsigned bit = 0; bit < 24; bit++) {
        robj o = {.type = bit % 16, .encoding = 15 - bit % 16, .lru = 1u << bit};
        o.refcount = INT_MAX >> bit;
        CHECK(robjType(&o) == o.type && robjEncoding(&o) == o.encoding);
        CHECK(robjStamp(&o) == o.lru && robjRefCount(&o) == o.refcount);
    }
}

/* Whether `o` yields those bytes, from its own string if it has one. It releases `o`. */
static bool yields(robj *o, const char *expected, size_t expected_len) {
    char digits[LONG_STR_SIZE];
    size_t len = SIZE_MAX;
    const char *bytes = robjBytes(o, digits, &len);
    CHECK(bytes == (sdsEncodedObject(o) ? o->ptr : digits) && robjBytes(o, digits, NULL) == bytes);
    bool same = len == expected_len && memcmp(bytes, expected, len + 1) == 0;
    decrRefCount(o);
    return same;
}

TEST(the_bytes_of_each_encoding) {
    char lowest[LONG_STR_SIZE];
    int lowest_len = sprintf(lowest, "%ld", LONG_MIN);
    CHECK(yields(createStringObject("a\0b", 3), "a\0b", 3));
    CHECK(yields(createRawStringObject("a\0b", 3), "a\0b", 3));
    CHECK(yields(createStringObject("", 0), "", 0));
    CHECK(yields(createStringObjectFromLongLong(0), "0", 1));
    CHECK(yields(createStringObjectFromLongLong(LONG_MIN), lowest, lowest_len));
}

TEST(only_a_string_has_bytes) {
    robj list = {.type = OBJ_LIST, .refcount = 1};
    ABORTS("robjBytes: the object's type is not OBJ_STRING", robjBytes(&list, NULL, NULL));
}
