/* The built-in heap, as blocks change hands between threads and sizes. */
#include "../harness.h"

#if HAS_THREADS
#include <pthread.h>

enum { THREADS = 3, SLOTS = 3000, PHASES = 24 };

static sds slots[SLOTS];
static pthread_mutex_t slots_lock = PTHREAD_MUTEX_INITIALIZER;

static char filling(size_t len) { return (char)(len * 7 + 1); }

/* A block that was taken for a larger one has overwritten the next. */
static void check_and_free(sds s) {
    if (!s) return;
    size_t len = sdslen(s);
    CHECK(len > 0 && s[0] == filling(len) && !memcmp(s, s + 1, len - 1) && s[len] == 0);
    sdssetlen(s, 0), sdssetalloc(s, 1);
    sdsfree(s);
}

static void *churn(void *first) {
    static const size_t lengths[] = {500, 6, 200, 4000, 30, 100, 20000, 14, 440, 60, 600};
    for (size_t phase = (size_t)first; phase < PHASES; phase++) {
        size_t len = lengths[phase % COUNT(lengths)];
        for (size_t i = 0; i < SLOTS; i += 1 + len / 1000) {
            sds s = i % 3 ? sdsnewlen(SDS_NOINIT, len) : sdsResize(sdsnewlen(NULL, 300), len, 1);
            memset(s, filling(len), len);
            s[len] = 0, sdssetlen(s, len);
            pthread_mutex_lock(&slots_lock);
            sds old = slots[i];
            slots[i] = s;
            pthread_mutex_unlock(&slots_lock);
            check_and_free(old);
        }
        if (phase % 2) sdsReleaseMemory();
    }
    return NULL;
}

TEST(pages_pass_between_sizes_and_threads) {
    pthread_t threads[THREADS];
    for (size_t i = 0; i < THREADS; i++) pthread_create(&threads[i], NULL, churn, (void *)i);
    for (size_t i = 0; i < THREADS; i++) pthread_join(threads[i], NULL);
    for (size_t i = 0; i < SLOTS; i++) check_and_free(slots[i]);
}

static pthread_key_t key;

static void use_a_string_again(void *rounds) {
    CHECK(WAS(sdsnew("late"), "late"));
    pthread_setspecific(key, (char *)rounds - 1);
}

static void *exit_slowly(void *unused) { return use_a_string_again((void *)3), unused; }

TEST(strings_work_while_a_thread_exits) {
    pthread_t thread;
    sdsfree(sdsempty());
    pthread_key_create(&key, use_a_string_again);
    pthread_create(&thread, NULL, exit_slowly, NULL);
    pthread_join(thread, NULL);
}
#endif

TEST(releasing_memory_chooses_no_allocator) {
    sdsReleaseMemory();
    CHECK(sdsSetAllocator(malloc, realloc, free, NULL) == 0);
    sds s = sdsnew("kept");
    sdsReleaseMemory();
    CHECK(WAS(s, "kept"));
}

TEST(exact_capacities_on_request) {
    sdsAntirezUseMalloc();
    sds s = sdsnewlen(NULL, 33);
    CHECK(sdsalloc(s) == 33 && sdsalloc(s = sdsMakeRoomFor(s, 100000)) == 200066);
    free(sdsAllocPtr(s));
}
