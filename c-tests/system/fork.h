/* The harness's processes, where there is fork. */
#include <signal.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

static void start_up(char **argv) { (void)argv; }

/* The status that the test exits with, or above 255 if a signal ends it. */
static int run_apart(size_t test) {
    pid_t process = fork();
    if (process == 0) {
        tests[test].run();
        exit(0);
    }
    int status;
    CHECK(waitpid(process, &status, 0) == process);
    return WIFEXITED(status) ? WEXITSTATUS(status) : 256 + WTERMSIG(status);
}

static pid_t child;
static int child_errors[2];

bool in_child(void) {
    CHECK(pipe(child_errors) == 0 && (child = fork()) >= 0);
    if (child == 0) {
        setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
        dup2(child_errors[1], STDERR_FILENO);
    }
    close(child_errors[1]);
    return child == 0;
}

bool child_aborted_with(const char *message) {
    char errors[1024] = "";
    FILE *stream = fdopen(child_errors[0], "r");
    errors[fread(errors, 1, sizeof errors - 1, stream)] = 0;
    fclose(stream);
    int status;
    waitpid(child, &status, 0);
    return is_abort(WIFSIGNALED(status) && WTERMSIG(status) == SIGABRT, status, errors, message);
}
