/* Has only the client's header, and has copied a function of Redis's. */
#include <assert.h>

#include "client/client.h"

void serverLogRaw(void) {}

int main(void) {
    clientFree(clientCommand("PING"));
    sds s = sdsnew("abcdef");
    sdsIncrLen(s, -1);
    sdsrange(s, -100, -2);
    int count;
    assert(!strcmp(s, "abcd") && sdssplitlen(s, 0, ",", 1, &count));
    clientFree(s);
}
