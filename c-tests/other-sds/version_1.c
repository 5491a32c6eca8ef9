/* Strings as sds 1.x lays them out, under its guard. */
#define __SDS_H
#include <stdlib.h>
#include <string.h>

typedef char *sds;
struct sdshdr {
    unsigned len, free;
    char buf[];
};

sds sdsnewlen(const void *init, size_t len) {
    struct sdshdr *header = calloc(1, sizeof *header + len + 1);
    header->len = (unsigned)len;
    return memcpy(header->buf, init, len);
}

void sdsfree(sds s) { free(s - sizeof(struct sdshdr)); }
