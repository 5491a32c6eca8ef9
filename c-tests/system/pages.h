/* A page that can be used, between two that fault. */
#ifdef _WIN32
#define WIN32_LEAN_AND_MEAN
#include <windows.h>

static size_t page_size(void) { return 4096; }

static char *guarded_page(size_t size) {
    char *pages = VirtualAlloc(NULL, 3 * size, MEM_RESERVE, PAGE_NOACCESS);
    CHECK(pages && VirtualAlloc(pages + size, size, MEM_COMMIT, PAGE_READWRITE));
    return pages + size;
}

static void release_page(char *page, size_t size) { VirtualFree(page - size, 0, MEM_RELEASE); }
#else
#include <sys/mman.h>
#include <unistd.h>

static size_t page_size(void) { return sysconf(_SC_PAGESIZE); }

static char *guarded_page(size_t size) {
    char *pages = mmap(NULL, 3 * size, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    CHECK(pages != MAP_FAILED && mprotect(pages + size, size, PROT_READ | PROT_WRITE) == 0);
    return pages + size;
}

static void release_page(char *page, size_t size) { munmap(page - size, 3 * size); }
#endif
