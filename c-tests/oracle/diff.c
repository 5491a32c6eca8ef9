/* The differential test's driver and inputs. OPERATIONS and SEED come from the environment, as
 * does ONLY, which keeps the operations whose name contains it. */
#include "diff.h"

#include <stdio.h>
#include <stdlib.h>
#include <time.h>
#include <unistd.h>

Api api[SIDES];
bool same_size_classes, same_version;

static unsigned long long seed, done;
static const Operation *current;
static time_t started;

unsigned seconds_running(void) { return time(NULL) - started; }

void differ(const char *what, long long ours, long long stock) {
    printf(
        "DIFFERENT at operation %llu (%s) of SEED=%llu: %s is %lld here, and %lld in the server\n",
        done, current->name, seed, what, ours, stock);
    fflush(stdout);
    _exit(1);
}

void same_bytes(const void *ours, const void *stock, size_t len) {
    if (memcmp(ours, stock, len) == 0) return;
    const unsigned char *a = ours, *b = stock;
    while (*a == *b) a++, b++;
    printf("byte %td of %zu\n", a - (const unsigned char *)ours, len);
    differ("that byte", *a, *b);
}

void same_text(sds pair[SIDES]) {
    SAME(pair[side] != NULL);
    if (!pair[OURS]) return;
    SAME(sdslen(pair[side]));
    same_bytes(pair[OURS], pair[STOCK], sdslen(pair[OURS]) + 1);
}

void same_string(sds pair[SIDES]) {
    same_text(pair);
    if (!same_size_classes) return;
    SAME(pair[side][-1]);
    SAME(sdsalloc(pair[side]));
}

size_t random_length(void) {
    /* Where a header, a size class or the growth rule changes, directly or after doubling. */
    static const size_t small[] = {16, 31, 44, 64, 126, 252, 255}, large[] = {32765, 65530, 65535};
    size_t roll = below(4000), near = below(9) - 4;
    if (roll == 0) return (SDS_MAX_PREALLOC >> below(2)) + near;
    if (roll < 12) return PICK(large) + near;
    if (roll < 100) return below(5000);
    if (roll < 900) return PICK(small) + near;
    return below(roll < 1500 ? 300 : 40);
}

static char *next_buffer(void) {
    static char buffers[2][MAX_INPUT];
    static int turn;
    return buffers[turn ^= 1];
}

char *random_text(size_t len) {
    static const char words[] = "abcXYZ@[`{ ,,-0189",
                      syntax[] = "ab \t\n\r\v\f\"\"''\\\\\\xxn4F{}%\377";
    char *text = next_buffer();
    size_t drawn = len < 4099 ? len : 4099;
    switch (below(4)) {
    case 0: random_binary(text, drawn); break;
    case 1: random_from(text, drawn, syntax, sizeof syntax - 1); break;
    case 2: random_from(text, drawn, "ab", 2 + (below(4) == 0)); break;
    default: random_from(text, drawn, words, sizeof words - 1);
    }
    for (size_t i = drawn; i < len; i++) text[i] = text[i - drawn];
    text[len] = 0;
    return text;
}

char *random_number(size_t *len) {
    static const char *const odd[] = {
        "",
        "-",
        "-0",
        "+1",
        "01",
        " 1",
        "1 ",
        "0x1p3",
        "inf",
        "-Infinity",
        "nan",
        "1e400",
        "1e-400",
        "1e5000",
        "1e-5000",
        "4.9e-324",
        "2.2250738585072011e-308",
        ".5",
        "5.",
        ".",
        "1e",
        "0.0",
        "9223372036854775807",
        "9223372036854775808",
        "-9223372036854775808",
        "-9223372036854775809",
        "18446744073709551616",
        "9007199254740993",
        "9999",
        "10000",
    };
    char *text = next_buffer();
    long long integer = random_integer();
    switch (below(6)) {
    case 0: *len = sprintf(text, "%s", PICK(odd)); break;
    case 1: *len = sprintf(text, "%zu", below(12000)); break;
    case 2: *len = sprintf(text, "%.*g", (int)below(20), integer / (double)random_integer()); break;
    default: *len = sprintf(text, "%lld", integer);
    }
    if (*len > 0 && below(6) == 0) {
        size_t at = below(*len);
        text[at] = PICK("/:-0 .e9\377");
    }
    return text;
}

/* Standalone, ours has Redis's bundled size classes. A server on another allocator lends it. */
static void match_allocators(void) {
    size_t (*size_class)(size_t, int) = server_symbol("je_nallocx", "nallocx");
    same_size_classes = size_class != NULL;
    if (!size_class) puts("the server has no size classes, so capacities are not compared");
    if (!size_class || size_class(17, 0) == 24 || !api[OURS].sdsSetAllocator) return;
    if (api[OURS].sdsSetAllocator(server_symbol("valkey_malloc", "zmalloc"),
                                  server_symbol("valkey_realloc", "zrealloc"),
                                  server_symbol("valkey_free", "zfree"),
                                  server_symbol("je_malloc_usable_size", "malloc_usable_size")))
        abort();
}

__attribute__((constructor)) static void run(void) {
    const Operation *lists[] = {string_operations, text_operations, number_operations,
                                object_operations, keyed_operations};
    const Operation *operations[128];
    bool ran[128] = {false};
    size_t count = 0, kinds = 0;
    for (size_t i = 0; i < COUNT(lists); i++)
        for (const Operation *op = lists[i]; op->name; op++)
            if (strstr(op->name, getenv("ONLY") ?: "")) operations[count++] = op;

    if (count == 0) {
        fputs("ONLY names no operation\n", stderr);
        _exit(2);
    }
    if (server_symbol("sds_host_crash", NULL)) {
        fputs("this server is swapped, so it would be compared with itself\n", stderr);
        _exit(2);
    }
    started = time(NULL);
    bool in_server = setting("IN_SERVER", 0);
    api[STOCK] = api_of_server();
    api[OURS] = api_of_library(in_server ? "SDS_SERVER_BUILD" : "SDS_STANDALONE");
    same_version = in_server || strcmp(getenv("SDS_PROFILE"), "redis-7.2") == 0;
    match_allocators();
    find_layout();
    /* A build for a server has the keyed functions of every server, and only this one's make sense. */
#define ONLY_IF_STOCK(name) \
    if (!api[STOCK].name) api[OURS].name = NULL;
    KEYED_API(ONLY_IF_STOCK)

    random_state = seed = setting("SEED", 1);
    for (unsigned long long total = setting("OPERATIONS", 1000000); done < total;) {
        size_t i = below(count);
        current = operations[i];
        count_entries(false);
        if (!current->run()) continue;
        kinds += !ran[i];
        ran[i] = true;
        done++;
    }
    if (setting("SDS_COUNTS", 0)) print_counts();
    printf("%s build agrees with %s over %llu operations of %zu kinds\n",
           in_server ? "in-server" : "standalone", getenv("SDS_SERVER"), done, kinds);
    fflush(stdout);
    _exit(0);
}
