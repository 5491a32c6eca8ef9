/* The same functions from two libraries in one process: ours, and a stock server's own.
 *
 * A harness is a shared object that `run` preloads into the server's binary. Its constructor does
 * the work and exits, so the server's main never starts and no port is opened. */
#ifndef API_H
#define API_H

#define SDS_ANTIREZ
#define SDS_ANTIREZ_ANY_HEAP
#include "robj.h"
#undef sdsrange
#undef sdsRemoveFreeSpace

#include <stdbool.h>

#include "../host/later.h"

#define API(X) \
    X(sdsnewlen) X(sdstrynewlen) X(sdsnew) X(sdsempty) X(sdsdup) X(sdsfree) X(sdsfromlonglong) \
    X(sdsgrowzero) X(sdscatlen) X(sdscat) X(sdscatsds) X(sdscpylen) X(sdscpy) X(sdsupdatelen) \
    X(sdsclear) X(sdscatprintf) X(sdscatvprintf) X(sdscatfmt) X(sdscatrepr) X(sdsneedsrepr) \
    X(sdstemplate) X(sdstrim) X(sdssubstr) X(sdsrange) X(sdscmp) X(sdstolower) X(sdstoupper) \
    X(sdsmapchars) X(sdssplitlen) X(sdssplitargs) X(sdsfreesplitres) X(sdsjoin) X(sdsjoinsds) \
    X(sdsMakeRoomFor) X(sdsMakeRoomForNonGreedy) X(sdsIncrLen) X(sdsRemoveFreeSpace) X(sdsResize) \
    X(sdsAllocSize) X(sdsAllocPtr) X(sds_malloc) X(sds_free) X(sdsll2str) X(sdsull2str) \
    X(sdswrite) X(sdsnewplacement) X(sdscopytobuffer) X(sdsnsplitargs) X(sdsfreeusable) \
    X(sdsReqType) X(sdsHdrSize) X(sds_rs_read_score) \
    X(ll2string) X(ull2string) X(string2ll) X(string2l) X(digits10) X(sdigits10) \
    X(string2d) X(string2ld) X(ld2string) X(d2string) X(stringmatchlen) X(stringmatch) \
    X(createObject) X(initObjectLRUOrLFU) X(incrRefCount) X(decrRefCount) X(dupStringObject) \
    X(createRawStringObject) X(createEmbeddedStringObject) X(createStringObject) \
    X(tryCreateRawStringObject) X(tryCreateStringObject) X(createStringObjectFromLongLong) \
    X(createStringObjectFromLongLongForValue) X(createStringObjectFromLongLongWithSds) \
    X(createStringObjectFromLongLongWithOptions) X(createStringObjectFromLongDouble) \
    X(tryObjectEncoding) X(tryObjectEncodingEx) X(trimStringObjectIfNeeded) X(getDecodedObject) \
    X(stringObjectLen) X(strEncoding) X(compareStringObjectsWithFlags) X(compareStringObjects) \
    X(collateStringObjects) X(equalStringObjects) X(isSdsRepresentableAsLongLong) \
    X(isObjectRepresentableAsLongLong) X(getLongLongFromObject) X(getDoubleFromObject) \
    X(getLongDoubleFromObject) X(robjSetEvictionPolicy) X(sdsSetAllocator) KEYED_API(X)

#define KEYED_API(X) \
    X(kvobjCreate) X(kvobjSet) X(kvobjSetExpire) X(objectSetKeyAndExpire) X(objectSetExpire) \
    X(createObjectWithKeyAndExpire) X(createStringObjectWithKeyAndExpire) X(objectUnembedVal) \
    X(createStringObjectFromSds)

/* A function that a side lacks is NULL. */
typedef struct {
#define FIELD(name) __typeof__(name) *name;
    API(FIELD)
#undef FIELD
    const char *noinit;
} Api;

/* Loads the library whose path is in that environment variable. */
Api api_of_library(const char *variable);
/* Sets up as much of the server as its string functions need. */
Api api_of_server(void);

/* The address of one of the server's symbols, by the first of two names that it has; or NULL. */
void *server_symbol(const char *name, const char *other_name);

/* Whether a name is among the words of SDS_IN_C. A swapped server runs its own code for those, so
 * our side does too. */
bool stays_in_c(const char *name);

/* The value of an environment variable, or `otherwise`. */
unsigned long long setting(const char *variable, unsigned long long otherwise);

#endif
