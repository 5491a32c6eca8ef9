/* Habits that antirez/sds allows: libc's heap is the strings' heap, and capacities are exact. */
#include <stdlib.h>

#include "sds.h"

int main(void) {
    int count;
    sds s = sdscat(sdsnew("a,b"), ",c"), *parts = sdssplitlen(s, sdslen(s), ",", 1, &count);
    int right = count == 3 && sdsAllocSize(s) == 3 + 10 + 1;
    while (count > 0) sdsfree(parts[--count]);
    free(parts);

    sds (*shrink)(sds) = sdsRemoveFreeSpace;
    s = shrink(s);
    right &= sdsAllocSize(s) == 1 + 5 + 1;
    free(sdsAllocPtr(s));
    return !right;
}
