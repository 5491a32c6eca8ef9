/* guest CASE: a first string under conditions that sds.c on malloc does not mind. */
#define _GNU_SOURCE
#include <assert.h>
#include <errno.h>
#include <limits.h>
#include <linux/filter.h>
#include <linux/seccomp.h>
#include <pthread.h>
#include <sds.h>
#include <stdio.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/syscall.h>
#include <unistd.h>

static void *use_a_string(void *unused) {
    sds s = sdsnew("first");
    assert(s && (s = sdscat(s, " string")) && !strcmp(s, "first string"));
    sdsfree(s);
    return unused;
}

static void on_a_thread(void *(*run)(void *), size_t stack) {
    pthread_attr_t attributes;
    pthread_t thread;
    pthread_attr_init(&attributes);
    if (stack < (size_t)PTHREAD_STACK_MIN) stack = PTHREAD_STACK_MIN;
    assert(pthread_attr_setstacksize(&attributes, stack) == 0);
    assert(pthread_create(&thread, &attributes, run, NULL) == 0);
    pthread_join(thread, NULL);
}

static void forbid_open(void) {
    struct sock_filter filter[] = {
        BPF_STMT(BPF_LD | BPF_W | BPF_ABS, offsetof(struct seccomp_data, nr)),
#ifdef SYS_open
        BPF_JUMP(BPF_JMP | BPF_JEQ | BPF_K, SYS_open, 1, 0),
#endif
        BPF_JUMP(BPF_JMP | BPF_JEQ | BPF_K, SYS_openat, 0, 1),
        BPF_STMT(BPF_RET | BPF_K, SECCOMP_RET_KILL_PROCESS),
        BPF_STMT(BPF_RET | BPF_K, SECCOMP_RET_ALLOW),
    };
    struct sock_fprog program = {sizeof filter / sizeof *filter, filter};
    assert(prctl(PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0) == 0);
    assert(prctl(PR_SET_SECCOMP, SECCOMP_MODE_FILTER, &program) == 0);
}

/* Root may lock any amount, so it becomes nobody. */
static void lock_memory(void) {
    if (setrlimit(RLIMIT_MEMLOCK, &(struct rlimit){8 << 20, 8 << 20}) != 0 ||
        (getuid() == 0 && setuid(65534) != 0) || mlockall(MCL_CURRENT | MCL_FUTURE) != 0) {
        printf("it cannot lock 8 MiB: %s\n", strerror(errno));
        fflush(stdout);
        _exit(77);
    }
}

static pthread_key_t key;

static void count_down(void *rounds) {
    if (rounds == (void *)1) use_a_string(NULL);
    pthread_setspecific(key, (char *)rounds - 1);
}

static void *set_the_key(void *unused) {
    pthread_setspecific(key, (void *)PTHREAD_DESTRUCTOR_ITERATIONS);
    return unused;
}

static long peak_kib(void) {
    struct rusage usage;
    getrusage(RUSAGE_SELF, &usage);
    return usage.ru_maxrss;
}

static void use_strings_in_the_last_round(void) {
    use_a_string(NULL);
    pthread_key_create(&key, count_down);
    long before = peak_kib();
    for (int i = 0; i < 5000; i++) on_a_thread(set_the_key, 1 << 20);
    printf("grew by %ld KiB\n", peak_kib() - before);
    assert(peak_kib() - before < 4096);
}

int main(int argc, char **argv) {
    const char *how = argv[argc - 1];
    alarm(60);
    if (!strcmp(how, "small-stack")) on_a_thread(use_a_string, 16 << 10);
    if (!strcmp(how, "seccomp")) forbid_open();
    if (!strcmp(how, "mlockall")) lock_memory();
    if (!strcmp(how, "destructor")) use_strings_in_the_last_round();
    use_a_string(NULL);
}
