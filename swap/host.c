/* What the hosted library needs from a server: the other side of src/ground/hosted.rs.
 *
 * It is compiled against the server's own headers, so no offset or link name is written down
 * anywhere. The SDS_HOST_ macros come from the glue: words of versions.txt. */

#ifdef SDS_HOST_OBJECTS
#include "server.h"
#else
/* Valkey's cli and benchmark link this too, and have no server.h behind them. */
#include <stddef.h>
#include "zmalloc.h"
void _serverPanic(const char *file, int line, const char *format, ...);
#endif

#include <stdbool.h>
#include <stdlib.h>

/* Under LTO this makes the glue the allocator's entry point, not one more call before it. */
#define FLAT __attribute__((flatten))

/* Returned in two registers. */
typedef struct {
    void *start;
    size_t size;
} sdsHostBlock;

FLAT void *sds_host_malloc(size_t size) { return zmalloc_usable(size, NULL); }

FLAT sdsHostBlock sds_host_malloc_usable(size_t size) {
    size_t usable;
    void *start = zmalloc_usable(size, &usable);
    return (sdsHostBlock){start, usable};
}

FLAT sdsHostBlock sds_host_try_malloc_usable(size_t size) {
    size_t usable = 0;
    void *start = ztrymalloc_usable(size, &usable);
    return (sdsHostBlock){start, usable};
}

FLAT sdsHostBlock sds_host_realloc(void *start, size_t size) {
    size_t usable;
#ifdef SDS_HOST_REALLOC_REPORTS_OLD_SIZE
    start = zrealloc_usable(start, size, &usable, NULL);
#else
    start = zrealloc_usable(start, size, &usable);
#endif
    return (sdsHostBlock){start, usable};
}

FLAT __attribute__((nonnull)) void sds_host_free(void *start) { zfree(start); }

#ifdef SDS_HOST_SIZED_FREE
FLAT __attribute__((nonnull)) void sds_host_free_sized(void *start, size_t size) {
    zfree_with_size(start, size);
}
#endif

size_t sds_host_usable_size(void *start) { return zmalloc_usable_size(start); }

size_t sds_host_free_measured(void *start) {
    size_t usable;
#ifdef SDS_HOST_FREE_REPORTS_SIZE
    zfree_usable(start, &usable);
#else
    usable = zmalloc_usable_size(start);
    zfree(start);
#endif
    return usable;
}

/* 0 if the allocator cannot tell. */
size_t sds_host_size_class(size_t size) {
#ifdef USE_JEMALLOC
    return je_nallocx(size, 0);
#else
    (void)size;
    return 0;
#endif
}

void sds_host_crash(const char *message) {
    _serverPanic("sds-rs", 0, "%s", message);
    abort();
}

#ifdef SDS_HOST_OBJECTS

robj *sds_host_shared_integer(size_t value) { return shared.integers[value]; }

bool sds_host_shares_integers(void) {
    bool evicts_by_use = server.maxmemory_policy & MAXMEMORY_FLAG_NO_SHARED_INTEGERS;
    return !(evicts_by_use && server.maxmemory > 0);
}

FLAT unsigned sds_host_access_stamp(void) {
    bool by_frequency = server.maxmemory_policy & MAXMEMORY_FLAG_LFU;
    return by_frequency ? LFUGetTimeInMinutes() << 8 | LFU_INIT_VAL : LRU_CLOCK();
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
    freeHashObject(robj *o), freeModuleObject(robj *o), freeStreamObject(robj *o);

bool sds_host_free_value(robj *o) {
    static void (*const destructors[16])(robj *) = {
        [OBJ_LIST] = freeListObject,     [OBJ_SET] = freeSetObject,
        [OBJ_ZSET] = freeZsetObject,     [OBJ_HASH] = freeHashObject,
        [OBJ_MODULE] = freeModuleObject, [OBJ_STREAM] = freeStreamObject,
    };
    void (*destroy)(robj *) = destructors[o->type];
    if (destroy) destroy(o);
    return destroy != NULL;
}

#endif
