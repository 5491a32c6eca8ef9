/* A library that stands in for hiredis. It has the same names where they matter, brings an sds.c
 * of its own, and hands its strings to the program. With CLIENT_0 it has no allocator hooks. */
#ifndef CLIENT_H
#define CLIENT_H

#include <stdbool.h>
#include <stdlib.h>

#include "sds.h"

#ifndef CLIENT_0
typedef struct {
    void *(*malloc)(size_t);
    void *(*calloc)(size_t, size_t);
    void *(*realloc)(void *, size_t);
    char *(*strdup)(const char *);
    void (*free)(void *);
} Hooks;
extern Hooks hiredisAllocFns;
#endif

/* Appends to a buffer, and drops the `used` bytes at its start. Returns NULL if that failed. */
sds redisReaderFeed(sds buffer, const char *bytes, size_t used);
#define clientCommand redisFormatCommand
sds clientCommand(const char *word);
void clientFree(sds command);
/* Whether the functions that it calls are as its own header says. */
bool clientTrustsItsSds(void);

#endif
