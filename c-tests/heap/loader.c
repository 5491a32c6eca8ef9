/* loader [LIBRARY]: makes its first string from the text of dlerror. With a library, which is this
 * file under -DPLUGIN, another thread is inside dlopen until that string has been made. */
#include <assert.h>
#include <dlfcn.h>
#include <pthread.h>
#include <sds.h>
#include <string.h>
#include <unistd.h>

#ifdef PLUGIN
extern pthread_barrier_t meeting;

__attribute__((constructor)) static void hold_the_loader(void) {
    pthread_barrier_wait(&meeting);
    pthread_barrier_wait(&meeting);
}
#else
pthread_barrier_t meeting;

static void *load(void *path) { return dlopen(path, RTLD_NOW); }

int main(int argc, char **argv) {
    alarm(20);
    assert(!dlopen("/no/such/library.so", RTLD_NOW));
    const char *text = dlerror();
    char expected[200] = "";
    strncat(expected, text, sizeof expected - 1);

    pthread_t thread;
    if (argc > 1) {
        pthread_barrier_init(&meeting, NULL, 2);
        pthread_create(&thread, NULL, load, argv[1]);
        pthread_barrier_wait(&meeting);
    }
    assert(!strcmp(sdsnew(text), expected));
    if (argc > 1) pthread_barrier_wait(&meeting), pthread_join(thread, NULL);
}
#endif
