/* Streams with known contents, for the tests that read. */
#ifndef STREAM_H
#define STREAM_H

#include "harness.h"

static inline FILE *stream_of(const char *bytes, size_t len) {
    FILE *stream = tmpfile();
    CHECK(stream && fwrite(bytes, 1, len, stream) == len);
    rewind(stream);
    return stream;
}

#endif
