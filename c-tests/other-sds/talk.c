/* talk SOCKET: the system's hiredis sends a string of ours to a server, and reads it back. */
#include <assert.h>
#include <hiredis/hiredis.h>
#include <sds.h>
#include <string.h>

int main(int argc, char **argv) {
    redisContext *server = redisConnectUnix(argv[argc - 1]);
    assert(server && !server->err);
    sds value = sdsgrowzero(sdsnew("binary"), 100000);
    for (int i = 0; i < 3; i++) {
        freeReplyObject(redisCommand(server, "SET key:%d %b", i, value, sdslen(value)));
        redisReply *reply = redisCommand(server, "GET key:%d", i);
        assert(reply && (size_t)reply->len == sdslen(value) && !memcmp(reply->str, value, sdslen(value)));
        freeReplyObject(reply);
    }
    sdsfree(value);
    redisFree(server);
}
