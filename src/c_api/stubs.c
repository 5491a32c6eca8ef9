/* The plain names, each of which passes its call on to the library.
 * Generated from the Rust source by `make headers`; do not edit.
 *
 * They are linked into each module that calls them, and are hidden there, so that they take no other
 * module's calls. They are weak, so that the module's own definitions win.
 *
 *   SDS_EXPORT          makes them visible, for a library that an FFI loads
 *   SDS_RENAMED         says that macros rename the functions, and that Rust defines the plain names
 *   SDS_ONE, ONLY_name  leaves only that one, or with ONLY_sds those of sds.c, for an archive's member
 */
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#ifndef __ELF__
#define PLAIN
#elif defined(SDS_EXPORT)
#define PLAIN __attribute__((visibility("default")))
#else
#define PLAIN __attribute__((weak, visibility("hidden")))
#endif

#ifndef SDS_ONE
#define ALL 1
#endif

#define STUB(result, name, parameters, arguments) \
    result sdsrs_##name parameters;               \
    PLAIN result name parameters { return sdsrs_##name arguments; }
#define VOID_STUB(name, parameters, arguments) \
    void sdsrs_##name parameters;              \
    PLAIN void name parameters { sdsrs_##name arguments; }

#define ssize_t ptrdiff_t
#define SDS_IN sds
typedef char *sds;
typedef struct redisObject robj;
typedef unsigned ld2string_mode;
typedef sds (*sdstemplate_callback_t)(sds variable, void *arg);

#if ALL || ONLY_sds

STUB(sds, _sdsnewlen, (const void *init, size_t len, int quiet), (init, len, quiet))
STUB(sds, sdsnewlen, (const void *init, size_t len), (init, len))
STUB(sds, sdstrynewlen, (const void *init, size_t len), (init, len))
STUB(sds, sdsnew, (const char *init), (init))
STUB(sds, sdsempty, (void), ())
STUB(sds, sdsdup, (SDS_IN s), (s))
VOID_STUB(sdsfree, (sds s), (s))
STUB(sds, sdsgrowzero, (sds s, size_t len), (s, len))
STUB(sds, sdscatlen, (sds s, const void *t, size_t len), (s, t, len))
STUB(sds, sdscat, (sds s, const char *t), (s, t))
STUB(sds, sdscatsds, (sds s, SDS_IN t), (s, t))
STUB(sds, sdscpylen, (sds s, const char *t, size_t len), (s, t, len))
STUB(sds, sdscpy, (sds s, const char *t), (s, t))
VOID_STUB(sdsupdatelen, (sds s), (s))
VOID_STUB(sdsclear, (sds s), (s))
STUB(sds, sdscatvprintf, (sds s, const char *format, va_list arguments), (s, format, arguments))
STUB(sds, sdsfromlonglong, (long long value), (value))
STUB(sds, sdscatrepr, (sds s, const char *p, size_t len), (s, p, len))
STUB(int, sdsneedsrepr, (SDS_IN s), (s))
STUB(sds, sdstemplate, (const char *text, sdstemplate_callback_t callback, void *arg), (text, callback, arg))
STUB(sds, sdstrim, (sds s, const char *set), (s, set))
VOID_STUB(sdssubstr, (sds s, size_t start, size_t len), (s, start, len))
STUB(int, sdscmp, (SDS_IN a, SDS_IN b), (a, b))
VOID_STUB(sdstolower, (sds s), (s))
VOID_STUB(sdstoupper, (sds s), (s))
STUB(sds, sdsmapchars, (sds s, const char *from, const char *to, size_t count), (s, from, to, count))
STUB(sds *, sdssplitargs, (const char *line, int *count), (line, count))
VOID_STUB(sdsfreesplitres, (sds *strings, int count), (strings, count))
STUB(sds, sdsjoin, (char **parts, int count, char *separator), (parts, count, separator))
STUB(sds, sdsjoinsds, (sds *parts, int count, const char *separator, size_t separator_len), (parts, count, separator, separator_len))
STUB(sds, _sdsMakeRoomFor, (sds s, size_t count, int greedy), (s, count, greedy))
STUB(sds, sdsMakeRoomFor, (sds s, size_t count), (s, count))
STUB(sds, sdsMakeRoomForNonGreedy, (sds s, size_t count), (s, count))
STUB(sds, sdsResize, (sds s, size_t size, int would_regrow), (s, size, would_regrow))
STUB(size_t, sdsAllocSize, (SDS_IN s), (s))
STUB(void *, sdsAllocPtr, (SDS_IN s), (s))
STUB(void *, sds_malloc, (size_t size), (size))
STUB(void *, sds_realloc, (void *block, size_t size), (block, size))
VOID_STUB(sds_free, (void *block), (block))
STUB(int, sdsll2str, (char *buffer, long long value), (buffer, value))
STUB(int, sdsull2str, (char *buffer, unsigned long long value), (buffer, value))

sds sdsrs_catvfmt(sds s, const char *format, va_list arguments);

#define VARIADIC_STUB(name, with_list)                 \
    PLAIN sds name(sds s, const char *format, ...) {   \
        va_list arguments;                             \
        va_start(arguments, format);                   \
        s = with_list(s, format, arguments);           \
        va_end(arguments);                             \
        return s;                                      \
    }
VARIADIC_STUB(sdscatprintf, sdsrs_sdscatvprintf)
VARIADIC_STUB(sdscatfmt, sdsrs_catvfmt)

/* Whose sds.h the callers have seen; see src/platform/standalone/dialect.rs. Where that has an int,
 * the rest of the register holds anything. */
static enum { REDIS, LIBVALKEY, HIREDIS_1, HIREDIS_0 } dialect;

void sdsrs_sdsrange(sds, ssize_t, ssize_t), sdsrs_sdsAntirezRange(sds, ssize_t, ssize_t);
void sdsrs_sdsIncrLen(sds, ssize_t);
sds sdsrs_sdsRemoveFreeSpace(sds, int);
sds *sdsrs_sdssplitlen(const char *, ssize_t, const char *, int, int *);
sds *sdsrs_sdsSplitLenAllowEmpty(const char *, ssize_t, const char *, int, int *);

/* Only ELF has dialects, and WebAssembly insists that a caller's type is the function's. */
#ifndef __ELF__
PLAIN void sdsrange(sds s, ssize_t start, ssize_t end) { sdsrs_sdsrange(s, start, end); }
#else
/* hiredis 1.x reads a result, and takes a negative one for a failure. */
PLAIN int sdsrange(sds s, ssize_t start, ssize_t end) {
    if (dialect == HIREDIS_0) start = (int)start, end = (int)end;
    (dialect == REDIS ? sdsrs_sdsrange : sdsrs_sdsAntirezRange)(s, start, end);
    return 0;
}
#endif

PLAIN void sdsIncrLen(sds s, ssize_t change) {
    sdsrs_sdsIncrLen(s, dialect >= HIREDIS_1 ? (int)change : change);
}

PLAIN sds sdsRemoveFreeSpace(sds s, int would_regrow) {
    return sdsrs_sdsRemoveFreeSpace(s, dialect == REDIS && would_regrow);
}

PLAIN sds *sdssplitlen(const char *text, ssize_t len, const char *by, int by_len, int *count) {
    if (dialect == REDIS) return sdsrs_sdssplitlen(text, len, by, by_len, count);
    return sdsrs_sdsSplitLenAllowEmpty(text, (int)len, by, by_len, count);
}

extern const char *sdsrs_SDS_NOINIT;
#ifdef SDS_RENAMED
extern const char *SDS_NOINIT;
#else
PLAIN const char *SDS_NOINIT = NULL;
#endif

#ifdef __ELF__
/* These stay ours when another sds.c takes the plain names. */
#ifdef SDS_RENAMED
#undef sdsIncrLen
void sdsIncrLen(sds, ssize_t), sds_stub_incr(sds, ssize_t) __attribute__((visibility("hidden")));
#else
extern __typeof__(sdsIncrLen) sds_stub_incr __attribute__((alias("sdsIncrLen"), visibility("hidden")));
extern __typeof__(sdsfree) sds_stub_free __attribute__((alias("sdsfree"), visibility("hidden")));
#endif

extern const char redisReaderFeed[] __attribute__((weak)), __redisSetError[] __attribute__((weak)),
    hi_malloc[] __attribute__((weak)), hiredisAllocFns[] __attribute__((weak)),
    hi_sdsnewlen[] __attribute__((weak)), valkeyAllocFns[] __attribute__((weak));

struct linked {
    const void *stubs, *names[6];
    int are_exported;
};
int sdsrs_dialect(const struct linked *linked);

static void choose_dialect(void) {
    struct linked linked = {&dialect, {redisReaderFeed, __redisSetError, hi_malloc, hiredisAllocFns,
                                       hi_sdsnewlen, valkeyAllocFns}, 0};
#ifdef SDS_EXPORT
    linked.are_exported = 1;
#endif
    void (*volatile in_use)(sds, ssize_t) = sdsIncrLen;
    if (in_use == sds_stub_incr) dialect = sdsrs_dialect(&linked);
}
#else
static void choose_dialect(void) {}
#endif

__attribute__((constructor(101))) static void start(void) {
    if (!SDS_NOINIT) SDS_NOINIT = sdsrs_SDS_NOINIT;
    choose_dialect();
}

#endif

#if ALL || ONLY_ll2string
STUB(int, ll2string, (char *buffer, size_t size, long long value), (buffer, size, value))
#endif
#if ALL || ONLY_ull2string
STUB(int, ull2string, (char *buffer, size_t size, unsigned long long value), (buffer, size, value))
#endif
#if ALL || ONLY_string2ll
STUB(int, string2ll, (const char *text, size_t len, long long *value), (text, len, value))
#endif
#if ALL || ONLY_string2l
STUB(int, string2l, (const char *text, size_t len, long *value), (text, len, value))
#endif
#if ALL || ONLY_digits10
STUB(uint32_t, digits10, (uint64_t value), (value))
#endif
#if ALL || ONLY_sdigits10
STUB(uint32_t, sdigits10, (int64_t value), (value))
#endif
#if ALL || ONLY_string2d
STUB(int, string2d, (const char *text, size_t len, double *value), (text, len, value))
#endif
#if ALL || ONLY_string2ld
STUB(int, string2ld, (const char *text, size_t len, long double *value), (text, len, value))
#endif
#if ALL || ONLY_ld2string
STUB(int, ld2string, (char *buffer, size_t size, long double value, ld2string_mode mode), (buffer, size, value, mode))
#endif
#if ALL || ONLY_createObject
STUB(robj *, createObject, (int object_type, void *ptr), (object_type, ptr))
#endif
#if ALL || ONLY_makeObjectShared
STUB(robj *, makeObjectShared, (robj *o), (o))
#endif
#if ALL || ONLY_initObjectLRUOrLFU
VOID_STUB(initObjectLRUOrLFU, (robj *o), (o))
#endif
#if ALL || ONLY_incrRefCount
VOID_STUB(incrRefCount, (robj *o), (o))
#endif
#if ALL || ONLY_decrRefCount
VOID_STUB(decrRefCount, (robj *o), (o))
#endif
#if ALL || ONLY_decrRefCountVoid
VOID_STUB(decrRefCountVoid, (void *o), (o))
#endif
#if ALL || ONLY_freeStringObject
VOID_STUB(freeStringObject, (robj *o), (o))
#endif
#if ALL || ONLY_createRawStringObject
STUB(robj *, createRawStringObject, (const char *init, size_t len), (init, len))
#endif
#if ALL || ONLY_createEmbeddedStringObject
STUB(robj *, createEmbeddedStringObject, (const char *init, size_t len), (init, len))
#endif
#if ALL || ONLY_createStringObject
STUB(robj *, createStringObject, (const char *init, size_t len), (init, len))
#endif
#if ALL || ONLY_tryCreateRawStringObject
STUB(robj *, tryCreateRawStringObject, (const char *init, size_t len), (init, len))
#endif
#if ALL || ONLY_tryCreateStringObject
STUB(robj *, tryCreateStringObject, (const char *init, size_t len), (init, len))
#endif
#if ALL || ONLY_dupStringObject
STUB(robj *, dupStringObject, (const robj *o), (o))
#endif
#if ALL || ONLY_createStringObjectFromLongLong
STUB(robj *, createStringObjectFromLongLong, (long long value), (value))
#endif
#if ALL || ONLY_createStringObjectFromLongLongForValue
STUB(robj *, createStringObjectFromLongLongForValue, (long long value), (value))
#endif
#if ALL || ONLY_createStringObjectFromLongLongWithSds
STUB(robj *, createStringObjectFromLongLongWithSds, (long long value), (value))
#endif
#if ALL || ONLY_createStringObjectFromLongLongWithOptions
STUB(robj *, createStringObjectFromLongLongWithOptions, (long long value, int option), (value, option))
#endif
#if ALL || ONLY_createStringObjectFromLongDouble
STUB(robj *, createStringObjectFromLongDouble, (long double value, int human), (value, human))
#endif
#if ALL || ONLY_tryObjectEncoding
STUB(robj *, tryObjectEncoding, (robj *o), (o))
#endif
#if ALL || ONLY_tryObjectEncodingEx
STUB(robj *, tryObjectEncodingEx, (robj *o, int trim), (o, trim))
#endif
#if ALL || ONLY_trimStringObjectIfNeeded
VOID_STUB(trimStringObjectIfNeeded, (robj *o, int any_length), (o, any_length))
#endif
#if ALL || ONLY_getDecodedObject
STUB(robj *, getDecodedObject, (robj *o), (o))
#endif
#if ALL || ONLY_stringObjectLen
STUB(size_t, stringObjectLen, (robj *o), (o))
#endif
#if ALL || ONLY_strEncoding
STUB(char *, strEncoding, (int encoding), (encoding))
#endif
#if ALL || ONLY_compareStringObjectsWithFlags
STUB(int, compareStringObjectsWithFlags, (const robj *a, const robj *b, int flags), (a, b, flags))
#endif
#if ALL || ONLY_compareStringObjects
STUB(int, compareStringObjects, (const robj *a, const robj *b), (a, b))
#endif
#if ALL || ONLY_collateStringObjects
STUB(int, collateStringObjects, (const robj *a, const robj *b), (a, b))
#endif
#if ALL || ONLY_equalStringObjects
STUB(int, equalStringObjects, (robj *a, robj *b), (a, b))
#endif
#if ALL || ONLY_isSdsRepresentableAsLongLong
STUB(int, isSdsRepresentableAsLongLong, (SDS_IN s, long long *value), (s, value))
#endif
#if ALL || ONLY_isObjectRepresentableAsLongLong
STUB(int, isObjectRepresentableAsLongLong, (robj *o, long long *value), (o, value))
#endif
#if ALL || ONLY_getLongLongFromObject
STUB(int, getLongLongFromObject, (robj *o, long long *target), (o, target))
#endif
#if ALL || ONLY_getDoubleFromObject
STUB(int, getDoubleFromObject, (const robj *o, double *target), (o, target))
#endif
#if ALL || ONLY_getLongDoubleFromObject
STUB(int, getLongDoubleFromObject, (robj *o, long double *target), (o, target))
#endif
#if ALL || ONLY_sdslen
STUB(size_t, sdslen, (SDS_IN s), (s))
#endif
#if ALL || ONLY_sdsavail
STUB(size_t, sdsavail, (SDS_IN s), (s))
#endif
#if ALL || ONLY_sdsalloc
STUB(size_t, sdsalloc, (SDS_IN s), (s))
#endif
#if ALL || ONLY_sdssetlen
VOID_STUB(sdssetlen, (sds s, size_t len), (s, len))
#endif
#if ALL || ONLY_sdsinclen
VOID_STUB(sdsinclen, (sds s, size_t count), (s, count))
#endif
#if ALL || ONLY_sdssetalloc
VOID_STUB(sdssetalloc, (sds s, size_t capacity), (s, capacity))
#endif
#if ALL || ONLY_sdsVersion
STUB(const char *, sdsVersion, (void), ())
#endif
#if ALL || ONLY_sdsSetAllocator
STUB(int, sdsSetAllocator, (void *(*malloc_fn)(size_t size), void *(*realloc_fn)(void *block, size_t size), void (*free_fn)(void *block), size_t (*usable_size_fn)(void *block)), (malloc_fn, realloc_fn, free_fn, usable_size_fn))
#endif
#if ALL || ONLY_sdsSetOomHandler
VOID_STUB(sdsSetOomHandler, (void (*handler)(size_t size)), (handler))
#endif
#if ALL || ONLY_sdsAntirezRemoveFreeSpace
STUB(sds, sdsAntirezRemoveFreeSpace, (sds s), (s))
#endif
#if ALL || ONLY_sdsAntirezRange
VOID_STUB(sdsAntirezRange, (sds s, ssize_t start, ssize_t end), (s, start, end))
#endif
#if ALL || ONLY_robjSetEvictionPolicy
VOID_STUB(robjSetEvictionPolicy, (unsigned long long maxmemory, int policy), (maxmemory, policy))
#endif
#if ALL || ONLY_robjUnshareString
STUB(robj *, robjUnshareString, (robj *o), (o))
#endif
#if ALL || ONLY_d2string
STUB(int, d2string, (char *buffer, size_t size, double value), (buffer, size, value))
#endif
#if ALL || ONLY_stringmatchlen
STUB(int, stringmatchlen, (const char *pattern, int pattern_len, const char *text, int text_len, int ignore_case), (pattern, pattern_len, text, text_len, ignore_case))
#endif
#if ALL || ONLY_stringmatch
STUB(int, stringmatch, (const char *pattern, const char *text, int ignore_case), (pattern, text, ignore_case))
#endif
#if ALL || ONLY_sdsReleaseMemory
VOID_STUB(sdsReleaseMemory, (void), ())
#endif
#if ALL || ONLY_sdsSplitLenAllowEmpty
STUB(sds *, sdsSplitLenAllowEmpty, (const char *text, ssize_t len, const char *separator, int separator_len, int *count), (text, len, separator, separator_len, count))
#endif
#if ALL || ONLY_sdsAntirezUseMalloc
VOID_STUB(sdsAntirezUseMalloc, (void), ())
#endif
#if ALL || ONLY_robjType
STUB(int, robjType, (const robj *o), (o))
#endif
#if ALL || ONLY_robjEncoding
STUB(int, robjEncoding, (const robj *o), (o))
#endif
#if ALL || ONLY_robjStamp
STUB(unsigned int, robjStamp, (const robj *o), (o))
#endif
#if ALL || ONLY_robjRefCount
STUB(int, robjRefCount, (const robj *o), (o))
#endif
#if ALL || ONLY_robjBytes
STUB(const char *, robjBytes, (const robj *o, char *digits, size_t *len), (o, digits, len))
#endif
#if ALL || ONLY_sdsnewplacement
STUB(sds, sdsnewplacement, (char *room, size_t size, char kind, const char *init, size_t len), (room, size, kind, init, len))
#endif
#if ALL || ONLY_sdswrite
STUB(sds, sdswrite, (char *room, size_t size, char kind, const char *init, size_t len), (room, size, kind, init, len))
#endif
#if ALL || ONLY_sdsReqType
STUB(char, sdsReqType, (size_t len), (len))
#endif
#if ALL || ONLY_sdsHdrSize
STUB(int, sdsHdrSize, (char flags), (flags))
#endif
#if ALL || ONLY_sdsnsplitargs
STUB(sds *, sdsnsplitargs, (const char *line, size_t len, int *count), (line, len, count))
#endif
#if ALL || ONLY_sdsfreegeneric
VOID_STUB(sdsfreegeneric, (void *s), (s))
#endif
#if ALL || ONLY_sdsfreeVoid
VOID_STUB(sdsfreeVoid, (void *s), (s))
#endif
#if ALL || ONLY_sdsfreeusable
VOID_STUB(sdsfreeusable, (sds s, size_t *usable), (s, usable))
#endif
