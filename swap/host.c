/* What the library needs from a server, besides its heap: the other side of
 * src/platform/server.rs.
 *
 * It is compiled against the server's own headers, so no offset is written down anywhere. The
 * SDS_HOST_ macros come from the glue: words of versions.txt. */

#ifdef SDS_HOST_OBJECTS
#include "server.h"
#else
/* Valkey's cli and benchmark link this too, and have no server.h behind them. */
void _serverPanic(const char *file, int line, const char *format, ...);
#endif

#include <stdbool.h>
#include <stdlib.h>

void sds_host_crash(const char *message) {
    _serverPanic("sds-rs", 0, "%s", message);
    abort();
}

#ifdef SDS_HOST_OBJECTS

robj *sds_host_shared_integer(size_t value) { return shared.integers[value]; }

#ifdef MAXMEMORY_FLAG_NO_SHARED_INTEGERS
bool sds_host_shares_integers(void) {
    bool evicts_by_use = server.maxmemory_policy & MAXMEMORY_FLAG_NO_SHARED_INTEGERS;
    return !(evicts_by_use && server.maxmemory > 0);
}
#endif

unsigned sds_host_access_stamp(void) {
#ifdef SDS_HOST_LRULFU
    return lrulfu_init();
#else
    bool by_frequency = server.maxmemory_policy & MAXMEMORY_FLAG_LFU;
    return by_frequency ? LFUGetTimeInMinutes() << 8 | LFU_INIT_VAL : LRU_CLOCK();
#endif
}

bool sds_host_in_script(void) {
#if defined(SDS_HOST_SCRIPT_FLAG)
    return server.executing_client != NULL && (server.executing_client->flags & CLIENT_SCRIPT);
#elif defined(SDS_HOST_SCRIPT_BIT)
    return server.executing_client != NULL && server.executing_client->flag.script;
#else
    return false;
#endif
}

/* object.c defines these, and no version's server.h declares all of them. */
void freeListObject(robj *o), freeSetObject(robj *o), freeZsetObject(robj *o),
    freeHashObject(robj *o), freeModuleObject(robj *o), freeStreamObject(robj *o),
    freeArrayObject(robj *o), freeGCRAObject(robj *o);

bool sds_host_free_value(robj *o) {
    static void (*const destructors[16])(robj *) = {
        [OBJ_LIST] = freeListObject,     [OBJ_SET] = freeSetObject,
        [OBJ_ZSET] = freeZsetObject,     [OBJ_HASH] = freeHashObject,
        [OBJ_MODULE] = freeModuleObject, [OBJ_STREAM] = freeStreamObject,
#ifdef OBJ_ARRAY
        [OBJ_ARRAY] = freeArrayObject,
#endif
#ifdef ENABLE_GCRA
        [OBJ_GCRA] = freeGCRAObject,
#endif
    };
    void (*destroy)(robj *) = destructors[o->type];
    if (destroy) destroy(o);
    return destroy != NULL;
}

#ifdef SDS_HOST_KEY_META
void sds_host_reset_module_slots(robj *o) { keyMetaResetModuleValues(o); }
void sds_host_move_module_slots(robj *old, robj *new) { keyMetaTransition(old, new); }
void sds_host_free_module_slots(robj *o) { keyMetaOnFree(o); }
#endif

#endif
