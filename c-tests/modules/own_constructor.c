/* A program's own sdsnewlen and sdsfree, on an allocator that main sets up. */
#include <stdlib.h>

static void *(*allocate)(size_t);

char *sdsnewlen(const void *init, size_t len) { return (void)init, allocate(len + 1); }
void sdsfree(char *s) { free(s); }

/* One of ours, which brings in the other stubs of sds.c. */
char *sdsempty(void);

int main(void) {
    allocate = malloc;
    sdsfree(sdsnewlen("", 0));
    return *sdsempty();
}
