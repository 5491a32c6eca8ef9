/* The header's inline bodies do just what the library's functions do. */
#include "../harness.h"

static sds (*volatile real_new)(const char *) = sdsnew;
static sds (*volatile real_cat)(sds, const char *) = sdscat;
static sds (*volatile real_cpy)(sds, const char *) = sdscpy;
static sds (*volatile real_catlen)(sds, const void *, size_t) = sdscatlen;

static bool alike(sds a, sds b) {
    return holds(a, b, sdslen(b)) && sdsalloc(a) == sdsalloc(b) && a[-1] == b[-1];
}

#define LITERAL_32 "a literal of thirty-two bytes..."

/* Each start takes the appends across the end of the room, and of a header's range. */
TEST(inline_appends_match_the_library) {
    static const size_t starts[] = {1, 30, 31, 100, 230, 255, 65400, 65535, 70000};
    for (size_t i = 0; i < COUNT(starts); i++) {
        sds a = sdsnewlen(NULL, starts[i]), b = sdsnewlen(NULL, starts[i]);
        for (int round = 0; round < 40; round++) {
            char byte = (char)round;
            CHECK(alike(a = sdscatlen(a, &byte, 1), b = real_catlen(b, &byte, 1)));
            CHECK(alike(a = sdscatlen(a, NULL, 0), b = real_catlen(b, NULL, 0)));
            CHECK(alike(a = sdscat(a, "abc"), b = real_cat(b, "abc")));
            /* A source that ends with the terminator, which the append overwrites. */
            a = sdscatlen(a, a + sdslen(a) - 2, 3), b = real_catlen(b, b + sdslen(b) - 2, 3);
            CHECK(alike(a, b));
            if (round % 8) continue;
            CHECK(alike(a = sdscat(a, LITERAL_32), b = real_cat(b, LITERAL_32)));
            CHECK(alike(a = sdscat(a, LITERAL_32 "!"), b = real_cat(b, LITERAL_32 "!")));
        }
        CHECK(alike(a = sdscpy(a, "over"), b = real_cpy(b, "over")));
        sdsfree(a), sdsfree(b);
    }
}

TEST(inline_constructors_match_the_library) {
    sds made[] = {sdsnew(NULL),  real_new(NULL),  sdsnew(""),         real_new(""),
                  sdsnew("abc"), real_new("abc"), sdsnew(LITERAL_32), real_new(LITERAL_32)};
    for (size_t i = 0; i < COUNT(made); i += 2) {
        CHECK(alike(made[i], made[i + 1]));
        sdsfree(made[i]), sdsfree(made[i + 1]);
    }
}
