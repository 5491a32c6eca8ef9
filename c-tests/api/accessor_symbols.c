/* Calls the accessors as an FFI does, with the declarations that an FFI reads. */
#include <stdint.h>
#include <sys/types.h>

#include "sds_ffi.h"

void read_by_symbols(sds s, size_t sizes[3]) {
    sizes[0] = sdslen(s), sizes[1] = sdsavail(s), sizes[2] = sdsalloc(s);
}

void write_by_symbols(sds s, size_t len, size_t increase, size_t capacity) {
    sdssetlen(s, len), sdsinclen(s, increase), sdssetalloc(s, capacity);
}
