/* The harness's processes, on Windows and WASI. With no fork, the program starts again as
 * `--replay TEST CHILD`. That runs one test, and takes its ABORTS of that number for a child's. */

/* What abort gives on Windows, and under wasi.mjs. */
enum { ABORTED = 3 };

/* Returns the status of a replay. If `errors` is not NULL, it gets the standard error. */
#ifdef __wasi__
__attribute__((import_module("harness"), import_name("replay")))
int replay(int test, int child, char *errors, size_t size);
#else
#include <fcntl.h>
#include <io.h>
#include <process.h>

static int replay(int test, int child, char *errors, size_t size) {
    char numbers[2][16];
    sprintf(numbers[0], "%d", test), sprintf(numbers[1], "%d", child);
    int ends[2], own_errors = _dup(2);
    if (errors) CHECK(_pipe(ends, 4096, _O_BINARY) == 0 && _dup2(ends[1], 2) == 0);
    /* Now and then wine fails to start a process. */
    int status = -1;
    for (int tries = 0; tries < 3 && status == -1; tries++)
        status = _spawnl(_P_WAIT, _pgmptr, "test", "--replay", numbers[0], numbers[1], NULL);
    _dup2(own_errors, 2), _close(own_errors);
    if (errors) {
        _close(ends[1]);
        CHECK(_read(ends[0], errors, size) >= 0 && _close(ends[0]) == 0);
    }
    return status;
}
#endif

static int this_test, this_child, children;

static void start_up(char **argv) {
    if (!argv[1] || strcmp(argv[1], "--replay") != 0) return;
    this_test = atoi(argv[2]), this_child = atoi(argv[3]);
    tests[this_test].run();
    exit(0);
}

static int run_apart(size_t test) { return replay(test, 0, NULL, 0); }

bool in_child(void) { return ++children == this_child; }

bool child_aborted_with(const char *message) {
    /* A replay passes over the children before its own. */
    if (this_child) return true;
    char errors[1024] = "";
    int status = replay(this_test, children, errors, sizeof errors - 1);
    return is_abort(status == ABORTED, status, errors, message);
}
