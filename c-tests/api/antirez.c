/* The switch for programs written for antirez/sds. Its choice of heap is in linking.sh. */
#define SDS_ANTIREZ
#define SDS_ANTIREZ_ANY_HEAP
#include <limits.h>

#include "../harness.h"

TEST(antirez) {
    sds s = sdscat(sdsempty(), "hello");
    sdsrange(s, -100, -2);
    CHECK(IS(s, "hell"));
    sdsrange(s, 0, -100);
    CHECK(sdsavail(s = sdsRemoveFreeSpace(s)) == 0 && WAS(s, "h"));

    char digits[21];
    CHECK(sdsll2str(digits, LLONG_MIN) == 20 && !strcmp(digits, "-9223372036854775808"));
    CHECK(sdsull2str(digits, ULLONG_MAX) == 20 && !strcmp(digits, "18446744073709551615"));
}

TEST(a_split_that_allows_empty_input) {
    int count = -1;
    sds *parts = sdsSplitLenAllowEmpty("", 0, ",", 1, &count);
    CHECK(parts && count == 0);
    sdsfreesplitres(parts, count);
    CHECK(!sdsSplitLenAllowEmpty("", 0, "", 0, &count) && count == 0);
    parts = sdsSplitLenAllowEmpty("a,", 2, ",", 1, &count);
    CHECK(count == 2 && IS(parts[0], "a") && IS(parts[1], ""));
    sdsfreesplitres(parts, count);
}
