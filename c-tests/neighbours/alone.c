/* Succeeds if the library saw no neighbour. In an executable that is not position-independent,
 * taking these addresses makes them seem to be defined there. */
#define SDS_PLAIN_NAMES
#include <sds.h>

int main(void) {
    sds (*volatile make)(const void *, size_t) = sdsnewlen;
    void (*volatile release)(sds) = sdsfree;
    sds s = make(NULL, 33);
    int has_slack = sdsavail(s) > 0;
    release(s);
    return !has_slack;
}
