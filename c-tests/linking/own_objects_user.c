/* A file that includes robj.h calls the program's own object.c, and ours for what that lacks. */
#include <string.h>

#include "robj.h"

int main(void) {
    robj *o = createStringObject("abc", 3);
    int right = !strcmp(strEncoding(o->encoding), "own") && stringObjectLen(o) == 3;
    decrRefCount(o);
    return !right;
}
