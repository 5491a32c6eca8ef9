/* The C library's headers may define __attribute__ away. */
#include <stdlib.h>

#include <sds.h>

int main(void) { return sdslen(sdsnewlen(NULL, 300)) != 300; }
