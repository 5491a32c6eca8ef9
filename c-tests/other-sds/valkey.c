/* With -DLIBRARY, what libvalkey needs of its sds.c. Otherwise a program that sets its hooks. */
#include <assert.h>
#include <string.h>

#include "client/client.h"

extern Hooks valkeyAllocFns;
sds valkeyCommand(const char *word);

#ifdef LIBRARY
Hooks valkeyAllocFns = {malloc, calloc, realloc, strdup, free};

sds valkeyCommand(const char *word) {
    sds s = sdsnew(word);
    return sdsrange(s, -100, -2) == 0 ? s : NULL;
}
#else
#include "hooks.h"

int main(void) {
    valkeyAllocFns = (Hooks){hook_malloc, NULL, hook_realloc, NULL, hook_free};
    sds command = valkeyCommand("PING!");
    assert(!strcmp(command, "PING") && live == 1);
    sdsfree(command);
    assert(live == 0);
}
#endif
