/* dlopen LIBRARY: loads and unloads it, while threads that used it are still to exit, and forks. */
#include <dlfcn.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

enum { THREADS = 4 };

static pthread_barrier_t used, unloaded;

static void *use(void *library) {
    char *(*make)(const char *) = dlsym(library, "sdsnew");
    char *(*append)(char *, const char *) = dlsym(library, "sdscat");
    void (*release)(char *) = dlsym(library, "sdsfree");
    for (int i = 0; i < 20000; i++) {
        char *s = append(make("loaded"), " and used");
        if (strcmp(s, "loaded and used") != 0) abort();
        release(s);
    }
    pthread_barrier_wait(&used);
    pthread_barrier_wait(&unloaded);
    return NULL;
}

int main(int argc, char **argv) {
    pthread_barrier_init(&used, NULL, THREADS + 1);
    pthread_barrier_init(&unloaded, NULL, THREADS + 1);
    for (int round = 0; round < 5; round++) {
        pthread_t threads[THREADS];
        void *library = dlopen(argv[argc - 1], RTLD_NOW | RTLD_LOCAL);
        if (!library) return puts(dlerror()), 1;
        for (int i = 0; i < THREADS; i++) pthread_create(&threads[i], NULL, use, library);
        pthread_barrier_wait(&used);
        if (dlclose(library) != 0) return 1;
        pthread_barrier_wait(&unloaded);
        for (int i = 0; i < THREADS; i++) pthread_join(threads[i], NULL);
    }
    int status;
    if (fork() == 0) _exit(0);
    return wait(&status) < 0 || status != 0;
}
