/* Glob patterns. */
#include <limits.h>

#include "../harness.h"

TEST(globs_have_their_usual_meaning) {
    CHECK(stringmatch("user:*", "user:", 0) && !stringmatch("user:*", "user", 0));
    CHECK(stringmatch("*:1?", "key:12", 0) && !stringmatch("*:1?", "key:123", 0));
    CHECK(stringmatch("a*b**c", "abcbc", 0) && !stringmatch("*ab*ba", "aba", 0));
    CHECK(stringmatch("[a-c][^a-c][z-x]", "bdy", 0) && !stringmatch("*[0-9]*", "key", 0));
    CHECK(stringmatch("\\*\\[", "*[", 0) && !stringmatch("\\*", "a", 0));
    CHECK(stringmatch("KEY:[A-C]*X*", "key:bxy", 1) && !stringmatch("KEY", "key", 0));
    CHECK(stringmatchlen("a\0?*", 3, "a\0b!", 3, 0) && !stringmatchlen("a", -1, "a", -1, 0));
}

TEST(globs_have_the_oddities_of_redis) {
    CHECK(stringmatchlen(NULL, 0, NULL, 0, 0) && !stringmatch("*", "", 0));
    CHECK(stringmatch("[ab", "b", 0) && stringmatch("[^", "b", 0) && stringmatch("a\\", "a\\", 0));
    CHECK(!stringmatch("[]]", "]", 0) && stringmatch("[a-]", "^", 0));
    CHECK(!stringmatch("[\\A]", "a", 1) && stringmatch("\\A", "a", 1));
    CHECK(stringmatch("[Z-a]", "_", 0) && !stringmatch("[Z-a]", "_", 1));
    CHECK(stringmatch("[a-\377]", "z", 0) == (CHAR_MIN == 0));
}

TEST(a_glob_has_at_most_1000_inner_stars) {
    char pattern[2003], text[1001];
    memset(text, 'a', sizeof text);
    for (size_t i = 0; i < sizeof pattern; i++) pattern[i] = "*a"[i % 2];
    CHECK(stringmatchlen(pattern, 2000, text, 1001, 0) &&
          stringmatchlen(pattern, 2001, text, 1001, 0));
    CHECK(!stringmatchlen(pattern, 2002, text, 1001, 0));
}
