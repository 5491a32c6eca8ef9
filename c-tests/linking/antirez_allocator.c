/* A program for antirez/sds may install the allocator that its sdsalloc.h named. */
#include <stdlib.h>

#include "sds.h"

static int blocks;
static void *counting_malloc(size_t size) { return blocks++, malloc(size); }

int main(void) {
    if (sdsSetAllocator(counting_malloc, realloc, free, NULL) != 0) return 1;
    sdsfree(sdsnew("counted"));
    return blocks != 1;
}
