/* Short integers, which have code of their own for every few lengths. */
#include "../harness.h"

TEST(short_integers_are_printed_exactly) {
    for (long long value = -11000; value <= 11000; value++) {
        char digits[32], expected[32];
        memset(digits, '#', sizeof digits), memset(expected, '#', sizeof expected);
        int len = sprintf(expected, "%lld", value);
        CHECK(ll2string(digits, sizeof digits, value) == len);
        CHECK(memcmp(digits, expected, sizeof digits) == 0);
    }
}

/* The text parses just when printing its value gives it back. */
static void check_parse(const char *text) {
    char printed[32];
    long long expected = strtoll(text, NULL, 10), value = -77;
    sprintf(printed, "%lld", expected);
    int is_canonical = strcmp(printed, text) == 0;
    CHECK(string2ll(text, strlen(text), &value) == is_canonical);
    CHECK(value == (is_canonical ? expected : -77));
    CHECK(string2ll(text, strlen(text), NULL) == is_canonical);
}

TEST(any_byte_at_any_place_of_a_short_integer) {
    static const char *const numbers[] = {"1234567890", "-987654321", "9999999999", "-000000001"};
    for (size_t i = 0; i < COUNT(numbers); i++)
        for (size_t len = 1; len <= 10; len++)
            for (size_t at = 0; at < len; at++)
                for (int byte = 1; byte < 256; byte++) {
                    char text[11] = {0};
                    memcpy(text, numbers[i], len);
                    text[at] = (char)byte;
                    check_parse(text);
                }
}
