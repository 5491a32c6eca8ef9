/* A heap whose blocks no other can free. */
#include <stdlib.h>

static long live;
static void *hook_malloc(size_t size) { return live++, (char *)malloc(size + 16) + 16; }
static void hook_free(void *block) { live--, free((char *)block - 16); }
static void *hook_realloc(void *block, size_t size) {
    return (char *)realloc((char *)block - 16, size + 16) + 16;
}
