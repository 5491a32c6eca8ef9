/* The functions of util.c, and scores. Whole buffers are compared, so a stray byte shows. */
#include <errno.h>

#include "../floats.h"
#include "diff.h"

/* Before 7.2, a buffer that is too small and a NaN come out differently. */
#define SIZE_OR_AMPLE(size) (same_version ? (size) : sizeof buffers[0])

static bool print_integer(void) {
    char buffers[SIDES][32];
    memset(buffers, '#', sizeof buffers);
    long long value = random_integer();
    size_t size = SIZE_OR_AMPLE(below(24));
    SAME(CALL(ll2string)(buffers[side], size, value));
    same_bytes(buffers[OURS], buffers[STOCK], sizeof buffers[0]);
    if (api[STOCK].ull2string) SAME(CALL(ull2string)(buffers[side], size, value));
    if (api[STOCK].sdsll2str && below(2)) SAME(CALL(sdsll2str)(buffers[side], value | 1));
    if (api[STOCK].sdsull2str && below(2)) SAME(CALL(sdsull2str)(buffers[side], value));
    same_bytes(buffers[OURS], buffers[STOCK], sizeof buffers[0]);
    return true;
}

static bool count_digits(void) {
    long long value = random_integer();
    SAME(CALL(digits10)(value));
    SAME(CALL(sdigits10)(value));
    return true;
}

static bool parse_integer(void) {
    size_t len;
    const char *text = random_number(&len);
    long long value[SIDES] = {7, 7};
    long narrow[SIDES] = {7, 7};
    SAME(CALL(string2ll)(text, len, &value[side]));
    SAME(CALL(string2l)(text, len / 2, &narrow[side]));
    SAME(value[side]);
    SAME(narrow[side]);
    return true;
}

/* Shows the input of the comparison that is about to fail. */
#define SHOW_IF(differs, ...) ((differs) ? (void)fprintf(stderr, __VA_ARGS__) : (void)0)

static const char *random_float_text(size_t *len, int precision) {
    static char decimal[DECIMAL_SIZE];
    const char *text = decimal;
    switch (below(8)) {
    case 0: text = random_number(len); break;
    case 1: *len = sprintf(decimal, "%.*g", between(15, 19), random_double()); break;
    default: *len = random_decimal(decimal, precision);
    }
    *len -= *len > 0 && below(20) == 0;
    return text;
}

static bool parse_double(void) {
    NEEDS(string2d);
    size_t len;
    const char *text = random_float_text(&len, DBL_MANT_DIG);
    double value[SIDES] = {7, 7};
    int accepted[SIDES], error[SIDES];
    /* Standalone, ours stops at the length, which a server does only at a terminator. */
    bool standalone = api[OURS].sdsSetAllocator;
    char terminated[len + 1];
    memcpy(terminated, text, len), terminated[len] = 0;
    const char *texts[SIDES] = {[OURS] = text, [STOCK] = standalone ? terminated : text};
    BOTH(errno = EDOM, accepted[side] = CALL(string2d)(texts[side], len, &value[side]),
         error[side] = errno)
    if (!same_version) {
        /* Later parsers differ on hexadecimal, at the ends of the range, and in what they leave. */
        if (!accepted[OURS] || !accepted[STOCK]) return true;
        error[OURS] = error[STOCK];
    }
    SHOW_IF(accepted[OURS] != accepted[STOCK] || error[OURS] != error[STOCK] ||
                memcmp(&value[OURS], &value[STOCK], sizeof(double)),
            "%zu bytes of \"%s\"\n", len, text);
    SAME(accepted[side]);
    SAME(error[side]);
    same_bytes(&value[OURS], &value[STOCK], sizeof(double));
    return true;
}

/* Later servers export only the caller of their reader, which takes an entry of a listpack. */
static bool parse_score(void) {
    static double (*read_text)(const char *, unsigned), (*read_entry)(const char *);
    if (!api[OURS].sds_rs_read_score || stays_in_c("zzlStrtod")) return false;
    if (!read_text && !read_entry) {
        read_text = (__typeof__(read_text))server_symbol("zzlStrtod", NULL);
        read_entry = (__typeof__(read_entry))server_symbol("zzlGetScore", NULL);
        if (!read_text && !read_entry) return false;
    }
    size_t len;
    const char *text = random_float_text(&len, DBL_MANT_DIG);
    double value[SIDES];
    if (!api[OURS].sds_rs_read_score(text, len, &value[OURS])) return false;
    char entry[66] = {(char)(0x80 | len)};
    memcpy(entry + 1, text, len);
    count_call(&api[STOCK], offsetof(Api, sds_rs_read_score));
    value[STOCK] = read_text ? read_text(text, len) : read_entry(entry);
    SHOW_IF(memcmp(&value[OURS], &value[STOCK], sizeof(double)), "%zu bytes of \"%s\"\n", len,
            text);
    same_bytes(&value[OURS], &value[STOCK], sizeof(double));
    return true;
}

static bool parse_long_double(void) {
    NEEDS(string2ld);
    size_t len;
    const char *text = random_float_text(&len, LDBL_MANT_DIG);
    long double value[SIDES] = {7, 7};
    SAME(CALL(string2ld)(text, len, &value[side]));
    SHOW_IF(value[OURS] != value[STOCK], "%zu bytes of \"%s\"\n", len, text);
    SAME(signbit(value[side]) != 0);
    SAME(value[side] == value[STOCK]);
    return true;
}

static bool server_has_grisu(void) {
    char text[32];
    return api[STOCK].d2string(text, sizeof text, 0.1) == 3;
}

static bool print_double(void) {
    NEEDS(d2string);
    if (!same_version) return false;
    char buffers[SIDES][40];
    memset(buffers, '#', sizeof buffers);
    double value = random_double();
    /* The server's Grisu2 does not look at the size. */
    bool minds_size = !isfinite(value) || (fabs(value) <= 0x1p62 && value == (long long)value) ||
                      !server_has_grisu();
    size_t size = minds_size && below(4) == 0 ? below(26) : 32;
    int len[SIDES];
    BOTH(len[side] = CALL(d2string)(buffers[side], size, value))
    SHOW_IF(memcmp(buffers[OURS], buffers[STOCK], sizeof buffers[0]), "%a\n", value);
    same_bytes(buffers[OURS], buffers[STOCK], sizeof buffers[0]);
    SAME(len[side]);
    return true;
}

static bool print_long_double(void) {
    NEEDS(ld2string);
    char buffers[SIDES][400];
    memset(buffers, '#', sizeof buffers);
    long double value = random_long_double();
    if (isnan(value) && !same_version) return false;
    size_t size = SIZE_OR_AMPLE(below(8) ? sizeof buffers[0] : below(42));
    ld2string_mode mode = below(16) ? below(2) : LD_STR_HEX;
    int len[SIDES];
    BOTH(len[side] = CALL(ld2string)(buffers[side], size, value, mode))
    SHOW_IF(memcmp(buffers[OURS], buffers[STOCK], sizeof buffers[0]), "%La, mode %d\n", value,
            mode);
    same_bytes(buffers[OURS], buffers[STOCK], sizeof buffers[0]);
    SAME(len[side]);
    return true;
}

/* A pattern that is made from the text, so that it often matches. */
static size_t write_pattern_for(char *pattern, const char *text, size_t len, const char *alphabet) {
    char *next = pattern;
    size_t rarity = 5 + below(40);
    for (size_t i = 0; i < len; i++) {
        switch (below(rarity)) {
        case 0: *next++ = '*', i += below(len - i + 1) / (1 + below(4)), i -= 1; break;
        case 1: *next++ = '?'; break;
        case 2: *next++ = '\\', *next++ = text[i] ^ (below(8) ? 0 : 0x20); break;
        case 3: {
            size_t others = below(below(4) ? 4 : 30);
            *next++ = '[';
            random_from(next, others, alphabet, strlen(alphabet));
            next += others;
            *next++ = text[i], *next++ = ']';
            break;
        }
        default: *next++ = text[i];
        }
        if (next - pattern > 3000) break;
    }
    if (below(3) == 0) *next++ = '*';
    return next - pattern;
}

/* `*a*a*` and so on, for a text of that many `a`s. */
static void write_stars(char *pattern, size_t pattern_len, char *text, size_t len) {
    for (size_t i = 0; i < pattern_len; i++) pattern[i] = "*a"[i % 2];
    memset(text, 'a', len);
}

/* Redis 7.0 has no limit on stars, but Debian's build of it has the later one. */
static bool limits_stars_as_its_version_does(void) {
    static int answer = -1;
    if (answer < 0) {
        char pattern[2003] = "", text[1001];
        write_stars(pattern, 2002, text, sizeof text);
        answer = strcmp(getenv("SDS_PROFILE"), "redis-7.0") != 0 ||
                 api[STOCK].stringmatchlen(pattern, 2002, text, sizeof text, 0);
        if (!answer) puts("the server has a later limit on stars, so that is not compared");
    }
    return answer;
}

static bool match(void) {
    NEEDS(stringmatchlen);
    static const char *const alphabets[] = {"ab", "aab-", "aAbBzZ_@-", "ab**??[[]]^--\\",
                                            "aZ*[[]]^---\\\1\177\200\376\377"};
    char pattern[4096], text[1100];
    const char *alphabet = PICK(alphabets);
    size_t len = below(below(4) ? 12 : 100), pattern_len = below(12);
    random_from(text, len, alphabet, strlen(alphabet) + (below(8) == 0));
    if (below(2000) == 0 && same_version && limits_stars_as_its_version_does()) {
        /* On both sides of the limit. */
        len = between(998, 1004), pattern_len = 2 * len - between(3, 4);
        write_stars(pattern, pattern_len, text, len);
    } else if (below(3)) {
        pattern_len = write_pattern_for(pattern, text, len, alphabet);
        if (len > 0 && below(3) == 0) text[below(len)] = alphabet[below(strlen(alphabet))];
    } else {
        alphabet = alphabets[3 + below(2)];
        random_from(pattern, pattern_len, alphabet, strlen(alphabet));
    }
    /* A server looks at the byte after its pattern. */
    pattern[pattern_len] = text[len] = 0;
    int ignore_case = below(3) == 0, matched[SIDES];
    BOTH(matched[side] = CALL(stringmatchlen)(pattern, pattern_len, text, len, ignore_case))
    SHOW_IF(matched[OURS] != matched[STOCK], "\"%s\" on \"%s\", %d\n", pattern, text, ignore_case);
    SAME(matched[side]);
    if (below(8) == 0) SAME(CALL(stringmatch)(pattern, text, ignore_case));
    return true;
}

const Operation number_operations[] = {
    OPERATION(print_integer),     OPERATION(parse_integer), OPERATION(print_double),
    OPERATION(parse_double),      OPERATION(parse_score),   OPERATION(print_long_double),
    OPERATION(parse_long_double), OPERATION(match),         OPERATION(count_digits),
    {0},
};
