/* unwritten WAY: branches on a byte that was never written. Way 0 is a correct program. */
#include <robj.h>
#include <stdlib.h>

int main(int argc, char **argv) {
    char *fresh = malloc(8);
    fresh[0] = 'x';
    sds s = NULL;
    switch (atoi(argv[argc - 1])) {
    case 0: s = sdscatlen(sdsnew("ab"), fresh, 8); break;
    case 1: s = sdsnewlen(SDS_NOINIT, 3); break;
    case 2: s = createStringObject(SDS_NOINIT, 3)->ptr; break;
    case 3: sdsIncrLen(s = sdsMakeRoomFor(sdsempty(), 30), 3); break;
    case 4: s = sdscatlen(sdsnew("a"), fresh, 8); break;
    case 5: s = sdsdup(sdsnewlen(SDS_NOINIT, 3)); break;
    case 6: sdsfree(s = sdsnew("abc")), s = sdscat(s, "x"); break;
    }
    if (s[2] != 'x') abort();
}
