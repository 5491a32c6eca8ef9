/* host PLUGIN: has every plain name, as a server has, and none may be called. */
#include <dlfcn.h>
#include <stdlib.h>

#define OWN(name) \
    void name(void) { abort(); }
#include "names.h"

int main(int argc, char **argv) {
    int (*works)(void) = dlsym(dlopen(argv[argc - 1], RTLD_NOW), "plugin_works");
    return !works();
}
