/* PROGRAM           lists the jobs
 * PROGRAM JOB [N]   does one, for 1/N of its usual length, and prints its answer and the CPU time
 * of a round in nanoseconds */
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#include "main.h"

uint64_t random_state;

static double cpu_nanoseconds(void) {
    struct timespec now;
    clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &now);
    return now.tv_sec * 1e9 + now.tv_nsec;
}

int main(int argc, char **argv) {
    make_inputs();
    /* Where a block lies in its page can change a time by half, so each run has another place. */
    void *volatile padding = malloc(4096 + 16 * (getpid() * 37 % 256));
    (void)padding;
    for (size_t i = 0; jobs[i].name; i++) {
        if (argc < 2) puts(jobs[i].name);
        if (argc < 2 || !strstr(jobs[i].name, argv[1])) continue;
        long rounds = 1 + (jobs[i].rounds - 1) / (argc > 2 ? atol(argv[2]) : 1);
        jobs[i].run(1 + rounds / 8);
        double start = cpu_nanoseconds();
        uint64_t answer = jobs[i].run(rounds);
        printf("%" PRIx64 " %.2f\n", answer, (cpu_nanoseconds() - start) / rounds);
    }
}
