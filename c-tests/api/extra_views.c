/* The views of sds_extra.h. An optimised build runs the header's inline bodies here, and one with
 * SDS_PLAIN_NAMES the library's functions. */
#include "../harness.h"
#include "sds_extra.h"

#define B(literal) literal, sizeof(literal) - 1
#define V(literal) ((sdsView){B(literal)})

static bool same(sdsView a, sdsView b) { return a.ptr == b.ptr && a.len == b.len; }

static bool shows(sdsView view, const char *bytes, size_t len) {
    return view.len == len && (len == 0 || memcmp(view.ptr, bytes, len) == 0);
}

/* Checks the parts that `next` cuts off `rest`, each with a bar after it, and that its last call
 * changed nothing. */
#define CUTS(text, next, expected)                                                    \
    do {                                                                              \
        sds parts = sdsempty();                                                       \
        sdsView rest = text, part, before;                                            \
        while (part = V("stale"), before = rest, next)                                \
            parts = sdscat(sdscatlen(parts, part.ptr, part.len), "|");                \
        CHECK(WAS(parts, expected) && same(rest, before) && shows(part, B("stale"))); \
    } while (0)
#define FIELDS(text, separator, expected) \
    CUTS(V(text), sdsNextField(&rest, B(separator), &part), expected)
#define LINES(text, expected) CUTS(V(text), sdsNextLine(&rest, &part), expected)
#define TOKENS(text, set, expected) CUTS(V(text), sdsNextToken(&rest, B(set), &part), expected)

TEST(a_view_borrows_its_bytes) {
    sds s = NEW("ab\0cd");
    CHECK(same(sdsViewOf(s), (sdsView){s, 5}) && same(sdsViewOfCString(s), (sdsView){s, 2}));
    CHECK(same(sdsViewRange(sdsViewOf(s), 1, 3), (sdsView){s + 1, 3}));
    CHECK(same(sdsViewRange(sdsViewOf(s), 3, SIZE_MAX), (sdsView){s + 3, 2}));
    CHECK(same(sdsViewRange(sdsViewOf(s), SIZE_MAX, SIZE_MAX), (sdsView){s + 5, 0}));
    sdsfree(s);
}

TEST(fields_of_a_view) {
    FIELDS("a,,b\0c,", ",", "a||b\0c||");
    FIELDS("a field of more than one vector,and the next", ",",
           "a field of more than one vector|and the next|");
    FIELDS("aaab", "aa", "|ab|");
    FIELDS("a\0b", "\0", "a|b|");
    FIELDS("\xff-\xff", "\xff", "|-||");
    FIELDS("a", "ab", "a|");
    FIELDS("", ",", "|");
    FIELDS("a", "", "");
}

TEST(lines_of_a_view) {
    LINES("a\nb\r\n\n\r\nc", "a|b|||c|");
    LINES("a\n", "a|");
    LINES("a\rb\r\r\nc\r", "a\rb\r|c\r|");
    LINES("", "");
}

TEST(tokens_of_a_view) {
    TOKENS(" \ta  b\0c\t", " \t", "a|b\0c|");
    TOKENS("a\0b", "\0", "a|b|");
    TOKENS("a1b23c", "0123456789!?.,;:-+*/", "a|b|c|");
    TOKENS("a b", "", "a b|");
    TOKENS("   ", " ", "");

    sdsView rest = V(" SET key  a value"), word;
    CHECK(sdsNextToken(&rest, B(" "), &word) && sdsNextToken(&rest, B(" "), &word));
    CHECK(shows(rest, B(" a value")));
}

TEST(a_part_may_take_the_place_of_the_rest) {
    sdsView view = V("a b,c\r\nd");
    CHECK(sdsNextLine(&view, &view) && shows(view, B("a b,c")));
    CHECK(sdsNextField(&view, B(","), &view) && shows(view, B("a b")));
    CHECK(sdsNextToken(&view, B(" "), &view) && shows(view, B("a")));
}

TEST(trimming_and_dropping_from_a_view) {
    CHECK(shows(sdsViewTrim(V(" \t\0a b\0 "), B("\t ")), B("\0a b\0")));
    CHECK(shows(sdsViewTrim(V(" \0a\0 "), B(" \0")), B("a")) &&
          sdsViewTrim(V("aa"), B("a")).len == 0);
    CHECK(shows(sdsViewTrim(V(" a"), NULL, 0), B(" a")));
    CHECK(shows(sdsViewTrim(V("\xff\xff-\xff\0\xff"), B("\xff")), B("-\xff\0")));

    sdsView view = V("<a\0b>");
    CHECK(!sdsViewDropPrefix(&view, B(">")) && !sdsViewDropSuffix(&view, B("<")));
    CHECK(sdsViewDropPrefix(&view, NULL, 0) && sdsViewDropSuffix(&view, NULL, 0) && view.len == 5);
    CHECK(sdsViewDropPrefix(&view, B("<")) && sdsViewDropSuffix(&view, B("b>")) &&
          shows(view, B("a\0")));
    CHECK(!sdsViewDropPrefix(&view, B("a\0b")) && !sdsViewDropSuffix(&view, B("<a\0")));
}

TEST(comparing_and_searching_a_view) {
    sdsView view = {"ab\0abc", 5};
    CHECK(sdsViewEquals(view, B("ab\0ab")) && !sdsViewEquals(view, B("ab\0ac")));
    CHECK(!sdsViewEquals(view, B("ab")) && !sdsViewEquals(view, B("ab\0abc")));
    CHECK(sdsViewFind(view, 0, B("ab")) == 0 && sdsViewFind(view, 1, B("ab")) == 3);
    CHECK(sdsViewFind(view, 0, B("c")) == -1 && sdsViewFind(view, 6, NULL, 0) == -1);
}

TEST(a_null_view_is_empty) {
    sdsView none = {NULL, 0};
    CUTS(none, sdsNextField(&rest, B(","), &part), "");
    CUTS(none, sdsNextLine(&rest, &part), "");
    CUTS(none, sdsNextToken(&rest, B(" "), &part), "");
    CHECK(same(sdsViewTrim(none, B(" ")), none) && same(sdsViewRange(none, 1, 1), none));
    CHECK(sdsViewEquals(none, NULL, 0) && sdsViewFind(none, 0, B("a")) == -1);
    CHECK(sdsViewDropPrefix(&none, NULL, 0) && !sdsViewDropSuffix(&none, B("a")) && !none.ptr);
}
