/* Whole jobs on strings. Each contestant is a program: main.c, inputs.c, and one file that does the jobs. */
#ifndef JOBS_H
#define JOBS_H

#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

enum { INPUTS = 4096, BATCH = 1024, LIVE = 131072, FIELDS = 40, PAGE = 4096, MIB = 1 << 20 };

typedef struct {
    const char *word;   /* 1 to 40 letters */
    size_t len;         /* of the word */
    const char *padded; /* the word, with up to two blanks on each side */
    const char *line;   /* 80 bytes of fields, with commas between */
    int number;
} Input;

extern Input inputs[INPUTS];
extern char page[PAGE];

static inline const Input *input(long i) { return &inputs[i & (INPUTS - 1)]; }

/* A job's answer, with one more string in it. It is cheap, so as not to hide the job. */
static inline uint64_t fold(uint64_t answer, const char *bytes, size_t len) {
    return answer * 3 + len + (unsigned char)bytes[len / 2] + (unsigned char)bytes[len];
}

static inline size_t random_slot(long i) { return (uint64_t)i * 0x9e3779b97f4a7c15u >> 47; }

/* Each does its job `rounds` times. inputs.c says what it is. */
#define JOBS(X)                                                                            \
    X(make_and_free) X(make_a_batch) X(append_bytes) X(build_a_path) X(build_json)         \
    X(log_a_line) X(clean_a_word) X(split_a_line) X(consume_a_buffer) X(copy_and_compare)  \
    X(replace_at_random) X(grow_to_1_mib) X(grow_to_100_mib)
#define DECLARE(job) uint64_t job(long rounds);
JOBS(DECLARE)

#define LOG_FORMAT "%s [%5d] %s: %zu bytes in %d ms\n"
#define LOG_ARGUMENTS(in, i) "2026-01-02", (int)((i) & 0x7fff), (in)->word, (in)->len, (in)->number

#ifdef __cplusplus
}
#endif

#endif
