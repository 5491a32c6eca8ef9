/* The weak references of symbols.rs, for the CPUs on which Rust 1.85 has no assembly. */

#if defined(__linux__) && !defined(SDS_IN_SERVER) &&                                               \
    !(defined(__i386__) || defined(__x86_64__) || defined(__arm__) || defined(__aarch64__) ||      \
      defined(__riscv) || defined(__s390x__) || defined(__loongarch64))

/* Each has a section of its own, so that a build which does not use it does not import the name. */
#define WEAK(name)                                                                                 \
    extern char sds_target_##name __asm__(#name) __attribute__((weak));                            \
    __attribute__((visibility("hidden"), section(".data.rel.ro.sds_rs_weak_" #name)))              \
    void *sds_rs_weak_##name = &sds_target_##name;

WEAK(RM_Alloc)
WEAK(__msan_unpoison)
WEAK(__sanitizer_get_allocated_size)
WEAK(hi_sdsnewlen)
WEAK(hiredisAllocFns)
WEAK(malloc_trim)
WEAK(redisReaderFeed)
WEAK(sds_rs_prefixed)
WEAK(sds_stub_free)
WEAK(sdsfree)
WEAK(valkeyAllocFns)

/* As in jemalloc/others.rs. */
__asm__(".hidden sds_stub_free");

#endif
