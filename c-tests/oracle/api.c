#define _GNU_SOURCE
#include "api.h"

#include <dlfcn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

uint64_t random_state;

/* A library's symbol, or with no library the server's own: ours must not stand in for those. */
static void *symbol(void *library, const char *name) {
    Dl_info place;
    void *address = dlsym(library ?: RTLD_DEFAULT, name);
    bool is_ours = address && dladdr(address, &place) && strstr(place.dli_fname, "/libsds.so");
    return library || !is_ours ? address : NULL;
}

void *server_symbol(const char *name, const char *other_name) {
    return symbol(NULL, name) ?: other_name ? symbol(NULL, other_name) : NULL;
}

bool stays_in_c(const char *name) {
    const char *names = getenv("SDS_IN_C") ?: "";
    size_t len = strlen(name);
    for (const char *at = names; (at = strstr(at, name)); at += len)
        if ((at == names || at[-1] == ' ') && (at[len] == ' ' || !at[len])) return true;
    return false;
}

static Api api_of(void *library) {
    Api api;
#define FIND(name) api.name = (__typeof__(name) *)symbol(stays_in_c(#name) ? NULL : library, #name);
    API(FIND)
    const char **noinit = symbol(stays_in_c("SDS_NOINIT") ? NULL : library, "SDS_NOINIT");
    if (!api.sdsnewlen || !noinit) {
        fprintf(stderr, "sdsnewlen is not exported: a server must be linked with -rdynamic\n");
        exit(2);
    }
    api.noinit = *noinit;
    return api;
}

Api api_of_library(const char *variable) {
    const char *path = getenv(variable);
    void *library = path ? dlopen(path, RTLD_LAZY | RTLD_LOCAL) : NULL;
    if (!library) {
        fprintf(stderr, "%s: %s\n", variable, path ? dlerror() : "not set");
        exit(2);
    }
    return api_of(library);
}

static void set_server_policy(unsigned long long maxmemory, int policy) {
    static const char *const names[] = {
        "volatile-lru", "volatile-lfu", "volatile-ttl",   "volatile-random",
        "allkeys-lru",  "allkeys-lfu",  "allkeys-random", "noeviction",
    };
    /* Valkey 9 takes an sds here, and the others a C string. */
    struct {
        uint8_t len, capacity, flags;
        char text[128];
    } config = {.flags = SDS_TYPE_8};
    config.len = config.capacity = sprintf(config.text, "maxmemory %llu\nmaxmemory-policy %s\n",
                                           maxmemory, names[policy >> 8]);
    ((void (*)(char *))server_symbol("loadServerConfigFromString", NULL))(config.text);
}

Api api_of_server(void) {
    Api api = api_of(NULL);
    /* The first is the start of main's own set-up: the clocks, and the configuration tables. */
    const char *steps[] = {"initServerConfig", "createSharedObjects"};
    for (size_t i = 0; i < 2; i++) {
        void (*step)(void) = (void (*)(void))server_symbol(steps[i], NULL);
        if (step) step();
    }
    api.robjSetEvictionPolicy = set_server_policy;
    return api;
}

unsigned long long setting(const char *variable, unsigned long long otherwise) {
    const char *text = getenv(variable);
    return text && *text ? strtoull(text, NULL, 0) : otherwise;
}
