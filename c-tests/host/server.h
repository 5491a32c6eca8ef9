/* As much of a server as swap/host.c asks for. state.c defines it. */
#ifndef HOST_SERVER_H
#define HOST_SERVER_H

#include "robj.h"
#include "zmalloc.h"

typedef struct {
#if VALKEY_FROM(800)
    struct {
        unsigned other : 1, script : 1;
    } flag;
#else
#define CLIENT_SCRIPT (1 << 8)
    uint64_t flags;
#endif
} client;

/* Hidden, so that a real server in the same process keeps its own. */
#pragma GCC visibility push(hidden)

extern struct hostServer {
    unsigned long long maxmemory;
    int maxmemory_policy;
#if HOST_VERSION >= 702
    client *executing_client;
#endif
} server;

extern struct hostShared { robj *integers[OBJ_SHARED_INTEGERS]; } shared;

/* The type and the count of the last object whose value the host freed. */
extern int host_freed_type, host_freed_count;

void freeListObject(robj *o), freeSetObject(robj *o), freeZsetObject(robj *o),
    freeHashObject(robj *o), freeModuleObject(robj *o), freeStreamObject(robj *o),
    freeArrayObject(robj *o);
#if REDIS_FROM(808)
#define OBJ_ARRAY 7
#endif

#pragma GCC visibility pop

/* A real server's, beside one. Otherwise those of alone/services.c, whose clocks stand still. */
enum { HOST_LRU_CLOCK = 0xabcdef, HOST_MINUTES = 0x1234, HOST_OWN_STAMP = 0x777777 };
unsigned LRU_CLOCK(void);
unsigned long LFUGetTimeInMinutes(void);
uint32_t lrulfu_init(void);
void keyMetaResetModuleValues(robj *o), keyMetaTransition(robj *old, robj *new),
    keyMetaOnFree(robj *o);
/* With no server there, the calls of those three so far. */
extern char host_hooks[];
void _serverPanic(const char *file, int line, const char *format, ...);

#endif
