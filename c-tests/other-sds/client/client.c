#include "client.h"

#ifndef CLIENT_0
Hooks hiredisAllocFns = {malloc, calloc, realloc, strdup, free};
#endif

sds redisReaderFeed(sds buffer, const char *bytes, size_t used) {
    buffer = sdscatlen(buffer, bytes, strlen(bytes));
#ifdef CLIENT_0
    sdsrange(buffer, (int)used, -1);
#else
    if (sdsrange(buffer, (ssize_t)used, -1) != 0) return NULL;
#endif
    return buffer;
}

sds clientCommand(const char *word) { return sdscatlen(sdsnew("*1 "), word, strlen(word)); }

void clientFree(sds command) { sdsfree(command); }

bool clientTrustsItsSds(void) {
    sds s = sdscatlen(sdsnew("abc"), "def", 3);
    sdsIncrLen(s, -1);
    sdsrange(s, -100, -2);
    s = sdsRemoveFreeSpace(s);
    bool cuts = !strcmp(s, "abcd") && sdslen(s) == 4;

    int count;
    sds *nothing = sdssplitlen(s, 0, ",", 1, &count);
    bool splits = nothing && count == 0 && !sdssplitlen(s, -1, ",", 1, &count);
    sdsfreesplitres(nothing, 0);
    sdsfree(s);
    return cuts && splits;
}
