/* The test host's heap inside a real server's process. The dynamic linker binds zmalloc and its
 * kin to the server's. jemalloc's names depend on how the server was built, so they are looked up.
 */
#define _GNU_SOURCE
#include <dlfcn.h>

#include "zmalloc.h"

size_t (*zmalloc_usable_size)(void *block);
size_t (*je_nallocx)(size_t size, int flags);
void *(*je_malloc)(size_t size);
void (*je_free)(void *block);
int (*je_mallctl)(const char *name, void *old, size_t *old_size, void *new, size_t new_size);
void (*je_sdallocx)(void *block, size_t size, int flags);

/* The server's count is private, so this does the same work on another: one atomic sum in
 * most versions, and a plain one from Redis 8.8 and Valkey 8 on. */
static size_t used_memory;
#if !VALKEY_FROM(800) && !REDIS_FROM(808)
#define update_zmalloc_stat_alloc(size) __atomic_fetch_add(&used_memory, size, __ATOMIC_RELAXED)
#else
#define update_zmalloc_stat_alloc(size) (*(volatile size_t *)&used_memory += (size))
#endif
#define update_zmalloc_stat_free(size) update_zmalloc_stat_alloc(-(size))

size_t zmalloc_used_memory(void) { return used_memory; }

static size_t exact_size(size_t size, int flags) { return (void)flags, (size + 7) / 8 * 8; }

static int no_such_control(void) { return 1; }

static void *either(const char *bundled, const char *system) {
    void *function = dlsym(RTLD_DEFAULT, bundled);
    return function ? function : dlsym(RTLD_DEFAULT, system);
}

/* It comes first in this file, so it runs before the constructor of swap/heap.c. */
__attribute__((constructor(101))) static void find_allocator(void) {
    zmalloc_usable_size = either("je_malloc_usable_size", "malloc_usable_size");
    je_malloc = either("je_malloc", "malloc");
    je_nallocx = either("je_nallocx", "nallocx") ?: (void *)exact_size;
    je_free = either("je_free", "free");
    je_mallctl = either("je_mallctl", "mallctl") ?: (void *)no_such_control;
    /* With no jemalloc, free ignores the size. */
    je_sdallocx = either("je_sdallocx", "sdallocx") ?: (void *)je_free;

    /* A server that has this puts each block's size in front of it, so only it can make one. */
    if (!dlsym(RTLD_DEFAULT, "zmalloc_usable_size")) return;
    zmalloc_usable_size = dlsym(RTLD_DEFAULT, "zmalloc_usable_size");
    je_malloc = either("valkey_malloc", "zmalloc");
    je_sdallocx = either("valkey_free", "zfree");
    je_mallctl = (void *)no_such_control;
}
