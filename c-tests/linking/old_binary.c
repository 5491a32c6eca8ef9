/* Calls by a plain name and by a symbol, a variadic function, and the one variable. */
#include <robj.h>
#include <string.h>

int main(void) {
    sds s = sdscatfmt(sdsnewlen(SDS_NOINIT, 0), "%i", 42);
    robj *o = tryObjectEncoding(createObject(OBJ_STRING, s));
    return o->encoding != OBJ_ENCODING_INT || strcmp(SDS_NOINIT, "SDS_NOINIT") != 0;
}
