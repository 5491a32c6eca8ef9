/* Lines and files in sds_extra.h. */
#include "../stream.h"
#include "sds_extra.h"

#define STREAM(literal) stream_of(literal, sizeof(literal) - 1)

static ptrdiff_t (*const readers[])(sds *, FILE *, size_t) = {sdsAppendLine, sdsAppendFile};

TEST(lines_hold_any_bytes) {
    FILE *stream = STREAM("one\r\n\n\0\n\0a\0\nlast\0");
    sds s = NEW(">");
    static const ptrdiff_t lens[] = {5, 1, 2, 4, 5, 0, 0};
    for (size_t i = 0; i < COUNT(lens); i++) CHECK(sdsAppendLine(&s, stream, SIZE_MAX) == lens[i]);
    CHECK(WAS(s, ">one\r\n\n\0\n\0a\0\nlast\0"));
    fclose(stream);
}

TEST(reading_mixes_with_stdio) {
    FILE *stream = STREAM("ab\ncd\nef");
    sds s = sdsempty();
    CHECK(fgetc(stream) == 'a' && sdsAppendLine(&s, stream, 2) == 2 && fgetc(stream) == 'c');
    CHECK(ungetc('C', stream) == 'C' && sdsAppendFile(&s, stream, SIZE_MAX) == 5 && feof(stream));
    CHECK(sdsAppendFile(&s, stream, SIZE_MAX) == 0 && WAS(s, "b\nCd\nef"));
    fclose(stream);
}

/* Reads `len` bytes that end with a newline or with the stream, under limits around that. */
static void read_near_limit(const char *text, size_t len) {
    FILE *stream = stream_of(text, len);
    for (size_t i = 0; i < 3 * COUNT(readers); i++) {
        size_t limit = (size_t[]){len - 1, len, SIZE_MAX}[i / 2];
        rewind(stream);
        sds s = sdsempty();
        ptrdiff_t result = readers[i % 2](&s, stream, limit);
        if (limit < len) {
            CHECK(result == SDS_READ_TOO_LONG && held(s, text, limit));
            CHECK(fgetc(stream) == (unsigned char)text[limit]);
        } else {
            CHECK(result == (ptrdiff_t)len && held(s, text, len));
        }
        CHECK(fgetc(stream) == EOF);
    }
    fclose(stream);
}

TEST(limits_are_exact_at_every_length) {
    static char text[300000];
    for (size_t i = 0; i < sizeof text; i++) text[i] = "ab\0\xff\r"[i % 5];
    for (size_t len = 1; len < sizeof text; len = len < 700 ? len + 1 : len * 2)
        for (int last = 0; last < 3; last++)
            text[len - 1] = "\n\0\xff"[last], read_near_limit(text, len);
}

TEST(a_limit_of_nothing_admits_only_the_end) {
    FILE *stream = STREAM("");
    sds s = NEW("kept");
    CHECK(sdsAppendLine(&s, stream, 0) == 0 && sdsAppendFile(&s, stream, 0) == 0 && WAS(s, "kept"));
    fclose(stream);
}

TEST(a_long_line_can_be_completed_or_skipped) {
    FILE *stream = STREAM("first long line\nsecond long line\nend\n");
    sds s = sdsempty();
    CHECK(sdsAppendLine(&s, stream, 8) == SDS_READ_TOO_LONG && IS(s, "first lo"));
    CHECK(sdsAppendLine(&s, stream, 8) == 8 && IS(s, "first long line\n"));
    do sdsclear(s);
    while (sdsAppendLine(&s, stream, 8) == SDS_READ_TOO_LONG);
    CHECK(sdsclear(s), sdsAppendLine(&s, stream, 8) == 4 && WAS(s, "end\n"));
    fclose(stream);
}

TEST(a_long_read_keeps_little_spare_room) {
    sds text = sdsnewlen(NULL, 3300000);
    FILE *stream = stream_of(text, sdslen(text));
    for (size_t i = 0; i < COUNT(readers); i++) {
        sds s = sdsempty();
        rewind(stream);
        CHECK(readers[i](&s, stream, SIZE_MAX) == 3300000 && sdsavail(s) <= SDS_MAX_PREALLOC);
        CHECK(held(s, text, sdslen(text)));
    }
    sdsfree(text), fclose(stream);
}
