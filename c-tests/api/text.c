/* Formatting, quoting, splitting and joining. */
#include <errno.h>
#include <fenv.h>
#include <limits.h>
#include <wchar.h>

#include "../harness.h"

static sds through_list(sds s, const char *format, ...) {
    va_list list;
    va_start(list, format);
    s = sdscatvprintf(s, format, list);
    s = s ? sdscatvprintf(s, format, list) : NULL;
    va_end(list);
    return s;
}

TEST(printf_formats) {
    CHECK(WAS(sdscatprintf(sdsnew(">"), "%zu %s %lld%c", (size_t)1, "%s", LLONG_MIN, 0),
              ">1 %s -9223372036854775808\0"));
    CHECK(WAS(sdscatprintf(sdsempty(), "%.2f|%-4d|%04x|%.*s", 2.675, 7, 255u, 2, "abc"),
              "2.67|7   |00ff|ab"));
    CHECK(WAS(through_list(sdsempty(), "%d%Lg,", 1, 0.5L), "10.5,10.5,"));
#ifndef _WIN32 /* whose printf has no numbered arguments */
    CHECK(WAS(through_list(sdsempty(), "%2$s%1$d", 1, "a"), "a1a1"));
#endif
    /* More of both kinds of argument than there are registers. */
    CHECK(WAS(sdscatprintf(sdsempty(), "%d%.0f%d%.0f%d%.0f%d%.0f%d%.0f%d%.0f%d%.0f%d%.0f%d%.0f%s",
                           1, 1., 2, 2., 3, 3., 4, 4., 5, 5., 6, 6., 7, 7., 8, 8., 9, 9., "!"),
              "112233445566778899!"));
}

TEST(each_length_modifier_takes_its_own_size) {
#define SIZES(w)                                                                              \
    "%" w "d %" w "lld %" w "ld %" w "lu %" w "jd %" w "zu %" w "td %" w "lx %" w "zx %s", -1, \
        LLONG_MIN, LONG_MIN, ULONG_MAX, INTMAX_MAX, most, least, ULONG_MAX, most, "!"
    char expected[300];
    size_t most = SIZE_MAX;
    ptrdiff_t least = PTRDIFF_MIN;
    CHECK(held(sdscatprintf(sdsempty(), SIZES("")), expected, sprintf(expected, SIZES(""))));
    CHECK(held(sdscatprintf(sdsempty(), SIZES("22")), expected, sprintf(expected, SIZES("22"))));
}

TEST(printf_follows_the_c_library) {
    int count = 0;
    errno = EDOM;
    sds s = through_list(sdsempty(), "%d%n %m", 123, &count);
    CHECK(count == 3 && strstr(s, strerror(EDOM)));
#ifndef _WIN32 /* whose printf passes over what it cannot convert */
    CHECK(through_list(s, "%ls", (wchar_t[]){0xd800, 0}) == NULL && s[0] == '1');
#endif
    sdsfree(s);
}

#ifdef FE_UPWARD
TEST(real_fpu_rounding_modes_are_obeyed) {
    char expected[32];
    double parsed;
    CHECK(fesetround(FE_UPWARD) == 0);
    int len = snprintf(expected, sizeof expected, "%.1f", *(volatile double *)&(double){0.51});
    CHECK(held(sdscatprintf(sdsempty(), "%.1f", 0.51), expected, len));
    CHECK(string2d("0.3", 3, &parsed) && parsed == strtod("0.3", NULL));
}
#endif

TEST(catfmt_formats) {
    sds binary = NEW("a\0%i");
    CHECK(WAS(sdscatfmt(sdsnew(">"), "%s %S %i %I %u %U%%", "%s", binary, INT_MIN, LLONG_MIN,
                        UINT_MAX, ULLONG_MAX),
              ">%s a\0%i -2147483648 -9223372036854775808 4294967295 18446744073709551615%"));
    CHECK(WAS(sdscatfmt(sdsempty(), "%d,%i", 1, 2), "d,1") &&
          WAS(sdscatfmt(sdsempty(), "100%"), "100"));
    sdsfree(binary);
}

TEST(quoting) {
    CHECK(WAS(sdscatrepr(sdsnew(">"), "a \"\\\n\r\t\a\b\0\177\377'", 13),
              ">\"a \\\"\\\\\\n\\r\\t\\a\\b\\x00\\x7f\\xff'\""));
    CHECK(WAS(sdscatrepr(sdsempty(), NULL, 0), "\"\""));
    sds empty = sdsempty(), plain = sdsnew("it's"), spaced = sdsnew("a b");
    CHECK(!sdsneedsrepr(empty) && !sdsneedsrepr(plain) && sdsneedsrepr(spaced));
    sdsfree(empty), sdsfree(plain), sdsfree(spaced);
}

/* Joins the parts with bars, and frees them. */
static sds barred(sds *parts, const int *count) {
    sds joined = parts ? sdsjoinsds(parts, *count, "|", 1) : NULL;
    CHECK(parts || *count == 0);
    sdsfreesplitres(parts, *count);
    return joined;
}

TEST(splitting_at_separators) {
    int n = -1;
    CHECK(WAS(barred(sdssplitlen(",a,,\0,", 6, ",", 1, &n), &n), "|a||\0|") && n == 5);
    CHECK(WAS(barred(sdssplitlen("aaaaa", 5, "aa", 2, &n), &n), "||a"));
    CHECK(WAS(barred(sdssplitlen("a", 1, "longer", 6, &n), &n), "a"));
    CHECK(!barred(sdssplitlen("", 0, ",", 1, &n), &n) &&
          !barred(sdssplitlen("a", -1, ",", 1, &n), &n));
    CHECK(!barred(sdssplitlen("a", 1, "", 0, &n), &n));
}

TEST(splitting_arguments) {
    static const char *const malformed[] = {"\"open", "'open", "\"a\"b", "'a'b", "ok \"\\"};
    int n = -1;
    CHECK(WAS(barred(sdssplitargs(" set\t\"a\\x41\\n\\q b\" 'it\\'s\\n' k\"e y\" \"\"", &n), &n),
              "set|aA\nq b|it's\\n|ke y|"));
    CHECK(WAS(barred(sdssplitargs("\va\vb \377", &n), &n), "a\vb|\377"));
    CHECK(WAS(barred(sdssplitargs(" \r\n", &n), &n), "") && n == 0);
    for (size_t i = 0; i < COUNT(malformed); i++)
        CHECK(!barred(sdssplitargs(malformed[i], &n), &n));
}

TEST(joining) {
    char *words[] = {"0", "1", "2", "3", "4", "5", "6", "7", "", "9"};
    CHECK(WAS(sdsjoin(words, 10, ", "), "0, 1, 2, 3, 4, 5, 6, 7, , 9"));
    CHECK(WAS(sdsjoin(words, 1, NULL), "0") && WAS(sdsjoin(NULL, 0, NULL), "") &&
          WAS(sdsjoinsds(NULL, -1, NULL, 5), ""));
}

static sds shout(sds name, void *calls) {
    ++*(int *)calls;
    return name[0] == '!' ? NULL : sdscatlen(sdsdup(name), "!\0lost", 6);
}

TEST(templates) {
    int calls = 0;
    CHECK(WAS(sdstemplate("a{b}{{c}{}%s", shout, &calls), "ab!{c}!%s") && calls == 2);
    CHECK(!sdstemplate("a{", shout, &calls) && !sdstemplate("{a", shout, &calls) &&
          !sdstemplate("{a}{!}", shout, &calls));
}

TEST(bytes_are_bytes) {
    char bytes[256 + 16] = "\xef\xbb\xbf"
                           "\r\n"
                           "\xff\xfe"
                           "h\0i\0"
                           "\xc3\x28"
                           "%n";
    for (int i = 0; i < 256; i++) bytes[16 + i] = i;
    sds s = sdsnewlen(bytes, sizeof bytes), quoted = sdscatrepr(sdsempty(), s, sdslen(s));
    int count;
    sds *parts = sdssplitargs(quoted, &count);
    CHECK(count == 1 && holds(parts[0], bytes, sizeof bytes));
    sdsfreesplitres(parts, count);

    parts = sdssplitlen(s, sdslen(s), "\r\n", 2, &count);
    CHECK(count == 2 && held(sdsjoinsds(parts, count, "\r\n", 2), bytes, sizeof bytes));
    CHECK(held(sdscatfmt(sdsempty(), "%S", s), bytes, sizeof bytes));
    sdsfreesplitres(parts, count), sdsfree(s), sdsfree(quoted);
}
