/* The test host's state: what a server keeps in `server` and `shared`. */
#include "server.h"

struct hostServer server = {.maxmemory_policy = MAXMEMORY_NO_EVICTION};
struct hostShared shared;
int host_freed_type, host_freed_count;

static HostObject integers[OBJ_SHARED_INTEGERS];

__attribute__((constructor)) static void share_integers(void) {
    for (long i = 0; i < OBJ_SHARED_INTEGERS; i++) {
        integers[i] = (HostObject){.encoding = OBJ_ENCODING_INT, .count = HOST_SHARED};
        integers[i].pointer = (void *)i;
        shared.integers[i] = (robj *)&integers[i];
    }
}

/* Named as in the standalone library, so that one harness drives both. */
void robjSetEvictionPolicy(unsigned long long maxmemory, int policy) {
    server.maxmemory = maxmemory;
    server.maxmemory_policy = policy;
}

#define DESTRUCTOR(name, type) \
    void name(robj *o) { host_freed_type = type, host_freed_count = VIEW(o)->count; }

DESTRUCTOR(freeListObject, OBJ_LIST)
DESTRUCTOR(freeSetObject, OBJ_SET)
DESTRUCTOR(freeZsetObject, OBJ_ZSET)
DESTRUCTOR(freeHashObject, OBJ_HASH)
DESTRUCTOR(freeModuleObject, OBJ_MODULE)
DESTRUCTOR(freeStreamObject, OBJ_STREAM)
DESTRUCTOR(freeArrayObject, OBJ_STREAM + 1)
