#include "harness.h"

enum { SKIPPED = 77 };

static struct {
    const char *name;
    void (*run)(void);
} tests[256];
static size_t test_count;

void add_test(const char *name, void (*test)(void)) {
    CHECK(test_count < COUNT(tests));
    tests[test_count].name = name;
    tests[test_count++].run = test;
}

void fail(const char *file, int line, const char *condition) {
    printf("%s:%d: %s\n", file, line, condition);
    fflush(stdout);
    _Exit(1);
}

void skip(const char *reason) {
    printf("skipped: %s\n", reason);
    exit(getenv("REQUIRE_ALL") ? 1 : SKIPPED);
}

bool holds(sds s, const char *bytes, size_t len) {
    return s && sdslen(s) == len && sdsalloc(s) >= len && !memcmp(s, bytes, len) && s[len] == 0;
}

bool held(sds s, const char *bytes, size_t len) {
    bool same = holds(s, bytes, len);
    sdsfree(s);
    return same;
}

static bool is_abort(bool aborted, int status, const char *errors, const char *message) {
    if (aborted && strstr(errors, message)) return true;
    printf("expected an abort with \"%s\", and got status %d with \"%s\"\n", message, status,
           errors);
    return false;
}

#if HAS_POSIX
#include "system/fork.h"
#else
#include "system/replay.h"
#endif

static bool is_wanted(const char *name, char **words) {
    if (!*words) return true;
    bool excludes = strcmp(*words, "--except") == 0;
    for (words += excludes; *words; words++)
        if (strstr(name, *words)) return !excludes;
    return excludes;
}

int main(int argc, char **argv) {
    (void)argc;
    start_up(argv);
    int passed = 0, failed = 0, skipped = 0;
    for (size_t i = 0; i < test_count; i++) {
        if (!is_wanted(tests[i].name, argv + 1)) continue;

        fflush(stdout);
        int status = run_apart(i);
        if (status == 0) {
            passed++;
        } else if (status == SKIPPED) {
            skipped++;
        } else {
            failed++;
            printf("FAILED %s, with status %d\n", tests[i].name, status);
        }
    }
    const char *program = strrchr(argv[0], '/');
    printf("%s: %d passed, %d failed, %d skipped\n", program ? program + 1 : argv[0], passed,
           failed, skipped);
    return failed > 0 || passed + skipped == 0;
}
