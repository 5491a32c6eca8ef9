/* A program that installs an allocator, and with an argument gives the client the same one. */
#include <sds.h>

#include "client/client.h"

static void *own_malloc(size_t size) { return (char *)malloc(size + 16) + 16; }
static void own_free(void *block) { free((char *)block - 16); }
static void *own_realloc(void *block, size_t size) {
    return (char *)realloc((char *)block - 16, size + 16) + 16;
}

int main(int argc, char **argv) {
    (void)argv;
    if (sdsSetAllocator(own_malloc, own_realloc, own_free, NULL) != 0) return 1;
    if (argc > 1) hiredisAllocFns = (Hooks){own_malloc, NULL, own_realloc, NULL, own_free};
    clientFree(sdsempty());
    sdsfree(clientCommand("PING"));
}
