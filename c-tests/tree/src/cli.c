/* Like Valkey's cli, it has the strings but no objects. */
#include "tree.h"

int main(void) { sdsfree(sdsnewlen("a", 1)); }
