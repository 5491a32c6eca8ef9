#include <string.h>

#include "server.h"
#include "tree.h"

robj *createStringObject(const char *text, size_t len) {
    RAN_IN_C(text + len + sizeof zmalloc(len));
    return NULL;
}

int collateStringObjects(const robj *a, const robj *b) {
    RAN_IN_C(a == b);
    return strcoll("a", "B");
}

robj *dupStringObject(const robj *o) {
    RAN_IN_C(o);
    return NULL;
}
