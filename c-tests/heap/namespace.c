/* namespace LIBRARY: a copy that dlmopen loads leaves the program's thread keys alone. */
#define _GNU_SOURCE
#include <assert.h>
#include <dlfcn.h>
#include <pthread.h>

int main(int argc, char **argv) {
    pthread_key_t keys[4];
    for (int i = 0; i < 4; i++)
        pthread_key_create(&keys[i], NULL), pthread_setspecific(keys[i], keys);

    void *library = dlmopen(LM_ID_NEWLM, argv[argc - 1], RTLD_NOW);
    assert(library);
    char *(*make)(const char *) = dlsym(library, "sdsnew");
    void (*release)(char *) = dlsym(library, "sdsfree");
    for (int i = 0; i < 100; i++) release(make("elsewhere"));
    for (int i = 0; i < 4; i++) assert(pthread_getspecific(keys[i]) == keys);
}
