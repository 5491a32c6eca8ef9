/* The hiredis in Redis's deps has the hooks, but calls its sds hi_sds..., and so is no neighbour. */
#define SDS_PLAIN_NAMES
#include <assert.h>
#include <sds.h>

void *hiredisAllocFns[5];
void redisReaderFeed(void) {}
void hi_sdsnewlen(void) {}

int main(void) {
    int count;
    assert(!sdssplitlen("", 0, ",", 1, &count));
    sds s = sdsnewlen(NULL, 33);
    assert(sdsavail(s) > 0);
    sdsrange(s, -100, -1);
    assert(sdslen(s) == 0);
}
