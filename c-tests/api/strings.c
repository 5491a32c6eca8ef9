/* Making, appending to and editing strings. */
#include <limits.h>

#include "../harness.h"

TEST(constructors) {
    CHECK(WAS(sdsnew("abc"), "abc") && WAS(sdsnew(NULL), "") && WAS(sdsempty(), ""));
    CHECK(WAS(sdsnewlen("a\0b", 3), "a\0b") && WAS(sdsnewlen(NULL, 3), "\0\0\0"));
    CHECK(WAS(sdstrynewlen("ab", 1), "a") && WAS(_sdsnewlen("ab", 2, 0), "ab") &&
          WAS(_sdsnewlen("ab", 2, 1), "ab"));
    CHECK(WAS(sdsfromlonglong(LLONG_MIN), "-9223372036854775808") && WAS(sdsfromlonglong(0), "0"));
    sdsfree(NULL);

    sds s = sdsnewlen(SDS_NOINIT, 40);
    CHECK(sdslen(s) == 40 && s[40] == 0);
    memset(s, 'x', 40);
    sds copy = sdsdup(s);
    CHECK(copy != s && held(copy, s, 40));
    sdsfree(s);
}

TEST(appending_and_overwriting) {
    sds s = sdsempty(), t = NEW("\0t");
    s = sdscatsds(sdscat(sdscatlen(s, "a\0b", 3), "c\0hidden"), t);
    CHECK(IS(s, "a\0bc\0t"));
    CHECK(IS(s = sdscatlen(s, NULL, 0), "a\0bc\0t"));
    CHECK(IS(s = sdscpy(s, "xy"), "xy"));
    CHECK(IS(s = sdsgrowzero(s, 4), "xy\0\0") && IS(s = sdsgrowzero(s, 1), "xy\0\0"));
    CHECK(WAS(sdscpylen(t, "longer\0than before", 18), "longer\0than before"));
    sdsupdatelen(s);
    CHECK(IS(s, "xy"));
    sdsclear(s);
    CHECK(WAS(s, ""));
}

TEST(ranges) {
    static const struct {
        ssize_t start, end;
        const char *kept;
    } cases[] = {
        {1, 3, "ell"},
        {1, -1, "ello"},
        {-2, -1, "lo"},
        {2, 1, ""},
        {5, 9, ""},
        {4, 9, "o"},
        {-100, -1, ""},
        {0, -100, ""},
        {0, SSIZE_MAX, "hello"},
        {-SSIZE_MAX - 1, SSIZE_MAX, ""},
        {SSIZE_MAX, SSIZE_MAX, ""},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        sds s = sdsnew("hello");
        sdsrange(s, cases[i].start, cases[i].end);
        CHECK(held(s, cases[i].kept, strlen(cases[i].kept)));
    }
    sds s = sdsnew("hello");
    sdssubstr(s, 1, SIZE_MAX);
    CHECK(IS(s, "ello"));
    sdssubstr(s, SIZE_MAX, SIZE_MAX);
    CHECK(WAS(s, ""));
}

TEST(trimming) {
    CHECK(WAS(sdstrim(sdsnew("xy a xyx"), "yx"), " a "));
    CHECK(WAS(sdstrim(NEW("\0 a\0b \0"), " "), "a\0b") && WAS(sdstrim(NEW("\0a\0"), ""), "a"));
    CHECK(WAS(sdstrim(sdsnew("xxx"), "x"), "") && WAS(sdstrim(sdsempty(), "x"), ""));
    CHECK(WAS(sdstrim(NEW("\0\377 9a0\0"), "0123456789 \377"), "a"));
}

TEST(cases_and_mappings) {
    sds s = NEW("@AZ[`az{\0\xc9\xe9");
    sdstolower(s);
    CHECK(IS(s, "@az[`az{\0\xc9\xe9"));
    sdstoupper(s);
    CHECK(WAS(s, "@AZ[`AZ{\0\xc9\xe9"));
    CHECK(WAS(sdsmapchars(sdsnew("hello"), "hlh", "l1!", 3), "le11o"));
    CHECK(WAS(sdsmapchars(sdsnew("same"), NULL, NULL, 0), "same"));
}

TEST(comparing) {
    sds a = NEW("a"), a0 = NEW("a\0"), high = NEW("\377");
    CHECK(sdscmp(a, a) == 0 && sdscmp(a, a0) < 0 && sdscmp(a0, a) > 0 && sdscmp(high, a0) > 0);
    sdsfree(a), sdsfree(a0), sdsfree(high);
}

TEST(version) { CHECK(strcmp(sdsVersion(), SDS_VERSION) == 0); }

/* Every arrangement of bytes that go and stay, at the lengths where the two ends overlap. */
TEST(trimming_short_ends) {
    for (size_t len = 0; len <= 10; len++)
        for (unsigned stays = 0; stays < 1u << len; stays++) {
            char text[10];
            for (size_t i = 0; i < len; i++) text[i] = stays >> i & 1 ? (char)('a' + i) : " \xff"[i % 3];
            size_t start = 0, end = len;
            while (start < end && !(stays >> start & 1)) start++;
            while (start < end && !(stays >> (end - 1) & 1)) end--;
            CHECK(held(sdstrim(sdsnewlen(text, len), "\xff "), text + start, end - start));
        }
}

TEST(dropping_a_start_at_every_length_and_distance) {
    static char text[4300];
    for (size_t i = 0; i < sizeof text; i++) text[i] = (char)(i % 251);
    for (size_t kept = 0; kept < 4200; kept += kept < 200 || kept > 4090 ? 1 : 97)
        for (size_t dropped = 0; dropped < 70; dropped++) {
            sds s = sdsnewlen(text, dropped + kept);
            sdsrange(s, dropped, -1);
            CHECK(held(s, text + dropped, kept));
        }
}
