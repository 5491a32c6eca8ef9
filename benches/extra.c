/* bench-extra [TEXT]: the CPU time of each function of sds_extra.h, beside what the C library or
 * GLib has for the job. It runs the cases with TEXT in their names, and checks that the two sides
 * give one answer. */
#define _GNU_SOURCE
#include <glib.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "sds_extra.h"

enum { ROUNDS = 9, KIB = 1024, MIB = 1024 * KIB };
static const double ROUND_SECONDS = 0.01;

/* The input of a case, also as a file, and each side's reused output. */
static sds text, upper, needle, out;
static FILE *file;
static GString *peer_out;

static size_t our_find(void) { return sdsFind(text, 0, needle, sdslen(needle)); }
static size_t peer_find(void) {
    char *at = memmem(text, sdslen(text), needle, sdslen(needle));
    return at ? at - text : -1;
}

static size_t our_last(void) { return sdsFindLast(text, SIZE_MAX, needle, sdslen(needle)); }
static size_t peer_last(void) {
    char *at = g_strrstr_len(text, sdslen(text), needle);
    return at ? at - text : -1;
}

static size_t our_starts(void) { return sdsStartsWith(text, needle, sdslen(needle)); }
static size_t peer_starts(void) { return g_str_has_prefix(text, needle); }
static size_t our_ends(void) { return sdsEndsWith(text, needle, sdslen(needle)); }
static size_t peer_ends(void) { return g_str_has_suffix(text, needle); }
static size_t our_equals(void) { return sdsEquals(text, out, sdslen(out)); }
static size_t peer_equals(void) { return g_str_equal(text, out); }

static size_t our_starts_folded(void) { return sdsStartsWithIgnoreCase(text, upper, 14); }
static size_t peer_starts_folded(void) { return !g_ascii_strncasecmp(text, upper, 14); }
static size_t our_ends_folded(void) {
    return sdsEndsWithIgnoreCase(text, upper + sdslen(upper) - 4, 4);
}
static size_t peer_ends_folded(void) {
    return !g_ascii_strcasecmp(text + sdslen(text) - 4, upper + sdslen(upper) - 4);
}
static size_t our_equals_folded(void) { return sdsEqualsIgnoreCase(text, upper, sdslen(upper)); }
static size_t peer_equals_folded(void) { return !g_ascii_strcasecmp(text, upper); }

static size_t our_utf8(void) { return sdsIsUtf8(text); }
static size_t peer_utf8(void) { return g_utf8_validate_len(text, sdslen(text), NULL); }

static sds our_copy(void) { return sdscpylen(out, text, sdslen(text)); }
static GString *peer_copy(void) {
    return g_string_append_len(g_string_truncate(peer_out, 0), text, sdslen(text));
}

static size_t our_replace(void) {
    return sdslen(out = sdsReplace(our_copy(), needle, sdslen(needle), "&nbsp;", 6));
}
static size_t peer_replace(void) {
    return g_string_replace(peer_copy(), needle, "&nbsp;", 0), peer_out->len;
}

static size_t our_splice(void) { return sdslen(out = sdsSplice(our_copy(), 9, 3, "spliced", 7)); }
static size_t peer_splice(void) {
    return g_string_insert_len(g_string_erase(peer_copy(), 9, 3), 9, "spliced", 7)->len;
}

static size_t our_bytes(void) {
    sds s = out;
    sdsclear(s);
    for (const char *byte = text; *byte; byte++) s = sdsAppendByte(s, *byte);
    return sdslen(out = s);
}
static size_t peer_bytes(void) {
    GString *s = g_string_truncate(peer_out, 0);
    for (const char *byte = text; *byte; byte++) g_string_append_c(s, *byte);
    return s->len;
}

static size_t our_json(void) {
    return sdsclear(out), sdslen(out = sdsAppendJson(out, text, sdslen(text))) - 2;
}
/* C's escapes, which for ASCII text are JSON's. It neither adds the quotes nor checks UTF-8. */
static size_t peer_json(void) {
    char *escaped = g_strescape(text, NULL);
    size_t len = strlen(escaped);
    return g_free(escaped), len;
}

static size_t our_lines(void) {
    size_t sum = 0;
    rewind(file);
    while (sdsclear(out), sdsAppendLine(&out, file, MIB) > 0) sum += out[0] + sdslen(out);
    return sum;
}
static size_t peer_lines(void) {
    static char *line;
    static size_t size;
    size_t sum = 0;
    rewind(file);
    for (ssize_t len; (len = getline(&line, &size, file)) > 0;) sum += line[0] + len;
    return sum;
}

static size_t our_file(void) {
    sds s = sdsempty();
    size_t len = (rewind(file), sdsAppendFile(&s, file, SIZE_MAX));
    return sdsfree(s), len;
}
static size_t peer_file(void) {
    char path[40], *contents = NULL;
    size_t len = 0;
    sprintf(path, "/proc/self/fd/%d", fileno(file));
    g_file_get_contents(path, &contents, &len, NULL);
    return g_free(contents), len;
}

#define PROSE "The quick brown fox said \"hello\" to the lazy dog, and then it ran off home.\n"
#define GREEK "Η γρήγορη καφέ αλεπού πηδά πάνω από τον σκύλο 42.\n"
#define RUN "aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa"
#define SIDES(job) .sides = {our_##job, peer_##job}

static const struct {
    const char *name, *peer;
    /* The text is `unit` over and over, up to `len` bytes. */
    const char *unit;
    size_t len;
    const char *needle;
    size_t (*sides[2])(void);
} cases[] = {
    {"sdsFind, a word in 76 B", "memmem", PROSE, 76, "home", SIDES(find)},
    {"sdsFind, no word in 64 KiB", "memmem", PROSE, 64 * KIB, "the lazy cat", SIDES(find)},
    {"sdsFind, no byte in 64 KiB", "memmem", PROSE, 64 * KIB, "#", SIDES(find)},
    {"sdsFind, a...ab in 10 MiB", "memmem", "a", 10 * MIB, RUN "b", SIDES(find)},
    {"sdsFind, a...ab in 100 MiB", "memmem", "a", 100 * MIB, RUN "b", SIDES(find)},
    {"sdsFind, a...aba in 1 MiB", "memmem", "a", MIB, "aaaaaaaaaaaaaaba", SIDES(find)},
    {"sdsFindLast, a word in 76 B", "g_strrstr_len", PROSE, 76, "quick", SIDES(last)},
    {"sdsFindLast, no word in 64 KiB", "g_strrstr_len", PROSE, 64 * KIB, "cat", SIDES(last)},
    {"sdsStartsWith, 9 B", "g_str_has_prefix", PROSE, 76, "The quick", SIDES(starts)},
    {"sdsEndsWith, 6 B", "g_str_has_suffix", PROSE, 76, "home.\n", SIDES(ends)},
    {"sdsEquals, 76 B", "g_str_equal", PROSE, 76, "", SIDES(equals)},
    {"sdsStartsWithIgnoreCase, 14 B", "g_ascii_strncasecmp", PROSE, 76, "", SIDES(starts_folded)},
    {"sdsEndsWithIgnoreCase, 4 B", "g_ascii_strcasecmp", PROSE, 76, "", SIDES(ends_folded)},
    {"sdsEqualsIgnoreCase, 76 B", "g_ascii_strcasecmp", PROSE, 76, "", SIDES(equals_folded)},
    {"sdsIsUtf8, 64 KiB of ASCII", "g_utf8_validate_len", PROSE, 64 * KIB, "", SIDES(utf8)},
    {"sdsIsUtf8, 64 KiB of Greek", "g_utf8_validate_len", GREEK, 64 * KIB, "", SIDES(utf8)},
    {"sdsReplace, spaces in 76 B", "g_string_replace", PROSE, 76, " ", SIDES(replace)},
    {"sdsReplace, words, 64 KiB", "g_string_replace", PROSE, 64 * KIB, "lazy dog", SIDES(replace)},
    {"sdsSplice, 76 B", "g_string_erase, insert", PROSE, 76, "", SIDES(splice)},
    {"sdsAppendByte, 200 times", "g_string_append_c", PROSE, 200, "", SIDES(bytes)},
    {"sdsAppendJson, 20 B", "g_strescape", PROSE, 20, "", SIDES(json)},
    {"sdsAppendJson, 64 KiB", "g_strescape", PROSE, 64 * KIB, "", SIDES(json)},
    {"sdsAppendLine, 1 MiB by 76 B", "getline", PROSE, MIB, "", SIDES(lines)},
    {"sdsAppendLine, one of 1 MiB", "getline", "a", MIB, "", SIDES(lines)},
    {"sdsAppendFile, 4 KiB", "g_file_get_contents", PROSE, 4 * KIB, "", SIDES(file)},
    {"sdsAppendFile, 10 MiB", "g_file_get_contents", PROSE, 10 * MIB, "", SIDES(file)},
};

/* The CPU seconds of one call, as the mean of that many. */
static double seconds(size_t (*side)(void), size_t calls) {
    struct timespec start, end;
    clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &start);
    for (size_t i = 0; i < calls; i++) side();
    clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &end);
    return (end.tv_sec - start.tv_sec + (end.tv_nsec - start.tv_nsec) / 1e9) / calls;
}

/* The sides take turns, and each keeps its best round. */
static void race(size_t (*const sides[2])(void), double best[2]) {
    size_t calls[2] = {1, 1};
    for (int i = 0; i < 2; i++)
        while ((best[i] = seconds(sides[i], calls[i])) * calls[i] < ROUND_SECONDS) calls[i] *= 2;
    for (int turn = 0; turn < 2 * ROUNDS; turn++) {
        double time = seconds(sides[turn % 2], calls[turn % 2]);
        best[turn % 2] = MIN(best[turn % 2], time);
    }
}

static void prepare(const char *unit, size_t len, const char *wanted) {
    for (text = sdsnew(unit); sdslen(text) < len;) text = sdscatsds(text, text);
    sdssubstr(text, 0, len);
    needle = sdsnew(wanted), out = sdsdup(text), upper = sdsdup(text), sdstoupper(upper);
    peer_out = g_string_new("");
    if (!(file = tmpfile()) || fwrite(text, len, 1, file) != 1 || fflush(file) != 0) abort();
}

static void release(void) {
    sdsfree(text), sdsfree(needle), sdsfree(out), sdsfree(upper);
    g_string_free(peer_out, TRUE), fclose(file);
}

int main(int argc, char **argv) {
    printf("%-32s %12s  %-24s %12s %8s\n", "case", "ns", "beside", "ns", "speed-up");
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        if (argc > 1 && !strstr(cases[i].name, argv[1])) continue;
        prepare(cases[i].unit, cases[i].len, cases[i].needle);
        if (cases[i].sides[0]() != cases[i].sides[1]() ||
            (peer_out->len > 0 && strcmp(out, peer_out->str) != 0))
            return fprintf(stderr, "%s: the answers differ\n", cases[i].name), 1;
        double best[2];
        race(cases[i].sides, best);
        printf("%-32s %12.1f  %-24s %12.1f %8.2f\n", cases[i].name, best[0] * 1e9, cases[i].peer,
               best[1] * 1e9, best[1] / best[0]);
        release();
    }
}
