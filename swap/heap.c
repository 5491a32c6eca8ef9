/* The hosted library's heap: the other side of `heap` in src/ground/hosted.rs.
 *
 * This takes the place of zmalloc.o. It is the server's own zmalloc.c, unchanged, followed by
 * entry points that can reach its private count of used memory. The SDS_HOST_ macros come from the
 * glue: words of versions.txt. */

#include "zmalloc.c"

#define FLAT __attribute__((flatten))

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

/* zmalloc asks jemalloc for the size of each block that it gets, which costs as much as getting
 * it. The size depends only on the request, so for small ones jemalloc is asked once, here. */
#define SDS_SMALL 1024
static unsigned short sds_size_classes[SDS_SMALL / 8];

/* Its priority puts it before any constructor that could make a string. */
__attribute__((constructor(101))) static void sds_learn_size_classes(void) {
    for (size_t i = 0; i < SDS_SMALL / 8; i++) sds_size_classes[i] = je_nallocx(8 * i + 1, 0);
}

static inline sdsHostBlock sds_allocate(size_t size) {
    if (size > SDS_SMALL) return sds_zmalloc(size);
    size_t usable = sds_size_classes[(size - 1) / 8];
    void *start = je_malloc(usable);
    /* zmalloc knows what a failure leads to. */
    if (__builtin_expect(start == NULL, 0)) return sds_zmalloc(usable);
    update_zmalloc_stat_alloc(usable);
    return (sdsHostBlock){start, usable};
}

size_t sds_host_size_class(size_t size) {
    return size > SDS_SMALL ? je_nallocx(size, 0) : sds_size_classes[(size - 1) / 8];
}

#else

static inline sdsHostBlock sds_allocate(size_t size) { return sds_zmalloc(size); }

/* This allocator cannot tell. */
size_t sds_host_size_class(size_t size) { return (void)size, 0; }

#endif

FLAT sdsHostBlock sds_host_malloc(size_t size) { return sds_allocate(size); }

FLAT sdsHostBlock sds_host_try_malloc(size_t size) {
    size_t usable = 0;
    void *start = ztrymalloc_usable(size, &usable);
    return (sdsHostBlock){start, usable};
}

FLAT sdsHostBlock sds_host_realloc(void *start, size_t size) {
    size_t usable = 0;
#ifdef SDS_HOST_REALLOC_REPORTS_OLD_SIZE
    start = zrealloc_usable(start, size, &usable, NULL);
#else
    start = zrealloc_usable(start, size, &usable);
#endif
    return (sdsHostBlock){start, usable};
}

FLAT __attribute__((nonnull)) void sds_host_free(void *start) { zfree(start); }

#ifdef SDS_HOST_SIZED_FREE
FLAT __attribute__((nonnull)) void sds_host_free_sized(void *start, size_t size) {
    zfree_with_size(start, size);
}
#endif

size_t sds_host_usable_size(void *start) { return zmalloc_usable_size(start); }

size_t sds_host_free_measured(void *start) {
    size_t usable;
#ifdef SDS_HOST_FREE_REPORTS_SIZE
    zfree_usable(start, &usable);
#else
    usable = zmalloc_usable_size(start);
    zfree(start);
#endif
    return usable;
}
