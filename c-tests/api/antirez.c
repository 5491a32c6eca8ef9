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
