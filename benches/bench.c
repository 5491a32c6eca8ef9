/* Times each case on every side in turns, and prints a table with tabs between the columns.
 * ONLY in the environment keeps the cases whose name contains it. */
#include "bench.h"

#include <stdio.h>
#include <stdlib.h>
#include <time.h>
#include <unistd.h>

enum { STOCK, STANDALONE, IN_SERVER, SIDES, BASELINE = SIDES, COLUMNS };
enum { ROUNDS = 21, ROUND_NS = 1000000, MIXED = 0, TEXT_SIZE = 2 * MAX_SIZE };

uint16_t picks[PICKS];
void *(*bare_malloc)(size_t);
void (*bare_free)(void *);

static Api apis[SIDES];
static Side sides[SIDES];
static char text[TEXT_SIZE] __attribute__((aligned(64)));

void hash_bytes(Side *side, const void *bytes, size_t len) {
    for (size_t i = 0; i < len; i++)
        side->hash = (side->hash ^ ((const unsigned char *)bytes)[i]) * 0x100000001b3;
}

/* Sentences with a capital, a line break about every 70 bytes, and now and then a quotation. */
static void write_prose(char *to, size_t len) {
    random_from(to, len, "eeeettaaooinnsshrdlcumwfgypbT,      ", 36);
    for (size_t at = below(70); at < len; at += 40 + below(60)) to[at] = '\n';
    for (size_t at = below(800); at < len; at += 1 + below(800)) to[at] = '"';
}

static long long integer_of(size_t digits) {
    long long value = 1 + below(8);
    while (--digits > 0) value = value * 10 + below(10);
    return value;
}

/* 1 to 19 digits, each length as likely as another, and a quarter of them negative. */
static long long mixed_integer(void) {
    long long value = integer_of(1 + below(19));
    return below(4) ? value : -value;
}

/* Writes one input's text, and returns its length. */
static size_t write_content(char *to, Content content, size_t size, long long integer) {
    static const char letters[] = "abcdefghijklmnopqrstuvwxyzABCDEF0123456789:_";
    static const char *const kinds[] = {"user:session", "user:profile", "shop:cart", "cache:page"};
    size_t len = 0;
    switch (content) {
    case PROSE: write_prose(to, size); return size;
    case BINARY: random_binary(to, size); return size;
    case INTEGER: return sprintf(to, "%lld", integer);
    case DECIMAL: return sprintf(to, "%.*g", 3 + (int)below(15), (int)integer / 7.0);
    case KEY: return sprintf(to, "%s:%09zu", PICK(kinds), below(200));
    case WORD:
    case FIELDS:
        random_from(to, size, letters, sizeof letters - 1);
        for (size_t at = 63; content == FIELDS && at + 1 < size; at += 64) to[at] = ',';
        return size;
    case FIVE_WORDS:
        for (int word = 0; word < 5; word++) {
            size_t word_len = 2 + below(11);
            random_from(to + len, word_len, letters, sizeof letters - 1);
            len += word_len;
            to[len++] = ' ';
        }
    }
    return len - 1;
}

static size_t room_size(size_t size) { return size > 44 ? 4 * size + 8 : 200; }

static void prepare(const Case *c, size_t size) {
    /* Enough variants that their content cannot be learned, and few enough to stay in cache. */
    size_t variants = size >= MAX_SIZE ? 1 : size >= 4096 ? 8 : size >= 256 ? 64 : VARIANTS;
    if (c->inputs == REPEATED) variants = 1;
    char *next = text;
    Input plain[VARIANTS];
    random_state = 1;
    for (size_t i = 0; i < variants; i++) {
        long long integer = c->inputs == REPEATED ? integer_of(size) : mixed_integer();
        size_t len = write_content(next, c->content, size == MIXED ? 1 + below(44) : size, integer);
        next[len] = 0;
        plain[i] = (Input){.len = len, .text = next, .integer = integer};
        next += len + 1;
    }
    /* Two sides share a heap. If they took blocks in turns, theirs would lie further apart than the
     * third's, and a different share of them would cross a page. */
    for (Side *side = sides; side < sides + SIDES; side++) {
        const Api *lib = side->lib;
        Input *first = memcpy(side->inputs, plain, variants * sizeof *plain),
              *end = first + variants;
        for (Input *in = first; in < end; in++) in->string = lib->sdsnewlen(in->text, in->len);
        for (Input *in = first; in < end; in++) in->twin = lib->sdsnewlen(in->text, in->len);
        for (Input *in = first; in < end && lib->createStringObject; in++) {
            in->object = lib->createStringObject(in->text, in->len);
            in->number = lib->createStringObjectFromLongLong(in->integer);
        }
        for (Input *in = first; in < end && lib->createStringObject; in++)
            in->twin_object = lib->createStringObject(in->text, in->len);
        side->variant_mask = variants - 1;
        side->room = lib->sdsnewlen(NULL, room_size(size));
    }
}

static void clean_up(void) {
    for (Side *side = sides; side < sides + SIDES; side++) {
        side->lib->sdsfree(side->room);
        for (Input *in = side->inputs; in <= side->inputs + side->variant_mask; in++) {
            side->lib->sdsfree(in->string);
            side->lib->sdsfree(in->twin);
            if (!in->object) continue;
            side->lib->decrRefCount(in->object);
            side->lib->decrRefCount(in->twin_object);
            side->lib->decrRefCount(in->number);
        }
    }
}

/* Nanoseconds of this thread's own time for each call. */
static double timed(const Case *c, int column, size_t calls) {
    struct timespec start, end;
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &start);
    column == BASELINE ? c->baseline(&sides[STOCK], calls) : c->run(&sides[column], calls);
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &end);
    return ((end.tv_sec - start.tv_sec) * 1e9 + (end.tv_nsec - start.tv_nsec)) / calls;
}

static int by_value(const void *a, const void *b) {
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

/* Finds the columns that can run the case, and exits unless their answers agree. */
static void check(const Case *c, bool runs[COLUMNS]) {
    for (int column = STOCK; column < SIDES; column++) {
        Side *side = &sides[column];
        side->checking = true, side->hash = 0;
        runs[column] = c->run(side, 2 * (side->variant_mask + 1));
        side->checking = false;
        if (runs[column] && runs[STOCK] && side->hash != sides[STOCK].hash) {
            fprintf(stderr, "%s: the answers differ\n", c->name);
            _exit(1);
        }
    }
    runs[BASELINE] = c->baseline != NULL;
}

static void measure(const Case *c, size_t size) {
    bool runs[COLUMNS];
    size_t calls[COLUMNS];
    double times[COLUMNS][ROUNDS];
    prepare(c, size);
    check(c, runs);
    for (int column = 0; column < COLUMNS; column++)
        for (calls[column] = 1;
             runs[column] && timed(c, column, calls[column]) * calls[column] < ROUND_NS;)
            calls[column] *= 2;
    /* A loop reuses one block, and a copy's speed depends on where that lies in its page. Keeping
     * some blocks after each round moves the next. */
    sds held[ROUNDS][SIDES][2];
    for (int round = 0; round < ROUNDS; round++) {
        for (int column = 0; column < COLUMNS; column++)
            if (runs[column]) times[column][round] = timed(c, column, calls[column]);
        for (int i = 0; i < SIDES; i++) {
            held[round][i][0] =
                apis[i].sdsnewlen(NULL, sides[i].inputs[round & sides[i].variant_mask].len);
            held[round][i][1] = sides[i].room;
            sides[i].room = apis[i].sdsnewlen(NULL, room_size(size));
        }
    }
    for (int round = 0; round < ROUNDS; round++)
        for (int i = 0; i < SIDES; i++)
            apis[i].sdsfree(held[round][i][0]), apis[i].sdsfree(held[round][i][1]);
    clean_up();

    double median[COLUMNS];
    if (size == MIXED) printf("%s\t%s", c->name, c->inputs == OWN_SIZE ? "mixed" : "1-44");
    else printf("%s\t%zu", c->name, size);
    for (int column = 0; column < COLUMNS; column++) {
        if (runs[column]) qsort(times[column], ROUNDS, sizeof(double), by_value);
        median[column] = runs[column] ? times[column][ROUNDS / 2] : 0;
        printf(runs[column] ? "\t%.1f" : "\t-", median[column]);
    }
    for (int column = STANDALONE; column <= IN_SERVER; column++)
        printf(runs[STOCK] && runs[column] ? "\t%.2f" : "\t-", median[STOCK] / median[column]);
    printf("\n");
    fflush(stdout);
}

__attribute__((constructor)) static void run(void) {
    static const size_t sizes[] = {MIXED, 8, 12, 44, 256, 4096, MAX_SIZE};
    static const size_t repeated_sizes[] = {1, 2, 3, 5, 8, 12};
    const char *only = getenv("ONLY") ?: "";

    apis[STOCK] = api_of_server();
    apis[STANDALONE] = api_of_library("SDS_STANDALONE");
    apis[IN_SERVER] = api_of_library("SDS_SERVER_BUILD");
    for (int side = 0; side < SIDES; side++) sides[side].lib = &apis[side];
    bare_malloc = server_symbol("je_malloc", "malloc");
    bare_free = server_symbol("je_free", "free");
    for (size_t i = 0; i < PICKS; i++) picks[i] = below(VARIANTS);

    printf("work\tbytes\t%s ns\tstandalone ns\tin a server ns\tlower bound ns\tstandalone x\tin a server x\n",
           getenv("SDS_SERVER"));
    for (const Case *c = cases; c->name; c++) {
        if (!strstr(c->name, only)) continue;
        if (c->inputs == OWN_SIZE) measure(c, MIXED);
        for (size_t i = 0; c->inputs == EACH_SIZE && i < COUNT(sizes); i++) measure(c, sizes[i]);
        for (size_t i = 0; c->inputs == REPEATED && i < COUNT(repeated_sizes); i++)
            measure(c, repeated_sizes[i]);
    }
    _exit(0);
}
