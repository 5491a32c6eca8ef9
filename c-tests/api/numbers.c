/* The integer conversions. */
#include <limits.h>

#include "../harness.h"

TEST(integers_at_every_length) {
    char digits[LONG_STR_SIZE], expected[LONG_STR_SIZE];
    for (unsigned long long power = 1, i = 0; i < 20; i++, power *= 10) {
        for (unsigned long long value = power - 1; value <= power; value++) {
            int len = sprintf(expected, "%llu", value);
            CHECK(ull2string(digits, len + 1, value) == len && !strcmp(digits, expected));
            CHECK(digits10(value) == (unsigned)len && ull2string(digits, len, value) == 0 &&
                  !digits[0]);

            long long negated = (long long)-value, parsed;
            len = sprintf(expected, "%lld", negated);
            CHECK(ll2string(digits, sizeof digits, negated) == len && !strcmp(digits, expected));
            CHECK(sdigits10(negated) == (unsigned)len && string2ll(digits, len, &parsed) &&
                  parsed == negated);
        }
    }
}

TEST(an_integer_is_more_than_its_low_half) {
    char digits[LONG_STR_SIZE];
    CHECK(ll2string(digits, sizeof digits, 4294967297) == 10 && !strcmp(digits, "4294967297"));
    CHECK(ull2string(digits, sizeof digits, 4294967297) == 10 && !strcmp(digits, "4294967297"));
    CHECK(WAS(sdsfromlonglong(4294967297), "4294967297"));
}

TEST(only_canonical_integers_parse) {
    static const char *const refused[] = {
        "",
        "-",
        "-0",
        "+1",
        "01",
        "00",
        " 1",
        "1 ",
        "1.0",
        "--",
        "9223372036854775808",
        "-9223372036854775809",
        "18446744073709551617",
    };
    long value = 7;
    for (size_t i = 0; i < COUNT(refused); i++)
        CHECK(!string2l(refused[i], strlen(refused[i]), &value) && value == 7);
    CHECK(string2l("-2147483648", 11, &value) && value == INT_MIN);
    CHECK(string2l("2147483648", 10, &value) == (LONG_MAX > INT_MAX));
    CHECK(string2l("-9223372036854775808", 20, &value) == (LONG_MAX > INT_MAX) && value == LONG_MIN);
    CHECK(string2ll("12x", 2, NULL) && !string2ll("1", SIZE_MAX, NULL));
}
