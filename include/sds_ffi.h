/* sds-rs for FFIs and binding generators: plain prototypes that need no preprocessor.
 * SPDX-License-Identifier: BSD-3-Clause
 * Generated from the Rust source by `make headers`; do not edit.
 *
 * A tool that does not know size_t and ptrdiff_t needs <stddef.h> first. The rules at the top of the
 * other headers apply, and these comments use the names that C has there.
 *
 * - Each name is that of a symbol which only this library defines.
 * - A string and an object are handles. `sdsBytes` and `robjBytes` lend their bytes.
 * - A `const char *` is a terminated C string, and nothing else is.
 * - Functions that take a va_list, or a long double by value, are left out. */

typedef struct sdsString *sds;
typedef struct redisObject robj;

enum { C_OK = 0 };
enum { C_ERR = -1 };

/* Object types. Without a server, only strings can be freed. */
enum { OBJ_STRING = 0 };
enum { OBJ_LIST = 1 };
enum { OBJ_SET = 2 };
enum { OBJ_ZSET = 3 };
enum { OBJ_HASH = 4 };
enum { OBJ_MODULE = 5 };
enum { OBJ_STREAM = 6 };

/* Encodings. A string is RAW, INT or EMBSTR. */
enum { OBJ_ENCODING_RAW = 0 };
enum { OBJ_ENCODING_INT = 1 };
enum { OBJ_ENCODING_HT = 2 };
enum { OBJ_ENCODING_ZIPMAP = 3 };
enum { OBJ_ENCODING_LINKEDLIST = 4 };
enum { OBJ_ENCODING_ZIPLIST = 5 };
enum { OBJ_ENCODING_INTSET = 6 };
enum { OBJ_ENCODING_SKIPLIST = 7 };
enum { OBJ_ENCODING_EMBSTR = 8 };
enum { OBJ_ENCODING_QUICKLIST = 9 };
enum { OBJ_ENCODING_STREAM = 10 };
enum { OBJ_ENCODING_LISTPACK = 11 };
enum { OBJ_ENCODING_EMBSTR_SIZE_LIMIT = 44 };

/* The integers below this have a shared object each. */
enum { OBJ_SHARED_INTEGERS = 10000 };

/* The refcount of an object that is never freed. */
enum { OBJ_SHARED_REFCOUNT = 2147483647 };

/* The refcount of an object on the stack. */
enum { OBJ_STATIC_REFCOUNT = 2147483646 };
enum { OBJ_FIRST_SPECIAL_REFCOUNT = 2147483646 };

/* The `lru` field holds seconds, or under LFU 16 bits of minutes above an 8-bit counter. */
enum { LRU_BITS = 24 };
enum { LRU_CLOCK_MAX = 16777215 };
enum { LRU_CLOCK_RESOLUTION = 1000 };
enum { LFU_INIT_VAL = 5 };

/* Eviction policies, and the flags in their low byte. */
enum { MAXMEMORY_FLAG_LRU = 1 };
enum { MAXMEMORY_FLAG_LFU = 2 };
enum { MAXMEMORY_FLAG_ALLKEYS = 4 };
enum { MAXMEMORY_FLAG_NO_SHARED_INTEGERS = 3 };
enum { MAXMEMORY_VOLATILE_LRU = 1 };
enum { MAXMEMORY_VOLATILE_LFU = 258 };
enum { MAXMEMORY_VOLATILE_TTL = 512 };
enum { MAXMEMORY_VOLATILE_RANDOM = 768 };
enum { MAXMEMORY_ALLKEYS_LRU = 1029 };
enum { MAXMEMORY_ALLKEYS_LFU = 1286 };
enum { MAXMEMORY_ALLKEYS_RANDOM = 1540 };
enum { MAXMEMORY_NO_EVICTION = 1792 };

/* An integer as a shared object if there is one, as an int of its own, or as text. */
enum { LL2STROBJ_AUTO = 0 };
enum { LL2STROBJ_NO_SHARED = 1 };
enum { LL2STROBJ_NO_INT_ENC = 2 };
enum { REDIS_COMPARE_BINARY = 1 };
enum { REDIS_COMPARE_COLL = 2 };

/* Buffer sizes that hold any integer and any `long double`, with the terminator. */
enum { LONG_STR_SIZE = 21 };
enum { MAX_LONG_DOUBLE_CHARS = 5120 };

/* Returns the length. `s` is borrowed. */
size_t sdsrs_sdslen(sds s);

/* Returns the spare room. `s` is borrowed. */
size_t sdsrs_sdsavail(sds s);

/* Returns the capacity: the length and the spare room. `s` is borrowed. */
size_t sdsrs_sdsalloc(sds s);

/* Records a length, with no check and no terminator. `s` is borrowed. */
void sdsrs_sdssetlen(sds s, size_t len);

/* Adds to the length, with no check and no terminator. `s` is borrowed. */
void sdsrs_sdsinclen(sds s, size_t count);

/* Records a capacity, with no check. `s` is borrowed. */
void sdsrs_sdssetalloc(sds s, size_t capacity);

/* Returns the address of the first byte, which is that of `s`. `sdslen` bytes and a NUL are
 * there, until `s` moves or is freed. */
unsigned char *sdsrs_sdsBytes(sds s);

/* Pass it as a constructor's `init` to leave the new bytes unwritten. */
extern const void *sdsrs_SDS_NOINIT;

/* Returns a new string of `len` bytes copied from `init`, or NULL. A NULL `init` gives zeros.
 * The caller owns the string. */
sds sdsrs_sdsnewlen(const void *init, size_t len);

/* `sdsnewlen` that never runs the out-of-memory handler. The caller owns the string. */
sds sdsrs_sdstrynewlen(const void *init, size_t len);

/* `sdstrynewlen` if `quiet` is not 0, else `sdsnewlen`. The caller owns the string. */
sds sdsrs__sdsnewlen(const void *init, size_t len, int quiet);

/* Returns a new copy of a C string, or NULL. A NULL `init` is empty. The caller owns the copy. */
sds sdsrs_sdsnew(const char *init);

/* Returns a new empty string, or NULL. The caller owns it. */
sds sdsrs_sdsempty(void);

/* Returns a new copy of `s`, or NULL. The caller owns both. */
sds sdsrs_sdsdup(sds s);

/* Returns a new string with `value` in decimal, or NULL. The caller owns it. */
sds sdsrs_sdsfromlonglong(long long value);

/* Takes `s` and frees it. NULL is allowed. */
void sdsrs_sdsfree(sds s);

/* Appends `len` bytes copied from `t`. Takes `s` and returns it, or NULL. */
sds sdsrs_sdscatlen(sds s, const void *t, size_t len);

/* Appends a copy of the C string `t`. Takes `s` and returns it, or NULL. */
sds sdsrs_sdscat(sds s, const char *t);

/* Appends a copy of `t`, which is borrowed and may be `s`. Takes `s` and returns it, or NULL. */
sds sdsrs_sdscatsds(sds s, sds t);

/* Replaces the contents with `len` bytes copied from `t`. Takes `s` and returns it, or NULL. */
sds sdsrs_sdscpylen(sds s, const void *t, size_t len);

/* Replaces the contents with a copy of the C string `t`. Takes `s` and returns it, or NULL. */
sds sdsrs_sdscpy(sds s, const char *t);

/* Appends zeros until `s` is at least `len` bytes long. Takes `s` and returns it, or NULL. */
sds sdsrs_sdsgrowzero(sds s, size_t len);

/* Appends `len` bytes from `p` between double quotes, with all that is not printable ASCII
 * escaped. `sdssplitargs` reads the result back. Takes `s` and returns it, or NULL. */
sds sdsrs_sdscatrepr(sds s, const void *p, size_t len);

/* Appends what `printf` would write. Takes `s` and returns it, or NULL, also if `printf` would
 * fail. */
sds sdsrs_sdscatprintf(sds s, const char *format, ...);

/* Appends a format in which %s is a C string, %S an sds, %i an int, %I a long long, and %u and
 * %U their unsigned forms. After any other %, the next byte stands for itself. Takes `s` and
 * returns it, or NULL. */
sds sdsrs_sdscatfmt(sds s, const char *format, ...);

/* Empties `s` in place and keeps its capacity. It is borrowed. */
void sdsrs_sdsclear(sds s);

/* Sets the length of `s` to that of the C string in it. It is borrowed. */
void sdsrs_sdsupdatelen(sds s);

/* Removes the bytes of the C string `set`, and NULs, from both ends in place. Returns `s`, which
 * has not moved and is borrowed. */
sds sdsrs_sdstrim(sds s, const char *set);

/* Keeps up to `len` bytes from `start`, in place. `s` is borrowed. */
void sdsrs_sdssubstr(sds s, size_t start, size_t len);

/* Keeps the bytes from `start` to `end` inclusive, in place; -1 is the last byte. An index
 * before the first byte leaves nothing. `s` is borrowed. */
void sdsrs_sdsrange(sds s, ptrdiff_t start, ptrdiff_t end);

/* Makes ASCII letters lower case, in place. `s` is borrowed. */
void sdsrs_sdstolower(sds s);

/* Makes ASCII letters upper case, in place. `s` is borrowed. */
void sdsrs_sdstoupper(sds s);

/* Replaces each of the `count` bytes of `from` by the byte of `to` at the same index, in place;
 * the first match counts. Returns `s`, which has not moved and is borrowed. */
sds sdsrs_sdsmapchars(sds s, const void *from, const void *to, size_t count);

/* Orders two strings as `memcmp` does, the shorter first if one begins with the other. Both are
 * borrowed. */
int sdsrs_sdscmp(sds a, sds b);

/* Returns 1 if `s` holds a space or a byte that `sdscatrepr` escapes, else 0. It is borrowed. */
int sdsrs_sdsneedsrepr(sds s);

/* Returns the value of a template's variable as a new string, which the library then owns, or
 * NULL to fail. `variable` is only lent. */
typedef sds (*sdstemplate_callback_t)(sds variable, void *arg);

/* Splits `len` bytes at each separator into `*count` new strings, empty ones included. Returns
 * NULL and a count of 0 for no input, no separator, more than INT_MAX parts or a failed
 * allocation; errno is ENOMEM for that, and otherwise EINVAL. The caller owns the array, and
 * frees it with `sdsfreesplitres`. */
sds *sdsrs_sdssplitlen(const void *text,
                       ptrdiff_t len,
                       const void *separator,
                       int separator_len,
                       int *count);

/* Splits a line into `*count` arguments, with the quotes and escapes of redis-cli. A blank line
 * gives an empty array. Returns NULL and a count of 0 for bad quoting, more than INT_MAX
 * arguments or a failed allocation, with errno as for `sdssplitlen`. The caller owns the array,
 * and frees it with `sdsfreesplitres`. */
sds *sdsrs_sdssplitargs(const char *line, int *count);

/* Takes an array and its `count` strings, and frees them. The array or any string may be NULL. */
void sdsrs_sdsfreesplitres(sds *strings, int count);

/* Returns the C strings with `separator` between them as a new string, or NULL. The caller owns
 * it, and keeps the arguments. */
sds sdsrs_sdsjoin(const char **parts, int count, const char *separator);

/* Returns the strings with `separator` between them as a new string, or NULL. The caller owns
 * it, and keeps the arguments. */
sds sdsrs_sdsjoinsds(sds *parts, int count, const void *separator, size_t separator_len);

/* Returns `text` as a new string with each `{name}` replaced by the callback's value up to its
 * first NUL, and `{{` by a brace. NULL if a brace is left open (errno is EINVAL), an allocation
 * fails (ENOMEM) or the callback does (errno is as it left it). The caller owns the result. */
sds sdsrs_sdstemplate(const char *text, sdstemplate_callback_t callback, void *arg);

/* The `sdssplitlen` that gives an empty array for no input, and not NULL. The caller owns the
 * array, and frees it with `sdsfreesplitres`. */
sds *sdsrs_sdsSplitLenAllowEmpty(const void *text,
                                 ptrdiff_t len,
                                 const void *separator,
                                 int separator_len,
                                 int *count);

/* Makes room for `count` more bytes. If it must grow, it asks for twice the needed length, or
 * for 1 MiB more from 1 MiB on. Takes `s` and returns it, or NULL. */
sds sdsrs_sdsMakeRoomFor(sds s, size_t count);

/* Makes room for `count` more bytes, and asks for no more. Takes `s` and returns it, or NULL. */
sds sdsrs_sdsMakeRoomForNonGreedy(sds s, size_t count);

/* `sdsMakeRoomFor` if `greedy` is 1, else the other form. Takes `s` and returns it, or NULL. */
sds sdsrs__sdsMakeRoomFor(sds s, size_t count, int greedy);

/* Adds `change` to the length and writes the terminator, after the caller has filled spare room
 * or to drop bytes. Aborts if the length would be below zero or past the capacity. SDS_TYPE_5
 * records no capacity, so there it may regrow only as far as it once reached. `s` is borrowed. */
void sdsrs_sdsIncrLen(sds s, ptrdiff_t change);

/* Frees the spare room. With `would_regrow` the header stays one that can record some. Takes `s`
 * and returns it, or NULL. */
sds sdsrs_sdsRemoveFreeSpace(sds s, int would_regrow);

/* Sets the capacity to `size`, and cuts the string if it is longer. `would_regrow` is as for
 * `sdsRemoveFreeSpace`. Takes `s` and returns it, or NULL. */
sds sdsrs_sdsResize(sds s, size_t size, int would_regrow);

/* Returns the size of the header, the capacity and the terminator. `s` is borrowed. */
size_t sdsrs_sdsAllocSize(sds s);

/* Returns where the header starts. The block still belongs to `s`. */
void *sdsrs_sdsAllocPtr(sds s);

/* Allocates from the strings' heap, aligned to 8 bytes, or returns NULL. The caller owns the
 * block, and frees it with `sds_free`. */
void *sdsrs_sds_malloc(size_t size);

/* Takes a block of `sds_malloc`, or NULL, and returns it resized. Size 0 frees it and returns
 * NULL. Otherwise NULL is a failure, and the block is left as it was. */
void *sdsrs_sds_realloc(void *block, size_t size);

/* Takes a block of `sds_malloc` and frees it. NULL is allowed. */
void sdsrs_sds_free(void *block);

/* Writes a string of `len` bytes from `init`, as for `sdsnewlen`, into the caller's `size`
 * bytes, and returns it. `kind` is its SDS_TYPE. It can be neither grown nor freed. Aborts if
 * the string does not fit, or the header cannot record the rest of the room. */
sds sdsrs_sdsnewplacement(void *room,
                          size_t size,
                          unsigned char kind,
                          const void *init,
                          size_t len);

/* Valkey's name for `sdsnewplacement`. */
sds sdsrs_sdswrite(void *room, size_t size, unsigned char kind, const void *init, size_t len);

/* Returns the SDS_TYPE that Redis 8 and Valkey give a string of `len` bytes. */
unsigned char sdsrs_sdsReqType(size_t len);

/* Returns the size of the header that an SDS_TYPE or a flags byte describes. */
int sdsrs_sdsHdrSize(unsigned char flags);

/* `sdsfree` with the type of a container's destructor. */
void sdsrs_sdsfreegeneric(sds s);

/* Valkey's name for `sdsfreegeneric`. */
void sdsrs_sdsfreeVoid(sds s);

/* `sdsfree` that sets `*usable` to the size of the block, unless either is NULL. */
void sdsrs_sdsfreeusable(sds s, size_t *usable);

/* `sdssplitargs` on at most `len` bytes, which need no terminator. */
sds *sdsrs_sdsnsplitargs(const void *line, size_t len, int *count);

/* The one-argument `sdsRemoveFreeSpace`. Takes `s` and returns it, or NULL. */
sds sdsrs_sdsAntirezRemoveFreeSpace(sds s);

/* The `sdsrange` in which an index before the first byte means the first byte. `s` is borrowed. */
void sdsrs_sdsAntirezRange(sds s, ptrdiff_t start, ptrdiff_t end);

/* Writes `value` in decimal and a terminator to the caller's 21 bytes. Returns the length. */
int sdsrs_sdsll2str(void *buffer, long long value);

/* `sdsll2str` for an unsigned value. The buffer is the caller's. */
int sdsrs_sdsull2str(void *buffer, unsigned long long value);

/* Returns the version of the library that is running, in the form of SDS_VERSION. It is static. */
const char *sdsrs_sdsVersion(void);

/* Makes the library allocate with the caller's functions, which must stay valid and align blocks
 * to 8 bytes. `usable_size_fn` may be NULL; strings then have no more capacity than they ask
 * for. Returns 0, or -1 and changes nothing if another function is NULL, an allocator is already
 * installed, or the library has already allocated. If another sds comes first in the process, as
 * hiredis's may, and frees with another function, the next allocation aborts with a message. */
int sdsrs_sdsSetAllocator(void *(*malloc_fn)(size_t size),
                          void *(*realloc_fn)(void *block, size_t size),
                          void (*free_fn)(void *block),
                          size_t (*usable_size_fn)(void *block));

/* Has the caller's `handler` called with the size of each failed allocation, except in the `try`
 * functions. It may end the process; if it returns, the call fails as it would have without it.
 * It can be replaced at any time, and NULL removes it. */
void sdsrs_sdsSetOomHandler(void (*handler)(size_t size));

/* Returns the heap's free pages to the system at once, as far as the allocator can be asked:
 * that is glibc's, or the built-in jemalloc. Each other thread may keep a few for its cache. */
void sdsrs_sdsReleaseMemory(void);

/* Asks for strings from `malloc` with exact capacities, as antirez/sds has them. SDS_ANTIREZ
 * calls it before `main`. It does nothing once the library has allocated, and yields to
 * `sdsSetAllocator`. */
void sdsrs_sdsAntirezUseMalloc(void);

/* Returns a raw object of the given type that takes over `ptr`: for OBJ_STRING, an sds or NULL.
 * The caller owns one reference. */
robj *sdsrs_createObject(int object_type, sds ptr);

/* Returns an object with a copy of `len` bytes: embstr up to 44, raw above. `init` may be NULL
 * for zeros, or SDS_NOINIT. The caller owns one reference. */
robj *sdsrs_createStringObject(const void *init, size_t len);

/* `createStringObject`, always raw. The caller owns one reference. */
robj *sdsrs_createRawStringObject(const void *init, size_t len);

/* `createStringObject`, but embstr up to the 255 bytes that its header can record. The caller
 * owns one reference. */
robj *sdsrs_createEmbeddedStringObject(const void *init, size_t len);

/* `createStringObject` that returns NULL when memory runs out. The caller owns one reference. */
robj *sdsrs_tryCreateStringObject(const void *init, size_t len);

/* `createRawStringObject` that returns NULL when memory runs out. The caller owns one reference. */
robj *sdsrs_tryCreateRawStringObject(const void *init, size_t len);

/* Returns an int object, the shared one for 0 to 9999 whatever the eviction policy. The caller
 * owns one reference. */
robj *sdsrs_createStringObjectFromLongLong(long long value);

/* Returns an int object, shared only if the eviction policy allows it. The caller owns one
 * reference. */
robj *sdsrs_createStringObjectFromLongLongForValue(long long value);

/* Returns an embstr with `value` in decimal. The caller owns one reference. */
robj *sdsrs_createStringObjectFromLongLongWithSds(long long value);

/* Returns an object for `value` as one of the LL2STROBJ options says. The caller owns one
 * reference. */
robj *sdsrs_createStringObjectFromLongLongWithOptions(long long value, int option);

/* Returns an unshared object with the value and encoding of `o`, which is borrowed. The caller
 * owns one reference. */
robj *sdsrs_dupStringObject(const robj *o);

/* Adds a reference to `o`, which the caller owns. Aborts for an object on the stack. */
void sdsrs_incrRefCount(robj *o);

/* Takes one reference, and frees the object with the last. Aborts if there is none left. */
void sdsrs_decrRefCount(robj *o);

/* `decrRefCount` with the type of a container's destructor. Takes one reference. */
void sdsrs_decrRefCountVoid(robj *o);

/* Frees the string of a raw object, but not the object, which is borrowed. */
void sdsrs_freeStringObject(robj *o);

/* Takes the only reference to `o`, and returns `o`, now never freed and safe to read on any
 * thread. */
robj *sdsrs_makeObjectShared(robj *o);

/* Stamps `o` with the LRU clock, or the time and first count of LFU, as the eviction policy
 * says. A shared object is left alone. `o` is borrowed. */
void sdsrs_initObjectLRUOrLFU(robj *o);

/* Takes a reference to `o`, and returns one to the same value in its smallest encoding: a shared
 * integer, an int or an embstr. An object with other references is returned as it is. */
robj *sdsrs_tryObjectEncoding(robj *o);

/* `tryObjectEncoding` that calls `trimStringObjectIfNeeded` only if `trim` is not 0. Takes a
 * reference and returns one. */
robj *sdsrs_tryObjectEncodingEx(robj *o, int trim);

/* Frees a raw string's spare room if it is over 10% of the length, and the string has 32 KiB or
 * `any_length` is not 0. `o->ptr` may change. `o` is borrowed. */
void sdsrs_trimStringObjectIfNeeded(robj *o, int any_length);

/* Returns the value as raw or embstr: `o` again, or a new object for an int. The caller owns one
 * reference to the result, and keeps its own to `o`. */
robj *sdsrs_getDecodedObject(robj *o);

/* Returns the name that OBJECT ENCODING gives. It is static: nobody frees or changes it. */
const char *sdsrs_strEncoding(int encoding);

/* Sets the process's eviction policy, one of the MAXMEMORY policies; it starts as
 * MAXMEMORY_NO_EVICTION. It picks the stamp of `initObjectLRUOrLFU`. With a `maxmemory` other
 * than 0, an LRU or LFU policy also stops values from sharing integers. Nothing is ever evicted. */
void sdsrs_robjSetEvictionPolicy(unsigned long long maxmemory, int policy);

/* Takes a reference to `o`, and returns the only reference to a raw object of the same value,
 * whose `ptr` may be changed and grown. That is `o` itself if it is already raw and unshared. */
robj *sdsrs_robjUnshareString(robj *o);

/* Returns the length of the value as text. `o` is borrowed. */
size_t sdsrs_stringObjectLen(robj *o);

/* Orders two values by their bytes, ints as text. Both are borrowed. */
int sdsrs_compareStringObjects(const robj *a, const robj *b);

/* Orders two values with `strcoll`, each up to its first NUL. Both are borrowed. */
int sdsrs_collateStringObjects(const robj *a, const robj *b);

/* Collates if `flags` has REDIS_COMPARE_COLL, and otherwise compares. Both are borrowed. */
int sdsrs_compareStringObjectsWithFlags(const robj *a, const robj *b, int flags);

/* Returns 1 if two values are the same text, else 0. Both are borrowed. */
int sdsrs_equalStringObjects(robj *a, robj *b);

/* `string2ll` on `s`, which is borrowed. Returns C_OK or C_ERR. `value` may be NULL. */
int sdsrs_isSdsRepresentableAsLongLong(sds s, long long *value);

/* `string2ll` on the value of `o`, which is borrowed. Returns C_OK or C_ERR. `value` may be
 * NULL. */
int sdsrs_isObjectRepresentableAsLongLong(robj *o, long long *value);

/* `isObjectRepresentableAsLongLong` for which a NULL object is 0. `o` is borrowed. */
int sdsrs_getLongLongFromObject(robj *o, long long *target);

/* `string2d` on the value of `o`, which is borrowed; NULL is 0. Returns C_OK and sets `*target`,
 * or returns C_ERR. */
int sdsrs_getDoubleFromObject(const robj *o, double *target);

/* `getDoubleFromObject` with `string2ld`. `o` is borrowed. */
int sdsrs_getLongDoubleFromObject(robj *o, long double *target);

/* Returns `o->type`, such as OBJ_STRING. `o` is borrowed. */
int sdsrs_robjType(const robj *o);

/* Returns `o->encoding`, such as OBJ_ENCODING_INT. `o` is borrowed. */
int sdsrs_robjEncoding(const robj *o);

/* Returns `o->lru`, the stamp of `initObjectLRUOrLFU`. `o` is borrowed. */
unsigned int sdsrs_robjStamp(const robj *o);

/* Returns `o->refcount`, which is OBJ_SHARED_REFCOUNT if it is shared. `o` is borrowed. */
int sdsrs_robjRefCount(const robj *o);

/* Returns the value of a string object as terminated text, and sets `*len` unless that is NULL.
 * An int is written to `digits`, which has room for LONG_STR_SIZE bytes. Any other value is lent
 * until `o` is changed or released. It does not allocate, and `o` is borrowed. */
const unsigned char *sdsrs_robjBytes(const robj *o, void *digits, size_t *len);

/* Writes `value` in decimal and a terminator to the caller's buffer. Returns the length, or 0 if
 * it does not fit. */
int sdsrs_ll2string(void *buffer, size_t size, long long value);

/* `ll2string` for an unsigned value. The buffer is the caller's. */
int sdsrs_ull2string(void *buffer, size_t size, unsigned long long value);

/* Reads `len` of the caller's bytes as an integer in the form that `ll2string` writes: no `+`,
 * `-0`, space or leading zero. Returns 1 and sets `*value`, which may be NULL, or returns 0. */
int sdsrs_string2ll(const void *text, size_t len, long long *value);

/* `string2ll` for a `long`. The bytes are borrowed. */
int sdsrs_string2l(const void *text, size_t len, long *value);

/* Returns the number of decimal digits in `value`. */
unsigned int sdsrs_digits10(unsigned long long value);

/* Returns the number of decimal digits in `value`, and one more if it is negative. */
unsigned int sdsrs_sdigits10(long long value);

/* Writes `value` and a terminator to the caller's buffer, as Redis writes a score: in few
 * digits, which `string2d` reads back as the same value. Returns the length. 32 bytes always do.
 * In too few, a zero, an infinity or a NaN is cut short as by `snprintf`, and other values give
 * 0. */
int sdsrs_d2string(void *buffer, size_t size, double value);

/* Reads the caller's `len` bytes, which need no terminator, with the grammar of `strtod`, and
 * sets `*value`. Returns 0 for a leading space, bytes left over, NaN, overflow and underflow to
 * zero, and otherwise 1. A text of 512 bytes or more is copied to the heap, and refused if that
 * fails. */
int sdsrs_string2d(const void *text, size_t len, double *value);

/* `string2d` for a `long double`. The caller's bytes are fewer than MAX_LONG_DOUBLE_CHARS.
 * `*value` may be NULL, and is set only when 1 is returned. */
int sdsrs_string2ld(const void *text, size_t len, long double *value);

/* Returns 1 if the pattern matches all of the text, as in Redis's KEYS, and otherwise 0. `*` is
 * any bytes, `?` one byte, `[a-c]` and `[^a-c]` one of a class, and `\` takes the next byte as
 * it is. Only the empty pattern matches empty text. The bytes are borrowed. */
int sdsrs_stringmatchlen(const void *pattern,
                         int pattern_len,
                         const void *text,
                         int text_len,
                         int ignore_case);

/* `stringmatchlen` for C strings, which are borrowed. */
int sdsrs_stringmatch(const char *pattern, const char *text, int ignore_case);

enum { ROBJ_OK = 0 };

/* The value or the increment is not a number of the kind that the command needs. */
enum { ROBJ_NOT_A_NUMBER = -1 };

/* The sum is not a `long long`, or is not finite. */
enum { ROBJ_OVERFLOW = -2 };

/* The value would be longer than ROBJ_MAX_LEN. */
enum { ROBJ_TOO_LONG = -3 };

/* An allocation failed, and the out-of-memory handler returned. */
enum { ROBJ_NO_MEMORY = -4 };

/* The object is not a string object. */
enum { ROBJ_WRONG_TYPE = -5 };

/* The offset is negative. */
enum { ROBJ_BAD_OFFSET = -6 };

/* Redis's default `proto-max-bulk-len`. */
enum { ROBJ_MAX_LEN = 536870912 };

/* APPEND: adds the `len` bytes at `t`. A value that exists becomes raw, and a new one is encoded
 * as by `tryObjectEncoding`. `stringObjectLen` gives the reply. */
int sdsrs_robjAppend(robj **o, const void *t, size_t len);

/* SETRANGE: writes the `len` bytes at `t` at `offset`, after zeros if the value is shorter than
 * that. The value becomes raw. With no bytes nothing changes, and a NULL `*o` stays NULL. */
int sdsrs_robjSetRange(robj **o, long long offset, const void *t, size_t len);

/* GETRANGE: sets `*range` to a new string, which the caller owns, with the bytes from `start` to
 * `end` inclusive. -1 is the last byte, and an index before the first byte means the first. */
int sdsrs_robjGetRange(const robj *o, long long start, long long end, sds *range);

/* INCRBY: adds to a value that `string2ll` accepts, and sets `*sum` unless that is NULL. The
 * value becomes an int, shared if the eviction policy allows it. */
int sdsrs_robjIncrBy(robj **o, long long increment, long long *sum);

/* INCRBYFLOAT: adds the number that the `len` bytes at `t` spell, as a `long double`. The value
 * becomes the sum as text, which is the reply. */
int sdsrs_robjIncrByFloat(robj **o, const void *t, size_t len);

/* MEMORY USAGE, less the key and its entry: sets `*size` to the bytes that the value holds. */
int sdsrs_robjMemoryUsage(const robj *o, size_t *size);

/* Returns the index of the first occurrence of the `len` bytes at `t` that starts at `from` or
 * later, or -1. An empty `t` is found at `from`, unless that is past the end. */
ptrdiff_t sdsrs_sdsFind(sds s, size_t from, const void *t, size_t len);

/* Returns the index of the last occurrence of the `len` bytes at `t` within the first `end`
 * bytes of `s`, or -1. An `end` of SIZE_MAX means all of `s`. An empty `t` is found at the end
 * of those bytes. */
ptrdiff_t sdsrs_sdsFindLast(sds s, size_t end, const void *t, size_t len);

/* Returns 1 if `s` begins with the `len` bytes at `t`, else 0. */
int sdsrs_sdsStartsWith(sds s, const void *t, size_t len);

/* Returns 1 if `s` ends with the `len` bytes at `t`, else 0. */
int sdsrs_sdsEndsWith(sds s, const void *t, size_t len);

/* Returns 1 if `s` holds just the `len` bytes at `t`, else 0. */
int sdsrs_sdsEquals(sds s, const void *t, size_t len);

/* `sdsStartsWith`, but an ASCII letter matches in either case, whatever the locale. */
int sdsrs_sdsStartsWithIgnoreCase(sds s, const void *t, size_t len);

/* `sdsEndsWith`, but an ASCII letter matches in either case, whatever the locale. */
int sdsrs_sdsEndsWithIgnoreCase(sds s, const void *t, size_t len);

/* `sdsEquals`, but an ASCII letter matches in either case, whatever the locale. */
int sdsrs_sdsEqualsIgnoreCase(sds s, const void *t, size_t len);

/* Returns 1 if `s` is UTF-8, else 0. NULs are allowed. Overlong forms, surrogates, values above
 * U+10FFFF and a sequence that is cut short are not. */
int sdsrs_sdsIsUtf8(sds s);

/* Replaces every occurrence of `from` by `to`, from left to right. What is put in is not
 * searched again, and an empty `from` changes nothing. Takes `s` and returns it, or NULL. */
sds sdsrs_sdsReplace(sds s, const void *from, size_t from_len, const void *to, size_t to_len);

/* Removes up to `removed` bytes from `start`, and puts the `len` bytes at `t` there. A `start`
 * past the end means the end. Takes `s` and returns it, or NULL. */
sds sdsrs_sdsSplice(sds s, size_t start, size_t removed, const void *t, size_t len);

/* Appends `byte`, converted to an unsigned char. Takes `s` and returns it, or NULL. */
sds sdsrs_sdsAppendByte(sds s, int byte);

/* Appends the `len` bytes at `t` as a JSON string, with its quotes. Only double quotes,
 * backslashes and bytes below 0x20 are escaped. The result is always valid JSON: each sequence
 * that is not UTF-8 becomes the escape of U+FFFD. Takes `s` and returns it, or NULL. */
sds sdsrs_sdsAppendJson(sds s, const void *t, size_t len);

/* Reading failed or memory ran out, and errno says which. The next call goes on from there. */
enum { SDS_READ_ERROR = -1 };

/* `limit` bytes have been appended, and more follow. The next call goes on from there. */
enum { SDS_READ_TOO_LONG = -2 };

/* Appends the next line to `*s`, which may move. The line keeps its newline, if it has one, and
 * that counts towards `limit`. Returns how many bytes this call appended, which is 0 at the end
 * of the stream, or else SDS_READ_ERROR or SDS_READ_TOO_LONG. */
ptrdiff_t sdsrs_sdsAppendLine(sds *s, void *stream, size_t limit);

/* `sdsAppendLine` for all that is left of the stream, which may be a pipe. */
ptrdiff_t sdsrs_sdsAppendFile(sds *s, void *stream, size_t limit);

/* Bytes that are borrowed, with no terminator. `ptr` may be NULL if `len` is 0. */
typedef struct sdsView {
    const unsigned char *ptr;
    size_t len;
} sdsView;

/* Returns a view of all of `s`, which is borrowed. */
sdsView sdsrs_sdsViewOf(sds s);

/* Returns a view of a C string, without its terminator. */
sdsView sdsrs_sdsViewOfCString(const char *text);

/* Returns up to `count` bytes of `view`, from `start`. A `start` past the end means the end. */
sdsView sdsrs_sdsViewRange(sdsView view, size_t start, size_t count);

/* Returns `view` without the bytes at either end that are among the `len` at `set`. Unlike
 * `sdstrim`, it keeps a NUL that is not in the set. */
sdsView sdsrs_sdsViewTrim(sdsView view, const void *set, size_t len);

/* Cuts the next field off `*rest`, with the separator of `len` bytes after it. Returns 0 when
 * none is left, which is when `rest->ptr` is NULL, or if `len` is 0. For a text that is not
 * empty, the fields are those that `sdssplitlen` gives. An empty text has one empty field. */
int sdsrs_sdsNextField(sdsView *rest, const void *separator, size_t len, sdsView *field);

/* Cuts the next line off `*rest`, and gives it without its LF or CRLF. The last line needs
 * neither, and any other CR is part of its line. Returns 0 when `*rest` is empty. */
int sdsrs_sdsNextLine(sdsView *rest, sdsView *line);

/* Skips the bytes that are among the `len` at `set`. Then cuts the run of other bytes off
 * `*rest`, with the one byte after it. A token is never empty: it returns 0 when none is left. */
int sdsrs_sdsNextToken(sdsView *rest, const void *set, size_t len, sdsView *token);

/* Cuts the `len` bytes at `t` off the start of `*view`. Returns 0 if it does not begin with
 * them. */
int sdsrs_sdsViewDropPrefix(sdsView *view, const void *t, size_t len);

/* Cuts the `len` bytes at `t` off the end of `*view`. Returns 0 if it does not end with them. */
int sdsrs_sdsViewDropSuffix(sdsView *view, const void *t, size_t len);

/* `sdsEquals` for a view. */
int sdsrs_sdsViewEquals(sdsView view, const void *t, size_t len);

/* `sdsFind` for a view. */
ptrdiff_t sdsrs_sdsViewFind(sdsView view, size_t from, const void *t, size_t len);
