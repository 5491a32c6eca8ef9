/* What stable Rust cannot say: `...`, va_list, long double, a weak symbol and the cancellation of a
 * thread. There is no logic here.
 *
 * A comment that opens with two stars goes into the headers, with the prototype below it. */

/* MinGW's own printf and strtold know C99 and the x87's long double, and Windows's do not. */
#define __USE_MINGW_ANSI_STDIO 1
#ifndef _POSIX_C_SOURCE
#define _POSIX_C_SOURCE 200809L
#endif

#include <stdarg.h>
#include <stdio.h>

#if !defined(_WIN32) && !defined(__wasi__)
#define HAS_CANCELLATION
#include <pthread.h>
#endif

#include "../platform/long_double.c"
#include "../platform/standalone/symbols.c"

/* Whatever the flags of a parent project say. */
#pragma GCC visibility push(default)

/* As `symbol!` in mod.rs. */
#ifdef SDS_IN_SERVER
#define SYMBOL(name) name
#else
#define SYMBOL(name) sdsrs_##name
#endif

/* The generator knows an argument by the type that Rust would give it. */
typedef char *sds, *MovingSds;
typedef const char *SourceText;
typedef struct redisObject robj, *NewObject;
typedef unsigned ld2string_mode;

sds sds_rs_printf(sds s, const char *format, va_list *list, va_list *untouched);
sds sds_rs_catfmt(sds s, const char *format, va_list *list);
int sds_rs_ld2string(char *buffer, size_t size, const long double *value, int mode);
robj *sds_rs_long_double_object(const long double *value, int human);

/** Appends what `printf` would write. Takes `s` and returns it, or NULL, also if `printf` would
 * fail. */
sds SYMBOL(sdscatprintf)(MovingSds s, SourceText format, ...) {
    va_list list, untouched;
    va_start(list, format);
    va_start(untouched, format);
    s = sds_rs_printf(s, format, &list, &untouched);
    va_end(untouched);
    va_end(list);
    return s;
}

/** `sdscatprintf` with an argument list, which it leaves as it was. Takes `s` and returns it, or
 * NULL. */
sds SYMBOL(sdscatvprintf)(MovingSds s, SourceText format, va_list arguments) {
    va_list list, untouched;
    va_copy(list, arguments);
    va_copy(untouched, arguments);
    s = sds_rs_printf(s, format, &list, &untouched);
    va_end(untouched);
    va_end(list);
    return s;
}

/** Appends a format in which %s is a C string, %S an sds, %i an int, %I a long long, and %u and %U
 * their unsigned forms. After any other %, the next byte stands for itself. Takes `s` and returns
 * it, or NULL. */
sds SYMBOL(sdscatfmt)(MovingSds s, SourceText format, ...) {
    va_list list;
    va_start(list, format);
    s = sds_rs_catfmt(s, format, &list);
    va_end(list);
    return s;
}

/* For the stub of `sdscatfmt`, which cannot pass its arguments on in another way. */
sds SYMBOL(catvfmt)(sds s, const char *format, va_list arguments) {
#if defined(__x86_64__) && defined(__ELF__)
    /* Here a va_list is an array, so this points to the caller's. A copy would stall on its stores. */
    return sds_rs_catfmt(s, format, (va_list *)arguments);
#else
    va_list list;
    va_copy(list, arguments);
    s = sds_rs_catfmt(s, format, &list);
    va_end(list);
    return s;
#endif
}

/** Writes `value` and a terminator to the caller's buffer. Returns the length, or 0 if it does not
 * fit. */
int SYMBOL(ld2string)(char *buffer, size_t size, long double value, ld2string_mode mode) {
    return sds_rs_ld2string(buffer, size, &value, (int)mode);
}

/** Returns a text object for `value`: LD_STR_HUMAN if `human` is not 0, else LD_STR_AUTO.
 * The caller owns one reference. */
NewObject SYMBOL(createStringObjectFromLongDouble)(long double value, int human) {
    return sds_rs_long_double_object(&value, human);
}

/* The rest is only for the Rust. */
#ifndef _WIN32
#pragma GCC visibility push(hidden)
#endif

int sds_shim_int(va_list *list) { return va_arg(*list, int); }
long long sds_shim_long_long(va_list *list) { return va_arg(*list, long long); }
size_t sds_shim_word(va_list *list) { return va_arg(*list, size_t); }
double sds_shim_double(va_list *list) { return va_arg(*list, double); }

int sds_shim_vsnprintf(char *buffer, size_t size, const char *format, va_list *list) {
    va_list copy;
    va_copy(copy, *list);
    int len = vsnprintf(buffer, size, format, copy);
    va_end(copy);
    return len;
}

/* src/platform/target/stdio.rs says what these promise. */
#ifdef __GLIBC__
extern char __libc_single_threaded __attribute__((weak, visibility("default")));
int sds_shim_is_only_thread(void) { return &__libc_single_threaded && __libc_single_threaded; }
#else
int sds_shim_is_only_thread(void) { return 0; }
#endif

#ifdef HAS_CANCELLATION
static void unlock(void *stream) { funlockfile(stream); }

void sds_shim_cancellable(FILE *stream, void (*read)(void *), void *state) {
    pthread_cleanup_push(unlock, stream);
    read(state);
    pthread_cleanup_pop(0);
}

size_t sds_shim_fread(void *to, size_t count, FILE *stream) {
    int state;
    pthread_setcancelstate(PTHREAD_CANCEL_DISABLE, &state);
    count = fread(to, 1, count, stream);
    pthread_setcancelstate(state, &state);
    return count;
}
#else
void sds_shim_cancellable(FILE *stream, void (*read)(void *), void *state) {
    (void)stream, read(state);
}
size_t sds_shim_fread(void *to, size_t count, FILE *stream) { return fread(to, 1, count, stream); }
#endif
