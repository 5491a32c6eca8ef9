/* A plug-in that holds the archive, and lends three functions under their plain names. */
#include <sds.h>

#define LEND(name, result, parameters, arguments) \
    result lent_##name parameters __asm__(#name); \
    result lent_##name parameters { return name arguments; }

LEND(sdsnew, sds, (const char *init), (init))
LEND(sdscat, sds, (sds s, const char *t), (s, t))
LEND(sdsfree, void, (sds s), (s))
