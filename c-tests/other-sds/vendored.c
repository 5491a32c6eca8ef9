/* Beside a copy of sds that is not hiredis's, strings are on the C library's heap. */
#include <robj.h>
#include <stdlib.h>

/* In the other copy's library. */
sds command(const char *word);
void clientFree(sds command);

int main(void) {
    decrRefCount(createObject(OBJ_STRING, command("theirs")));
    clientFree(sdsempty());
    free(sdsAllocPtr(sdsempty()));
}
