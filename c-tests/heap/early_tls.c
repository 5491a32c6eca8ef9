/* A library whose constructor allocates this thread's storage for every other library, as a
 * profiler or a garbage collector may. */
#define _GNU_SOURCE
#include <link.h>
#include <stddef.h>

void *__tls_get_addr(size_t module_and_offset[2]);

static int touch(struct dl_phdr_info *library, size_t size, void *unused) {
    (void)size, (void)unused;
    if (library->dlpi_tls_modid) __tls_get_addr((size_t[2]){library->dlpi_tls_modid, 0});
    return 0;
}

__attribute__((constructor)) static void touch_all(void) { dl_iterate_phdr(touch, NULL); }
