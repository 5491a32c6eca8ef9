/* late PLUGIN: loads the client after its first string, and passes strings both ways. */
#include <assert.h>
#include <dlfcn.h>
#include <sds.h>
#include <string.h>

int main(int argc, char **argv) {
    sds early = sdsnew("early");
    void *plugin = dlopen(argv[argc - 1], RTLD_NOW);
    assert(plugin);
    sds (*command)(const char *) = dlsym(plugin, "redisFormatCommand");
    void (*release)(sds) = dlsym(plugin, "clientFree");
    release(early);
    sds theirs = sdscat(command("GET"), " key");
    assert(!strcmp(theirs, "*1 GET key"));
    sdsfree(theirs);
    release(sdsgrowzero(sdsResize(command("PING"), 8, 1), 1000));
}
