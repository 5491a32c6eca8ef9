/* A program that uses the client and this library in one file, and passes strings both ways. */
#ifdef OURS_FIRST
#include <robj.h>
#endif
#include "client/client.h"

#include <assert.h>
#include <robj.h>
#include <string.h>

#ifndef CLIENT_0
#include "hooks.h"
#endif

static void pass_strings(void) {
    sds command = sdscatfmt(clientCommand("GET"), " user:%i", 7);
    assert(!strcmp(command, "*1 GET user:7"));
    sdsfree(sdsgrowzero(command, 1000));
    clientFree(sdsnew("ours"));
    decrRefCount(createObject(OBJ_STRING, sdsnew("v")));
    decrRefCount(createObject(OBJ_STRING, clientCommand("PING")));

    sds buffer = redisReaderFeed(sdsnewlen(NULL, 1100), "the next reply", 1100);
    assert(buffer && !strcmp(buffer, "the next reply"));
    sdsfree(buffer);
}

/* Each keeps the functions that its own header declares. */
static void keep_behaviour(void) {
    assert(clientTrustsItsSds());

    int count;
    sds s = sdsRemoveFreeSpace(sdsnew("hello"), 0);
    sdsrange(s, -100, -1);
    assert(sdslen(s) == 0 && !sdssplitlen(s, 0, ",", 1, &count));
    sdsfree(s);
    sdsfree(sdsnewlen(SDS_NOINIT, 1 << 24));
}

int main(void) {
    pass_strings();
    keep_behaviour();
#ifndef CLIENT_0
    hiredisAllocFns = (Hooks){hook_malloc, NULL, hook_realloc, NULL, hook_free};
    sds command = clientCommand("PING");
    assert(live == 1);
    sdsfree(command);
    pass_strings();
    keep_behaviour();
    assert(live == 0);
#endif
}
