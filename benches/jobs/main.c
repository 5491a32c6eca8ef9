/* PROGRAM           lists the jobs
 * PROGRAM JOB [N]   does one, for 1/N of its usual length, and prints its answer and the CPU time of
 *                   a round in nanoseconds */
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#include "../../c-tests/random.h"
#include "jobs.h"

uint64_t random_state;
Input inputs[INPUTS];
char page[PAGE];

static const struct {
    uint64_t (*run)(long);
    long rounds;
    const char *name;
} jobs[] = {
    {make_and_free, 1000000, "make and free a string of 1 to 40 bytes"},
    {make_a_batch, 800, "make 1,024 of them, then free them"},
    {append_bytes, 20000, "append 200 bytes one at a time"},
    {build_a_path, 250000, "build a path from four literals and a name"},
    {build_json, 10000, "build JSON of 40 fields with sdscatfmt"},
    {log_a_line, 100000, "a log line with sdscatprintf"},
    {clean_a_word, 300000, "copy, trim and lower-case a word"},
    {split_a_line, 60000, "split a line of 80 bytes"},
    {consume_a_buffer, 40000, "consume a 2 KiB buffer, 64 bytes at a time"},
    {copy_and_compare, 600000, "duplicate and compare"},
    {replace_at_random, 600000, "replace strings among 131,072 live ones"},
    {grow_to_1_mib, 100, "grow to 1 MiB"},
    {grow_to_100_mib, 1, "grow to 100 MiB"},
};

static char *letters(size_t len) {
    char *text = calloc(1, len + 1);
    for (size_t i = 0; i < len; i++) text[i] = (char)((below(4) ? 'a' : 'A') + below(26));
    return text;
}

static void make_inputs(void) {
    for (size_t i = 0; i < PAGE; i++) page[i] = (char)('a' + below(26));
    for (Input *in = inputs; in < inputs + INPUTS; in++) {
        in->word = letters(in->len = 1 + below(40));
        char *padded = malloc(in->len + 5), *line = letters(80);
        int before = (int)below(3), after = (int)below(3);
        sprintf(padded, "%*s%s%*s", before, "", in->word, after, "");
        for (size_t at = 2 + below(12); at < 80; at += 3 + below(12)) line[at] = ',';
        in->padded = padded, in->line = line;
        in->number = (int)below(1u << below(24));
    }
}

static double cpu_nanoseconds(void) {
    struct timespec now;
    clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &now);
    return now.tv_sec * 1e9 + now.tv_nsec;
}

int main(int argc, char **argv) {
    make_inputs();
    /* Where a block lies in its page can change a time by half, so each run has another place. */
    void *volatile padding = malloc(PAGE + 16 * (getpid() * 37 % 256));
    (void)padding;
    for (size_t i = 0; i < COUNT(jobs); i++) {
        if (argc < 2) puts(jobs[i].name);
        if (argc < 2 || !strstr(jobs[i].name, argv[1])) continue;
        long rounds = 1 + (jobs[i].rounds - 1) / (argc > 2 ? atol(argv[2]) : 1);
        jobs[i].run(1 + rounds / 8);
        double start = cpu_nanoseconds();
        uint64_t answer = jobs[i].run(rounds);
        printf("%" PRIx64 " %.2f\n", answer, (cpu_nanoseconds() - start) / rounds);
    }
}
