/* Threads and fork. Each test's threads start together on a library that nothing has used yet. */
#include "../harness.h"

#if HAS_THREADS
#include <pthread.h>
#include <stdatomic.h>

enum { THREADS = 4, ROUNDS = 2000 };

static pthread_barrier_t start;
static pthread_mutex_t passing = PTHREAD_MUTEX_INITIALIZER;
static sds passed_on;
static bool passes;
static atomic_long counted;
static atomic_int installs;

static void *counting_malloc(size_t size) { return atomic_fetch_add(&counted, 1), malloc(size); }
static void counting_free(void *block) { atomic_fetch_sub(&counted, 1), free(block); }

static sds pass_on(sds s) {
    pthread_mutex_lock(&passing);
    sds other = passed_on;
    passed_on = s;
    pthread_mutex_unlock(&passing);
    return other;
}

static void use_strings(void) {
    for (int i = 0; i < ROUNDS; i++) {
        sds s = sdscatfmt(sdsempty(), "A LONG ENOUGH LINE FOR THE WIDEST VECTORS %i", i);
        sdstolower(s);
        robj *number = createStringObjectFromLongLong(i);
        incrRefCount(number), decrRefCount(number), initObjectLRUOrLFU(number);
        CHECK(s[0] == 'a' && s[40] == 's' && (intptr_t)number->ptr == i &&
              number->refcount == OBJ_SHARED_REFCOUNT);
        sdsfree(passes ? pass_on(s) : s);
    }
}

static void *worker(void *installs_first) {
    pthread_barrier_wait(&start);
    if (installs_first)
        installs += sdsSetAllocator(counting_malloc, realloc, counting_free, NULL) == 0;
    use_strings();
    return NULL;
}

static void with_workers(bool some_install, void (*meanwhile)(void)) {
    pthread_t threads[THREADS];
    pthread_barrier_init(&start, NULL, THREADS + 1);
    for (intptr_t i = 0; i < THREADS; i++)
        CHECK(pthread_create(&threads[i], NULL, worker, (void *)(some_install & i)) == 0);
    pthread_barrier_wait(&start);
    meanwhile();
    for (int i = 0; i < THREADS; i++) pthread_join(threads[i], NULL);
    sdsfree(passed_on);
}

TEST(threads_with_their_own_strings) { with_workers(false, use_strings); }
TEST(threads_free_one_anothers_strings) { passes = true, with_workers(false, use_strings); }

TEST(threads_race_to_install_an_allocator) {
    with_workers(true, use_strings);
    CHECK(installs <= 1 && counted == 0);
}
#endif

#if HAS_POSIX
#include <sys/wait.h>
#include <unistd.h>

static void fork_often(void) {
    sds inherited = sdsnew("from the parent");
    for (int i = 0; i < 10; i++) {
        pid_t child = fork();
        if (child == 0) {
            alarm(60);
            use_strings();
            /* By exec, so that a leak checker does not count what the lost threads held. */
            execlp(WAS(sdscat(inherited, "!"), "from the parent!") ? "true" : "false", "child",
                   NULL);
            _exit(1);
        }
        int status;
        CHECK(waitpid(child, &status, 0) == child && status == 0);
    }
    sdsfree(inherited);
}

TEST(forking_among_threads) { with_workers(false, fork_often); }
#endif
