/* Searching, editing and JSON in sds_extra.h. */
#include "../harness.h"
#include "sds_extra.h"

/* A literal as a pointer and a length. */
#define B(literal) literal, sizeof(literal) - 1

TEST(find) {
    sds s = NEW("ab\0ab\0aaa");
    CHECK(sdsFind(s, 0, B("b\0a")) == 1 && sdsFind(s, 1, B("b\0a")) == 1);
    CHECK(sdsFind(s, 2, B("b\0a")) == 4 && sdsFind(s, 5, B("b\0a")) == -1);
    CHECK(sdsFind(s, 0, s, 9) == 0 && sdsFind(s, 1, s, 9) == -1 && sdsFind(s, 7, B("aa")) == 7);
    CHECK(sdsFind(s, 0, B("a\0")) == -1 && sdsFind(s, 6, B("\0")) == -1);
    CHECK(sdsFind(s, 3, NULL, 0) == 3 && sdsFind(s, 9, NULL, 0) == 9);
    CHECK(sdsFind(s, 10, NULL, 0) == -1 && sdsFind(s, SIZE_MAX, B("a")) == -1);
    CHECK(sdsFind(s, 0, "a", SIZE_MAX) == -1);
    sdsfree(s);
}

TEST(find_last) {
    sds s = NEW("ab\0ab\0aaa");
    CHECK(sdsFindLast(s, SIZE_MAX, B("b\0a")) == 4 && sdsFindLast(s, 7, B("b\0a")) == 4);
    CHECK(sdsFindLast(s, 6, B("b\0a")) == 1 && sdsFindLast(s, 3, B("b\0a")) == -1);
    CHECK(sdsFindLast(s, SIZE_MAX, B("aa")) == 7 && sdsFindLast(s, SIZE_MAX, B("a\0")) == -1);
    CHECK(sdsFindLast(s, 9, s, 9) == 0 && sdsFindLast(s, 0, B("a")) == -1);
    CHECK(sdsFindLast(s, 3, NULL, 0) == 3 && sdsFindLast(s, SIZE_MAX, NULL, 0) == 9);
    CHECK(sdsFindLast(s, SIZE_MAX, "a", SIZE_MAX) == -1);
    sdsfree(s);
}

/* Short and long needles take different searches, and so do short and long texts. */
TEST(a_needle_is_found_at_every_place) {
    char needle[40];
    sds s = sdsnewlen(NULL, 150);
    for (size_t len = 1; len <= sizeof needle; len++) {
        memset(needle, 'a', len), needle[len / 2] = 'b';
        for (size_t at = 0; at + len <= sdslen(s); at++) {
            memset(s, 'a', sdslen(s)), s[at + len / 2] = 'b';
            CHECK(sdsFind(s, 0, needle, len) == (ptrdiff_t)at);
            CHECK(sdsFindLast(s, SIZE_MAX, needle, len) == (ptrdiff_t)at);
            CHECK(sdsFind(s, at + 1, needle, len) == -1);
            CHECK(sdsFindLast(s, at + len - 1, needle, len) == -1);
        }
    }
    sdsfree(s);
}

TEST(starts_ends_and_equals) {
    sds s = NEW("Ab\0[\xc9z"), empty = sdsempty();
    CHECK(sdsStartsWith(s, B("Ab\0")) == 1 && !sdsStartsWith(s, B("ab")));
    CHECK(sdsEndsWith(s, B("\0[\xc9z")) == 1 && !sdsEndsWith(s, B("Z")));
    CHECK(sdsEquals(s, s, 6) == 1 && !sdsEquals(s, s, 5) && !sdsEquals(s, B("Ab\0[\xc9Z")));
    CHECK(sdsStartsWithIgnoreCase(s, B("aB\0[")) == 1 && !sdsStartsWithIgnoreCase(s, B("ab\0{")));
    CHECK(sdsEndsWithIgnoreCase(s, B("\xc9Z")) == 1 && !sdsEndsWithIgnoreCase(s, B("\xe9z")));
    CHECK(sdsEqualsIgnoreCase(s, B("aB\0[\xc9Z")) == 1 && !sdsEqualsIgnoreCase(s, B("ab")));

    int (*const tests[])(sds, const void *, size_t) = {
        sdsEquals,   sdsEqualsIgnoreCase,  sdsStartsWith, sdsStartsWithIgnoreCase,
        sdsEndsWith, sdsEndsWithIgnoreCase};
    for (size_t i = 0; i < COUNT(tests); i++) {
        CHECK(tests[i](s, s, 6) && !tests[i](s, s, 7) && !tests[i](s, s, SIZE_MAX));
        CHECK(tests[i](empty, NULL, 0) && tests[i](s, NULL, 0) == (i >= 2));
    }
    sdsfree(s), sdsfree(empty);
}

TEST(replace) {
    CHECK(WAS(sdsReplace(NEW("a\0b\0"), B("\0"), B("\\0")), "a\\0b\\0"));
    CHECK(WAS(sdsReplace(NEW("a\r\nb\r\n\r"), B("\r\n"), B("\n")), "a\nb\n\r"));
    CHECK(WAS(sdsReplace(NEW("aaaaa"), B("aa"), B("bc")), "bcbca"));
    CHECK(WAS(sdsReplace(NEW("aaaaa"), B("aa"), B("xyz")), "xyzxyza"));
    CHECK(WAS(sdsReplace(NEW("aba"), B("a"), B("aa")), "aabaa"));
    CHECK(WAS(sdsReplace(NEW("aabb"), B("ab"), NULL, 0), "ab"));
    CHECK(WAS(sdsReplace(NEW("aaa"), B("a"), NULL, 0), ""));
    CHECK(WAS(sdsReplace(NEW("abc"), B("abcd"), B("longer")), "abc"));
    CHECK(WAS(sdsReplace(NEW("abc"), NULL, 0, B("x")), "abc"));
    CHECK(WAS(sdsReplace(sdsempty(), B("a"), B("xy")), ""));
}

TEST(splice) {
    CHECK(WAS(sdsSplice(NEW("hello"), 0, 0, B("\0>")), "\0>hello"));
    CHECK(WAS(sdsSplice(NEW("hello"), 1, 3, B("ELL")), "hELLo"));
    CHECK(WAS(sdsSplice(NEW("hello"), 1, 1, B("uu")), "huullo"));
    CHECK(WAS(sdsSplice(NEW("hello"), 1, 3, NULL, 0), "ho"));
    CHECK(WAS(sdsSplice(NEW("hello"), 2, SIZE_MAX, B("y")), "hey"));
    CHECK(WAS(sdsSplice(NEW("hello"), 5, 1, B("!")), "hello!"));
    CHECK(WAS(sdsSplice(NEW("hello"), SIZE_MAX, SIZE_MAX, B("!")), "hello!"));
}

TEST(append_byte_through_every_header) {
    sds s = sdsAppendByte(NEW("\0"), 0x101);
    for (int i = 2; i < 70000; i++) s = sdsAppendByte(s, (char)i), CHECK(s[i + 1] == 0);
    CHECK(sdslen(s) == 70000);
    for (int i = 0; i < 70000; i++) CHECK(s[i] == (char)i);
    sdsfree(s);
}

#define JSON(literal) sdsAppendJson(sdsempty(), B(literal))
#define BAD "\\ufffd"

TEST(json) {
    CHECK(WAS(sdsAppendJson(NEW("["), NULL, 0), "[\"\""));
    CHECK(WAS(JSON("a\"\\/\b\f\n\r\t'"), "\"a\\\"\\\\/\\b\\f\\n\\r\\t'\""));
    CHECK(WAS(JSON("\0\a\v\x1f \x7f"), "\"\\u0000\\u0007\\u000b\\u001f \x7f\""));
    CHECK(WAS(JSON("\xc3\xa9\xf0\x9f\x98\x80"), "\"\xc3\xa9\xf0\x9f\x98\x80\""));
    CHECK(WAS(JSON("\xf0\x9f\x98\"\xc3\xa9\xc3"), "\"" BAD "\\\"\xc3\xa9" BAD "\""));
    CHECK(WAS(JSON("\xed\xa0\x80.\xc0\x80"), "\"" BAD BAD BAD "." BAD BAD "\""));
}

TEST(utf8) {
    static const char *const valid[] = {
        "",         "\x7f",         "\xc2\x80",     "\xe0\xa0\x80",     "\xed\x9f\xbf",
        "\xdf\xbf", "\xee\x80\x80", "\xef\xbf\xbf", "\xf0\x90\x80\x80", "\xf4\x8f\xbf\xbf"};
    static const char *const invalid[] = {
        "\x80", "\xc2",     "\xc1\xbf",     "\xe0\x9f\xbf",     "\xed\xa0\x80",
        "\xff", "\xe2\x82", "\xe2\x82\x41", "\xf0\x8f\xbf\xbf", "\xf4\x90\x80\x80"};
    for (size_t nuls = 0; nuls < 70; nuls++) {
        for (size_t i = 0; i < COUNT(valid); i++) {
            sds good = sdscat(sdsnewlen(NULL, nuls), valid[i]);
            sds bad = sdscat(sdsnewlen(NULL, nuls), invalid[i]);
            CHECK(sdsIsUtf8(good) == 1 && sdsIsUtf8(bad) == 0);
            sdsfree(good), sdsfree(bad);
        }
    }
}
