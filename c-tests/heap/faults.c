/* faults CASE: a mistake that a heap checker should report, or none. */
#include <sds.h>
#include <string.h>

static volatile char seen;

int main(int argc, char **argv) {
    const char *fault = argv[argc - 1];
    for (int i = 0; i < 10; i++) {
        sds s = sdscat(sdsnew("short"), " string");
        if (strcmp(fault, "leak") != 0) sdsfree(s);
        if (strcmp(fault, "stale") == 0) seen = s[0];
    }
    /* A checker must not change what the program sees. */
    sds s = sdsnewlen(NULL, 33);
    int capacity = (int)sdsalloc(s);
    sdsfree(s);
    return strcmp(fault, "capacity") == 0 ? capacity : 0;
}
