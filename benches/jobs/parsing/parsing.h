/* Jobs that take a line apart. Each contestant is a program: ../main.c, inputs.c, and a file that
 * defines these two functions. */
#ifndef PARSING_H
#define PARSING_H

#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Folds each field between commas into the answer. No field is empty. */
uint64_t split_line(uint64_t answer, const char *line, size_t len);

/* The line is `name, method, path, status, size` and more fields. Without the blanks around them,
 * adds the status and the size to the answer, and 1 if the method is GET. */
uint64_t parse_record(uint64_t answer, const char *line, size_t len);

static inline uint64_t fold_field(uint64_t answer, const char *bytes, size_t len) {
    return answer * 3 + len + (unsigned char)bytes[len / 2];
}

#ifdef __cplusplus
}
#endif

#endif
