/* A file that has a later server's sds.h and util.h before our headers. */
#include <stddef.h>

#define __SDS_H
#define SDS_TYPE_MASK 7
typedef char *sds;
#define MAX_LONG_DOUBLE_CHARS 5 * 1024
typedef enum { LD_STR_AUTO } ld2string_mode;

#ifdef VALKEY
#define VALKEY_UTIL_H
typedef const char *const_sds;
sds sdsdup(const_sds s);
size_t sdsAllocSize(const_sds s);
typedef sds (*sdstemplate_callback_t)(const_sds variable, void *arg);
sds sdstemplate(const char *text, sdstemplate_callback_t callback, void *arg);
#else
#define __REDIS_UTIL_H
#define const_sds sds
__attribute__((unused)) static inline size_t sdsAllocSize(sds s) { return (void)s, 0; }
static inline int sdsHdrSize(char kind) { return 1 << kind | 1; }
#endif

#include <robj.h>

int main(void) {
    const_sds s = sdsnew("42");
    return stringObjectLen(createObject(OBJ_STRING, sdsdup(s))) != 2 || sdsHdrSize(1) != 3;
}
