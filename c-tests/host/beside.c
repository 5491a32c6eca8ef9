/* The test host inside a real server's process. The dynamic linker binds zmalloc and the clocks
 * to the server's; these two have a name that depends on how it was built. */
#define _GNU_SOURCE
#include <dlfcn.h>

#include "zmalloc.h"

size_t (*zmalloc_usable_size)(void *block);
size_t (*je_nallocx)(size_t size, int flags);

static size_t no_size_classes(size_t size, int flags) { return (void)size, (void)flags, 0; }

static void *either(const char *bundled, const char *system) {
    void *function = dlsym(RTLD_DEFAULT, bundled);
    return function ? function : dlsym(RTLD_DEFAULT, system);
}

__attribute__((constructor)) static void find_allocator(void) {
    zmalloc_usable_size = either("je_malloc_usable_size", "malloc_usable_size");
    je_nallocx = either("je_nallocx", "nallocx");
    if (!je_nallocx) je_nallocx = no_size_classes;
}
