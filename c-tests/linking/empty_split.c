/* A program that takes NULL from sdssplitlen for a lack of memory. */
#include "sds.h"

int main(void) {
    int count = -1;
    sds *parts = sdssplitlen("", 0, ",", 1, &count);
    int right = parts && count == 0;
    sdsfreesplitres(parts, count);
    return !right;
}
