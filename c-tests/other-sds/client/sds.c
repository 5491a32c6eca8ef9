/* The least sds.c that serves the client. Its strings have the 32-bit header and no spare room,
 * and it splits nothing but empty input. */
#include "client.h"

#ifdef CLIENT_0
#define HEAP(function) function
#else
#define HEAP(function) hiredisAllocFns.function
#endif

static size_t width(sds s) { return ((size_t)1 << (s[-1] & SDS_TYPE_MASK)) / 2; }

static void end_at(sds s, size_t len) {
    memcpy(s - 1 - 2 * width(s), &len, width(s));
    if (!width(s)) s[-1] = (char)(len << 3);
    s[len] = 0;
}

static sds joined(const void *a, size_t a_len, const void *b, size_t b_len) {
    uint32_t len = (uint32_t)(a_len + b_len);
    sds s = (char *)HEAP(malloc)(9 + len + 1) + 9;
    memcpy(s - 5, &len, 4);
    s[-1] = 3;
    memcpy(s, a, a_len);
    memcpy(s + a_len, b, b_len);
    end_at(s, len);
    return s;
}

sds sdsnewlen(const void *init, size_t len) { return joined(init, len, "", 0); }
sds sdsnew(const char *init) { return sdsnewlen(init, strlen(init)); }
void sdsfree(sds s) { HEAP(free)(s - 1 - 2 * width(s)); }
sds sdsRemoveFreeSpace(sds s) { return sdscatlen(s, "", 0); }
void sdsIncrLen(sds s, int change) { end_at(s, sdslen(s) + change); }

sds sdscatlen(sds s, const void *bytes, size_t len) {
    sds longer = joined(s, sdslen(s), bytes, len);
    sdsfree(s);
    return longer;
}

static void keep(sds s, ssize_t start, ssize_t end) {
    ssize_t len = (ssize_t)sdslen(s);
    if (start < 0) start = start < -len ? 0 : start + len;
    if (end < 0) end += len;
    memmove(s, s + start, end + 1 - start);
    end_at(s, end + 1 - start);
}

#ifdef CLIENT_0
void sdsrange(sds s, int start, int end) { keep(s, start, end); }
#else
int sdsrange(sds s, ssize_t start, ssize_t end) { return keep(s, start, end), 0; }
#endif

sds *sdssplitlen(const char *text, int len, const char *separator, int separator_len, int *count) {
    (void)text, (void)separator, (void)separator_len;
    *count = 0;
    return len == 0 ? HEAP(malloc)(sizeof(sds)) : NULL;
}

void sdsfreesplitres(sds *parts, int count) { (void)count, HEAP(free)(parts); }
