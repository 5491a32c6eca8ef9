/* A program that installs an allocator, and with an argument gives the client the same one. */
#include <sds.h>

#include "client/client.h"
#include "hooks.h"

int main(int argc, char **argv) {
    (void)argv;
    if (sdsSetAllocator(hook_malloc, hook_realloc, hook_free, NULL) != 0) return 1;
    if (argc > 1) hiredisAllocFns = (Hooks){hook_malloc, NULL, hook_realloc, NULL, hook_free};
    clientFree(sdsempty());
    sdsfree(clientCommand("PING"));
}
