/* cost CASE SIZE: runs one worst case, and prints the most memory that it held. cost.sh counts the
 * instructions of `main`. With no arguments it lists the cases. */
#include <malloc.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "robj.h"
#include "sds_extra.h"

static size_t held, peak;

static void *note(void *block) {
    held += malloc_usable_size(block);
    peak = held > peak ? held : peak;
    return block;
}

static void *measured_malloc(size_t size) { return note(malloc(size)); }
static void measured_free(void *block) { held -= malloc_usable_size(block), free(block); }

/* It always moves, so that growth which is not amortised cannot hide. */
static void *moving_realloc(void *old, size_t size) {
    size_t old_size = malloc_usable_size(old);
    void *block = memcpy(measured_malloc(size), old, size < old_size ? size : old_size);
    measured_free(old);
    return block;
}

static sds repeated(const char *unit, size_t times) {
    sds s = sdsempty();
    while (times--) s = sdscat(s, unit);
    return s;
}

static int count;

static void separator_almost_everywhere(size_t n) {
    sds text = repeated("a", n), separator = repeated("a", n / 4);
    separator[n / 8] = 'b';
    sdssplitlen(text, n, separator, n / 4, &count);
    sdssplitlen(text, n, "aaaaaaaaaaaaaaba", 16, &count);
}

static sds echo(sds name, void *unused) { return (void)unused, sdsdup(name); }

static void long_trim_set(size_t n) { sdstrim(repeated("a", n), sdscat(repeated("b", n), "a")); }
static void long_mapping(size_t n) {
    sds set = repeated("b", n);
    sdsmapchars(repeated("a", n), set, set, n);
}
static void many_arguments(size_t n) { sdssplitargs(repeated("a ", n), &count); }
static void many_escapes(size_t n) {
    sds text = repeated("\1", n);
    sdssplitargs(sdscatrepr(sdsempty(), text, n), &count);
}
static void many_fields(size_t n) {
    sds *parts = sdssplitlen(repeated(",", n), n, ",", 1, &count);
    sdsjoinsds(parts, count, ",", 1);
}
static void many_variables(size_t n) { sdstemplate(repeated("{a}", n), echo, NULL); }
static void long_formats(size_t n) {
    sds format = repeated("%%a", n);
    sdsfree(sdscatprintf(sdscatfmt(sdsempty(), format), format, 0));
}

/* At every place only the last class fails. With a star after it, each place is tried. */
static void long_classes(size_t n) {
    sds text = repeated("a", n), set = repeated("b", n), pattern = sdsnew("*");
    for (int i = 0; i < 20; i++) pattern = sdscat(pattern, "[a-b][abcdefghijklmnopqrstuvwxyz]");
    sds many = sdscatfmt(sdsdup(pattern), "[%S]", set);
    sds few = sdscatfmt(sdsempty(), "*[%Sa][%Sa][%S]", set, set, set);
    for (int ignore_case = 0; ignore_case < 2; ignore_case++)
        if (stringmatch(few, text, ignore_case) || stringmatch(many, text, ignore_case)) abort();
    if (stringmatch(sdscat(few, "*"), text, 0) || stringmatch(sdscat(many, "*"), text, 0)) abort();
}

/* A literal between two stars: plain, with a backslash, and in either case. */
static void long_literal(size_t n) {
    sds text = repeated("a", n), run = repeated("a", n / 8);
    for (int i = 0; i < 4; i++) {
        sds pattern = sdscatfmt(sdsempty(), i % 2 ? "*%S%S\\b%S*" : "*%S%Sb%S*", run, run, run);
        if (stringmatch(pattern, text, i / 2)) abort();
    }
}

static void many_stars(size_t n) {
    if (stringmatch(sdscat(repeated("*a", 999), "*b*"), repeated("a", n), 0)) abort();
}

static void byte_by_byte(size_t n) {
    for (sds s = sdsempty(); sdslen(s) < n;)
        s = sdscatrepr(sdscatprintf(sdscatfmt(sdscatlen(s, "a", 1), "b"), "c"), "", 0);
}

/* The odd byte is at each quarter of the way, in a short needle and in one that grows too. */
static void needle_almost_everywhere(size_t n) {
    sds text = repeated("a", n);
    for (size_t i = 0; i < 10; i++) {
        size_t len = i % 2 ? n / 4 : 16;
        sds needle = repeated("a", len);
        needle[(len - 1) * (i / 2) / 4] = 'b';
        if (sdsFind(text, 0, needle, len) != -1 || sdsFindLast(text, n, needle, len) != -1) abort();
    }
}

static void many_replacements(size_t n) {
    sds s = sdsReplace(repeated("a", n), "a", 1, "bcd", 3), run = repeated("bd", 10);
    s = sdsReplace(sdsReplace(s, "c", 1, "", 0), run, 20, s, 22);
    if (sdslen(sdsSplice(s, 1, 1, s, n)) != n / 10 * 32 - 1) abort();
}

/* Parts that are empty, short and as long as the text, with separators and sets that grow too. */
static void many_views(size_t n) {
    sds texts[] = {repeated("\n", n), repeated("a\n", n), repeated("a", n)}, set = repeated("b", n);
    sds separator = repeated("a", n / 4);
    separator[n / 16] = 'b', set[n - 1] = 'a';
    for (int i = 0; i < 3; i++) {
        sdsView text = sdsViewOf(texts[i]), rest, part;
        for (rest = text; sdsNextField(&rest, "\n", sdslen(texts[i]) > 0, &part);) count++;
        for (rest = text; sdsNextField(&rest, separator, n / 4, &part);) count++;
        for (rest = text; sdsNextLine(&rest, &part);) count++;
        for (rest = text; sdsNextToken(&rest, "\n ", 2, &part);) count++;
        for (rest = text; sdsViewDropPrefix(&rest, "a", 1) || sdsViewDropSuffix(&rest, "\n", 1);)
            count++;
        rest = sdsViewRange(sdsViewOfCString(texts[i]), 1, n);
        count += sdsNextToken(&rest, set, n, &part) + sdsViewEquals(text, texts[2], n);
        count += sdsViewFind(text, 0, separator, n / 4) + sdsViewTrim(text, set, n).len;
    }
}

static void json_escapes(size_t n) {
    sds text = repeated("\xc3\xa9\1\xf0\x9f", n);
    if (!sdsIsUtf8(sdsAppendJson(sdsempty(), text, sdslen(text)))) abort();
}

/* Far past the length at which a string's own growth stops doubling. */
static void long_line(size_t n) {
    FILE *stream = tmpfile();
    for (size_t i = 0; i < n; i++) fputs("forty bytes, and no newline among them. ", stream);
    sds s = sdsempty();
    if (rewind(stream), sdsAppendLine(&s, stream, SIZE_MAX) <= 0) abort();
    if (rewind(stream), sdsAppendFile(&s, stream, SIZE_MAX) <= 0) abort();
}

#define CASE(name) {#name, name}
static const struct {
    const char *name;
    void (*run)(size_t);
} cases[] = {
    CASE(separator_almost_everywhere),
    CASE(long_trim_set),
    CASE(long_mapping),
    CASE(many_arguments),
    CASE(many_escapes),
    CASE(many_fields),
    CASE(many_variables),
    CASE(long_formats),
    CASE(long_classes),
    CASE(long_literal),
    CASE(many_stars),
    CASE(byte_by_byte),
    CASE(needle_almost_everywhere),
    CASE(many_replacements),
    CASE(many_views),
    CASE(json_escapes),
    CASE(long_line),
};

int main(int argc, char **argv) {
    if (sdsSetAllocator(measured_malloc, moving_realloc, measured_free, NULL) != 0) return 1;
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        if (argc < 3)
            puts(cases[i].name);
        else if (strcmp(argv[1], cases[i].name) == 0)
            cases[i].run(strtoul(argv[2], NULL, 10));
    }
    if (argc == 3) printf("%zu\n", peak);
}
