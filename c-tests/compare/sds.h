/* A small sds of our own, which stands for an ancestor. It uses only the widest header. */
#ifndef __SDS_H
#define __SDS_H

#include <stdarg.h>
#include <stdint.h>
#include <sys/types.h>

#define SDS_MAX_PREALLOC 1048576

typedef char *sds;

struct __attribute__((__packed__)) sdshdr64 {
    uint64_t len, alloc;
    uint8_t flags;
    char buf[];
};

#define SDS_HDR(bits, string) ((struct sdshdr##bits *)(string) - 1)

static inline size_t sdslen(const sds text) { return SDS_HDR(64, text)->len; }

sds sdsnewlen(const void *bytes, size_t count);
sds sdsnew(const char *bytes);
void sdsfree(sds text);
sds sdsMakeRoomFor(sds text, size_t more);
sds sdsRemoveFreeSpace(sds text);
sds sdscatlen(sds text, const void *bytes, size_t count);
sds sdscatfmt(sds text, const char *format, ...);
sds sdscatprintf(sds text, const char *format, ...);
void sdsrange(sds text, ssize_t first, ssize_t last);
void sdstolower(sds text);
sds *sdssplitlen(const char *bytes, ssize_t count, const char *mark, int mark_len, int *parts);
void sdsfreesplitres(sds *list, int parts);

#endif
