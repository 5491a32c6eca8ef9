/* Calls ours from another file of the same program. It is also compiled as C++. */
#include "sds_extra.h"

int ours_work(sds s) {
    s = sdsAppendByte(sdsSplice(sdsReplace(s, "-", 1, "::", 2), 0, 1, "A", 1), '!');
    int right = sdsEquals(s, "A::b!", 5) && sdsFind(s, 0, ":", 1) == 1 &&
                sdsAppendLine(&s, stdin, SIZE_MAX) == 0;
    sdsfree(s);
    return right;
}
