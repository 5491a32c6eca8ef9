/* twice LENGTH: frees a string twice in a row. */
#include <sds.h>
#include <stdio.h>
#include <stdlib.h>

/* The process's free. glibc's writes random bytes over the header, so that how the second sdsfree
 * ends would be chance, as it is with sds.c. This one leaves the block as it is. */
void free(void *block) {
    static void *last;
    if (block && block == last) fputs("free: the same block again\n", stderr), abort();
    last = block;
}

int main(int argc, char **argv) {
    sds s = sdsnewlen(NULL, atol(argv[argc - 1]));
    sdsfree(s);
    sdsfree(s);
}
