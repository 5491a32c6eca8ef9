/* The inline accessors against the symbols of the same names, and the macros. */
#include "../harness.h"

/* Defined in accessor_symbols.c, which does not see the inline ones. */
void read_by_symbols(sds s, size_t sizes[3]);
const void *bytes_by_symbol(sds s);
void write_by_symbols(sds s, size_t len, size_t increase, size_t capacity);

TEST(accessors) {
    static const size_t lens[] = {31, 200, 300, 70000};
    for (size_t i = 0; i < COUNT(lens); i++) {
        sds s = sdsnewlen(NULL, lens[i]), t = sdsnewlen(NULL, lens[i]);
        size_t sizes[3], capacity = i == 0 ? 7 : 20;
        sdssetlen(s, 3), sdsinclen(s, 4), sdssetalloc(s, 20);
        write_by_symbols(t, 3, 4, 20);
        read_by_symbols(s, sizes);
        CHECK(sizes[0] == 7 && sizes[1] == capacity - 7 && sizes[2] == capacity);
        CHECK(sdslen(t) == 7 && sdsavail(t) == capacity - 7 && sdsalloc(t) == capacity);
        CHECK(bytes_by_symbol(s) == s);
        sdsfree(s), sdsfree(t);
    }
}

TEST(header_macros) {
    sds tiny = sdsnew("abc"), s = sdsnewlen(NULL, 300);
    SDS_HDR_VAR(16, s)
    CHECK(sh == sdsAllocPtr(s) && sh->len == 300 && sh->flags == SDS_TYPE_16 && sh->buf == s);
    CHECK(SDS_TYPE_5_LEN(SDS_HDR(5, tiny)->flags) == 3);
    sdsfree(tiny), sdsfree(s);
}
