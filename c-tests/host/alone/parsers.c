/* Stand-ins for the parsers that swap/strtod.c calls. Like the real ones, they take no
 * hexadecimal. */
#define _GNU_SOURCE
#include <stdlib.h>
#include <string.h>

static double decimal(const char *text, size_t len, char **end) {
    char *copy = strndup(text, len), *copy_end;
    copy[strcspn(copy, "xX")] = 0;
    double value = strtod(copy, &copy_end);
    *end = (char *)text + (copy_end - copy);
    free(copy);
    return value;
}

#if defined(SDS_HOST_VALKEY_STRTOD_N)
double valkey_strtod_n(const char *text, size_t len, char **end) { return decimal(text, len, end); }
#elif defined(SDS_HOST_FAST_FLOAT_N)
/* This one falls back on strtod by itself. */
double fast_float_strtod(const char *text, size_t len, char **end) {
    double value = decimal(text, len, end);
    return *end == text + len ? value : strtod(text, end);
}
#else
double fast_float_strtod(const char *text, char **end) { return decimal(text, strlen(text), end); }
#endif
