/* sds-rs: Redis's string objects and number conversions. SPDX-License-Identifier: BSD-3-Clause
 * Generated from the Rust source by `make headers`; do not edit.
 *
 * - Whoever owns a reference gives it up with decrRefCount. Other arguments are only lent.
 * - When memory runs out, the `try` constructors return NULL and the others abort.
 * - A function for string objects aborts, with a message, if it is given another type.
 * - Counts are not atomic. Only a shared object may be used by several threads at once.
 */
#ifndef SDS_RS_ROBJ_H
#define SDS_RS_ROBJ_H

#include "sds.h"

/* These calls go to hidden stubs, or to the module's own definitions, which keep the visibility
 * that they were given. Only a prefixed library exports the names themselves. */
#ifdef __cplusplus
extern "C" {
#endif
#if defined(__GNUC__) && defined(SDS_PLAIN_NAMES)
#pragma GCC visibility push(default)
#endif

#define C_OK 0
#define C_ERR -1

/* Object types. Without a server, only strings can be freed. */
#define OBJ_STRING 0
#define OBJ_LIST 1
#define OBJ_SET 2
#define OBJ_ZSET 3
#define OBJ_HASH 4
#define OBJ_MODULE 5
#define OBJ_STREAM 6

/* Encodings. A string is RAW, INT or EMBSTR. */
#define OBJ_ENCODING_RAW 0
#define OBJ_ENCODING_INT 1
#define OBJ_ENCODING_HT 2
#define OBJ_ENCODING_ZIPMAP 3
#define OBJ_ENCODING_LINKEDLIST 4
#define OBJ_ENCODING_ZIPLIST 5
#define OBJ_ENCODING_INTSET 6
#define OBJ_ENCODING_SKIPLIST 7
#define OBJ_ENCODING_EMBSTR 8
#define OBJ_ENCODING_QUICKLIST 9
#define OBJ_ENCODING_STREAM 10
#define OBJ_ENCODING_LISTPACK 11
#define OBJ_ENCODING_EMBSTR_SIZE_LIMIT 44

/* The integers below this have a shared object each. */
#define OBJ_SHARED_INTEGERS 10000

/* The refcount of an object that is never freed. */
#define OBJ_SHARED_REFCOUNT 2147483647

/* The refcount of an object on the stack. */
#define OBJ_STATIC_REFCOUNT 2147483646
#define OBJ_FIRST_SPECIAL_REFCOUNT 2147483646

/* The `lru` field holds seconds, or under LFU 16 bits of minutes above an 8-bit counter. */
#define LRU_BITS 24
#define LRU_CLOCK_MAX 16777215
#define LRU_CLOCK_RESOLUTION 1000
#define LFU_INIT_VAL 5

/* Eviction policies, and the flags in their low byte. */
#define MAXMEMORY_FLAG_LRU 1
#define MAXMEMORY_FLAG_LFU 2
#define MAXMEMORY_FLAG_ALLKEYS 4
#define MAXMEMORY_FLAG_NO_SHARED_INTEGERS 3
#define MAXMEMORY_VOLATILE_LRU 1
#define MAXMEMORY_VOLATILE_LFU 258
#define MAXMEMORY_VOLATILE_TTL 512
#define MAXMEMORY_VOLATILE_RANDOM 768
#define MAXMEMORY_ALLKEYS_LRU 1029
#define MAXMEMORY_ALLKEYS_LFU 1286
#define MAXMEMORY_ALLKEYS_RANDOM 1540
#define MAXMEMORY_NO_EVICTION 1792

/* An integer as a shared object if there is one, as an int of its own, or as text. */
#define LL2STROBJ_AUTO 0
#define LL2STROBJ_NO_SHARED 1
#define LL2STROBJ_NO_INT_ENC 2
#define REDIS_COMPARE_BINARY 1
#define REDIS_COMPARE_COLL 2

/* Buffer sizes that hold any integer and any `long double`, with the terminator. */
#ifndef LONG_STR_SIZE
#define LONG_STR_SIZE 21
#endif

#ifndef MAX_LONG_DOUBLE_CHARS
#define MAX_LONG_DOUBLE_CHARS 5120
#endif

typedef struct redisObject {
    unsigned type : 4;
    unsigned encoding : 4;
    unsigned lru : 24;
    int refcount;
    void *ptr; /* An sds, or for OBJ_ENCODING_INT the value as a long. */
} robj;

/* Whether the object's `ptr` is an sds. */
#define sdsEncodedObject(o) \
    ((o)->encoding == OBJ_ENCODING_EMBSTR || (o)->encoding == OBJ_ENCODING_RAW)

/* Makes the robj variable `object` a view of `string`, which is borrowed. Such an object
 * can be lent, but not retained or released. */
#define initStaticStringObject(object, string)       \
    do {                                             \
        (object).type = OBJ_STRING;                  \
        (object).encoding = OBJ_ENCODING_RAW;        \
        (object).lru = 0;                            \
        (object).refcount = OBJ_STATIC_REFCOUNT;     \
        (object).ptr = (string);                     \
    } while (0)

/* ---- Making objects ---- */

/* Returns a raw object of the given type that takes over `ptr`: for OBJ_STRING, an sds or NULL.
 * The caller owns one reference. */
robj *createObject(int object_type, void *ptr);

/* Returns an object with a copy of `len` bytes: embstr up to 44, raw above. `init` may be NULL
 * for zeros, or SDS_NOINIT. The caller owns one reference. */
robj *createStringObject(const char *init, size_t len);

/* `createStringObject`, always raw. The caller owns one reference. */
robj *createRawStringObject(const char *init, size_t len);

/* `createStringObject`, but embstr up to the 255 bytes that its header can record. The caller
 * owns one reference. */
robj *createEmbeddedStringObject(const char *init, size_t len);

/* `createStringObject` that returns NULL when memory runs out. The caller owns one reference. */
robj *tryCreateStringObject(const char *init, size_t len);

/* `createRawStringObject` that returns NULL when memory runs out. The caller owns one reference. */
robj *tryCreateRawStringObject(const char *init, size_t len);

/* Returns an int object, the shared one for 0 to 9999 whatever the eviction policy. The caller
 * owns one reference. */
robj *createStringObjectFromLongLong(long long value);

/* Returns an int object, shared only if the eviction policy allows it. The caller owns one
 * reference. */
robj *createStringObjectFromLongLongForValue(long long value);

/* Returns an embstr with `value` in decimal. The caller owns one reference. */
robj *createStringObjectFromLongLongWithSds(long long value);

/* Returns an object for `value` as one of the LL2STROBJ options says. The caller owns one
 * reference. */
robj *createStringObjectFromLongLongWithOptions(long long value, int option);

/* Returns an unshared object with the value and encoding of `o`, which is borrowed. The caller
 * owns one reference. */
robj *dupStringObject(const robj *o);

/* Returns a text object for `value`: LD_STR_HUMAN if `human` is not 0, else LD_STR_AUTO. The
 * caller owns one reference. */
robj *createStringObjectFromLongDouble(long double value, int human);

/* ---- References, stamps and encodings ---- */

/* Adds a reference to `o`, which the caller owns. Aborts for an object on the stack. */
void incrRefCount(robj *o);

/* Takes one reference, and frees the object with the last. Aborts if there is none left. */
void decrRefCount(robj *o);

/* `decrRefCount` with the type of a container's destructor. Takes one reference. */
void decrRefCountVoid(void *o);

/* Frees the string of a raw object, but not the object, which is borrowed. */
void freeStringObject(robj *o);

/* Takes the only reference to `o`, and returns `o`, now never freed and safe to read on any
 * thread. */
robj *makeObjectShared(robj *o);

/* Stamps `o` with the LRU clock, or the time and first count of LFU, as the eviction policy
 * says. A shared object is left alone. `o` is borrowed. */
void initObjectLRUOrLFU(robj *o);

/* Takes a reference to `o`, and returns one to the same value in its smallest encoding: a shared
 * integer, an int or an embstr. An object with other references is returned as it is. */
SDS_MUST_USE robj *tryObjectEncoding(robj *o);

/* `tryObjectEncoding` that calls `trimStringObjectIfNeeded` only if `trim` is not 0. Takes a
 * reference and returns one. */
SDS_MUST_USE robj *tryObjectEncodingEx(robj *o, int trim);

/* Frees a raw string's spare room if it is over 10% of the length, and the string has 32 KiB or
 * `any_length` is not 0. `o->ptr` may change. `o` is borrowed. */
void trimStringObjectIfNeeded(robj *o, int any_length);

/* Returns the value as raw or embstr: `o` again, or a new object for an int. The caller owns one
 * reference to the result, and keeps its own to `o`. */
robj *getDecodedObject(robj *o);

/* Returns the name that OBJECT ENCODING gives. It is static: nobody frees or changes it. */
char *strEncoding(int encoding);

/* Sets the process's eviction policy, one of the MAXMEMORY policies; it starts as
 * MAXMEMORY_NO_EVICTION. It picks the stamp of `initObjectLRUOrLFU`. With a `maxmemory` other
 * than 0, an LRU or LFU policy also stops values from sharing integers. Nothing is ever evicted. */
void robjSetEvictionPolicy(unsigned long long maxmemory, int policy);

/* Takes a reference to `o`, and returns the only reference to a raw object of the same value,
 * whose `ptr` may be changed and grown. That is `o` itself if it is already raw and unshared. */
SDS_MUST_USE robj *robjUnshareString(robj *o);

/* ---- Reading and comparing ---- */

/* Returns the length of the value as text. `o` is borrowed. */
size_t stringObjectLen(robj *o);

/* Orders two values by their bytes, ints as text. Both are borrowed. */
int compareStringObjects(const robj *a, const robj *b);

/* Orders two values with `strcoll`, each up to its first NUL. Both are borrowed. */
int collateStringObjects(const robj *a, const robj *b);

/* Collates if `flags` has REDIS_COMPARE_COLL, and otherwise compares. Both are borrowed. */
int compareStringObjectsWithFlags(const robj *a, const robj *b, int flags);

/* Returns 1 if two values are the same text, else 0. Both are borrowed. */
int equalStringObjects(robj *a, robj *b);

/* `string2ll` on `s`, which is borrowed. Returns C_OK or C_ERR. `value` may be NULL. */
int isSdsRepresentableAsLongLong(SDS_IN s, long long *value);

/* `string2ll` on the value of `o`, which is borrowed. Returns C_OK or C_ERR. `value` may be
 * NULL. */
int isObjectRepresentableAsLongLong(robj *o, long long *value);

/* `isObjectRepresentableAsLongLong` for which a NULL object is 0. `o` is borrowed. */
int getLongLongFromObject(robj *o, long long *target);

/* `string2d` on the value of `o`, which is borrowed; NULL is 0. Returns C_OK and sets `*target`,
 * or returns C_ERR. */
int getDoubleFromObject(const robj *o, double *target);

/* `getDoubleFromObject` with `string2ld`. `o` is borrowed. */
int getLongDoubleFromObject(robj *o, long double *target);

/* Returns `o->type`, such as OBJ_STRING. `o` is borrowed. */
int robjType(const robj *o);

/* Returns `o->encoding`, such as OBJ_ENCODING_INT. `o` is borrowed. */
int robjEncoding(const robj *o);

/* Returns `o->lru`, the stamp of `initObjectLRUOrLFU`. `o` is borrowed. */
unsigned int robjStamp(const robj *o);

/* Returns `o->refcount`, which is OBJ_SHARED_REFCOUNT if it is shared. `o` is borrowed. */
int robjRefCount(const robj *o);

/* Returns the value of a string object as terminated text, and sets `*len` unless that is NULL.
 * An int is written to `digits`, which has room for LONG_STR_SIZE bytes. Any other value is lent
 * until `o` is changed or released. It does not allocate, and `o` is borrowed. */
const char *robjBytes(const robj *o, char *digits, size_t *len);

/* ---- Numbers and text ---- */

/* Writes `value` in decimal and a terminator to the caller's buffer. Returns the length, or 0 if
 * it does not fit. */
int ll2string(char *buffer, size_t size, long long value);

/* `ll2string` for an unsigned value. The buffer is the caller's. */
int ull2string(char *buffer, size_t size, unsigned long long value);

/* Reads `len` of the caller's bytes as an integer in the form that `ll2string` writes: no `+`,
 * `-0`, space or leading zero. Returns 1 and sets `*value`, which may be NULL, or returns 0. */
int string2ll(const char *text, size_t len, long long *value);

/* `string2ll` for a `long`. The bytes are borrowed. */
int string2l(const char *text, size_t len, long *value);

/* Returns the number of decimal digits in `value`. */
uint32_t digits10(uint64_t value);

/* Returns the number of decimal digits in `value`, and one more if it is negative. */
uint32_t sdigits10(int64_t value);

/* Writes `value` and a terminator to the caller's buffer, as Redis writes a score: in few
 * digits, which `string2d` reads back as the same value. Returns the length. 32 bytes always do.
 * In too few, a zero, an infinity or a NaN is cut short as by `snprintf`, and other values give
 * 0. */
int d2string(char *buffer, size_t size, double value);

/* Reads the caller's `len` bytes, which need no terminator, with the grammar of `strtod`, and
 * sets `*value`. Returns 0 for a leading space, bytes left over, NaN, overflow and underflow to
 * zero, and otherwise 1. A text of 512 bytes or more is copied to the heap, and refused if that
 * fails. */
int string2d(const char *text, size_t len, double *value);

/* `string2d` for a `long double`. The caller's bytes are fewer than MAX_LONG_DOUBLE_CHARS.
 * `*value` may be NULL, and is set only when 1 is returned. */
int string2ld(const char *text, size_t len, long double *value);

/* A program that has a server's util.h includes that first. */
#if !defined(__REDIS_UTIL_H) && !defined(VALKEY_UTIL_H)
typedef enum {
    LD_STR_AUTO,  /* 17 significant digits */
    LD_STR_HUMAN, /* no exponent, and up to 17 decimals */
    LD_STR_HEX    /* hexadecimal, and exact */
} ld2string_mode;
#endif

/* Writes `value` and a terminator to the caller's buffer. Returns the length, or 0 if it does
 * not fit. */
int ld2string(char *buffer, size_t size, long double value, ld2string_mode mode);

/* Returns 1 if the pattern matches all of the text, as in Redis's KEYS, and otherwise 0. `*` is
 * any bytes, `?` one byte, `[a-c]` and `[^a-c]` one of a class, and `\` takes the next byte as
 * it is. Only the empty pattern matches empty text. The bytes are borrowed. */
int stringmatchlen(const char *pattern,
                   int pattern_len,
                   const char *text,
                   int text_len,
                   int ignore_case);

/* `stringmatchlen` for C strings, which are borrowed. */
int stringmatch(const char *pattern, const char *text, int ignore_case);

#if SDS_SANITIZER_
#define SDS_CHECK_ROBJ_H_
#include "sds_checks.h"
#endif

#if defined(__GNUC__) && defined(SDS_PLAIN_NAMES)
#pragma GCC visibility pop
#endif
#ifdef __cplusplus
}
#endif

#endif
