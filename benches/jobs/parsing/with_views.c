/* The jobs with the views of sds_extra.h. */
#include "parsing.h"
#include "robj.h"
#include "sds_extra.h"

uint64_t split_line(uint64_t answer, const char *line, size_t len) {
    sdsView rest = {line, len}, field;
    while (sdsNextField(&rest, ",", 1, &field)) answer = fold_field(answer, field.ptr, field.len);
    return answer;
}

uint64_t parse_record(uint64_t answer, const char *line, size_t len) {
    sdsView rest = {line, len}, fields[5] = {{0}};
    for (int i = 0; i < 5; i++) sdsNextField(&rest, ",", 1, &fields[i]);
    answer = answer * 3 + sdsViewEquals(sdsViewTrim(fields[1], " ", 1), "GET", 3);
    for (int i = 3; i < 5; i++) {
        sdsView digits = sdsViewTrim(fields[i], " ", 1);
        long long number;
        if (string2ll(digits.ptr, digits.len, &number)) answer += number;
    }
    return answer;
}
