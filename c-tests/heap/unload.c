/* unload LIBRARY: succeeds if dlclose really unmaps it. */
#include <assert.h>
#include <dlfcn.h>

int main(int argc, char **argv) {
    void *library = dlopen(argv[argc - 1], RTLD_NOW);
    char *(*make)(const char *) = dlsym(library, "sdsnew");
    void (*release)(char *) = dlsym(library, "sdsfree");
    release(make("loaded"));
    assert(dlclose(library) == 0 && !dlopen(argv[argc - 1], RTLD_NOW | RTLD_NOLOAD));
}
