/* Lets a server's link-time optimiser, which cannot see into Rust, turn sdsHdrSize(SDS_TYPE_8)
 * into a number. Valkey 9.1 asks for that each time it reads an embedded value. Every other call
 * goes on to the library's sdsHdrSize, which swap.sh has renamed. */

#include "sds.h"

#ifdef SDS_HOST_HEADER_SIZE

__attribute__((const, visibility("hidden"))) int sds_rs_header_size(char type);

/* The swap looks for this symbol in each program, even where every call was inlined. */
#if __has_attribute(externally_visible)
__attribute__((externally_visible))
#endif
__attribute__((used)) int sdsHdrSize(char type) {
    if (__builtin_constant_p(type) && type == SDS_TYPE_8) return sizeof(struct sdshdr8);
    return sds_rs_header_size(type);
}

#endif
