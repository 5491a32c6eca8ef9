/* The system's hiredis and this library in one file. A prefixed copy frees only its own strings. */
#ifdef OURS_FIRST
#include "sds.h"
#endif
#include <hiredis/hiredis.h>
#include <string.h>

#include "sds.h"

int main(void) {
    sds key = sdscatfmt(sdsempty(), "user:%i", 7), command;
    const char *words[] = {"GET", key};
    redisFormatSdsCommandArgv(&command, 2, words, NULL);
    int right = !strcmp(command, "*2\r\n$3\r\nGET\r\n$6\r\nuser:7\r\n") && sdslen(command) == 25;
#ifdef PREFIXED
    redisFreeSdsCommand(command);
    sdsfree(key);
#else
    sdsfree(sdsgrowzero(command, 1000));
    redisFreeSdsCommand(key);
#endif
    return !right;
}
