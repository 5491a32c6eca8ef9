/* The clocks, the hooks of modules and the crash report of the test host when no server is there.
 */
#include <stdio.h>
#include <string.h>

#include "server.h"

unsigned LRU_CLOCK(void) { return HOST_LRU_CLOCK; }
unsigned long LFUGetTimeInMinutes(void) { return HOST_MINUTES; }
uint32_t lrulfu_init(void) { return HOST_OWN_STAMP; }

#if HOST_HAS_SLOTS
char host_hooks[256];
#define NOTE(...) sprintf(strchr(host_hooks, 0), __VA_ARGS__)

void keyMetaResetModuleValues(robj *o) { NOTE("reset %x, ", VIEW(o)->slots); }
void keyMetaOnFree(robj *o) { NOTE("free %x, ", VIEW(o)->slots); }
void keyMetaTransition(robj *old, robj *new) {
    NOTE("move %x to %x, ", VIEW(old)->slots, VIEW(new)->slots);
}
#endif

void _serverPanic(const char *file, int line, const char *format, ...) {
    va_list list;
    va_start(list, format);
    fprintf(stderr, "the host's crash report, at %s:%d: ", file, line);
    vfprintf(stderr, format, list);
    va_end(list);
}
