/* The clocks and the crash report of the test host when no server is there. */
#include <stdio.h>

#include "server.h"

unsigned LRU_CLOCK(void) { return HOST_LRU_CLOCK; }
unsigned long LFUGetTimeInMinutes(void) { return HOST_MINUTES; }

void _serverPanic(const char *file, int line, const char *format, ...) {
    va_list list;
    va_start(list, format);
    fprintf(stderr, "the host's crash report, at %s:%d: ", file, line);
    vfprintf(stderr, format, list);
    va_end(list);
}
