/* Prints the layouts for baseline.txt. */
#include <stdio.h>
#include <string.h>

#include "robj.h"
#include "sds_extra.h"

#define FIELD(type, field) printf("layout " #type "." #field " at %zu\n", offsetof(type, field))
#define HEADER(type) \
    printf("layout " #type " size %zu\n", sizeof(type)), FIELD(type, flags), FIELD(type, buf)
#define WIDE_HEADER(type) HEADER(type), FIELD(type, len), FIELD(type, alloc)

#define BITS(field)                                          \
    do {                                                     \
        robj o = {0};                                        \
        unsigned word;                                       \
        o.field--;                                           \
        memcpy(&word, &o, sizeof word);                      \
        printf("layout robj." #field " bits %08x\n", word);  \
    } while (0)

int main(void) {
    HEADER(struct sdshdr5);
    WIDE_HEADER(struct sdshdr8), WIDE_HEADER(struct sdshdr16);
    WIDE_HEADER(struct sdshdr32), WIDE_HEADER(struct sdshdr64);
    printf("layout robj size %zu\n", sizeof(robj));
    BITS(type);
    BITS(encoding);
    BITS(lru);
    FIELD(robj, refcount), FIELD(robj, ptr);
    printf("layout sdsView size %zu\n", sizeof(sdsView)), FIELD(sdsView, ptr), FIELD(sdsView, len);
    printf("layout ld2string_mode %d %d %d\n", LD_STR_AUTO, LD_STR_HUMAN, LD_STR_HEX);
}
