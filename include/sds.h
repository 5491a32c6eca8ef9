/* sds-rs: Redis's dynamic strings. SPDX-License-Identifier: BSD-3-Clause
 * Generated from the Rust source by `make headers`; do not edit.
 *
 * An sds is a char pointer with a header before it and a NUL after its bytes, which may be any.
 *
 * - "Takes `s` and returns it" means that the string may move: go on with the result alone.
 *   After NULL, as for a failed allocation, `s` is unchanged and still the caller's.
 * - Other arguments are only read during the call, and may point into the string being changed.
 * - No pointer may be NULL unless its function says so, or its length is 0.
 * - A string may be used and freed on any thread, by one thread at a time.
 *
 * Define before including:
 *   SDS_NO_MUST_USE         no warning when the result of a call that may move a string is dropped
 *   SDS_ANTIREZ             the functions of antirez/sds in place of Redis's; see the end
 *   SDS_SPLIT_ALLOW_EMPTY   sdssplitlen gives an empty array for no input, as older copies do
 *   SDS_CONST               a string that is only read is a const_sds, as in Valkey's prototypes
 *   SDS_NO_CHECKS           calls are not wrapped for AddressSanitizer or MemorySanitizer
 *   SDS_PLAIN_NAMES         calls go to `sdsnew` and so on, whichever library defines those,
 *                           and none is inlined
 */
#ifndef SDS_RS_SDS_H
#define SDS_RS_SDS_H

#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>
#include <sys/types.h>
#ifdef SDS_ANTIREZ
#include <stdlib.h>
#endif

#define SDS_VERSION "1.3.0"
#define SDS_VERSION_MAJOR 1
#define SDS_VERSION_MINOR 3
#define SDS_VERSION_PATCH 0

#ifdef __has_feature
#define SDS_HAS_FEATURE_(feature) __has_feature(feature)
#else
#define SDS_HAS_FEATURE_(feature) 0
#endif
#ifdef SDS_NO_CHECKS
#define SDS_SANITIZER_ 0
#elif defined(__SANITIZE_ADDRESS__) || SDS_HAS_FEATURE_(address_sanitizer)
#define SDS_SANITIZER_ 'a'
#elif SDS_HAS_FEATURE_(memory_sanitizer)
#define SDS_SANITIZER_ 'm'
#else
#define SDS_SANITIZER_ 0
#endif

#ifdef SDS_NO_MUST_USE
#define SDS_MUST_USE
#else
#define SDS_MUST_USE __attribute__((__warn_unused_result__))
#endif

/* To MinGW's GCC, `printf` is that of Windows, which lacks C99's formats. */
#if defined(__MINGW32__) && !defined(__clang__)
#define SDS_PRINTF_(first) __attribute__((__format__(__gnu_printf__, 2, first)))
#else
#define SDS_PRINTF_(first) __attribute__((__format__(__printf__, 2, first)))
#endif

#if defined(__SDS_H) && !defined(SDS_TYPE_MASK)
#error "The sds.h included before this one is of sds 1.x, whose strings have another layout."
#endif

/* hiredis and Redis define the plain names too, so calls go to names that only this library has.
 * A tool that is no C compiler may know nothing of the pragma. */
#ifndef SDS_PLAIN_NAMES
#if defined(__ELF__) && defined(__PRAGMA_REDEFINE_EXTNAME) && !defined(__SDS_H)
#pragma redefine_extname SDS_NOINIT sdsrs_SDS_NOINIT
#pragma redefine_extname _sdsnewlen sdsrs__sdsnewlen
#pragma redefine_extname sdsnewlen sdsrs_sdsnewlen
#pragma redefine_extname sdstrynewlen sdsrs_sdstrynewlen
#pragma redefine_extname sdsnew sdsrs_sdsnew
#pragma redefine_extname sdsempty sdsrs_sdsempty
#pragma redefine_extname sdsdup sdsrs_sdsdup
#pragma redefine_extname sdsfree sdsrs_sdsfree
#pragma redefine_extname sdsgrowzero sdsrs_sdsgrowzero
#pragma redefine_extname sdscatlen sdsrs_sdscatlen
#pragma redefine_extname sdscat sdsrs_sdscat
#pragma redefine_extname sdscatsds sdsrs_sdscatsds
#pragma redefine_extname sdscpylen sdsrs_sdscpylen
#pragma redefine_extname sdscpy sdsrs_sdscpy
#pragma redefine_extname sdsupdatelen sdsrs_sdsupdatelen
#pragma redefine_extname sdsclear sdsrs_sdsclear
#pragma redefine_extname sdscatvprintf sdsrs_sdscatvprintf
#pragma redefine_extname sdscatprintf sdsrs_sdscatprintf
#pragma redefine_extname sdscatfmt sdsrs_sdscatfmt
#pragma redefine_extname sdsfromlonglong sdsrs_sdsfromlonglong
#pragma redefine_extname sdscatrepr sdsrs_sdscatrepr
#pragma redefine_extname sdsneedsrepr sdsrs_sdsneedsrepr
#pragma redefine_extname sdstemplate sdsrs_sdstemplate
#pragma redefine_extname sdstrim sdsrs_sdstrim
#pragma redefine_extname sdssubstr sdsrs_sdssubstr
#pragma redefine_extname sdsrange sdsrs_sdsrange
#pragma redefine_extname sdscmp sdsrs_sdscmp
#pragma redefine_extname sdstolower sdsrs_sdstolower
#pragma redefine_extname sdstoupper sdsrs_sdstoupper
#pragma redefine_extname sdsmapchars sdsrs_sdsmapchars
#pragma redefine_extname sdssplitlen sdsrs_sdssplitlen
#pragma redefine_extname sdssplitargs sdsrs_sdssplitargs
#pragma redefine_extname sdsfreesplitres sdsrs_sdsfreesplitres
#pragma redefine_extname sdsjoin sdsrs_sdsjoin
#pragma redefine_extname sdsjoinsds sdsrs_sdsjoinsds
#pragma redefine_extname _sdsMakeRoomFor sdsrs__sdsMakeRoomFor
#pragma redefine_extname sdsMakeRoomFor sdsrs_sdsMakeRoomFor
#pragma redefine_extname sdsMakeRoomForNonGreedy sdsrs_sdsMakeRoomForNonGreedy
#pragma redefine_extname sdsIncrLen sdsrs_sdsIncrLen
#pragma redefine_extname sdsRemoveFreeSpace sdsrs_sdsRemoveFreeSpace
#pragma redefine_extname sdsResize sdsrs_sdsResize
#pragma redefine_extname sdsAllocSize sdsrs_sdsAllocSize
#pragma redefine_extname sdsAllocPtr sdsrs_sdsAllocPtr
#pragma redefine_extname sds_malloc sdsrs_sds_malloc
#pragma redefine_extname sds_realloc sdsrs_sds_realloc
#pragma redefine_extname sds_free sdsrs_sds_free
#pragma redefine_extname sdsll2str sdsrs_sdsll2str
#pragma redefine_extname sdsull2str sdsrs_sdsull2str
#pragma redefine_extname sdsVersion sdsrs_sdsVersion
#pragma redefine_extname sdsSetAllocator sdsrs_sdsSetAllocator
#pragma redefine_extname sdsSetOomHandler sdsrs_sdsSetOomHandler
#pragma redefine_extname sdsAntirezRemoveFreeSpace sdsrs_sdsAntirezRemoveFreeSpace
#pragma redefine_extname sdsAntirezRange sdsrs_sdsAntirezRange
#pragma redefine_extname sdsReleaseMemory sdsrs_sdsReleaseMemory
#pragma redefine_extname sdsSplitLenAllowEmpty sdsrs_sdsSplitLenAllowEmpty
#pragma redefine_extname sdsAntirezUseMalloc sdsrs_sdsAntirezUseMalloc
#else
/* Another sds.h may have declared them already, with other types. */
#define SDS_NOINIT sdsrs_SDS_NOINIT
#define _sdsnewlen sdsrs__sdsnewlen
#define sdsnewlen sdsrs_sdsnewlen
#define sdstrynewlen sdsrs_sdstrynewlen
#define sdsnew sdsrs_sdsnew
#define sdsempty sdsrs_sdsempty
#define sdsdup sdsrs_sdsdup
#define sdsfree sdsrs_sdsfree
#define sdsgrowzero sdsrs_sdsgrowzero
#define sdscatlen sdsrs_sdscatlen
#define sdscat sdsrs_sdscat
#define sdscatsds sdsrs_sdscatsds
#define sdscpylen sdsrs_sdscpylen
#define sdscpy sdsrs_sdscpy
#define sdsupdatelen sdsrs_sdsupdatelen
#define sdsclear sdsrs_sdsclear
#define sdscatvprintf sdsrs_sdscatvprintf
#define sdscatprintf sdsrs_sdscatprintf
#define sdscatfmt sdsrs_sdscatfmt
#define sdsfromlonglong sdsrs_sdsfromlonglong
#define sdscatrepr sdsrs_sdscatrepr
#define sdsneedsrepr sdsrs_sdsneedsrepr
#define sdstemplate sdsrs_sdstemplate
#define sdstrim sdsrs_sdstrim
#define sdssubstr sdsrs_sdssubstr
#define sdsrange sdsrs_sdsrange
#define sdscmp sdsrs_sdscmp
#define sdstolower sdsrs_sdstolower
#define sdstoupper sdsrs_sdstoupper
#define sdsmapchars sdsrs_sdsmapchars
#define sdssplitlen sdsrs_sdssplitlen
#define sdssplitargs sdsrs_sdssplitargs
#define sdsfreesplitres sdsrs_sdsfreesplitres
#define sdsjoin sdsrs_sdsjoin
#define sdsjoinsds sdsrs_sdsjoinsds
#define _sdsMakeRoomFor sdsrs__sdsMakeRoomFor
#define sdsMakeRoomFor sdsrs_sdsMakeRoomFor
#define sdsMakeRoomForNonGreedy sdsrs_sdsMakeRoomForNonGreedy
#define sdsIncrLen sdsrs_sdsIncrLen
#define sdsRemoveFreeSpace sdsrs_sdsRemoveFreeSpace
#define sdsResize sdsrs_sdsResize
#define sdsAllocSize sdsrs_sdsAllocSize
#define sdsAllocPtr sdsrs_sdsAllocPtr
#define sds_malloc sdsrs_sds_malloc
#define sds_realloc sdsrs_sds_realloc
#define sds_free sdsrs_sds_free
#define sdsll2str sdsrs_sdsll2str
#define sdsull2str sdsrs_sdsull2str
#define sdsVersion sdsrs_sdsVersion
#define sdsSetAllocator sdsrs_sdsSetAllocator
#define sdsSetOomHandler sdsrs_sdsSetOomHandler
#define sdsAntirezRemoveFreeSpace sdsrs_sdsAntirezRemoveFreeSpace
#define sdsAntirezRange sdsrs_sdsAntirezRange
#define sdsReleaseMemory sdsrs_sdsReleaseMemory
#define sdsSplitLenAllowEmpty sdsrs_sdsSplitLenAllowEmpty
#define sdsAntirezUseMalloc sdsrs_sdsAntirezUseMalloc
#define sdstemplate_callback_t sdsrs_sdstemplate_callback_t
#endif
#endif

/* The type of a string that a function only reads. */
#if defined(SDS_CONST) || (defined(__SDS_H) && !defined(SDS_PLAIN_NAMES))
#define SDS_IN const char *
#else
#define SDS_IN sds
#endif
#ifdef SDS_CONST
#define SDS_CALLBACK_IN_ const char *
#else
#define SDS_CALLBACK_IN_ sds
#endif

#ifdef __cplusplus
#define SDS_CAST_(type, value) static_cast<type>(value)
#else
#define SDS_CAST_(type, value) ((type)(value))
#endif

#ifdef __cplusplus
extern "C" {
#endif
#ifdef __GNUC__
#pragma GCC visibility push(default)
#endif

/* The layout is that of every sds.h since 2.0. Sharing their guard lets one stand beside this. */
#ifndef __SDS_H
#define __SDS_H

typedef char *sds;
typedef const char *const_sds;

/* C++ has flexible array members only as an extension. The pragma is for a compiler that ignores
 * the attribute. */
#ifdef __GNUC__
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wpedantic"
#pragma GCC diagnostic ignored "-Wpacked"
#endif
#pragma pack(push, 1)

/* Growth doubles a string up to this length, and adds this much from there on. */
#define SDS_MAX_PREALLOC 1048576
#define SDS_TYPE_5 0
#define SDS_TYPE_8 1
#define SDS_TYPE_16 2
#define SDS_TYPE_32 3
#define SDS_TYPE_64 4
#define SDS_TYPE_MASK 7
#define SDS_TYPE_BITS 3

/* The length is the high five bits of `flags`, and no capacity is recorded. */
struct __attribute__((__packed__)) sdshdr5 {
    uint8_t flags;
    char buf[];
};

/* `alloc` is the capacity, without the header and the terminator. */
struct __attribute__((__packed__)) sdshdr8 {
    uint8_t len;
    uint8_t alloc;
    uint8_t flags;
    char buf[];
};

struct __attribute__((__packed__)) sdshdr16 {
    uint16_t len;
    uint16_t alloc;
    uint8_t flags;
    char buf[];
};

struct __attribute__((__packed__)) sdshdr32 {
    uint32_t len;
    uint32_t alloc;
    uint8_t flags;
    char buf[];
};

struct __attribute__((__packed__)) sdshdr64 {
    uint64_t len;
    uint64_t alloc;
    uint8_t flags;
    char buf[];
};

#pragma pack(pop)
#ifdef __GNUC__
#pragma GCC diagnostic pop
#endif
typedef char sds_headers_must_be_packed_[sizeof(struct sdshdr16) == 5 ? 1 : -1];

/* The header of `s`, if its type is SDS_TYPE_<T>: as a value, or as a new variable `sh`. */
#ifdef __cplusplus
#define SDS_HDR(T, s) (reinterpret_cast<sdshdr##T *>(const_cast<char *>(s) - sizeof(sdshdr##T)))
#else
#define SDS_HDR(T, s) ((struct sdshdr##T *)((s) - sizeof(struct sdshdr##T)))
#endif
#define SDS_HDR_VAR(T, s) struct sdshdr##T *sh = SDS_HDR(T, s);
/* The length in the flags byte of SDS_TYPE_5. */
#define SDS_TYPE_5_LEN(flags) ((flags) >> SDS_TYPE_BITS)

/* Runs WIDE(bits) for whichever header `s` has, or TINY if that is SDS_TYPE_5. */
#define SDS_BY_TYPE_(WIDE, TINY)       \
    switch (sdsType(s)) {              \
    case SDS_TYPE_8: WIDE(8); break;   \
    case SDS_TYPE_16: WIDE(16); break; \
    case SDS_TYPE_32: WIDE(32); break; \
    case SDS_TYPE_64: WIDE(64); break; \
    default: TINY;                     \
    }
#define SDS_FLAGS_ SDS_CAST_(unsigned char, s[-1])
#define SDS_FIELDS_(T) \
    SDS_CAST_(const struct sdshdr##T *, SDS_CAST_(const void *, s - sizeof(struct sdshdr##T)))
#define SDS_GET_LEN_(T) size = SDS_FIELDS_(T)->len
#define SDS_GET_ALLOC_(T) size = SDS_FIELDS_(T)->alloc
#define SDS_SET_LEN_(T) SDS_HDR(T, s)->len = SDS_CAST_(uint##T##_t, size)
#define SDS_SET_ALLOC_(T) SDS_HDR(T, s)->alloc = SDS_CAST_(uint##T##_t, size)

/* Returns the SDS_TYPE of the header. */
static inline unsigned char sdsType(const_sds s) { return SDS_FLAGS_ & SDS_TYPE_MASK; }

static inline size_t sds_len_(const_sds s) {
    size_t size;
    SDS_BY_TYPE_(SDS_GET_LEN_, size = SDS_TYPE_5_LEN(SDS_FLAGS_))
    return size;
}

static inline size_t sds_alloc_(const_sds s) {
    size_t size;
    SDS_BY_TYPE_(SDS_GET_ALLOC_, size = SDS_TYPE_5_LEN(SDS_FLAGS_))
    return size;
}

static inline size_t sds_avail_(const_sds s) { return sds_alloc_(s) - sds_len_(s); }

/* Returns the length. `s` is borrowed. */
#ifdef __GNUC__
__attribute__((__used__)) /* so that a debugger can call it */
#endif
static inline size_t sdslen(SDS_IN s) { return sds_len_(s); }

/* Returns the capacity: the length and the spare room. `s` is borrowed. */
static inline size_t sdsalloc(SDS_IN s) { return sds_alloc_(s); }

/* Returns the spare room. `s` is borrowed. */
static inline size_t sdsavail(SDS_IN s) { return sds_avail_(s); }

/* A call of those three takes a const_sds in any case. */
#define sdslen(s) sds_len_(s)
#define sdsalloc(s) sds_alloc_(s)
#define sdsavail(s) sds_avail_(s)

/* Records a length, with no check and no terminator. `s` is borrowed. */
static inline void sdssetlen(sds s, size_t size) {
    SDS_BY_TYPE_(SDS_SET_LEN_, SDS_HDR(5, s)->flags = SDS_CAST_(unsigned char, size << SDS_TYPE_BITS))
}

/* Adds to the length, with no check and no terminator. `s` is borrowed. */
static inline void sdsinclen(sds s, size_t count) { sdssetlen(s, sdslen(s) + count); }

/* Records a capacity, with no check. `s` is borrowed. */
static inline void sdssetalloc(sds s, size_t size) { SDS_BY_TYPE_(SDS_SET_ALLOC_, break) }

/* Five bits of the flags, from 0 to 4, are the program's own, until the string's capacity changes.
 * SDS_TYPE_5 has none: there they read as 0, and cannot be set. */
static inline int sdsGetAuxBit(const_sds s, int bit) {
    return sdsType(s) != SDS_TYPE_5 && (SDS_FLAGS_ >> SDS_TYPE_BITS >> bit & 1);
}

static inline void sdsSetAuxBit(sds s, int bit, int value) {
    int differs = sdsType(s) != SDS_TYPE_5 && sdsGetAuxBit(s, bit) != (value != 0);
    s[-1] = SDS_CAST_(char, s[-1] ^ differs << SDS_TYPE_BITS << bit);
}

/* Returns the largest capacity that a header of that SDS_TYPE can record. */
static inline size_t sdsTypeMaxSize(char kind) {
    return kind == SDS_TYPE_5 ? 31 : SDS_CAST_(size_t, UINT64_MAX >> (64 - (4 << kind)));
}

/* Returns the least room in which `sdsnewplacement` can write `len` bytes with that SDS_TYPE. */
static inline size_t sdsReqSize(size_t len, char kind) {
    return len + 1 + (1U << (kind & SDS_TYPE_MASK) | 1);
}

#undef SDS_BY_TYPE_
#undef SDS_FLAGS_
#undef SDS_FIELDS_
#undef SDS_GET_LEN_
#undef SDS_GET_ALLOC_
#undef SDS_SET_LEN_
#undef SDS_SET_ALLOC_

#endif /* __SDS_H */

/* ---- Making and freeing ---- */

/* Pass it as a constructor's `init` to leave the new bytes unwritten. */
extern const char *SDS_NOINIT;

/* Returns a new string of `len` bytes copied from `init`, or NULL. A NULL `init` gives zeros.
 * The caller owns the string. */
sds sdsnewlen(const void *init, size_t len);

/* `sdsnewlen` that never runs the out-of-memory handler. The caller owns the string. */
sds sdstrynewlen(const void *init, size_t len);

/* `sdstrynewlen` if `quiet` is not 0, else `sdsnewlen`. The caller owns the string. */
sds _sdsnewlen(const void *init, size_t len, int quiet);

/* Returns a new copy of a C string, or NULL. A NULL `init` is empty. The caller owns the copy. */
sds sdsnew(const char *init);

/* Returns a new empty string, or NULL. The caller owns it. */
sds sdsempty(void);

/* Returns a new copy of `s`, or NULL. The caller owns both. */
sds sdsdup(SDS_IN s);

/* Returns a new string with `value` in decimal, or NULL. The caller owns it. */
sds sdsfromlonglong(long long value);

/* Takes `s` and frees it. NULL is allowed. */
void sdsfree(sds s);

/* ---- Appending and overwriting ---- */

/* Appends `len` bytes copied from `t`. Takes `s` and returns it, or NULL. */
SDS_MUST_USE sds sdscatlen(sds s, const void *t, size_t len);

/* Appends a copy of the C string `t`. Takes `s` and returns it, or NULL. */
SDS_MUST_USE sds sdscat(sds s, const char *t);

/* Appends a copy of `t`, which is borrowed and may be `s`. Takes `s` and returns it, or NULL. */
SDS_MUST_USE sds sdscatsds(sds s, SDS_IN t);

/* Replaces the contents with `len` bytes copied from `t`. Takes `s` and returns it, or NULL. */
SDS_MUST_USE sds sdscpylen(sds s, const char *t, size_t len);

/* Replaces the contents with a copy of the C string `t`. Takes `s` and returns it, or NULL. */
SDS_MUST_USE sds sdscpy(sds s, const char *t);

/* Appends zeros until `s` is at least `len` bytes long. Takes `s` and returns it, or NULL. */
SDS_MUST_USE sds sdsgrowzero(sds s, size_t len);

/* Appends `len` bytes from `p` between double quotes, with all that is not printable ASCII
 * escaped. `sdssplitargs` reads the result back. Takes `s` and returns it, or NULL. */
SDS_MUST_USE sds sdscatrepr(sds s, const char *p, size_t len);

/* Appends what `printf` would write. Takes `s` and returns it, or NULL, also if `printf` would
 * fail. */
SDS_MUST_USE sds sdscatprintf(sds s, const char *format, ...) SDS_PRINTF_(3);

/* `sdscatprintf` with an argument list, which it leaves as it was. Takes `s` and returns it, or
 * NULL. */
SDS_MUST_USE sds sdscatvprintf(sds s, const char *format, va_list arguments) SDS_PRINTF_(0);

/* Appends a format in which %s is a C string, %S an sds, %i an int, %I a long long, and %u and
 * %U their unsigned forms. After any other %, the next byte stands for itself. Takes `s` and
 * returns it, or NULL. */
SDS_MUST_USE sds sdscatfmt(sds s, const char *format, ...);

/* ---- Editing in place, and comparing ---- */

/* Empties `s` in place and keeps its capacity. It is borrowed. */
void sdsclear(sds s);

/* Sets the length of `s` to that of the C string in it. It is borrowed. */
void sdsupdatelen(sds s);

/* Removes the bytes of the C string `set`, and NULs, from both ends in place. Returns `s`, which
 * has not moved and is borrowed. */
sds sdstrim(sds s, const char *set);

/* Keeps up to `len` bytes from `start`, in place. `s` is borrowed. */
void sdssubstr(sds s, size_t start, size_t len);

/* Keeps the bytes from `start` to `end` inclusive, in place; -1 is the last byte. An index
 * before the first byte leaves nothing. `s` is borrowed. */
void sdsrange(sds s, ssize_t start, ssize_t end);

/* Makes ASCII letters lower case, in place. `s` is borrowed. */
void sdstolower(sds s);

/* Makes ASCII letters upper case, in place. `s` is borrowed. */
void sdstoupper(sds s);

/* Replaces each of the `count` bytes of `from` by the byte of `to` at the same index, in place;
 * the first match counts. Returns `s`, which has not moved and is borrowed. */
sds sdsmapchars(sds s, const char *from, const char *to, size_t count);

/* Orders two strings as `memcmp` does, the shorter first if one begins with the other. Both are
 * borrowed. */
int sdscmp(SDS_IN a, SDS_IN b);

/* Returns 1 if `s` holds a space or a byte that `sdscatrepr` escapes, else 0. It is borrowed. */
int sdsneedsrepr(SDS_IN s);

/* ---- Splitting, joining and templates ---- */

/* Returns the value of a template's variable as a new string, which the library then owns, or
 * NULL to fail. `variable` is only lent. */
typedef sds (*sdstemplate_callback_t)(SDS_CALLBACK_IN_ variable, void *arg);

/* Splits `len` bytes at each separator into `*count` new strings, empty ones included. Returns
 * NULL and a count of 0 for no input, no separator, more than INT_MAX parts or a failed
 * allocation; errno is ENOMEM for that, and otherwise EINVAL. The caller owns the array, and
 * frees it with `sdsfreesplitres`. */
sds *sdssplitlen(const char *text,
                 ssize_t len,
                 const char *separator,
                 int separator_len,
                 int *count);

/* Splits a line into `*count` arguments, with the quotes and escapes of redis-cli. A blank line
 * gives an empty array. Returns NULL and a count of 0 for bad quoting, more than INT_MAX
 * arguments or a failed allocation, with errno as for `sdssplitlen`. The caller owns the array,
 * and frees it with `sdsfreesplitres`. */
sds *sdssplitargs(const char *line, int *count);

/* Takes an array and its `count` strings, and frees them. The array or any string may be NULL. */
void sdsfreesplitres(sds *strings, int count);

/* Returns the C strings with `separator` between them as a new string, or NULL. The caller owns
 * it, and keeps the arguments. */
sds sdsjoin(char **parts, int count, char *separator);

/* Returns the strings with `separator` between them as a new string, or NULL. The caller owns
 * it, and keeps the arguments. */
sds sdsjoinsds(sds *parts, int count, const char *separator, size_t separator_len);

/* Returns `text` as a new string with each `{name}` replaced by the callback's value up to its
 * first NUL, and `{{` by a brace. NULL if a brace is left open (errno is EINVAL), an allocation
 * fails (ENOMEM) or the callback does (errno is as it left it). The caller owns the result. */
sds sdstemplate(const char *text, sdstemplate_callback_t callback, void *arg);

/* The `sdssplitlen` that gives an empty array for no input, and not NULL. The caller owns the
 * array, and frees it with `sdsfreesplitres`. */
sds *sdsSplitLenAllowEmpty(const char *text,
                           ssize_t len,
                           const char *separator,
                           int separator_len,
                           int *count);

/* ---- Capacity and the heap ---- */

/* Makes room for `count` more bytes. If it must grow, it asks for twice the needed length, or
 * for 1 MiB more from 1 MiB on. Takes `s` and returns it, or NULL. */
SDS_MUST_USE sds sdsMakeRoomFor(sds s, size_t count);

/* Makes room for `count` more bytes, and asks for no more. Takes `s` and returns it, or NULL. */
SDS_MUST_USE sds sdsMakeRoomForNonGreedy(sds s, size_t count);

/* `sdsMakeRoomFor` if `greedy` is 1, else the other form. Takes `s` and returns it, or NULL. */
SDS_MUST_USE sds _sdsMakeRoomFor(sds s, size_t count, int greedy);

/* Adds `change` to the length and writes the terminator, after the caller has filled spare room
 * or to drop bytes. Aborts if the length would be below zero or past the capacity. SDS_TYPE_5
 * records no capacity, so there it may regrow only as far as it once reached. `s` is borrowed. */
void sdsIncrLen(sds s, ssize_t change);

/* Frees the spare room. With `would_regrow` the header stays one that can record some. Takes `s`
 * and returns it, or NULL. */
SDS_MUST_USE sds sdsRemoveFreeSpace(sds s, int would_regrow);

/* Sets the capacity to `size`, and cuts the string if it is longer. `would_regrow` is as for
 * `sdsRemoveFreeSpace`. Takes `s` and returns it, or NULL. */
SDS_MUST_USE sds sdsResize(sds s, size_t size, int would_regrow);

/* Returns the size of the header, the capacity and the terminator. `s` is borrowed. */
size_t sdsAllocSize(SDS_IN s);

/* Returns where the header starts. The block still belongs to `s`. */
void *sdsAllocPtr(SDS_IN s);

/* Allocates from the strings' heap, aligned to 8 bytes, or returns NULL. The caller owns the
 * block, and frees it with `sds_free`. */
void *sds_malloc(size_t size);

/* Takes a block of `sds_malloc`, or NULL, and returns it resized. Size 0 frees it and returns
 * NULL. Otherwise NULL is a failure, and the block is left as it was. */
SDS_MUST_USE void *sds_realloc(void *block, size_t size);

/* Takes a block of `sds_malloc` and frees it. NULL is allowed. */
void sds_free(void *block);

/* ---- From Redis 8 and Valkey 9. A program's own definitions win. ---- */

/* Writes a string of `len` bytes from `init`, as for `sdsnewlen`, into the caller's `size`
 * bytes, and returns it. `kind` is its SDS_TYPE. It can be neither grown nor freed. Aborts if
 * the string does not fit, or the header cannot record the rest of the room. */
sds sdsnewplacement(char *room, size_t size, char kind, const char *init, size_t len);

/* Valkey's name for `sdsnewplacement`. */
sds sdswrite(char *room, size_t size, char kind, const char *init, size_t len);

/* Returns the SDS_TYPE that Redis 8 and Valkey give a string of `len` bytes. */
char sdsReqType(size_t len);

/* Returns the size of the header that an SDS_TYPE or a flags byte describes. */
int sdsHdrSize(char flags);

/* `sdsfree` with the type of a container's destructor. */
void sdsfreegeneric(void *s);

/* Valkey's name for `sdsfreegeneric`. */
void sdsfreeVoid(void *s);

/* `sdsfree` that sets `*usable` to the size of the block, unless either is NULL. */
void sdsfreeusable(sds s, size_t *usable);

/* `sdssplitargs` on at most `len` bytes, which need no terminator. */
sds *sdsnsplitargs(const char *line, size_t len, int *count);

/* ---- Setting up ---- */

/* Returns the version of the library that is running, in the form of SDS_VERSION. It is static. */
const char *sdsVersion(void);

/* Makes the library allocate with the caller's functions, which must stay valid and align blocks
 * to 8 bytes. `usable_size_fn` may be NULL; strings then have no more capacity than they ask
 * for. Returns 0, or -1 and changes nothing if another function is NULL, an allocator is already
 * installed, or the library has already allocated. If another sds comes first in the process, as
 * hiredis's may, and frees with another function, the next allocation aborts with a message. */
int sdsSetAllocator(void *(*malloc_fn)(size_t size),
                    void *(*realloc_fn)(void *block, size_t size),
                    void (*free_fn)(void *block),
                    size_t (*usable_size_fn)(void *block));

/* Has the caller's `handler` called with the size of each failed allocation, except in the `try`
 * functions. It may end the process; if it returns, the call fails as it would have without it.
 * It can be replaced at any time, and NULL removes it. */
void sdsSetOomHandler(void (*handler)(size_t size));

/* Returns the heap's free pages to the system at once, as far as the allocator can be asked:
 * that is glibc's, or the built-in jemalloc. Each other thread may keep a few for its cache. */
void sdsReleaseMemory(void);

/* Asks for strings from `malloc` with exact capacities, as antirez/sds has them. SDS_ANTIREZ
 * calls it before `main`. It does nothing once the library has allocated, and yields to
 * `sdsSetAllocator`. */
void sdsAntirezUseMalloc(void);

/* ---- Programs written for antirez/sds ---- */

#ifdef SDS_ANTIREZ

/* The one-argument `sdsRemoveFreeSpace`. Takes `s` and returns it, or NULL. */
SDS_MUST_USE sds sdsAntirezRemoveFreeSpace(sds s);

/* The `sdsrange` in which an index before the first byte means the first byte. `s` is borrowed. */
void sdsAntirezRange(sds s, ssize_t start, ssize_t end);

/* Writes `value` in decimal and a terminator to the caller's 21 bytes. Returns the length. */
int sdsll2str(char *buffer, long long value);

/* `sdsll2str` for an unsigned value. The buffer is the caller's. */
int sdsull2str(char *buffer, unsigned long long value);

#endif

/* ---- Fast paths, or under a sanitizer checks ---- */

/* These bodies are only ever inlined, and an address is still that of the library's function. They
 * let the compiler measure a literal, and append a few bytes that fit with no call. */
#if !defined(SDS_PLAIN_NAMES) && !SDS_SANITIZER_ && defined(__GNUC__) && defined(__OPTIMIZE__) && \
    !defined(__OPTIMIZE_SIZE__)
/* GCC refuses to force a body into a function that has another `target`. */
#ifdef __clang__
#define SDS_INLINE_ extern __inline__ __attribute__((__gnu_inline__, __always_inline__))
#else
#define SDS_INLINE_ extern __inline__ __attribute__((__gnu_inline__))
#endif

/* `sdscatlen`, for the body below alone. Takes `s` and returns it, or NULL. */
sds sdsrs_append(sds s, const void *t, size_t len);

SDS_INLINE_ sds sdscatlen(sds s, const void *t, size_t len) {
    char saved[32]; /* because `t` may lie in `s` */
    if (__builtin_constant_p(len) && len > 0 && len <= sizeof saved) {
/* A header is the length and the capacity, and then the flags. Each is loaded alone, because one
 * wider load would stall after the narrow store of another kind of append. */
#define SDS_APPEND_IF_(type, Size)                                           \
    if ((s[-1] & 7) == type) {                                               \
        Size used, capacity;                                                 \
        __builtin_memcpy(&used, s - 1 - 2 * sizeof used, sizeof used);       \
        __builtin_memcpy(&capacity, s - 1 - sizeof used, sizeof used);       \
        if (__builtin_expect(used + len <= capacity, 1)) {                   \
            __builtin_memcpy(saved, t, len);                                 \
            __builtin_memcpy(s + used, saved, len);                          \
            s[used + len] = 0;                                               \
            used = SDS_CAST_(Size, used + len);                              \
            __builtin_memcpy(s - 1 - 2 * sizeof used, &used, sizeof used);   \
            return s;                                                        \
        }                                                                    \
    }
        SDS_APPEND_IF_(1, uint8_t)
        SDS_APPEND_IF_(2, uint16_t)
#undef SDS_APPEND_IF_
    }
    return sdsrs_append(s, t, len);
}

SDS_INLINE_ sds sdscat(sds s, const char *t) { return sdscatlen(s, t, __builtin_strlen(t)); }
SDS_INLINE_ sds sdscpy(sds s, const char *t) { return sdscpylen(s, t, __builtin_strlen(t)); }
SDS_INLINE_ sds sdsnew(const char *init) {
    return sdsnewlen(init, init ? __builtin_strlen(init) : 0);
}

#endif

#if SDS_SANITIZER_
#define SDS_CHECK_SDS_H_
#include "sds_checks.h"
#endif

/* ---- The switches ---- */

#ifdef SDS_SPLIT_ALLOW_EMPTY
#undef sdssplitlen
#define sdssplitlen sdsSplitLenAllowEmpty
#endif

#ifdef SDS_ANTIREZ
#undef sdsRemoveFreeSpace
#undef sdsrange
#define sdsRemoveFreeSpace sdsAntirezRemoveFreeSpace
#define sdsrange sdsAntirezRange

/* Such programs may free() an array of ours, or pass us one from malloc(), and they see exact
 * capacities. Define SDS_ANTIREZ_ANY_HEAP for the built-in allocator and its capacities. */
#ifndef SDS_ANTIREZ_ANY_HEAP
__attribute__((__constructor__(101))) static void sdsAntirezUseLibc_(void) {
    sdsAntirezUseMalloc();
}
#endif

#endif /* SDS_ANTIREZ */

#ifdef __GNUC__
#pragma GCC visibility pop
#endif
#ifdef __cplusplus
}
#endif

#endif
