/* Prints who runs the functions of sds.c, util.c and object.c. */
#include <assert.h>
#include <stdio.h>

#include "later.h"

const char *who_counts_digits(void), *who_names_encodings(void);

#if HOST_VALKEY && HOST_VERSION >= 801
/* swap.sh reads this function's code. */
__attribute__((noinline, used)) int size_of_a_known_header(void) { return sdsHdrSize(SDS_TYPE_8); }

static void check_header_sizes(void) {
    static const int sizes[] = {1, 3, 5, 9, 17};
    for (volatile char type = SDS_TYPE_5; type <= SDS_TYPE_64; type++)
        assert(sdsHdrSize(type) == sizes[(int)type]);
    assert(size_of_a_known_header() == 3 && sdsHdrSize(SDS_TYPE_16) == 5);
}
#else
static void check_header_sizes(void) {}
#endif

int main(void) {
    check_header_sizes();
    printf("%s %s %s\n", *sdsfromlonglong(1) == '1' ? "Rust" : "C", who_counts_digits(),
           who_names_encodings());
}
