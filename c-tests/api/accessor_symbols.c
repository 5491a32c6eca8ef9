/* Calls the accessors as an FFI does, with the declarations that an FFI reads. */
#include <stddef.h>

#include "sds_ffi.h"

void read_by_symbols(sds s, size_t sizes[3]) {
    sizes[0] = sdsrs_sdslen(s), sizes[1] = sdsrs_sdsavail(s), sizes[2] = sdsrs_sdsalloc(s);
}

void write_by_symbols(sds s, size_t len, size_t increase, size_t capacity) {
    sdsrs_sdssetlen(s, len), sdsrs_sdsinclen(s, increase), sdsrs_sdssetalloc(s, capacity);
}

const void *bytes_by_symbol(sds s) { return sdsrs_sdsBytes(s); }
