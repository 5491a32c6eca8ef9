/* The lines, whose fields vary in length so that a branch predictor cannot learn them. */
#include <stdio.h>
#include <stdlib.h>

#include "../../../c-tests/random.h"
#include "../main.h"
#include "parsing.h"

enum { LINES = 256, ORDER = 65536 };
enum { MIXED, SHORT, LONG, RECORDS, KINDS };

static struct {
    char *text;
    size_t len;
} lines[KINDS][LINES];
static uint8_t order[ORDER];

static char *put_fields(char *to, int count, size_t least, size_t most) {
    while (count--) {
        for (size_t len = least + below(most - least + 1); len--;) *to++ = (char)('a' + below(26));
        if (count) *to++ = ',';
    }
    return to;
}

static char *put_record(char *to) {
    static const char *const methods[] = {"GET", "GET", "GET", "POST", "PUT", "DELETE"};
    to = put_fields(to, 1, 4, 15);
    to = put_fields(to + sprintf(to, ", %s, /", PICK(methods)), 1, 5, 40);
    int status = 200 + (int)below(304), size = (int)below(1u << below(24));
    return put_fields(to + sprintf(to, ", %d, %d, ", status, size), 3, 3, 20);
}

void make_inputs(void) {
    for (size_t i = 0; i < KINDS * LINES; i++) {
        size_t kind = i / LINES;
        char *text = calloc(1, kind == LONG ? 4600 : 200);
        char *end = kind == MIXED   ? put_fields(text, 10, 2, 12)
                    : kind == SHORT ? put_fields(text, 20, 1, 5)
                    : kind == LONG  ? put_fields(text, 10, 150, 450)
                                    : put_record(text);
        lines[kind][i % LINES].text = text, lines[kind][i % LINES].len = end - text;
    }
    for (size_t i = 0; i < ORDER; i++) order[i] = (uint8_t)below(LINES);
}

static uint64_t each(long rounds, int kind, uint64_t (*job)(uint64_t, const char *, size_t)) {
    uint64_t answer = 0;
    for (long i = 0; i < rounds; i++) {
        size_t line = order[i % ORDER];
        answer = job(answer, lines[kind][line].text, lines[kind][line].len);
    }
    return answer;
}

static uint64_t split_mixed(long rounds) { return each(rounds, MIXED, split_line); }
static uint64_t split_short(long rounds) { return each(rounds, SHORT, split_line); }
static uint64_t split_long(long rounds) { return each(rounds, LONG, split_line); }
static uint64_t parse_records(long rounds) { return each(rounds, RECORDS, parse_record); }

const Job jobs[] = {
    {split_mixed, 100000, "split 10 fields of 2 to 12 bytes"},
    {split_short, 60000, "split 20 fields of about 3 bytes"},
    {split_long, 20000, "split 10 fields of about 300 bytes"},
    {parse_records, 100000, "parse a record: a word and two numbers"},
    {0},
};
