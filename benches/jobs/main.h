/* What main.c needs of a set of jobs. */
#ifndef MAIN_H
#define MAIN_H

#include <stdint.h>

typedef struct {
    uint64_t (*run)(long rounds);
    long rounds;
    const char *name;
} Job;

/* The last has no name. */
extern const Job jobs[];

void make_inputs(void);

#endif
