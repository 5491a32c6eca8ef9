/* bench-extra avx2|best PEERS [TEXT]: the CPU time of the functions of sds_extra.h, beside the
 * fastest library for each job. PEERS is the directory of those libraries. It runs the cases with
 * TEXT in their names, and fails if two sides give different answers. */
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "extra.h"

enum { TURNS = 41 };
static const double TURN_SECONDS = 0.003;

bool is_checking;

/* The CPU seconds of one round, as the mean of that many. */
static double seconds(Side side, size_t rounds) {
    struct timespec start, end;
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &start);
    for (size_t i = 0; i < rounds; i++) side.round();
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &end);
    return (end.tv_sec - start.tv_sec + (end.tv_nsec - start.tv_nsec) / 1e9) / rounds;
}

static int by_size(const void *a, const void *b) {
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

static double median(double values[TURNS]) {
    qsort(values, TURNS, sizeof *values, by_size);
    return values[TURNS / 2];
}

/* The sides take turns. Prints the case's row, and returns our speed over the best peer's. */
static double race(const Case *c) {
    size_t count = 0, rounds[1 + MOST_PEERS], best = 1;
    double times[1 + MOST_PEERS][TURNS];
    while (count < COUNT(c->sides) && c->sides[count].round) count++;

    is_checking = true;
    for (size_t i = 1; i < count; i++) {
        if (c->sides[i].round() == c->sides[0].round()) continue;
        fprintf(stderr, "%s: %s gives another answer\n", c->name, c->sides[i].name);
        exit(1);
    }
    is_checking = false;

    for (size_t i = 0; i < count; i++) rounds[i] = 1 + TURN_SECONDS / seconds(c->sides[i], 2);
    for (size_t turn = 0; turn < TURNS; turn++)
        for (size_t i = 0; i < count; i++) times[i][turn] = seconds(c->sides[i], rounds[i]);

    /* Each turn is compared with its neighbour in time, so that a drift of the clock cancels. */
    double speed = INFINITY;
    for (size_t i = 1; i < count; i++) {
        double speeds[TURNS];
        for (size_t turn = 0; turn < TURNS; turn++) speeds[turn] = times[i][turn] / times[0][turn];
        if (median(speeds) < speed) speed = median(speeds), best = i;
    }
    printf("%-46s %11.1f  %-20s %11.1f %6.2f\n", c->name, median(times[0]) * 1e9 / visits,
           c->sides[best].name, median(times[best]) * 1e9 / visits, speed);
    return speed;
}

static void table(const Case *cases, const char *only) {
    double logarithms = 0, least = INFINITY;
    int count = 0;
    for (const Case *c = cases; c->name; c++) {
        if (!strstr(c->name, only)) continue;
        make_inputs(c->script, c->len, c->needle), make_outputs();
        double speed = race(c);
        logarithms += log(speed), least = fmin(least, speed), count++;
        free_inputs(), free_outputs();
    }
    if (count > 1) printf("geometric mean %.2f, least %.2f\n\n", exp(logarithms / count), least);
}

int main(int argc, char **argv) {
    if (argc < 3) return fputs("usage: bench-extra avx2|best PEERS [TEXT]\n", stderr), 2;
    bool only_avx2 = strcmp(argv[1], "avx2") == 0;
    load_peers(argv[2], only_avx2);
    printf("%-46s %11s  %-20s %11s %6s\n", only_avx2 ? "peers on AVX2" : "peers at their best",
           "ns", "best peer", "ns", "speed");
    table(against_the_fastest, argc > 3 ? argv[3] : "");
    if (only_avx2) table(against_glib, argc > 3 ? argv[3] : "");
}
