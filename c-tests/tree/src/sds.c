#include "tree.h"
#include "zmalloc.h"

const char *SDS_NOINIT = "";

/* scripts/tree.sh gives this another value for each row. */
#define FLAVOUR 0

static size_t block_size(size_t len) { return sizeof(struct sdshdr8) + len + FLAVOUR; }

sds sdsnewlen(const void *init, size_t len) {
    RAN_IN_C(init == SDS_NOINIT ? 0 : block_size(len));
    return NULL;
}

sds sdsMakeRoomFor(sds s, size_t more) {
    RAN_IN_C(more < SDS_MAX_PREALLOC);
    return s;
}

sds sdsgrowzero(sds s, size_t len) {
    RAN_IN_C(len);
    return s;
}

sds sdsRemoveFreeSpace(sds s, int would_regrow) {
    RAN_IN_C(would_regrow);
#ifdef USE_JEMALLOC
    if (would_regrow) return NULL;
#endif
    return s;
}

void *sdsAllocPtr(sds s) {
    RAN_IN_C(s);
    return s;
}

void sdsfree(sds s) { RAN_IN_C(s); }
