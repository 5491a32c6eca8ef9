/* Arithmetic on a long double, and the C library's conversions of one. There is no logic here. */

/* MinGW's own printf and strtold know C99 and the x87's long double, and Windows's do not. */
#define __USE_MINGW_ANSI_STDIO 1

#include <float.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#if defined(_MSC_VER) || defined(__arm__) ||                                \
    (defined(__aarch64__) && (defined(__APPLE__) || defined(_WIN32))) || \
    (defined(__powerpc64__) && !defined(__GLIBC__))
#define IS_EXPECTED (sizeof(long double) == 8)
#elif defined(__i386__)
#define IS_EXPECTED (sizeof(long double) == 12 && LDBL_MANT_DIG == 64)
#elif defined(__x86_64__)
#define IS_EXPECTED (sizeof(long double) == 16 && LDBL_MANT_DIG == 64)
#elif defined(__aarch64__) || defined(__riscv) || defined(__s390x__) || defined(__wasm__)
#define IS_EXPECTED (LDBL_MANT_DIG == 113)
#else
#define IS_EXPECTED (sizeof(long double) == 16)
#endif
_Static_assert(IS_EXPECTED, "a long double is not what src/platform/target/mod.rs says");

#ifndef _WIN32
#pragma GCC visibility push(hidden)
#endif

int sds_shim_print(char *buffer, size_t size, const char *format, const long double *value) {
    return snprintf(buffer, size, format, *value);
}

void sds_shim_parse(const char *text, char **end, long double *value) {
    *value = strtold(text, end);
}
void sds_shim_from_integer(long long integer, long double *value) { *value = integer; }
void sds_shim_add(const long double *a, const long double *b, long double *sum) { *sum = *a + *b; }

/* A double that is zero, infinite or NaN just when the value is. isfinite would compare with
 * LDBL_MAX, which is infinite under valgrind. */
double sds_shim_classify(const long double *value) {
    return isnan(*value) || fabsl(*value) == INFINITY ? (double)*value : *value != 0;
}

#ifndef _WIN32
#pragma GCC visibility pop
#endif
