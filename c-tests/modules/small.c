/* Uses one string, by its plain names or not, and then asks other code whether its calls are its own. */
#include <assert.h>
#include <dlfcn.h>
#include <sds.h>

int other_has_its_own(void);

int main(int argc, char **argv) {
    sdsfree(sdsnew("ours"));
#ifdef LOADS
    int (*other_has_its_own)(void) = dlsym(dlopen(argv[argc - 1], RTLD_NOW), "other_has_its_own");
#endif
    (void)argc, (void)argv;
    assert(other_has_its_own());
}
