/* The parser behind a server's own string2d. The library reads plain decimals itself, and passes
 * the rest here: the parsers differ on hexadecimal, and at the ends of the range.
 *
 * The SDS_HOST_ macros come from versions.txt, and USE_FAST_FLOAT from the build of a Valkey. */

#include <stdlib.h>

#if defined(SDS_HOST_VALKEY_STRTOD_N)

double valkey_strtod_n(const char *text, size_t len, char **end);

double sds_host_strtod(const char *text, size_t len, char **end) {
    return valkey_strtod_n(text, len, end);
}

#elif defined(SDS_HOST_FAST_FLOAT_N)

double fast_float_strtod(const char *text, size_t len, char **end);

double sds_host_strtod(const char *text, size_t len, char **end) {
    return fast_float_strtod(text, len, end);
}

#elif defined(SDS_HOST_FAST_FLOAT)

double fast_float_strtod(const char *text, char **end);

/* What the first parser cannot finish, the C library's may. */
double sds_host_strtod(const char *text, size_t len, char **end) {
    double value = fast_float_strtod(text, end);
    return *end == text + len ? value : strtod(text, end);
}

#elif defined(USE_FAST_FLOAT)

double fast_float_strtod(const char *text, char **end);

double sds_host_strtod(const char *text, size_t len, char **end) {
    (void)len;
    return fast_float_strtod(text, end);
}

#else

double sds_host_strtod(const char *text, size_t len, char **end) {
    (void)len;
    return strtod(text, end);
}

#endif
