/* The benchmark of sds_extra.h: main.c times the cases of cases.c on the inputs of texts.c. */
#ifndef BENCH_EXTRA_H
#define BENCH_EXTRA_H

#include <stdbool.h>

#include "../../c-tests/random.h"
#include "sds_extra.h"

enum { KIB = 1024, MIB = 1024 * KIB, MOST_PEERS = 2 };

typedef enum { ENGLISH, QUOTED, FRENCH, RUSSIAN, CHINESE, FIELDS_OF_3, FIELDS_OF_300 } Script;

/* How a needle is chosen for each text. */
typedef enum { NO_NEEDLE, ABSENT_PHRASE, ANY_WORD, NEAR_COPY } Needle;

typedef struct {
    sds text, needle;
} Input;

/* A round visits inputs[order[i]] for each i below visits. Short inputs come in an order that is
 * too long for a branch predictor to learn. `file` holds the first text. */
extern Input inputs[];
extern uint16_t order[];
extern size_t visits;
extern FILE *file;

/* Texts of 64 KiB and more have just that length, and shorter ones any length up to it. */
void make_inputs(Script script, size_t len, Needle needle);
void free_inputs(void);

/* Each case has its own strings to write to, so that its time does not depend on those before it. */
void make_outputs(void);
void free_outputs(void);

/* One contestant does a round, and returns a hash of its answers. */
typedef struct {
    const char *name;
    uint64_t (*round)(void);
} Side;

typedef struct {
    const char *name;
    Script script;
    size_t len;
    Needle needle;
    Side sides[1 + MOST_PEERS]; /* ours first */
} Case;

/* Each list ends with a case that has no name. The first has the fastest library for each job. */
extern const Case against_the_fastest[], against_glib[];

/* While this is set, a hash covers every byte that was written, and not just their number. */
extern bool is_checking;

/* Loads the peers' shared libraries from a directory, and may hold them to AVX2. */
void load_peers(const char *directory, bool only_avx2);

#endif
