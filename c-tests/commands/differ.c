/* differ SOCKET COUNT SEED [memory]: sends random string commands to a Redis 7, makes the same calls
 * here, and compares the replies, the errors, the bytes and the encodings. To compare the memory
 * usage too, the server needs its bundled jemalloc, whose size classes the library has. */
#include <hiredis/hiredis.h>
#include <limits.h>
#include <robj_extra.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "../random.h"

#define ONE_OF(type, ...) ((type[]){__VA_ARGS__}[below(sizeof((type[]){__VA_ARGS__}) / sizeof(type))])

uint64_t random_state;
static redisContext *server;
static robj *value;
static sds command;
static long seen[7];
/* What MEMORY USAGE counts besides the value, or 0 if that is not compared. */
static long long key_size;

static void differ(const char *what, sds ours, sds theirs) {
    if (sdscmp(ours, theirs) != 0) {
        printf("%s differs after %s\n  ours:   %s\n  theirs: %s\n", what, command,
               sdscatrepr(sdsempty(), ours, sdslen(ours)), sdscatrepr(sdsempty(), theirs, sdslen(theirs)));
        exit(1);
    }
    sdsfree(ours), sdsfree(theirs);
}

/* The reply as text: its bytes, a number, an error, or "(nil)". */
static sds ask(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    redisReply *reply = redisvCommand(server, format, arguments);
    va_end(arguments);
    if (!reply) exit(2);
    sds text = reply->type == REDIS_REPLY_INTEGER ? sdsfromlonglong(reply->integer)
               : reply->type == REDIS_REPLY_NIL   ? sdsnew("(nil)")
                                                  : sdsnewlen(reply->str, reply->len);
    freeReplyObject(reply);
    return text;
}

static sds bytes(void) {
    char digits[LONG_STR_SIZE];
    size_t len;
    const char *start = value ? robjBytes(value, digits, &len) : NULL;
    return start ? sdsnewlen(start, len) : sdsnew("(nil)");
}

static sds length(void) { return sdsfromlonglong(value ? (long long)stringObjectLen(value) : 0); }

static sds memory_usage(void) {
    size_t size;
    if (robjMemoryUsage(value, &size) != ROBJ_OK) exit(1);
    return value ? sdsfromlonglong(key_size + (long long)size) : sdsnew("(nil)");
}

/* An int has no block besides its object. */
static void measure_key(void) {
    sdsfree(ask("SET k 1"));
    sds usage = ask("MEMORY USAGE k");
    key_size = atoll(usage) - (long long)sizeof(robj);
    sdsfree(usage), sdsfree(ask("DEL k"));
}

/* What a server would reply. */
static sds reply(int status, bool is_float, sds success) {
    seen[-status]++;
    switch (status) {
    case ROBJ_NOT_A_NUMBER:
        return sdscpy(success, is_float ? "ERR value is not a valid float"
                                        : "ERR value is not an integer or out of range");
    case ROBJ_OVERFLOW:
        return sdscpy(success, is_float ? "ERR increment would produce NaN or Infinity"
                                        : "ERR increment or decrement would overflow");
    case ROBJ_TOO_LONG: return sdscpy(success, "ERR string exceeds maximum allowed size (proto-max-bulk-len)");
    case ROBJ_BAD_OFFSET: return sdscpy(success, "ERR offset is out of range");
    default: return success;
    }
}

static long long integer(void) {
    long long near = ONE_OF(long long, 0, 0, 0, 10000, -100, (long long)INT_MAX, LLONG_MAX - 20, LLONG_MIN + 20);
    return below(8) ? near + (long long)below(41) - 20 : (long long)(random64() >> below(64));
}

static sds text(void) {
    switch (below(8)) {
    case 0: case 1: return sdsfromlonglong(integer());
    case 2: return sdscatprintf(sdsempty(), "%.*f", (int)below(20), (double)integer() / 1000);
    case 3: return sdscatfmt(sdsempty(), "%Ie%i", integer(), (int)below(80) - 40);
    case 4:
        return sdsnew(ONE_OF(const char *, "", "inf", "-inf", "nan", "-0", "+1", "01", " 1",
                           "1 ", "0x1p-3", "1e4932", "1e5000", "1e-5000", ".", "0.1"));
    case 5: return sdsfromlonglong((long long)below(10));
    default: {
        sds s = sdsnewlen(NULL, below(4) ? below(50) : below(300));
        for (size_t i = 0; i < sdslen(s); i++) s[i] = (char)random64();
        return s;
    }
    }
}

static void step(void) {
    sds t = text(), range = NULL;
    size_t len = sdslen(t);
    long long a = below(6) ? (long long)below(120) - 60 : integer(), b = below(6) ? (long long)below(120) - 60 : integer();
    long long sum = 0;
    int status;
    const char *name = ONE_OF(const char *, "SET", "SET", "DEL", "APPEND", "SETRANGE", "GETRANGE",
                            "INCRBY", "INCRBY", "INCRBYFLOAT", "INCRBYFLOAT");
    /* An offset that both would accept, and spend half a gigabyte on. */
    if (!strcmp(name, "SETRANGE") && a > 20000 && a < ROBJ_MAX_LEN) a %= 20000;
    sdsclear(command);
    command = sdscatrepr(sdscatfmt(command, "%s %I %I ", name, a, b), t, len);

    if (!strcmp(name, "SET") || !strcmp(name, "DEL")) {
        if (value) decrRefCount(value);
        value = *name == 'S' ? tryObjectEncoding(createStringObject(t, len)) : NULL;
        sdsfree(value ? ask("SET k %b", t, len) : ask("DEL k"));
    } else if (!strcmp(name, "APPEND")) {
        status = robjAppend(&value, t, len);
        differ("the reply", reply(status, false, length()), ask("APPEND k %b", t, len));
    } else if (!strcmp(name, "SETRANGE")) {
        status = robjSetRange(&value, a, t, len);
        differ("the reply", reply(status, false, length()), ask("SETRANGE k %lld %b", a, t, len));
    } else if (!strcmp(name, "GETRANGE")) {
        status = robjGetRange(value, a, b, &range);
        differ("the reply", reply(status, false, range), ask("GETRANGE k %lld %lld", a, b));
    } else if (!strcmp(name, "INCRBY")) {
        status = robjIncrBy(&value, a, &sum);
        differ("the reply", reply(status, false, sdsfromlonglong(sum)), ask("INCRBY k %lld", a));
    } else {
        status = robjIncrByFloat(&value, t, len);
        differ("the reply", reply(status, true, bytes()), ask("INCRBYFLOAT k %b", t, len));
    }
    differ("the value", bytes(), ask("GET k"));
    differ("the encoding", sdsnew(value ? strEncoding(value->encoding) : "(nil)"), ask("OBJECT ENCODING k"));
    if (key_size) differ("the memory usage", memory_usage(), ask("MEMORY USAGE k"));
    sdsfree(t);
}

int main(int argc, char **argv) {
    if (argc < 4 || !(server = redisConnectUnix(argv[1])) || server->err) return 2;
    random_state = strtoull(argv[3], NULL, 10);
    command = sdsempty();
    if (argc > 4) measure_key();
    for (long count = atol(argv[2]); count > 0; count--) step();

    int statuses[] = {ROBJ_OK, ROBJ_NOT_A_NUMBER, ROBJ_OVERFLOW, ROBJ_TOO_LONG, ROBJ_BAD_OFFSET};
    for (size_t i = 0; i < sizeof statuses / sizeof *statuses; i++) {
        printf("status %d: %ld times\n", statuses[i], seen[-statuses[i]]);
        if (!seen[-statuses[i]]) return 1;
    }
}
