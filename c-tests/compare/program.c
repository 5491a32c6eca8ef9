/* A program that carries the sds beside this file. Each of its habits needs a switch. */
#include <stdio.h>

#include "sds.h"

int main(void) {
    sds line = sdscatfmt(sdsnew("a"), ",%s,%i", "b", -7);
    sdsrange(line, -100, -2);
    line = sdsRemoveFreeSpace(line);

    int count;
    sds *parts = sdssplitlen("", 0, ",", 1, &count);
    printf("%s %zu %s\n", line, sdslen(line), parts ? "array" : "null");
    sdsfreesplitres(parts, count);
    sdsfree(line);
    return 0;
}
