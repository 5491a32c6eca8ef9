/* Prints who runs the functions of sds.c, util.c and object.c. */
#include <stdio.h>

#include "sds.h"

const char *who_counts_digits(void), *who_names_encodings(void);

int main(void) {
    printf("%s %s %s\n", *sdsfromlonglong(1) == '1' ? "Rust" : "C", who_counts_digits(),
           who_names_encodings());
}
