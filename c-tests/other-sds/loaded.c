/* Has Redis's prototypes, in a process that has loaded hiredis for some other code. */
#ifndef SDS_PLAIN_NAMES
#define SDS_PLAIN_NAMES
#endif
#include <assert.h>
#include <sds.h>
#include <sys/mman.h>

#define HUGE (((size_t)4 << 30) + 5)

int main(void) {
    int count;
    assert(!sdssplitlen("", 0, ",", 1, &count));
    sds s = sdsnewlen(NULL, 33);
    assert(sdsavail(s) > 0);
    sdsrange(s, -100, -1);
    assert(sdslen(s) == 0);
    /* A header alone, for a length that no test need allocate. */
    struct sdshdr64 *huge = mmap(NULL, HUGE + 4096, PROT_READ | PROT_WRITE,
                                 MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
    assert(huge != MAP_FAILED);
    huge->alloc = HUGE, huge->flags = SDS_TYPE_64;
    sdsIncrLen(huge->buf, HUGE);
    assert(sdslen(huge->buf) == HUGE);
}
