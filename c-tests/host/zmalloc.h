/* The test host's allocator, with the names and signatures that each version's has. */
#ifndef HOST_ZMALLOC_H
#define HOST_ZMALLOC_H

#include <stddef.h>
#include <stdint.h>

#include "host_version.h"

#if HOST_VALKEY && HOST_VERSION >= 801
#define zfree valkey_free
#endif

void *zmalloc(size_t size);
void *zmalloc_usable(size_t size, size_t *usable);
void *ztrymalloc_usable(size_t size, size_t *usable);
void zfree(void *block);
size_t zmalloc_used_memory(void);

#if !HOST_VALKEY && HOST_VERSION >= 804
void *zrealloc_usable(void *block, size_t size, size_t *usable, size_t *old_usable);
#else
void *zrealloc_usable(void *block, size_t size, size_t *usable);
#endif

/* Pointers, because beside a real server they are found when the harness starts. */
#define USE_JEMALLOC
#define zmalloc_usable_size host_usable_size
#define je_nallocx host_size_class
#define je_malloc host_malloc
#define je_free host_free
#define je_mallctl host_control
#define je_sdallocx host_sized_free
extern size_t (*zmalloc_usable_size)(void *block);
extern size_t (*je_nallocx)(size_t size, int flags);
extern void *(*je_malloc)(size_t size);
extern void (*je_free)(void *block);
extern int (*je_mallctl)(const char *name, void *old, size_t *old_size, void *new, size_t new_size);
extern void (*je_sdallocx)(void *block, size_t size, int flags);

/* With no server there: how often a block's size was looked up. */
extern size_t host_measurements;
extern int host_allocations_fail;

#endif
