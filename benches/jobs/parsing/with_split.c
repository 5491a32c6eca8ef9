/* The jobs with sdssplitlen, for any sds.h since 2.0. */
#include <stdlib.h>
#include <string.h>

#include "parsing.h"
#include "sds.h"

uint64_t split_line(uint64_t answer, const char *line, size_t len) {
    int count;
    sds *fields = sdssplitlen(line, len, ",", 1, &count);
    for (int i = 0; i < count; i++) answer = fold_field(answer, fields[i], sdslen(fields[i]));
    sdsfreesplitres(fields, count);
    return answer;
}

uint64_t parse_record(uint64_t answer, const char *line, size_t len) {
    int count;
    sds *fields = sdssplitlen(line, len, ",", 1, &count);
    answer = answer * 3 + (strcmp(sdstrim(fields[1], " "), "GET") == 0);
    for (int i = 3; i < 5; i++) answer += strtoll(sdstrim(fields[i], " "), NULL, 10);
    sdsfreesplitres(fields, count);
    return answer;
}
