/* The hosted library's heap: the other side of `heap` in src/platform/server.rs.
 *
 * This takes the place of zmalloc.o. It is the server's own zmalloc.c, unchanged, followed by
 * entry points that can reach its private count of used memory.
 *
 * SDS_HOST_PLAIN_HEAP means that this zmalloc.c is not a known one, so zmalloc.o stays and only its
 * public functions are used. SDS_HOST_TRUSTED_SIZES means that nothing in the tree can make a header
 * lie about its block. SDS_HOST_BARE_JEMALLOC means the system's jemalloc, whose names have no
 * prefix. The other SDS_HOST_ macros come from the glue: words of versions.txt. */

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

#define SDS_COUNT(sign, update, size)                                                       \
    do {                                                                                    \
        if (__builtin_expect(sds_is_main_thread, 1))                                        \
            __atomic_store_n(&sds_own_count, sds_read_count() sign size, __ATOMIC_RELAXED); \
        else                                                                                \
            update(size);                                                                   \
    } while (0)

#else

#include "zmalloc.c"
#define SDS_COUNT(sign, update, size) update(size)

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

#ifdef SDS_HOST_BARE_JEMALLOC
/* The loader chooses this program's malloc, and LD_PRELOAD or valgrind may have it choose another.
 * So the short cuts wait for jemalloc to show that it counted a block of malloc's. */
static _Bool sds_is_jemalloc;

__attribute__((constructor(101))) static void sds_ask_whose_malloc(void) {
    void *(*volatile allocate)(size_t) = malloc;
    uint64_t before = 0, after = 0;
    size_t size = sizeof before;
    mallctl("thread.allocated", &before, &size, NULL, 0);
    free(allocate(1));
    mallctl("thread.allocated", &after, &size, NULL, 0);
    sds_is_jemalloc = after > before;
}
#else
#define sds_is_jemalloc 1
#endif

/* zmalloc asks jemalloc for the size of each block that it gets, which costs as much as getting
 * it. zfree asks too, and in most versions jemalloc then looks it up a second time. */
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

static inline void sds_release(void *start, size_t usable) {
    if (sds_is_jemalloc) {
        SDS_COUNT(-, update_zmalloc_stat_free, usable);
        SDS_JEMALLOC(sdallocx)(start, usable, 0);
    } else {
        zfree(start);
    }
}

#ifndef HAVE_ALLOC_WITH_USIZE
#define SDS_FREE(start) sds_release(start, zmalloc_usable_size(start))
#endif
#ifdef SDS_HOST_TRUSTED_SIZES
/* Out of line, so that a small block's free saves no register. */
static __attribute__((noinline)) void sds_release_large(void *start, size_t size) {
    sds_release(start, sds_size_class(size));
}
#define SDS_FREE_SIZED(start, size) \
    (size > SDS_SMALL ? sds_release_large(start, size) : sds_release(start, sds_size_classes[size]))
#endif

#else

static inline sdsHostBlock sds_allocate(size_t size) { return sds_zmalloc(size); }

#endif

#ifndef SDS_FREE
#define SDS_FREE(start) zfree(start)
#endif
#ifndef SDS_FREE_SIZED
#define SDS_FREE_SIZED(start, size) ((void)size, SDS_FREE(start))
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

/* `size` is any request that would get a block like this one. */
__attribute__((nonnull)) void sds_host_free_sized(void *start, size_t size) {
    SDS_FREE_SIZED(start, size);
}

size_t sds_host_usable_size(void *start) { return zmalloc_usable_size(start); }
