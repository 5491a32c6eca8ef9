/* settings CASE: uses the built-in heap, its own, or none. */
#include <sds.h>
#include <stdlib.h>
#include <string.h>

int main(int argc, char **argv) {
    const char *heap = argv[argc - 1];
    if (!strcmp(heap, "own") && sdsSetAllocator(malloc, realloc, free, NULL) != 0) return 1;
    if (strcmp(heap, "none") != 0) sdsfree(sdsnew("a string"));
}
