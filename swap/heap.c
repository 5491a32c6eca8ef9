/* The library's heap in a server: the other side of `heap` in src/platform/server.rs.
 *
 * This takes the place of zmalloc.o. It is the server's own zmalloc.c, unchanged, followed by
 * entry points that can reach its private count of used memory.
 *
 * SDS_HOST_PLAIN_HEAP means that this zmalloc.c is not a known one, so zmalloc.o stays and only its
 * public functions are used. SDS_HOST_BARE_JEMALLOC means the system's jemalloc, whose names have
 * no prefix. The other SDS_HOST_ macros come from the glue: words of versions.txt.
 *
 * No free takes a block's size from a string's header. A module or a patch may have rewritten that,
 * and a wrong size corrupts the heap. */

#if defined(SDS_HOST_PLAIN_HEAP)

#include <stdint.h>
#include <stdlib.h>

#include "zmalloc.h"

#elif defined(SDS_HOST_OWN_COUNT)

/* This zmalloc counts with a locked instruction, which takes longer than jemalloc does. So the main
 * thread counts the library's blocks apart, and the total is the sum. Either part may wrap, because
 * a block is not always freed where it was counted. */
#define zmalloc_used_memory sds_zmalloc_used_memory
#include "zmalloc.c"
#undef zmalloc_used_memory

static size_t sds_own_count;
static __thread char sds_is_main_thread;

__attribute__((constructor(101))) static void sds_mark_main_thread(void) { sds_is_main_thread = 1; }

static inline size_t sds_read_count(void) {
    return __atomic_load_n(&sds_own_count, __ATOMIC_RELAXED);
}

size_t zmalloc_used_memory(void) { return sds_zmalloc_used_memory() + sds_read_count(); }

#define SDS_COUNT_ON_MAIN(sign, update, size) \
    __atomic_store_n(&sds_own_count, sds_read_count() sign size, __ATOMIC_RELAXED)
#define SDS_COUNT(sign, update, size)                \
    do {                                             \
        if (__builtin_expect(sds_is_main_thread, 1)) \
            SDS_COUNT_ON_MAIN(sign, update, size);   \
        else                                         \
            update(size);                            \
    } while (0)

#else

#include "zmalloc.c"
#define SDS_COUNT(sign, update, size) update(size)
#define SDS_COUNT_ON_MAIN SDS_COUNT

#endif

/* Returned in two registers. */
typedef struct {
    void *start;
    size_t size;
} sdsHostBlock;

static __attribute__((noinline)) sdsHostBlock sds_zmalloc(size_t size) {
    size_t usable = 0;
    void *start = zmalloc_usable(size, &usable);
    return (sdsHostBlock){start, usable};
}

#ifdef USE_JEMALLOC

#ifdef SDS_HOST_BARE_JEMALLOC
#define SDS_JEMALLOC(name) name
#else
#define SDS_JEMALLOC(name) je_##name
#endif

/* A block's size depends only on the request, so for small ones jemalloc is asked once, here. */
#define SDS_SMALL (14 * 1024)
static unsigned short sds_size_classes[SDS_SMALL + 1];

/* Its priority puts it before any constructor that could make a string. */
__attribute__((constructor(101))) static void sds_learn_size_classes(void) {
    for (size_t size = 1, class = 0; size <= SDS_SMALL; size++)
        sds_size_classes[size] = class = size > class ? SDS_JEMALLOC(nallocx)(size, 0) : class;
}

static inline size_t sds_size_class(size_t size) {
    return __builtin_expect(size <= SDS_SMALL, 1) ? sds_size_classes[size] : SDS_JEMALLOC(nallocx)(size, 0);
}

#else

/* This allocator cannot tell. */
static inline size_t sds_size_class(size_t size) { return (void)size, 0; }

#endif

#if defined(USE_JEMALLOC) && !defined(SDS_HOST_PLAIN_HEAP)

/* jemalloc's own total of the bytes that this thread has freed. Only the main thread has it set. */
static __thread const volatile uint64_t *sds_freed_bytes;

#ifdef SDS_HOST_BARE_JEMALLOC
/* The loader chooses this program's malloc, and LD_PRELOAD or valgrind may have it choose another. */
static _Bool sds_is_jemalloc;
#else
#define sds_is_jemalloc 1
#endif

/* The total is used only once it has been seen to count a block. */
__attribute__((constructor(101))) static void sds_find_freed_bytes(void) {
    void *(*volatile allocate)(size_t) = SDS_JEMALLOC(malloc);
    void (*volatile release)(void *) = SDS_JEMALLOC(free);
    uint64_t *total;
    size_t size = sizeof total;
    if (SDS_JEMALLOC(mallctl)("thread.deallocatedp", &total, &size, NULL, 0) != 0) return;
    void *block = allocate(1);
    uint64_t before = *total;
    release(block);
    if (*total - before != SDS_JEMALLOC(nallocx)(1, 0)) return;
    sds_freed_bytes = total;
#ifdef SDS_HOST_BARE_JEMALLOC
    sds_is_jemalloc = 1;
#endif
}

/* zmalloc asks jemalloc for the size of each block that it gets, which costs as much as getting it. */
static inline sdsHostBlock sds_obtain(size_t usable) {
    void *start = SDS_JEMALLOC(malloc)(usable);
    /* zmalloc knows what a failure leads to. */
    if (__builtin_expect(start == NULL, 0)) return sds_zmalloc(usable);
    SDS_COUNT(+, update_zmalloc_stat_alloc, usable);
    return (sdsHostBlock){start, usable};
}

static inline sdsHostBlock sds_allocate(size_t size) {
    if (!sds_is_jemalloc) return sds_zmalloc(size);
    size_t usable = sds_size_class(size);
    /* No class is that large. The library sends such a size to have the server report it. */
    return __builtin_expect(size > SDS_SMALL && !usable, 0) ? sds_zmalloc(size)
                                                            : sds_obtain(usable);
}

/* With this macro, zfree itself learns a block's size from the free. */
#ifndef HAVE_ALLOC_WITH_USIZE
static __attribute__((noinline)) void sds_measure_and_free(void *start) {
    if (sds_is_jemalloc) {
        size_t usable = zmalloc_usable_size(start);
        update_zmalloc_stat_free(usable);
        SDS_JEMALLOC(sdallocx)(start, usable, 0);
    } else {
        zfree(start);
    }
}

/* zfree asks jemalloc for the block's size, which jemalloc then looks up again to free it. What the
 * free adds to jemalloc's total is that same size. */
static inline void sds_release(void *start) {
    const volatile uint64_t *total = sds_freed_bytes;
    if (__builtin_expect(total != NULL, 1)) {
        uint64_t before = *total;
        SDS_JEMALLOC(free)(start);
        size_t usable = *total - before;
        SDS_COUNT_ON_MAIN(-, update_zmalloc_stat_free, usable);
    } else {
        sds_measure_and_free(start);
    }
}
#define SDS_FREE(start) sds_release(start)
#endif

#else

static inline sdsHostBlock sds_allocate(size_t size) { return sds_zmalloc(size); }

#endif

#ifndef SDS_FREE
#define SDS_FREE(start) zfree(start)
#endif

/* These must not be flattened. Where jemalloc is built for LTO too, as in Redis 8.8, GCC would
 * inline all of it until it ran out of memory. */

size_t sds_host_size_class(size_t size) { return sds_size_class(size); }

sdsHostBlock sds_host_malloc(size_t size) { return sds_allocate(size); }

sdsHostBlock sds_host_try_malloc(size_t size) {
    size_t usable = 0;
    void *start = ztrymalloc_usable(size, &usable);
    return (sdsHostBlock){start, usable};
}

sdsHostBlock sds_host_realloc(void *start, size_t size) {
    size_t usable = 0;
#ifdef SDS_HOST_REALLOC_REPORTS_OLD_SIZE
    start = zrealloc_usable(start, size, &usable, NULL);
#else
    start = zrealloc_usable(start, size, &usable);
#endif
    return (sdsHostBlock){start, usable};
}

__attribute__((nonnull)) void sds_host_free(void *start) { SDS_FREE(start); }

size_t sds_host_usable_size(void *start) { return zmalloc_usable_size(start); }
