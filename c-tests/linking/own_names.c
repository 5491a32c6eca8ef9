/* A program with some of Redis's other functions keeps its own, and the library keeps its own. */
#include <stdlib.h>
#include <string.h>

#include "sds.h"

int ll2string(char *buffer, size_t size, long long value) {
    return (void)buffer, (void)size, (void)value, -1;
}
int string2ll(const char *text, size_t len, long long *value) {
    return (void)text, (void)len, (void)value, -1;
}
int createObject(void) { return -1; }
void *zmalloc(size_t size) { return (void)size, abort(), NULL; }
void zfree(void *block) { (void)block, abort(); }

int main(void) {
    sds s = sdscatfmt(sdsfromlonglong(12), "%i", 34);
    int right = !strcmp(s, "1234") && ll2string(NULL, 0, 0) == -1 && createObject() == -1;
    sdsfree(s);
    return !right;
}
