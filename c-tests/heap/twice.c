/* twice LENGTH: frees a string twice in a row. */
#include <sds.h>
#include <stdlib.h>

int main(int argc, char **argv) {
    sds s = sdsnewlen(NULL, atol(argv[argc - 1]));
    sdsfree(s);
    sdsfree(s);
}
