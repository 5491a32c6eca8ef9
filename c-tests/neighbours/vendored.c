/* Beside a copy of sds that is not hiredis's, strings are on the C library's heap. */
#include <robj.h>
#include <stdlib.h>

/* As a file that included the other copy's header would call them. */
sds their_new(const char *init) __asm__("sdsnew");
void their_free(sds s) __asm__("sdsfree");

int main(void) {
    decrRefCount(createObject(OBJ_STRING, their_new("theirs")));
    their_free(sdsempty());
    free(sdsAllocPtr(sdsempty()));
}
