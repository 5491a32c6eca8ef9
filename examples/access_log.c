/* Totals an access log of any size, in the Common or Combined Log Format of Apache and nginx:
 *
 *     cc access_log.c $(pkg-config --cflags --libs sds) -o access_log && ./access_log < access.log
 *
 * Every line is read into one string and taken apart by views, so no line allocates. A bad line is
 * reported and left out, and the exit status is then 1. */
#include <limits.h>
#include <robj.h>
#include <sds_extra.h>
#include <stdlib.h>

enum { LONGEST_LINE = 1 << 20 };

typedef struct {
    long long requests, gets, bytes, by_status[6];
} Totals;

/* Whether the quote after `text` is part of it, because an odd number of backslashes comes first.
 */
static int escapes_the_quote(sdsView text) {
    int escapes = 0;
    while (sdsViewDropSuffix(&text, "\\", 1)) escapes = !escapes;
    return escapes;
}

/* Adds `host - user [time] "GET /path HTTP/1.1" 200 512 ...` to the totals, or says why not. */
static const char *add_request(Totals *totals, sdsView line) {
    sdsView client, request, more, status, size;
    long long code, bytes = 0;

    if (sdsViewFind(line, 0, "", 1) >= 0)
        return "it has a NUL, as UTF-16 does; convert the log to UTF-8";
    if (sdsViewFind(line, 0, "\r", 1) >= 0)
        return "it has a CR within it; end lines with LF or CRLF";
    sdsNextField(&line, "] \"", 3, &client);
    if (!sdsNextField(&line, "\"", 1, &request)) return "it has no [time] and \"request\"";
    more = request;
    while (escapes_the_quote(more) && sdsNextField(&line, "\"", 1, &more)) continue;

    if (!sdsNextToken(&line, " \t", 2, &status) || !string2ll(status.ptr, status.len, &code) ||
        code < 100 || code > 599)
        return "it has no status from 100 to 599";
    if (!sdsNextToken(&line, " \t", 2, &size)) return "it has no size";
    if (!sdsViewEquals(size, "-", 1) && (!string2ll(size.ptr, size.len, &bytes) || bytes < 0))
        return "its size is not a number of bytes";
    if (bytes > LLONG_MAX - totals->bytes) return "its size is too large for the total";

    totals->requests++;
    totals->gets += sdsViewDropPrefix(&request, "GET ", 4);
    totals->bytes += bytes;
    totals->by_status[code / 100]++;
    return NULL;
}

static const char *add_line(Totals *totals, sdsView line) {
    sdsViewDropPrefix(&line, "\xef\xbb\xbf", 3); /* a byte-order mark */
    line = sdsViewTrim(line, " \t\r\n", 4);
    return line.len > 0 ? add_request(totals, line) : NULL;
}

int main(void) {
    Totals totals = {0};
    int status = EXIT_SUCCESS;
    sds line = sdsempty();
    ptrdiff_t result;
    if (!line) return perror("access_log"), 2;

    for (long long number = 1; (result = sdsAppendLine(&line, stdin, LONGEST_LINE)) != 0;
         number++) {
        const char *fault =
            result > 0 ? add_line(&totals, sdsViewOf(line)) : "it is over 1 MiB long";
        while (sdsclear(line), result == SDS_READ_TOO_LONG)
            result = sdsAppendLine(&line, stdin, LONGEST_LINE);
        if (result == SDS_READ_ERROR) return perror("access_log"), sdsfree(line), 2;
        if (fault) fprintf(stderr, "line %lld: %s\n", number, fault), status = EXIT_FAILURE;
    }
    sdsfree(line);

    printf("requests %lld\nGET %lld\nbytes %lld\n", totals.requests, totals.gets, totals.bytes);
    for (int i = 1; i <= 5; i++) printf("%dxx %lld\n", i, totals.by_status[i]);
    return status;
}
