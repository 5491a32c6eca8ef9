#include "server.h"
#include "tree.h"

robj *createStringObject(const char *text, size_t len) {
    RAN_IN_C(text + len);
    return NULL;
}

robj *dupStringObject(const robj *o) {
    RAN_IN_C(o);
    return NULL;
}
