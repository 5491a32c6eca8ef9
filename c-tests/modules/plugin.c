/* A plug-in with one export, whose calls must reach us whatever its host defines. */
#include <robj.h>
#include <string.h>

__attribute__((visibility("default"))) int plugin_works(void) {
    sds s = sdscat(sdsnew("ou"), "rs");
    int works = !strcmp(s, "ours");
    sdsfree(s);
#ifdef WITH_OBJECTS
    char text[32];
    d2string(text, sizeof text, 0.1);
    robj *o = createStringObject(text, strlen(text));
    works &= !strcmp(o->ptr, "0.1") && stringObjectLen(o) == 3;
    decrRefCount(o);
#endif
    return works;
}
