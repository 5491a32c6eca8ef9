/* A Redis module with its own copy of the library, which allocates from the server.
 *
 * The server exports sdsnew and the rest, so the module's copy needs other names:
 *
 *   make install SYMBOL_PREFIX=my_
 *   cc -shared -fPIC module.c $(pkg-config --cflags --libs my_sds) -o quote.so
 *
 * QUOTE arg... replies with its arguments quoted, as MONITOR shows them. */
#include <sds.h>

/* A real module includes redismodule.h and calls RedisModule_Init. This one looks up the few calls
 * that it makes, so that it builds without the server's source. */
typedef struct Context Context;
typedef struct Argument Argument;
typedef int Command(Context *context, Argument **argv, int argc);

static void *(*RedisModule_Alloc)(size_t);
static void *(*RedisModule_Realloc)(void *, size_t);
static void (*RedisModule_Free)(void *);
static void (*RedisModule_SetModuleAttribs)(Context *, const char *, int, int);
static int (*RedisModule_CreateCommand)(Context *, const char *, Command *, const char *, int, int,
                                        int);
static const char *(*RedisModule_StringPtrLen)(const Argument *, size_t *);
static int (*RedisModule_ReplyWithStringBuffer)(Context *, const char *, size_t);

/* RedisModule_Alloc ends the server rather than fail, so no result here is NULL. */
static int quote(Context *context, Argument **argv, int argc) {
    sds reply = sdsempty();
    for (int i = 1; i < argc; i++) {
        size_t len;
        const char *bytes = RedisModule_StringPtrLen(argv[i], &len);
        reply = sdscatrepr(i > 1 ? sdscat(reply, " ") : reply, bytes, len);
    }
    int status = RedisModule_ReplyWithStringBuffer(context, reply, sdslen(reply));
    sdsfree(reply);
    return status;
}

int RedisModule_OnLoad(Context *context, Argument **argv, int argc) {
    (void)argv, (void)argc;
    int (*get_api)(const char *, void *) = *(int (**)(const char *, void *))context;
#define FIND(name) get_api("RedisModule_" #name, &RedisModule_##name)
    if (FIND(Alloc) || FIND(Realloc) || FIND(Free) || FIND(SetModuleAttribs) ||
        FIND(CreateCommand) || FIND(StringPtrLen) || FIND(ReplyWithStringBuffer))
        return 1;
    RedisModule_SetModuleAttribs(context, "quote", 1, 1);

    /* The library stays loaded when the module is unloaded. On a second load this is refused,
     * and the allocator of the first is still in place. */
    (void)sdsSetAllocator(RedisModule_Alloc, RedisModule_Realloc, RedisModule_Free, NULL);
    return RedisModule_CreateCommand(context, "quote", quote, "readonly fast", 0, 0, 0);
}
