/* The floating-point conversions. */
#define _GNU_SOURCE
#include <errno.h>
#include <fenv.h>
#include <locale.h>
#include <stdbool.h>

#include "../floats.h"
#include "../harness.h"

uint64_t random_state = 1;

TEST(doubles_have_the_grammar_of_strtod) {
    static const char *const refused[] = {"", " 1", "1 ", "1e", "nan", "1e999", "1e-999"};
    double value;
    for (size_t i = 0; i < COUNT(refused); i++)
        CHECK(!string2d(refused[i], strlen(refused[i]), &value));
    CHECK(string2d("0x1p-2", 6, &value) && value == 0.25 && string2d("-inf", 4, &value) &&
          isinf(value));
    CHECK(string2d("1.5", 3, &value) && value == 1.5);
    CHECK(string2d("-0", 2, &value) && value == 0 && signbit(value));
}

TEST(a_double_ends_at_its_length) {
    double value;
    CHECK(string2d("1.25", 3, &value) && value == 1.2 && string2d("1e55", 3, &value) && value == 1e5);
    CHECK(string2d("0x18", 3, &value) && value == 1 && string2d("infinite", 3, &value));
    CHECK(!string2d("1e5", 2, &value) && !string2d("7", 0, &value) && !string2d(NULL, 0, &value));

    /* On both sides of the length at which its copy leaves the stack. */
    char digits[600];
    for (size_t len = 500; len < sizeof digits; len++) {
        memset(digits, '0', sizeof digits), digits[len - 1] = '7';
        CHECK(string2d(digits, len, &value) && value == 7);
    }
}

TEST(doubles_are_printed_as_scores) {
    static const struct {
        double value;
        const char *text;
    } cases[] = {
        {0.0, "0"},
        {-0.0, "-0"},
        {-INFINITY, "-inf"},
        {-NAN, "nan"},
        {0.1, "0.1"},
        {-1234.5678901234567, "-1234.5678901234567"},
        {0x1p62, "4611686018427387904"},
        {0x1p63, "9223372036854776000"},
        /* Where the exponent comes in depends on the last digit as well as the first. */
        {0.000001, "0.000001"},
        {0.0000015, "1.5e-6"},
        {0.001234567, "0.001234567"},
        {12345.678901, "12345.678901"},
        {12345.6789012, "1.23456789012e+4"},
        {1e19, "1e+19"},
        /* Grisu2 misses the shortest text of this one. */
        {1e23, "99999999999999990000000"},
        /* Here it steps down to the very end of the interval, and keeps the zero. */
        {0x1.4b6da61278e76p-918, "5.842700496093750e-277"},
        {DBL_MAX, "1.7976931348623157e+308"},
        {0x1p-1074, "5e-324"},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        char text[32];
        int len = strlen(cases[i].text);
        memset(text, '#', sizeof text);
        CHECK(d2string(text, len + 1, cases[i].value) == len && !strcmp(text, cases[i].text));
        CHECK(text[len + 1] == '#');
    }
    char text[] = "####";
    CHECK(d2string(text, 3, 0.5) == 0 && !memcmp(text, "\0###", 4));
    CHECK(d2string(text, 3, -INFINITY) == 4 && !memcmp(text, "-i\0#", 4));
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

/* Under valgrind LDBL_MAX is infinite too. */
TEST(infinite_long_doubles_are_noticed) {
    char text[8];
    long double value;
    CHECK(!string2ld("1e5000", 6, &value) && !string2ld("-1e5000", 7, &value));
    CHECK(ld2string(text, 4, INFINITY, LD_STR_AUTO) == 0);
    CHECK(ld2string(text, 5, -INFINITY, LD_STR_AUTO) == 4 && !strcmp(text, "-inf"));
}

TEST(real_fpu_long_doubles) {
    /* The last digits tell the precision. */
    const char *expected = LDBL_MANT_DIG == 53   ? "128.09999999999999432"
                           : LDBL_MANT_DIG == 64 ? "128.10000000000000001"
                                                 : "128.1";
    robj *o = createStringObjectFromLongDouble(128.0L + 0.1L, 1);
    CHECK(holds(o->ptr, expected, strlen(expected)));
    decrRefCount(o);
}

static bool is_taken(const char *text, size_t len, const char *end, long double value) {
    bool out_of_range = errno == ERANGE && (value == 0 || isinf(value));
    return len > 0 && text[0] != ' ' && end == text + len && !out_of_range;
}

static void parse_as_the_c_library(void) {
    char text[DECIMAL_SIZE], *end;
    size_t len = random_decimal(text, DBL_MANT_DIG);
    errno = 0;
    double expected = strtod(text, &end), value;
    bool taken = is_taken(text, len, end, expected);
    CHECK(string2d(text, len, &value) == taken && !memcmp(&value, &expected, sizeof value));

    len = random_decimal(text, LDBL_MANT_DIG);
    errno = 0;
    long double wide_expected = strtold(text, &end), wide = wide_expected;
    taken = is_taken(text, len, end, wide_expected);
    if (taken) wide = NAN;
    CHECK(string2ld(text, len, &wide) == taken && wide == wide_expected);
    CHECK(!signbit(wide) == !signbit(wide_expected));
}

static void print_as_the_c_library(void) {
    char text[400], expected[400];
    long double wide = random_long_double();
    if (!isfinite(wide)) return;
    int len = sprintf(expected, "%.17Lg", wide);
    CHECK(ld2string(text, sizeof text, wide, LD_STR_AUTO) == len && !strcmp(text, expected));

    len = sprintf(expected, "%.17Lf", wide);
    while (expected[len - 1] == '0') len--;
    expected[len - (expected[len - 1] == '.')] = 0;
    ld2string(text, sizeof text, wide, LD_STR_HUMAN);
    CHECK(!strcmp(text, strcmp(expected, "-0") ? expected : "0"));

    double value = random_double();
    len = sprintf(expected, "%.17g", value);
    CHECK(held(sdscatprintf(sdsempty(), "%.17g", value), expected, len));
}

TEST(real_fpu_floats_agree_with_the_c_library) {
#ifdef FE_UPWARD
    const int modes[] = {FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO};
#else
    const int modes[] = {FE_TONEAREST};
#endif
    long rounds = atol(getenv("FLOAT_ROUNDS") ?: "20000");
    for (long i = 0; i < rounds; i++) {
        CHECK(fesetround(below(16) ? FE_TONEAREST : PICK(modes)) == 0);
        parse_as_the_c_library();
        print_as_the_c_library();
    }
}

TEST(printed_doubles_read_back) {
    for (int i = 0; i < 5000; i++) {
        char text[32];
        double value = random_double(), back;
        int len = d2string(text, sizeof text, value);
        CHECK(isnan(value) || (string2d(text, len, &back) && !memcmp(&value, &back, sizeof back)));
    }
}

/* musl and WASI have no locale with another point. */
#if defined(__GLIBC__) || defined(_WIN32)

#ifdef _WIN32
static void choose_a_decimal_comma(void) { CHECK(setlocale(LC_NUMERIC, "German")); }
#else
static void choose_a_decimal_comma(void) {
    char folder[] = "/tmp/sds-locale-XXXXXX", command[400];
    CHECK(mkdtemp(folder) && setenv("LOCPATH", folder, 1) == 0);
    sprintf(command,
            "printf 'LC_NUMERIC\\ndecimal_point \"<U002C>\"\\nthousands_sep \"\"\\ngrouping -1\\n"
            "END LC_NUMERIC\\n' | localedef --force --%s-endian %s/comma 2> /dev/null",
            __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__ ? "big" : "little", folder);
    /* It reports the categories that are missing as a failure, so its status says nothing. */
    bool made = system(command) != -1 && setlocale(LC_NUMERIC, "comma");
    sprintf(command, "rm -r %s", folder);
    CHECK(system(command) == 0);
    if (!made) skip("localedef could not make a locale");
}
#endif

TEST(only_sdscatprintf_follows_the_locale) {
    choose_a_decimal_comma();
    char text[99];
    double value;
    long double wide;
    /* Each both by the library's own arithmetic, and through the C library. */
    CHECK(string2d("3.14", 4, &value) && value == 3.14 && !string2d("3,14", 4, &value));
    CHECK(string2d("0x1.8p0", 7, &value) && value == 1.5);
    CHECK(string2ld("2.5", 3, &wide) && wide == 2.5L && !string2ld("2,5", 3, &wide));
    CHECK(string2ld("0x1.8p0", 7, &wide) && wide == 1.5L);
    CHECK(d2string(text, sizeof text, 2.5) && !strcmp(text, "2.5"));
    CHECK(ld2string(text, sizeof text, 2.5L, LD_STR_AUTO) && !strcmp(text, "2.5"));
    CHECK(ld2string(text, sizeof text, 1.5e20L, LD_STR_AUTO) && !strcmp(text, "1.5e+20"));
    CHECK(ld2string(text, sizeof text, 1e20L, LD_STR_HUMAN) == 21);
    CHECK(ld2string(text, sizeof text, 1.0625L, LD_STR_HEX) && strchr(text, '.'));

    robj *o = createStringObjectFromLongDouble(10.5L, 1);
    CHECK(IS(o->ptr, "10.5") && getDoubleFromObject(o, &value) == C_OK && value == 10.5);
    CHECK(getLongDoubleFromObject(o, &wide) == C_OK && wide == 10.5L);
    decrRefCount(o);

    CHECK(WAS(sdscatprintf(sdsempty(), "%.1f", 2.5), "2,5"));
    CHECK(WAS(sdscatprintf(sdsempty(), "%.17g", 2.5), "2,5"));
}

#endif
