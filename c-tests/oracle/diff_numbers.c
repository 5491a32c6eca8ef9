/* The conversions of util.c. Whole buffers are compared, so a stray byte shows. */
#include <math.h>

#include "diff.h"

/* Before 7.2, a buffer that is too small and a NaN come out differently. */
#define SIZE_OR_AMPLE(size) (same_version ? (size) : sizeof buffers[0])

static bool print_integer(void) {
    char buffers[SIDES][32];
    memset(buffers, '#', sizeof buffers);
    long long value = random_integer();
    size_t size = SIZE_OR_AMPLE(below(24));
    SAME(lib->ll2string(buffers[side], size, value));
    same_bytes(buffers[OURS], buffers[STOCK], sizeof buffers[0]);
    if (api[STOCK].ull2string) SAME(lib->ull2string(buffers[side], size, value));
    if (api[STOCK].sdsll2str && below(2)) SAME(lib->sdsll2str(buffers[side], value | 1));
    if (api[STOCK].sdsull2str && below(2)) SAME(lib->sdsull2str(buffers[side], value));
    same_bytes(buffers[OURS], buffers[STOCK], sizeof buffers[0]);
    SAME(lib->digits10(value));
    SAME(lib->sdigits10(value));
    return true;
}

static bool parse_integer(void) {
    size_t len;
    const char *text = random_number(&len);
    long long value[SIDES] = {7, 7};
    long narrow[SIDES] = {7, 7};
    SAME(lib->string2ll(text, len, &value[side]));
    SAME(lib->string2l(text, len / 2, &narrow[side]));
    SAME(value[side]);
    SAME(narrow[side]);
    return true;
}

static bool parse_float(void) {
    NEEDS(string2d);
    size_t len;
    const char *text = random_number(&len);
    len -= len > 0 && below(10) == 0;
    double value[SIDES];
    long double wide[SIDES] = {7, 7};
    SAME(lib->string2d(text, len, &value[side]));
    same_bytes(&value[OURS], &value[STOCK], sizeof(double));
    SAME(lib->string2ld(text, len, &wide[side]));
    SAME(signbit(wide[side]) != 0);
    if (wide[OURS] != wide[STOCK]) differ("the long double", wide[OURS], wide[STOCK]);
    return true;
}

static bool print_float(void) {
    NEEDS(ld2string);
    const long double odd[] = {
        0.0L, -0.0L, -1e-30L, INFINITY, -INFINITY, 1e30L, same_version ? -NAN : 1};
    char buffers[SIDES][96];
    memset(buffers, '#', sizeof buffers);
    long double value = random_integer();
    value = below(4) ? value / (random_integer() | 1) : PICK(odd);
    size_t size = SIZE_OR_AMPLE(below(60));
    ld2string_mode mode = below(3);
    SAME(lib->ld2string(buffers[side], size, value, mode));
    same_bytes(buffers[OURS], buffers[STOCK], sizeof buffers[0]);
    return true;
}

const Operation number_operations[] = {
    OPERATION(print_integer),
    OPERATION(parse_integer),
    OPERATION(parse_float),
    OPERATION(print_float),
    {0},
};
