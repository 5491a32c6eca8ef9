/* Growth, lazy freeing, and the three encodings of a string object. */
#include <stdio.h>

#include "robj.h"

static void show(const char *step, sds s) {
    printf("  %-22s len %4zu  capacity %4zu  header %td bytes\n", step, sdslen(s), sdsalloc(s),
           s - (char *)sdsAllocPtr(s));
}

static void show_object(const char *step, robj *o) {
    printf("  %-22s len %4zu  %s%s\n", step, stringObjectLen(o), strEncoding(o->encoding),
           o->refcount == OBJ_SHARED_REFCOUNT ? ", shared" : "");
}

int main(void) {
    puts("Growth leaves room, so that most appends do not allocate:");
    sds s = sdsnew("hello");
    show("sdsnew", s);
    s = sdscat(s, ", world");
    show("sdscat", s);
    s = sdscatfmt(s, " %i", 2026);
    show("sdscatfmt", s);
    s = sdsgrowzero(s, 1000);
    show("sdsgrowzero", s);

    puts("Shrinking keeps the room until you ask for it back:");
    sdsrange(s, 0, 4);
    show("sdsrange", s);
    s = sdsRemoveFreeSpace(s, 0);
    show("sdsRemoveFreeSpace", s);
    sdsfree(s);

    puts("Up to 44 bytes, an object and its string share one block:");
    for (size_t len = 44; len <= 45; len++) {
        robj *o = createStringObject(NULL, len);
        show_object("createStringObject", o);
        decrRefCount(o);
    }

    puts("An integer needs no string, until something is appended:");
    robj *o = tryObjectEncoding(createStringObject("42", 2));
    show_object("tryObjectEncoding", o);
    o = robjUnshareString(o);
    o->ptr = sdscat(o->ptr, " apples");
    show_object(o->ptr, o);
    decrRefCount(o);
    return 0;
}
