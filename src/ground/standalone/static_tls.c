/* Linked into libsds.so only, in place of __tls_get_addr.
 *
 * jemalloc looks up its thread's cache three times for each malloc and free. To be loadable with
 * dlopen it must do that through __tls_get_addr, and those calls cost as much as the rest of the
 * work. But if the library was loaded with the program, its thread-local block is at the same
 * distance from the thread pointer in every thread, and a lookup is an addition. */

#define _GNU_SOURCE
#include <link.h>
#include <stdatomic.h>
#include <stdbool.h>
#include <stddef.h>

/* The argument of __tls_get_addr in the x86-64 ELF ABI. */
typedef struct {
    unsigned long module, offset;
} TlsIndex;

void *__real___tls_get_addr(TlsIndex *index);

/* From the thread pointer to our block, or 0 if that is not the same in every thread. */
static ptrdiff_t distance;
static atomic_bool looked_up;

static char *thread_pointer(void) {
    char *pointer;
    __asm__("mov %%fs:0, %0" : "=r"(pointer));
    return pointer;
}

/* All thread-local variables that this library refers to are its own. */
void *__wrap___tls_get_addr(TlsIndex *index) {
    if (__builtin_expect(distance != 0, 1)) return thread_pointer() + distance + index->offset;
    if (!looked_up) looked_up = true;
    return __real___tls_get_addr(index);
}

static int measure_if_ours(struct dl_phdr_info *module, size_t size, void *unused) {
    (void)size, (void)unused;
    for (int i = 0; i < module->dlpi_phnum; i++) {
        const ElfW(Phdr) *segment = &module->dlpi_phdr[i];
        if (segment->p_type != PT_DYNAMIC ||
            module->dlpi_addr + segment->p_vaddr != (size_t)_DYNAMIC)
            continue;
#ifdef __GLIBC__
        /* After dlopen, glibc gives a thread its block at first use, which is still to come. */
        if (module->dlpi_tls_data) distance = (char *)module->dlpi_tls_data - thread_pointer();
#endif
        return 1;
    }
    return 0;
}

/* The priority puts this before jemalloc's constructor, which makes the first lookup. */
__attribute__((constructor(101))) static void measure(void) {
    if (!looked_up) dl_iterate_phdr(measure_if_ours, NULL);
}
