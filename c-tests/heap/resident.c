/* resident CASE: succeeds if the memory of freed strings goes back to the system. */
#include <pthread.h>
#include <sds.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

enum { MIB = 1 << 20, BLOCK = 48, COUNT = 200 * MIB / BLOCK };

static long resident(void) {
    long pages = -1;
    FILE *file = fopen("/proc/self/statm", "r");
    if (fscanf(file, "%*d %ld", &pages) != 1) _exit(2);
    fclose(file);
    return pages * sysconf(_SC_PAGESIZE);
}

/* Each string holds the address of the one before. */
static void make_and_free(long count, size_t len) {
    sds last = NULL, s;
    while (count-- > 0) {
        s = sdsnewlen(NULL, len);
        memcpy(s, &last, sizeof last);
        last = s;
    }
    while ((s = last)) {
        memcpy(&last, s, sizeof last);
        sdsfree(s);
    }
}

static void *fill_the_cache(void *unused) {
    for (size_t len = 8; len < 500; len += 8) make_and_free(30, len);
    return unused;
}

int main(int argc, char **argv) {
    const char *how = argv[argc - 1];
    long limit = resident() + 25 * MIB;
    if (!strcmp(how, "threads")) {
        pthread_t thread;
        for (int i = 0; i < 1500; i++)
            pthread_create(&thread, NULL, fill_the_cache, NULL), pthread_join(thread, NULL);
    } else {
        make_and_free(COUNT, BLOCK - 4);
    }
    if (!strcmp(how, "release")) sdsReleaseMemory();
    if (!strcmp(how, "idle"))
        for (int i = 0; i < 300 && resident() > limit; i++) usleep(100000);
    printf("%ld MiB resident\n", resident() / MIB);
    return resident() > limit;
}
