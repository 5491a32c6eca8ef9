/* The calls whose instructions `count` counts. It is preloaded into a server, and calls the
 * functions of the library in LIBRARY, or else the server's own. */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "sds.h"

enum { LONGEST = 4096 };

/* The first round warms up the allocator and the loader. `count` looks for the system calls. */
#define MEASURE(name, ...)                          \
    do {                                            \
        for (int round = 0; round < 2; round++) {   \
            sdssetlen(out, 0);                      \
            if (round) getppid();                   \
            __VA_ARGS__;                            \
            if (round) getuid();                    \
        }                                           \
        dprintf(STDOUT_FILENO, name "\t%zu\n", len); \
    } while (0)

#define FIND(name) __typeof__(name) *name##_ = (__typeof__(name) *)dlsym(library, #name)

static void measure_at(void *library, size_t len) {
    FIND(sdsnewlen);
    FIND(sdstolower);
    FIND(sdsmapchars);
    FIND(sdsneedsrepr);
    FIND(sdscatrepr);
    FIND(sdssplitlen);
    FIND(sdssplitargs);
    FIND(sdsfreesplitres);

    /* One word, and the same with a line break after every 63 bytes. */
    sds word = sdsnewlen_(NULL, len), lines = sdsnewlen_(NULL, len);
    sds out = sdsnewlen_(NULL, 2 * LONGEST), *parts;
    for (size_t i = 0; i < len; i++) {
        word[i] = "user:Profile_42"[i % 15];
        lines[i] = i % 64 == 63 ? '\n' : word[i];
    }
    int count;
    MEASURE("sdstolower", sdstolower_(word));
    MEASURE("sdsmapchars, two pairs", sdsmapchars_(word, ":_", "_:", 2));
    MEASURE("sdsneedsrepr", sdsneedsrepr_(word));
    MEASURE("sdscatrepr, lines", out = sdscatrepr_(out, lines, len));
    MEASURE("sdssplitlen + free, lines", parts = sdssplitlen_(lines, len, "\n", 1, &count);
            sdsfreesplitres_(parts, count));
    MEASURE("sdssplitargs + free, one word", parts = sdssplitargs_(word, &count);
            sdsfreesplitres_(parts, count));
}

__attribute__((constructor)) static void run(void) {
    const char *path = getenv("LIBRARY");
    void *library = dlopen(path && *path ? path : NULL, RTLD_LAZY | RTLD_LOCAL);
    if (!library) {
        fprintf(stderr, "%s\n", dlerror());
        _exit(2);
    }
    const size_t lens[] = {12, 44, 256, LONGEST};
    for (size_t i = 0; i < sizeof lens / sizeof *lens; i++) measure_at(library, lens[i]);
    _exit(0);
}
