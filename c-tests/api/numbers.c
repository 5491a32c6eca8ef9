/* The conversions. */
#include <float.h>
#include <limits.h>
#include <math.h>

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
    CHECK(string2l("-9223372036854775808", 20, &value) && value == LONG_MIN);
    CHECK(string2ll("12x", 2, NULL) && !string2ll("1", SIZE_MAX, NULL));
}

TEST(doubles_have_the_grammar_of_strtod) {
    static const char *const refused[] = {"", " 1", "1 ", "1e", "nan", "1e999", "1e-999"};
    double value;
    for (size_t i = 0; i < COUNT(refused); i++)
        CHECK(!string2d(refused[i], strlen(refused[i]), &value));
    CHECK(string2d("0x1p-2", 6, &value) && value == 0.25 && string2d("-inf", 4, &value) &&
          isinf(value));
    CHECK(string2d("1.5", 3, &value) && value == 1.5 && !string2d("1.55", 3, &value));
    CHECK(string2d("-0", 2, &value) && value == 0 && signbit(value));
}

TEST(long_doubles) {
    char text[MAX_LONG_DOUBLE_CHARS];
    long double value;
    CHECK(string2ld("1.55", 3, &value) && value == 1.5L && string2ld("1", 1, NULL));
    CHECK(!string2ld("1\0", 2, &value) && !string2ld("nan", 3, &value) &&
          !string2ld("1e-9999", 7, &value));
    memset(text, '0', sizeof text);
    CHECK(string2ld(text, sizeof text - 1, &value) && !string2ld(text, sizeof text, &value));

    CHECK(ld2string(text, 9, 1500, LD_STR_AUTO) == 4 && !strcmp(text, "1500"));
    CHECK(ld2string(text, 99, 1500, LD_STR_HUMAN) == 4 && !strcmp(text, "1500"));
    CHECK(ld2string(text, 99, -1e-30L, LD_STR_HUMAN) == 1 && !strcmp(text, "0"));
    CHECK(ld2string(text, 99, -NAN, LD_STR_HEX) == 3 && !strcmp(text, "nan"));
    int len = ld2string(text, 99, 0.375L, LD_STR_HEX);
    CHECK(string2ld(text, len, &value) && value == 0.375L);
}

TEST(real_fpu_long_doubles) {
    char text[8];
    CHECK(ld2string(text, 4, INFINITY, LD_STR_AUTO) == 0 &&
          ld2string(text, 5, -INFINITY, LD_STR_AUTO) == 4);

    /* The last digit is that of x87 arithmetic. */
    robj *o = createStringObjectFromLongDouble(128.0L + 0.1L, 1);
    CHECK(LDBL_MANT_DIG == 64 ? IS(o->ptr, "128.10000000000000001") : IS(o->ptr, "128.1"));
    decrRefCount(o);
}
