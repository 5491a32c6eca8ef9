/* The jobs of jobs.h, and their inputs. */
#include <stdio.h>
#include <stdlib.h>

#include "../../c-tests/random.h"
#include "jobs.h"
#include "main.h"

Input inputs[INPUTS];
char page[PAGE];

const Job jobs[] = {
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
    {0},
};

static char *letters(size_t len) {
    char *text = calloc(1, len + 1);
    for (size_t i = 0; i < len; i++) text[i] = (char)((below(4) ? 'a' : 'A') + below(26));
    return text;
}

void make_inputs(void) {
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
