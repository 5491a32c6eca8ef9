/* The test host's heap when no server is there: malloc with size classes of its own, a count of
 * used memory, and a check of every size that it is told. */
#include "zmalloc.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { PREFIX = 16 };

static size_t used_memory;
static __thread uint64_t freed_bytes;
size_t host_measurements;
int host_allocations_fail;

#define update_zmalloc_stat_alloc(size) (used_memory += (size))
#define update_zmalloc_stat_free(size) (used_memory -= (size))

size_t zmalloc_used_memory(void) { return used_memory; }

/* Steps of 24 bytes, so that no class is a power of two and a block can outgrow its header. */
static size_t class_of(size_t size, int flags) { return (void)flags, (size + 23) / 24 * 24; }
static size_t size_of(void *block) { return *(size_t *)((char *)block - PREFIX); }

static void *uncounted_malloc(size_t size) {
    char *start =
        host_allocations_fail || size > (size_t)1 << 40 ? NULL : malloc(PREFIX + class_of(size, 0));
    if (!start) return NULL;
    *(size_t *)start = class_of(size, 0);
    return start + PREFIX;
}

static size_t measure(void *block) { return host_measurements++, size_of(block); }

static void uncounted_free(void *block, size_t size, int flags) {
    if (flags || size != size_of(block)) fputs("a free with the wrong size\n", stderr), abort();
    freed_bytes += size;
    free((char *)block - PREFIX);
}

static void unsized_free(void *block) { uncounted_free(block, size_of(block), 0); }

static int control(const char *name, void *old, size_t *old_size, void *new, size_t new_size) {
    *(uint64_t **)old = &freed_bytes;
    return strcmp(name, "thread.deallocatedp") || *old_size != sizeof(void *) || new || new_size;
}

size_t (*zmalloc_usable_size)(void *block) = measure;
void (*je_sdallocx)(void *block, size_t size, int flags) = uncounted_free;
void (*je_free)(void *block) = unsized_free;
int (*je_mallctl)(const char *, void *, size_t *, void *, size_t) = control;
size_t (*je_nallocx)(size_t size, int flags) = class_of;
void *(*je_malloc)(size_t size) = uncounted_malloc;

void *ztrymalloc_usable(size_t size, size_t *usable) {
    void *block = uncounted_malloc(size);
    if (block) update_zmalloc_stat_alloc(*usable = size_of(block));
    return block;
}

void *zmalloc_usable(size_t size, size_t *usable) {
    void *block = ztrymalloc_usable(size, usable);
    if (!block) fputs("the host's out-of-memory handler\n", stderr), abort();
    return block;
}

void *zmalloc(size_t size) { return zmalloc_usable(size, &size); }

void zfree(void *block) {
    update_zmalloc_stat_free(size_of(block));
    uncounted_free(block, measure(block), 0);
}

#if !HOST_VALKEY && HOST_VERSION >= 804
void *zrealloc_usable(void *old, size_t size, size_t *usable, size_t *old_usable) {
    if (old_usable) *old_usable = size_of(old);
#else
void *zrealloc_usable(void *old, size_t size, size_t *usable) {
#endif
    void *block = zmalloc_usable(size, usable);
    memcpy(block, old, size < size_of(old) ? size : size_of(old));
    zfree(old);
    return block;
}
