#include "robj.h"

char *strEncoding(int encoding) { return (void)encoding, "C"; }

const char *who_names_encodings(void) {
    return *strEncoding(OBJ_ENCODING_RAW) == 'r' ? "Rust" : "C";
}
