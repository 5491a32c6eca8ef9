/* A program and, under -DLIBRARY, a library that it links. Each has a copy of ours, or
 * they share one. */
#include <assert.h>
#include <robj.h>
#include <stdlib.h>

sds library_makes(void);
void library_frees(sds s);
int library_has_slack(void);

static int has_slack(void) {
    sds s = sdsnewlen(NULL, 33);
    int slack = sdsavail(s) > 0;
    sdsfree(s);
    return slack;
}

#ifdef LIBRARY
sds library_makes(void) { return sdscatfmt(sdsnewlen(SDS_NOINIT, 50), "%i", 1); }
void library_frees(sds s) { decrRefCount(createObject(OBJ_STRING, sdsgrowzero(s, 100))); }
int library_has_slack(void) { return has_slack(); }
#else
int main(int argc, char **argv) {
    (void)argv;
    if (argc > 1) return sdsSetAllocator(malloc, realloc, free, NULL);

    free(sdsAllocPtr(library_makes())), free(sdsAllocPtr(sdsempty()));
    assert(has_slack() && library_has_slack());
    for (int i = 0; i < 100; i++) {
        sdsfree(sdsgrowzero(library_makes(), 1000));
        library_frees(sdsnew("the program's"));
    }
}
#endif
