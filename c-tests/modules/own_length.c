/* Defines one function of object.c, and takes the others from us. */
#include <robj.h>

size_t stringObjectLen(robj *o) { return (void)o, 77; }
