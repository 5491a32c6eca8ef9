/* server MODULE: has plain names of its own, as Redis has, which the module's calls must not reach. */
#include <assert.h>
#include <dlfcn.h>
#include <stdlib.h>

void serverLogRaw(void) {}
void sdsnew(void) { abort(); }
void sdscatlen(void) { abort(); }
void sdsfree(void) { abort(); }
void createStringObject(void) { abort(); }
void decrRefCount(void) { abort(); }

int main(int argc, char **argv) {
    void *module = dlopen(argv[argc - 1], RTLD_NOW);
    assert(module);
    int (*works)(void) = dlsym(module, "module_works");
    assert(works());
}
