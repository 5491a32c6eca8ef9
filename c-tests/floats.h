/* Seeded floating-point inputs, rich in the ties and edges where conversions go wrong. */
#ifndef FLOATS_H
#define FLOATS_H

#include <float.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "random.h"

enum { DECIMAL_SIZE = 80 };

static inline int between(int least, int most) { return least + (int)below(most - least + 1); }

static inline char *random_digits(char *to, size_t count) {
    static const char *const alphabets[] = {"0123456789", "0123456789", "0123456789", "0000000001",
                                            "9999999998"};
    random_from(to, count, PICK(alphabets), 10);
    return to + count;
}

/* Multiplies the decimal number that ends at `end`, and adds to it. Returns its new start. */
static inline char *multiply_add(char *first, char *end, unsigned factor, unsigned carry) {
    for (; end > first || carry; carry /= 10) {
        if (--end >= first) carry += (*end - '0') * factor;
        *end = '0' + carry % 10;
    }
    return end;
}

/* A number halfway between two neighbours of that precision, or just beside that. */
static inline size_t write_tie(char *text, int precision) {
    char digits[40], *end = digits + sizeof digits, *first = multiply_add(end, end, 1, 1);
    for (int left = precision - 1; left > 0; left -= 16) {
        unsigned factor = 1u << (left < 16 ? left : 16);
        first = multiply_add(first, end, factor, below(factor));
    }
    first = multiply_add(first, end, 2, 1);
    int exponent = 0;
    if (below(4) == 0)
        first = multiply_add(first, end, 1u << below(12), 0);
    else
        for (int halvings = below(28); halvings-- && end - first < 38; exponent--)
            first = multiply_add(first, end, 5, 0);
    if (below(2) && end[-1] > '0' && end[-1] < '9') end[-1] += between(-1, 1);

    int len = end - first, places = len > 19 ? 19 : (int)below(len);
    return sprintf(text, "%.*s.%.*s0e%d", len - places, first, places, first + len - places,
                   exponent + places);
}

/* Writes something that is, or nearly is, a decimal number. Returns its length. */
static inline size_t random_decimal(char text[DECIMAL_SIZE], int precision) {
    char *next = text;
    if (below(3) == 0) *next++ = "--+"[below(3)];
    if (below(4) == 0) {
        next += write_tie(next, precision);
        /* Half the time, without the zero that ends its decimals. */
        char *e = strchr(text, 'e');
        if (below(2)) memmove(e - 1, e, next-- - e);
    } else {
        next = random_digits(next, below(below(2) ? 6 : 22));
        if (below(5)) *next++ = '.';
        next = random_digits(next, below(below(3) ? 19 : 24));
        int reach = below(4) ? 40 : below(4) ? 345 : 5000;
        if (below(4) == 0)
            next += sprintf(next, below(2) ? "e%d" : "E%+03d", between(-reach, reach));
    }
    *next = 0;
    if (next > text && below(30) == 0) text[below(next - text)] = PICK("/:+-. exE\377");
    return next - text;
}

static inline double random_double(void) {
    static const double odd[] = {0, INFINITY, NAN, DBL_MAX, DBL_MIN, 0x1p52, 0x1p62, 0x1p63, 1e17};
    char text[DECIMAL_SIZE];
    uint64_t bits = random64();
    double value;
    switch (below(9)) {
    case 0: value = PICK(odd); break;
    case 1: value = random_integer() / (double)random_integer(); break;
    case 2: value = ldexp(random_integer(), between(-70, 10)); break;
    case 3: value = ldexp(below(4) ? 1 : random_integer(), between(-1074, 1023)); break;
    case 4:
        sprintf(text, "%llde%d", random_integer(),
                below(2) ? between(-20, 10) : between(-340, 300));
        value = strtod(text, NULL);
        break;
    case 5:
        sprintf(text, "1e%d", between(-323, 308));
        value = strtod(text, NULL);
        break;
    case 6: bits >>= between(12, 63); /* fall through */
    default: memcpy(&value, &bits, sizeof value);
    }
    memcpy(&bits, &value, sizeof bits);
    bits += below(3) ? 0 : between(-2, 2);
    memcpy(&value, &bits, sizeof value);
    return below(2) ? value : -value;
}

static inline long double random_long_double(void) {
    char text[DECIMAL_SIZE];
    long double value = random64() + ldexpl(random64(), -64);
    switch (below(7)) {
    case 0: value = random_double(); break;
    /* Multiples of a small power of two have few digits, so they are the exact ties. */
    case 1: value = ldexpl(random_integer(), -between(0, 30)); break;
    case 2: value = ldexpl(1, between(-70, 66)); break;
    /* Near a tie in the 17th decimal, near one in the 17th digit, and near a carry. */
    case 3:
        strcpy(random_digits(text + sprintf(text, "%d.", (int)below(3) * 5), 17), "5");
        value = strtold(text, NULL);
        break;
    case 4:
        sprintf(random_digits(text, 17), "5e%d", between(-32, 2));
        value = strtold(text, NULL);
        break;
    default: value = ldexpl(value, between(-130, 4));
    }
    if (below(3) == 0) value += value * LDBL_EPSILON / 2 * between(-3, 3);
    return below(2) ? value : -value;
}

#endif
