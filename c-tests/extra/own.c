/* A program's own functions, with the helpers' names and other types. It includes only sds.h. */
#include "sds.h"

#define OWN(name) \
    const char *name(void) { return "own"; }
#include "names.h"
