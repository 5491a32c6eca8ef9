/* The jobs as loops over memchr. */
#include <stdlib.h>
#include <string.h>

#include "parsing.h"

uint64_t split_line(uint64_t answer, const char *line, size_t len) {
    const char *end = line + len, *comma;
    for (; (comma = memchr(line, ',', end - line)); line = comma + 1)
        answer = fold_field(answer, line, comma - line);
    return fold_field(answer, line, end - line);
}

uint64_t parse_record(uint64_t answer, const char *line, size_t len) {
    const char *end = line + len, *comma;
    answer *= 3;
    for (int i = 0; i < 5 && (comma = memchr(line, ',', end - line)); i++, line = comma + 1) {
        if (i == 0 || i == 2) continue;
        const char *last = comma;
        while (line < last && *line == ' ') line++;
        while (line < last && last[-1] == ' ') last--;
        answer +=
            i == 1 ? last - line == 3 && memcmp(line, "GET", 3) == 0 : strtoll(line, NULL, 10);
    }
    return answer;
}
