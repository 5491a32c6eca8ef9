/* The per-call benchmark: the same loops over ours and over a stock server's own functions. */
#ifndef BENCH_H
#define BENCH_H

#include <string.h>

#include "../c-tests/oracle/api.h"
#include "../c-tests/random.h"

/* Each call picks one of VARIANTS inputs, in an order too long for a branch predictor to learn. */
enum { VARIANTS = 256, PICKS = 1 << 16, MAX_SIZE = 1 << 20 };
extern uint16_t picks[PICKS];

/* One input, as one library's own strings and objects. */
typedef struct {
    size_t len;
    const char *text;
    long long integer;
    sds string, twin;
    robj *object, *twin_object, *number;
} Input;

typedef struct {
    const Api *lib;
    Input inputs[VARIANTS];
    size_t variant_mask;
    /* Has room for anything that a case appends. */
    sds room;
    /* Set for the untimed run in which the answers are hashed. */
    bool checking;
    uint64_t hash;
} Side;

typedef enum { PROSE, WORD, BINARY, FIELDS, FIVE_WORDS, INTEGER, DECIMAL, KEY } Content;

/* A case runs at each size, or once on content that has its own length, or on one short input
 * again and again, as a server often does. */
typedef enum { EACH_SIZE, OWN_SIZE, REPEATED } Inputs;

typedef struct {
    const char *name;
    Inputs inputs;
    Content content;
    /* Returns false if the library lacks a function. */
    bool (*run)(Side *side, size_t calls);
    /* The least that the work could cost, or NULL. */
    bool (*baseline)(Side *side, size_t calls);
} Case;

/* It ends with an empty entry. */
extern const Case cases[];

void hash_bytes(Side *side, const void *bytes, size_t len);

/* The server's allocator, without the accounting of zmalloc. */
extern void *(*bare_malloc)(size_t);
extern void (*bare_free)(void *);

#endif
