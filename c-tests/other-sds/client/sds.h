/* As much of an sds.h as the client needs, with the guard and the prototypes of hiredis's:
 * those of 1.x, or with CLIENT_0, of 0.14. */
#ifndef __SDS_H
#define __SDS_H

#include <stdint.h>
#include <string.h>
#include <sys/types.h>

#define SDS_TYPE_MASK 7

typedef char *sds;

static inline size_t sdslen(const sds s) {
    size_t len = 0, width = ((size_t)1 << (s[-1] & SDS_TYPE_MASK)) / 2;
    memcpy(&len, s - 1 - 2 * width, width);
    return width ? len : (size_t)(unsigned char)s[-1] >> 3;
}

sds sdsnewlen(const void *init, size_t len);
sds sdsnew(const char *init);
sds sdscatlen(sds s, const void *bytes, size_t len);
void sdsfree(sds s);
sds sdsRemoveFreeSpace(sds s);
void sdsIncrLen(sds s, int change);
sds *sdssplitlen(const char *text, int len, const char *separator, int separator_len, int *count);
void sdsfreesplitres(sds *parts, int count);
#ifdef CLIENT_0
void sdsrange(sds s, int start, int end);
#else
int sdsrange(sds s, ssize_t start, ssize_t end);
#endif

#endif
