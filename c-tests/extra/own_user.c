/* Calls the program's own functions, wherever they are linked from, and then ours. */
#include <string.h>

#include "sds.h"

#define OWN(name) const char *name(void);
#include "names.h"
#undef OWN

int ours_work(sds s);

int main(void) {
#define OWN(name) \
    if (strcmp(name(), "own") != 0) return 1;
#include "names.h"
    return !ours_work(sdsnew("a-b"));
}
