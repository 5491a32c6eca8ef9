/* The readers of sds_extra.h on streams that fail, and among threads. WASI has no pipes, and Windows
 * takes a closed descriptor for a bug. */
#define _GNU_SOURCE
#include "../stream.h"
#include "sds_extra.h"

#if HAS_POSIX
#include <errno.h>
#include <fcntl.h>
#include <pthread.h>
#include <signal.h>
#include <sys/ioctl.h>
#include <sys/time.h>
#include <unistd.h>
#include <wchar.h>

typedef ptrdiff_t (*Reader)(sds *, FILE *, size_t);

#define EACH_READER(name) \
    for (Reader name = sdsAppendLine; name; name = name == sdsAppendLine ? sdsAppendFile : NULL)
#define FAILS(code, ...) CHECK((errno = EDOM, __VA_ARGS__) == SDS_READ_ERROR && errno == (code))

static void put(int descriptor, const char *text) {
    CHECK(write(descriptor, text, strlen(text)) == (ssize_t)strlen(text));
}

/* A pipe that holds `text`, and whose other end stays open. */
static FILE *pipe_with(const char *text, int *writer) {
    int ends[2];
    CHECK(pipe(ends) == 0);
    put(*writer = ends[1], text);
    return fdopen(ends[0], "r");
}

TEST(a_pipe_has_no_size_to_go_by) {
    int writer;
    FILE *stream = pipe_with("one\ntwo", &writer);
    sds s = sdsempty();
    close(writer);
    errno = EDOM; /* which asking for the position would change */
    CHECK(sdsAppendFile(&s, stream, SIZE_MAX) == 7 && errno == EDOM && WAS(s, "one\ntwo"));
    fclose(stream);
}

static void ignore(int signal) { (void)signal; }

TEST(a_read_resumes_after_eagain_and_eintr) {
    struct itimerval often = {{0, 20000}, {0, 20000}}, never = {{0, 0}, {0, 0}};
    CHECK(sigaction(SIGALRM, &(struct sigaction){.sa_handler = ignore}, NULL) == 0);
    for (int blocks = 0; blocks < 2; blocks++) {
        EACH_READER(append) {
            int writer;
            FILE *stream = pipe_with("head", &writer);
            sds s = sdsempty();
            if (blocks) CHECK(setitimer(ITIMER_REAL, &often, NULL) == 0);
            if (!blocks) CHECK(fcntl(fileno(stream), F_SETFL, O_NONBLOCK) == 0);
            FAILS(blocks ? EINTR : EAGAIN, append(&s, stream, SIZE_MAX));
            CHECK(setitimer(ITIMER_REAL, &never, NULL) == 0 && IS(s, "head"));
            put(writer, "tail"), close(writer);
            CHECK(append(&s, stream, SIZE_MAX) == 4 && WAS(s, "headtail"));
            fclose(stream);
        }
    }
}

#ifdef __linux__ /* where a read after the other side has closed is an error, and not the end */
TEST(a_closed_terminal_gives_its_output_and_then_the_error) {
    EACH_READER(append) {
        int terminal = posix_openpt(O_RDWR | O_NOCTTY);
        CHECK(terminal >= 0 && grantpt(terminal) == 0 && unlockpt(terminal) == 0);
        int other_side = open(ptsname(terminal), O_WRONLY | O_NOCTTY);
        put(other_side, "last words"), close(other_side);
        FILE *stream = fdopen(terminal, "r");
        sds s = sdsempty();
        FAILS(EIO, append(&s, stream, SIZE_MAX));
        CHECK(WAS(s, "last words"));
        fclose(stream);
    }
}
#endif

static void noisy_free(void *block) { free(block), errno = EIO; }

/* The stream has buffered its start when its descriptor is closed, so the error comes midway. */
TEST(an_error_is_not_the_end) {
    static char text[100000];
    CHECK(sdsSetAllocator(malloc, realloc, noisy_free, NULL) == 0);
    EACH_READER(append) {
        FILE *stream = stream_of(text, sizeof text);
        CHECK(fgetc(stream) == 0 && close(fileno(stream)) == 0);
        sds s = NEW("kept");
        for (int limit = 2; limit >= 0; limit--) FAILS(EBADF, append(&s, stream, limit * sizeof text));
        CHECK(sdslen(s) > 100 && strcmp(s, "kept") == 0);
        sdsfree(s), fclose(stream);
    }
}

TEST(an_earlier_end_hides_neither_an_error_nor_new_bytes) {
    EACH_READER(append) {
        FILE *stream = stream_of("", 0);
        sds s = sdsempty();
        CHECK(fgetc(stream) == EOF && pwrite(fileno(stream), "new", 3, 0) == 3);
        CHECK(append(&s, stream, SIZE_MAX) == 3 && feof(stream) && close(fileno(stream)) == 0);
        FAILS(EBADF, append(&s, stream, SIZE_MAX));
        CHECK(WAS(s, "new"));
        fclose(stream);
    }
}

TEST(the_error_flag_of_a_stream_is_left_for_its_owner) {
    int writer;
    FILE *stream = pipe_with("", &writer);
    sds s = sdsempty();
    CHECK(fputc('a', stream) == EOF && close(writer) == 0);
    for (int i = 0; i < 2; i++) CHECK(sdsAppendLine(&s, stream, 9) == 0 && ferror(stream));
    sdsfree(s), fclose(stream);
}

TEST(a_wide_stream_is_refused) {
    EACH_READER(append) {
        int writer;
        FILE *stream = pipe_with("text\n", &writer);
        sds s = sdsempty();
        CHECK(fwide(stream, 1) > 0 && close(writer) == 0);
        FAILS(EINVAL, append(&s, stream, SIZE_MAX));
        CHECK(WAS(s, "") && fgetwc(stream) == L't');
        fclose(stream);
    }
}

enum { READERS = 4, LINES = 20000, LINE_LEN = 301 };

/* Each line is one letter over and over. Returns how many it read. */
static void *read_whole_lines(void *stream) {
    size_t count = 0;
    for (;; count++) {
        sds s = sdsempty();
        ptrdiff_t len = sdsAppendLine(&s, stream, SIZE_MAX);
        CHECK(len == 0 || (len == LINE_LEN && memcmp(s, s + 1, LINE_LEN - 2) == 0));
        sdsfree(s);
        if (len == 0) return (void *)count;
    }
}

TEST(threads_that_share_a_stream_get_whole_lines) {
    sds text = sdsnewlen(NULL, LINES * LINE_LEN);
    for (size_t i = 0; i < LINES; i++) {
        memset(text + i * LINE_LEN, 'a' + i % 26, LINE_LEN - 1);
        text[(i + 1) * LINE_LEN - 1] = '\n';
    }
    FILE *stream = stream_of(text, sdslen(text));
    pthread_t threads[READERS];
    size_t total = 0;
    for (int i = 0; i < READERS; i++) pthread_create(&threads[i], NULL, read_whole_lines, stream);
    for (int i = 0; i < READERS; i++) {
        void *count;
        CHECK(pthread_join(threads[i], &count) == 0);
        total += (size_t)count;
    }
    CHECK(total == LINES);
    sdsfree(text), fclose(stream);
}

/* Other C libraries do not cancel a thread in stdio. */
#ifdef __GLIBC__
static long live;
static void *counting_malloc(size_t size) { return live++, malloc(size); }
static void counting_free(void *block) { live--, free(block); }

static struct {
    Reader append;
    sds s;
    FILE *stream;
} call;

static void *make_the_call(void *unused) {
    return call.append(&call.s, call.stream, SIZE_MAX) < 0 ? NULL : unused;
}

TEST(a_cancelled_read_keeps_its_bytes_and_unlocks_the_stream) {
    static char head[1000];
    memset(head, 'a', sizeof head - 1);
    CHECK(sdsSetAllocator(counting_malloc, realloc, counting_free, NULL) == 0);
    EACH_READER(append) {
        int writer, unread;
        pthread_t thread;
        void *result;
        call.append = append, call.s = sdsempty(), call.stream = pipe_with(head, &writer);
        int reader = fileno(call.stream);
        CHECK(pthread_create(&thread, NULL, make_the_call, NULL) == 0);
        do usleep(20000);
        while (ioctl(reader, FIONREAD, &unread) == 0 && unread > 0);
        CHECK(pthread_cancel(thread) == 0 && pthread_join(thread, &result) == 0);
        CHECK(result == PTHREAD_CANCELED && held(call.s, head, strlen(head)) && live == 0);
        CHECK(ftrylockfile(call.stream) == 0);
        funlockfile(call.stream), fclose(call.stream), close(writer);
    }
}
#endif
#endif
