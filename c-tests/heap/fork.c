/* fork CASE: forks under handlers that the program's first constructor registered. */
#include <assert.h>
#include <pthread.h>
#include <sds.h>
#include <stdatomic.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

static pthread_mutex_t mutex = PTHREAD_MUTEX_INITIALIZER;
static const char *handlers;
static atomic_bool done;

/* Too large for any thread's cache, so that it takes the heap's locks. */
static void use_a_string(void) { sdsfree(sdsnewlen(SDS_NOINIT, 1 << 20)); }

static void before(void) {
    if (!strcmp(handlers, "string")) use_a_string();
    if (!strcmp(handlers, "mutex")) pthread_mutex_lock(&mutex);
}

static void after(void) {
    alarm(20);
    if (!strcmp(handlers, "string")) use_a_string();
    if (!strcmp(handlers, "mutex")) pthread_mutex_unlock(&mutex);
}

__attribute__((constructor(101))) static void early(void) { pthread_atfork(before, after, after); }

static void *work(void *unused) {
    while (!done) {
        pthread_mutex_lock(&mutex);
        use_a_string();
        pthread_mutex_unlock(&mutex);
        usleep(1);
    }
    return unused;
}

static void in_child(void (*run)(void)) {
    int status;
    pid_t child = fork();
    if (child == 0) run(), _exit(0);
    assert(waitpid(child, &status, 0) == child && status == 0);
}

/* The first forks meet the other thread's first allocation, which starts the heap. */
static void fork_beside_a_thread(void) {
    pthread_t thread;
    pthread_create(&thread, NULL, work, NULL);
    for (int i = 0; i < 5; i++) in_child(use_a_string);
    done = 1;
    pthread_join(thread, NULL);
}

int main(int argc, char **argv) {
    alarm(20);
    for (int round = 0; round < 40; round++) {
        handlers = "none";
        if (fork() == 0) {
            handlers = argv[argc - 1];
            fork_beside_a_thread();
            _exit(0);
        }
        int status;
        assert(wait(&status) > 0 && status == 0);
    }
}
