/* Streams with known contents, for the tests that read. */
#ifndef STREAM_H
#define STREAM_H

#include "harness.h"

static inline FILE *stream_of(const char *bytes, size_t len) {
#if HAS_POSIX
    FILE *stream = tmpfile();
#else
    /* WASI has no tmpfile, and Windows's needs to write at the root of the drive. */
    static int count;
    char path[300];
    snprintf(path, sizeof path, "%s/sds-stream-%d", getenv("TEMP") ?: "/tmp", count++);
    FILE *stream = fopen(path, "w+b");
#endif
    CHECK(stream && fwrite(bytes, 1, len, stream) == len);
    rewind(stream);
    return stream;
}

#endif
