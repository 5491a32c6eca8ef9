/* Sets the client's hooks while a string is live. */
#include <sds.h>

#include "client/client.h"
#include "hooks.h"

int main(void) {
    clientFree(redisReaderFeed(clientCommand("PING"), "", 0));
    sds s = sdsnew("live");
    hiredisAllocFns = (Hooks){hook_malloc, NULL, hook_realloc, NULL, hook_free};
    sdsfree(s);
}
