/* Each of the tree's three files has a function that says "C", and the other two also have a caller
 * that a compiler would inline it into. */
#include "sds.h"

sds sdsfromlonglong(long long value) { return (void)value, "C"; }

#if HOST_VALKEY && HOST_VERSION >= 801
int sdsHdrSize(char type) { return (void)type, 0; }
#endif
