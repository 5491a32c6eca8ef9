/* What a caller on a fiber needs: each case runs with little stack left above a page that faults.
 * A sanitizer's own frames are larger than that. */
#include "../harness.h"

#if HAS_POSIX && !defined(__SANITIZE_ADDRESS__)
#include <pthread.h>
#include <sys/mman.h>
#include <unistd.h>

enum { STACK_SIZE = 1 << 20 };

/* Each frame on IBM's CPUs has a large area for its callee, and a variadic stub is one more frame. */
#if defined(__s390x__) || defined(__powerpc64__)
enum { FRAMES = 1250 };
#else
enum { FRAMES = 0 };
#endif

static char *stack_end;
static size_t allowance;
static sds string, piece, pattern;

static void *descend(void *work) {
    /* The first call binds symbols, which takes more. */
    ((void (*)(void))work)();
    volatile char *floor =
        __builtin_alloca((char *)__builtin_frame_address(0) - stack_end - allowance);
    *floor = 0;
    ((void (*)(void))work)();
    return (void *)(size_t)*floor;
}

static void run_within(size_t bytes, void (*work)(void)) {
    char *stack =
        mmap(NULL, STACK_SIZE, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    size_t page = sysconf(_SC_PAGESIZE);
    CHECK(stack != MAP_FAILED && mprotect(stack, page, PROT_NONE) == 0);
    stack_end = stack + page, allowance = bytes + FRAMES;
    string = sdsnewlen(NULL, 9000), piece = sdsnewlen(NULL, 2000), pattern = sdsempty();
    for (int i = 0; i < 1000; i++) pattern = sdscat(pattern, "*[^x]?");

    pthread_t thread;
    pthread_attr_t attributes;
    CHECK(!pthread_attr_init(&attributes) &&
          !pthread_attr_setstack(&attributes, stack, STACK_SIZE));
    CHECK(!pthread_create(&thread, &attributes, descend, (void *)work) &&
          !pthread_join(thread, NULL));
}

static void catfmt(void) {
    sdsclear(string);
    CHECK(sdscatfmt(string, "%s %S %I", "a", piece, -1LL) == string && sdslen(string) == 2005);
}

static void catprintf(void) {
    sdsclear(string);
    CHECK(sdscatprintf(string, "%s %5d %.1f", "a", 1, 0.5) == string && sdslen(string) == 11);
}

static void match(void) { CHECK(stringmatchlen(pattern, sdslen(pattern), piece, 2000, 0)); }

TEST(sdscatfmt_takes_little_stack) { run_within(1400, catfmt); }
TEST(sdscatprintf_takes_little_stack) { run_within(2400, catprintf); }
TEST(globs_take_little_stack) { run_within(4096, match); }

#endif
