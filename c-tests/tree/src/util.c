#include "tree.h"

uint32_t digits10(uint64_t value) {
    RAN_IN_C(value);
    return 1;
}

uint32_t sdigits10(int64_t value) {
    RAN_IN_C(value);
    return digits10(1);
}

void count_digits(void) { sdigits10(1); }

static int parse(const char *text, size_t len, long long *value) {
    RAN_IN_C(text + len + (value == NULL));
    return 0;
}

#if defined(__GLIBC__) && !defined(__clang__)
__attribute__((used)) static int (*choose_parser(void))(const char *, size_t, long long *) {
    return parse;
}
int string2ll(const char *, size_t, long long *) __attribute__((ifunc("choose_parser")));
#else
int string2ll(const char *text, size_t len, long long *value) { return parse(text, len, value); }
#endif

int string2d(const char *text, size_t len, double *value) {
    RAN_IN_C(text + len + (value == NULL));
    return 0;
}
