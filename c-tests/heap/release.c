/* Under another malloc, sdsReleaseMemory leaves glibc's alone. */
#include <sds.h>
#include <stdlib.h>

#ifndef STATIC
/* It comes before the C library's, but is in neither its module nor that of the malloc in use. */
int malloc_trim(size_t pad) { return (void)pad, abort(), 0; }
#endif

int main(void) {
    sdsfree(sdsnew("a string"));
    sdsReleaseMemory();
}
