/* The least program: it makes a string and appends to it. */
#include "sds.h"

int main(int argc, char **argv) { return sdslen(sdscat(sdsnew("name: "), argv[argc - 1])) < 6; }
